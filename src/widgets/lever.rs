//! A lever's declaration, and the reading of a value for it.

use crate::data::Month;
use crate::figure::Ink;
use crate::figure::format::trimmed;
use serde::Serialize;

/// A lever's setting, or one of a solution's values.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(untagged)]
pub enum Value {
    /// One number.
    Number(f64),
    /// A month.
    Month(#[cfg_attr(feature = "typescript", ts(type = "string"))] Month),
    /// Several numbers.
    List(Vec<f64>),
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<Month> for Value {
    fn from(month: Month) -> Self {
        Self::Month(month)
    }
}

impl<const N: usize> From<[f64; N]> for Value {
    fn from(list: [f64; N]) -> Self {
        Self::List(list.to_vec())
    }
}

impl std::fmt::Display for Value {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(&match self {
            Self::Number(number) => trimmed(*number, 4),
            Self::Month(month) => month.to_string(),
            Self::List(list) if list.is_empty() => "none".to_owned(),
            Self::List(list) => list.iter().map(|number| trimmed(*number, 4)).collect::<Vec<_>>().join("; "),
        })
    }
}

/// Where a default comes from.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Source {
    /// A cited paper.
    Paper,
    /// Public data.
    Data,
    /// Our fit to public data.
    Fitted,
    /// Our choice.
    Assumed,
}

/// What a lever takes.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    /// Any number in its range.
    Number,
    /// A whole number.
    Integer,
    /// A month. Choosing one on the page puts the other levers back to their defaults.
    Month,
    /// One number for each of its items.
    List,
    /// Numbers that the reader adds one at a time, each by pressing one of its items.
    Sequence,
    /// Any numbers that the reader types or pastes, or none.
    Sample,
}

/// One thing that a reader can set.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Lever {
    /// Its name in URLs, attributes and the API.
    pub name: &'static str,
    /// Its name on the page.
    pub label: &'static str,
    /// Its unit, which may be empty.
    pub unit: &'static str,
    /// What it takes.
    pub kind: Kind,
    /// The least that it, or each of its items, may be.
    pub min: Value,
    /// The most.
    pub max: Value,
    /// How far one notch of its slider moves it. Values between notches are allowed.
    pub step: f64,
    /// Its value when no lever is set.
    pub default: Value,
    /// Where the default comes from.
    pub source: Source,
    /// One line on what it is.
    pub help: &'static str,
    /// Its colour.
    pub ink: Ink,
    /// The names of a list's items, or of a sequence's choices.
    pub items: Vec<&'static str>,
    /// What each of a sequence's choices adds to it.
    pub choices: Vec<f64>,
    /// How many numbers a sequence or a sample may hold.
    pub longest: usize,
    /// Whether the page offers to play it from one end to the other.
    pub playable: bool,
    /// Whether the page folds it under "More".
    pub folded: bool,
}

/// Why a value was refused, and the nearest one allowed if there is such a thing.
pub(super) type Refusal = (String, Option<Value>);

/// A reader's text in quotation marks, cut short if it is long.
pub(super) fn quoted(text: &str) -> String {
    let start: String = text.chars().take(40).collect();
    format!("\"{start}{}\"", if start.len() < text.len() { "…" } else { "" })
}

/// Reads a number, allowing a true minus and commas between thousands.
fn read_number(text: &str) -> Option<f64> {
    let text = text.trim().replace('−', "-");
    let (whole, fraction) = text.split_once('.').unwrap_or((&text, ""));
    let grouped = whole.split(',').skip(1).all(|group| group.len() == 3) && !whole.starts_with("0,");
    let plain = if grouped && !fraction.contains(',') { text.replace(',', "") } else { text.clone() };
    plain.parse().ok().filter(|number: &f64| number.is_finite())
}

impl Lever {
    /// A number from `min` to `max` in notches of `step`. Its default starts as `min`.
    pub(super) fn number(
        name: &'static str,
        label: &'static str,
        unit: &'static str,
        [min, max, step]: [f64; 3],
    ) -> Self {
        Self {
            name,
            label,
            unit,
            kind: Kind::Number,
            min: min.into(),
            max: max.into(),
            step,
            default: min.into(),
            source: Source::Assumed,
            help: "",
            ink: Ink::Equity,
            items: Vec::new(),
            choices: Vec::new(),
            longest: 0,
            playable: false,
            folded: false,
        }
    }

    pub(super) fn month(name: &'static str, label: &'static str, min: Month, max: Month) -> Self {
        Self {
            kind: Kind::Month,
            min: min.into(),
            max: max.into(),
            ..Self::number(name, label, "", [0.0, 0.0, 1.0])
        }
    }

    /// A sequence that starts empty. A link may hold any number between its choices.
    pub(super) fn sequence(
        name: &'static str,
        label: &'static str,
        unit: &'static str,
        choices: &[(&'static str, f64)],
        longest: usize,
    ) -> Self {
        let (items, choices): (_, Vec<_>) = choices.iter().copied().unzip();
        let range = [choices[0], choices[choices.len() - 1], 1.0];
        Self {
            kind: Kind::Sequence,
            default: [].into(),
            items,
            choices,
            longest,
            ..Self::number(name, label, unit, range)
        }
    }

    pub(super) fn sample(
        name: &'static str,
        label: &'static str,
        unit: &'static str,
        [min, max]: [f64; 2],
    ) -> Self {
        Self {
            kind: Kind::Sample,
            default: [].into(),
            longest: 1000,
            ..Self::number(name, label, unit, [min, max, 1.0])
        }
    }

    /// The seed of a simulation.
    pub(super) fn seed(label: &'static str, start: f64) -> Self {
        Self::number("seed", label, "", [1.0, 100.0, 1.0])
            .whole()
            .starts_at(start, Source::Assumed)
            .help("Each number is a different run of luck")
    }

    pub(super) fn playable(self) -> Self {
        Self { playable: true, ..self }
    }

    pub(super) fn whole(self) -> Self {
        Self { kind: Kind::Integer, ..self }
    }

    pub(super) fn for_each(self, items: &[&'static str]) -> Self {
        Self { kind: Kind::List, items: items.to_vec(), ..self }
    }

    pub(super) fn starts_at(self, default: impl Into<Value>, source: Source) -> Self {
        Self { default: default.into(), source, ..self }
    }

    pub(super) fn help(self, help: &'static str) -> Self {
        Self { help, ..self }
    }

    pub(super) fn ink(self, ink: Ink) -> Self {
        Self { ink, ..self }
    }

    pub(super) fn folded(self) -> Self {
        Self { folded: true, ..self }
    }

    /// Reads a value written as in a URL.
    pub(super) fn read(&self, text: &str) -> Result<Value, Refusal> {
        let malformed = |form: &str| (format!("{} must be {form}; got {}.", self.name, quoted(text)), None);
        let value = match self.kind {
            Kind::Month => {
                Month::parse(text.trim()).ok_or_else(|| malformed("a month written YYYY-MM"))?.into()
            }
            Kind::Number => read_number(text).ok_or_else(|| malformed("a number"))?.into(),
            Kind::Integer => {
                let whole = read_number(text).filter(|number| number.fract() == 0.0);
                whole.ok_or_else(|| malformed("a whole number"))?.into()
            }
            Kind::Sequence | Kind::Sample => {
                let numbers = text.split([',', ' ', '\t', '\r', '\n']).filter(|part| !part.is_empty());
                let list: Option<Vec<_>> = numbers.map(read_number).collect();
                let form = format!("at most {} numbers with commas between", self.longest);
                Value::List(list.filter(|list| list.len() <= self.longest).ok_or_else(|| malformed(&form))?)
            }
            Kind::List => {
                let list: Option<Vec<_>> = text.split(',').map(read_number).collect();
                let form = format!(
                    "{} numbers with commas between, for {}",
                    self.items.len(),
                    self.items.join(", ")
                );
                Value::List(
                    list.filter(|list| list.len() == self.items.len()).ok_or_else(|| malformed(&form))?,
                )
            }
        };
        let nearest = self.nearest(&value);
        if nearest == value {
            return Ok(value);
        }
        let unit = if self.unit.is_empty() { String::new() } else { format!(" ({})", self.unit) };
        let Self { name, min, max, .. } = self;
        let got = quoted(text.trim());
        let (got, advice) = (got.trim_matches('"'), self.advice(&value).unwrap_or_default());
        Err((format!("{name} must be between {min} and {max}{unit}; got {got}.{advice}"), Some(nearest)))
    }

    fn nearest(&self, value: &Value) -> Value {
        match (value, &self.min, &self.max) {
            (Value::Number(number), Value::Number(min), Value::Number(max)) => {
                number.clamp(*min, *max).into()
            }
            (Value::Month(month), Value::Month(min), Value::Month(max)) => (*month).clamp(*min, *max).into(),
            (Value::List(list), Value::Number(min), Value::Number(max)) => {
                Value::List(list.iter().map(|number| number.clamp(*min, *max)).collect())
            }
            _ => self.default.clone(),
        }
    }

    /// What to write instead, if the number would be in range in a neighbouring unit.
    fn advice(&self, value: &Value) -> Option<String> {
        let Value::Number(number) = *value else { return None };
        let (meant, written) = match self.unit {
            "$ bn" => (number * 1000.0, format!("${value} tn")),
            "%" if number >= 25.0 && self.step < 1.0 => (number / 100.0, format!("{value} bp")),
            _ => return None,
        };
        let plain = trimmed(meant, 4).replace(',', "");
        (self.nearest(&meant.into()) == meant.into()).then(|| format!(" For {written}, write {plain}."))
    }
}
