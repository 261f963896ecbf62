//! The signs of less ample reserves, on one spider chart.

use super::elasticity::REAL_TIME_SWEEPS;
use super::sampler::{self, Sampler};
use super::study::{self, Study};
use super::{source, stored};
use crate::data::{Dataset, Month};
use crate::evidence::drifting::Run;
use crate::evidence::elasticity::Elasticity;
use crate::evidence::indicators::{self, Indicator, Sign};
use crate::figure::format::{decimals_for, number};
use crate::figure::{Axis, Figure, Ink, Label, Mark, Panel, Point, Shape, Side, Ticks};
use crate::numerics::statistics::extremes;
use crate::widgets::{Lever, Params, Preset, Solution, Source, Value, Widget};
use crate::{Error, Result};
use serde::{Deserialize, Serialize};
use std::f64::consts::TAU;

/// Each [`Sign`]: its series or value, its name on a chart, its words around a value, and its colour.
const SIGNS: [(&str, &str, [&str; 2], Ink); 6] = [
    ("elasticity", "Slope", ["the slope", "\u{a0}bp"], Ink::Reserves),
    ("repo_share", "Dear repo", ["the share of repo above the rate on reserves", "%"], Ink::Onrrp),
    ("quarter_end", "Quarter-end", ["repo’s spread at the last quarter’s end", "\u{a0}bp"], Ink::Window),
    ("late_payments", "Late payments", ["the share of payments sent late", "%"], Ink::Iorb),
    ("overdrafts", "Overdrafts", ["the mean overdraft", "\u{a0}bn"], Ink::Slr),
    ("domestic_borrowing", "Home banks", ["domestic banks’ share of borrowing", "%"], Ink::Equity),
];
/// The paper compares the Fed's months from here on.
const FED_FROM: Month = Month::new(2015, 1);
/// The most ample reading lies this far from the web's centre, and the least at one.
const INNER: f64 = 0.2;

pub fn widget() -> Widget {
    let date = Lever::month("date", "Month", Month::new(1999, 1), Month::new(2035, 12))
        .starts_at(Month::new(2019, 9), Source::Paper)
        .help("The month on the web");
    let folded = [source::sample_lever().folded(), source::scale_lever().folded()]
        .into_iter()
        .chain(sampler::levers(REAL_TIME_SWEEPS, true));
    let credit = "After Figure 11 of Afonso, Giannone, La Spada and Williams. We infer the share of dear repo from SOFR’s percentiles. Public data: New York Fed and Federal Reserve Board.";
    let widget = Widget::new(
        Signs::ID,
        "Signs of less ample reserves",
        credit,
        [date].into_iter().chain(folded).collect(),
        study::solver::<Signs>(),
    );
    let preset = |(label, year, month)| Preset {
        label,
        params: Params::default().with("date", Month::new(year, month)),
    };
    let presets = [
        ("August 2018", 2018, 8),
        ("September 2019", 2019, 9),
        ("June 2022", 2022, 6),
        ("December 2025", 2025, 12),
    ]
    .map(preset)
    .to_vec();
    Widget { presets, stoppable: true, ..widget }.with_table(&[
        ("dates", "month"),
        ("indicators", "indicator"),
        ("readings", "value"),
    ])
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Finding {
    indicators: Vec<Indicator>,
    notes: Vec<String>,
    is_fed: bool,
}

pub struct Signs {
    /// The slope's chains, unless the data cannot give it.
    sampler: Option<Sampler>,
    others: Finding,
}

impl Study for Signs {
    type Finding = Finding;
    const ID: &'static str = "ampleness";

    fn views(_: &Params) -> &'static [&'static str] {
        &["date"]
    }

    fn start(params: &Params, data: Option<&Dataset>) -> Result<Self> {
        let mut indicators = match data {
            _ if params.choice("sample") == "simulated" => Vec::new(),
            Some(data) => indicators::from_data(data)?,
            None => stored::find::<Self>("").map_or(Vec::new(), |finding| finding.indicators),
        };
        indicators.retain(|indicator| indicator.sign != Sign::Elasticity);
        let (sampler, notes) = match Sampler::start(params, data, None) {
            Ok(sampler) => (Some(sampler), Vec::new()),
            Err(error) if data.is_none() || indicators.is_empty() => return Err(error),
            Err(error) => (None, vec![format!("The slope is left out. {error}")]),
        };
        let is_fed = sampler.as_ref().is_some_and(|sampler| sampler.about.is_fed);
        Ok(Self { sampler, others: Finding { indicators, notes, is_fed } })
    }

    fn run(&mut self) -> Option<&mut Run> {
        self.sampler.as_mut().map(|sampler| &mut sampler.run)
    }

    fn finding(&mut self) -> Result<Option<Finding>> {
        let mut finding = self.others.clone();
        if let Some(Sampler { sample, about, run, .. }) = &self.sampler {
            if run.progress() < 1.0 {
                return Ok(None);
            }
            finding.indicators.splice(
                ..0,
                Elasticity::new(sample, run).map(|slope| Indicator::of_elasticity(&slope.readings)),
            );
            finding.notes.push(format!(
                "The slope is the real-time median, on {} data to {}.",
                about.frequency.adjective(),
                Month::of(about.dates[1]).name()
            ));
            finding.notes.extend(
                about.is_simulated.then(|| "Simulated: the data and its dates are made up.".to_owned()),
            );
            finding.notes.extend(sample.notes.iter().cloned());
        }
        for Indicator { months, .. } in &mut finding.indicators {
            let is_cut = finding.is_fed && months.last().is_some_and(|(last, _)| *last > FED_FROM);
            months.retain(|(month, _)| !is_cut || *month >= FED_FROM);
        }
        let is_empty = finding.indicators.is_empty();
        if is_empty {
            Err(Error::NoSolution(
                "The sample is too short for any indicator. Lower every or training.".to_owned(),
            ))
        } else {
            Ok(Some(finding))
        }
    }

    fn show(
        Finding { indicators, notes, .. }: &Finding,
        params: &Params,
        is_stored: bool,
        solution: &mut Solution,
    ) -> Result<()> {
        let rows = || {
            indicators.iter().flat_map(|own| {
                own.months.iter().map(|(month, value)| (*month, SIGNS[own.sign as usize].0, *value))
            })
        };
        let Some(&Value::Month(asked)) = params.get("date") else { unreachable!("date is a month lever") };
        let month = rows()
            .map(|row| row.0)
            .min()
            .zip(rows().map(|row| row.0).max())
            .map_or(asked, |(first, last)| asked.clamp(first, last));
        solution.set("dates", Value::Days(rows().map(|row| row.0.first_day()).collect()));
        solution.set("indicators", Value::Names(rows().map(|row| row.1).collect()));
        solution.set("readings", rows().map(|row| row.2).collect::<Value>());
        let repo_until = rows().filter(|row| row.1 == "repo_share").map(|row| row.0.first_day()).max();
        solution.values.extend(repo_until.map(|day| ("repo_until", Value::Days(vec![day]))));
        solution.say(&format!("In {}, ", month.name()), &[]);
        for (place, indicator) in indicators.iter().enumerate() {
            let ((name, label, [words, unit], ink), end) =
                (SIGNS[indicator.sign as usize], if place + 1 == indicators.len() { "." } else { "; " });
            let reading =
                indicator.in_month(month).inspect(|value| solution.report(name, label, *value, "", 2));
            let [low, high] = extremes(indicator.months.iter().map(|own| own.1));
            let text = reading.map_or("unknown".to_owned(), |value| {
                format!("{}{unit}", number(value, decimals_for(high - low, 2).min(6)))
            });
            solution.say(&format!("{words} was *{text}*{end}"), &[ink]);
        }
        let lacking: Vec<_> = (0..)
            .zip(SIGNS)
            .filter(|(place, _)| indicators.iter().all(|own| own.sign as usize != *place))
            .map(|(_, sign)| sign.2[0])
            .collect();
        solution
            .notes
            .extend((month != asked).then(|| {
                format!("The data does not reach {}, so the nearest month is shown.", asked.name())
            }));
        solution.notes.extend(is_stored.then(|| "Stored: our estimates on public data.".to_owned()));
        solution.notes.extend(notes.iter().cloned());
        solution.notes.extend(
            (!lacking.is_empty()).then(|| {
                format!("Not in this data: {}. The page “Your data” takes them.", lacking.join(", "))
            }),
        );
        solution.figures.extend([history(indicators, month), web(indicators, month)]);
        Ok(())
    }
}

/// Where `value` lies from the indicator's most ample month, at zero, to its least, at one.
fn tightness(indicator: &Indicator, value: f64) -> f64 {
    let [low, high] = extremes(indicator.months.iter().map(|own| own.1));
    let share = if high > low { (value - low) / (high - low) } else { 0.5 };
    if indicator.sign == Sign::Elasticity { 1.0 - share } else { share }
}

fn history(indicators: &[Indicator], month: Month) -> Figure {
    let [first, last] = extremes(indicators.iter().flat_map(|own| &own.months).map(|own| own.0.in_years()));
    let time = Axis::new("Year", first.floor(), last.ceil().max(first.floor() + 2.0), Ticks::Years);
    let height = Axis::new(
        "Tightness",
        -0.04,
        1.16,
        Ticks::Named(vec![(0.0, "Most".to_owned()), (1.0, "Least".to_owned())]),
    );
    let mut figure = Figure::new(
        "history",
        Panel::Main,
        "Each sign through time",
        "From its most ample month to its least",
        time,
        height,
    );
    for indicator in indicators {
        let (_, label, _, ink) = SIGNS[indicator.sign as usize];
        let line: Vec<_> = indicator
            .months
            .iter()
            .map(|(month, value)| [month.in_years(), tightness(indicator, *value)])
            .collect();
        let mut peaks = line.clone();
        peaks.sort_by(|a, b| b[1].total_cmp(&a[1]));
        figure.labels.push(
            Label::new(label, ink)
                .bold()
                .near(peaks.iter().take(24), &[Side::AboveRight, Side::AboveLeft, Side::Right, Side::Left]),
        );
        figure.marks.push(Mark::line(label, ink, line).width(1.75));
    }
    figure.set_handle("date", month.in_years(), month.name(), Ink::Equity);
    figure.description =
        "Higher means less ample. Only the slope has a level, zero, that theory marks out.".to_owned();
    figure
}

fn web(indicators: &[Indicator], month: Month) -> Figure {
    let spokes = indicators.len().max(3);
    let at = |spoke: usize, reach: f64| -> Point {
        let angle = TAU * spoke as f64 / spokes as f64;
        [reach * libm::sin(angle), reach * libm::cos(angle)]
    };
    let (across, up) = (
        Axis::new("", -1.15, 1.15, Ticks::None),
        Axis::new("", if spokes == 3 { -1.0 } else { -1.35 }, 1.35, Ticks::None),
    );
    let mut figure = Figure::new("web", Panel::Side, &month.name(), "Further out is less ample", across, up);
    for reach in [INNER, (1.0 + INNER) / 2.0, 1.0] {
        figure.marks.push(
            Mark::line("Web", Ink::Muted, (0..=spokes).map(|spoke| at(spoke, reach)).collect())
                .width(1.0)
                .faded(0.45)
                .guide(),
        );
    }
    let (mut corners, mut dots) = (Vec::new(), Vec::new());
    for (spoke, indicator) in indicators.iter().enumerate() {
        let ((_, label, _, ink), tip) = (SIGNS[indicator.sign as usize], at(spoke, 1.0));
        let corner = indicator
            .in_month(month)
            .map(|value| at(spoke, INNER + (1.0 - INNER) * tightness(indicator, value)));
        figure
            .marks
            .push(Mark::line("Spoke", Ink::Muted, vec![[0.0; 2], tip]).width(1.0).faded(0.45).guide());
        let sides = if tip[1] > 0.0 {
            [Side::Above, Side::AboveLeft, Side::AboveRight]
        } else {
            [Side::Below, Side::BelowLeft, Side::BelowRight]
        };
        let text = if corner.is_some() { label.to_owned() } else { format!("{label}\n(unknown)") };
        figure.labels.push(Label::new(text, ink).bold().at(tip, &sides));
        corners.extend(corner);
        dots.extend(corner.map(|corner| Mark::new(label, Shape::Dots, ink, vec![corner]).width(4.5)));
    }
    corners.extend(corners.first().copied());
    figure.marks.push(Mark::new("This month", Shape::Area, Ink::Equity, corners.clone()).faded(0.18).guide());
    figure.marks.push(Mark::line("This month", Ink::Equity, corners).width(2.0).compared());
    figure.marks.extend(dots);
    figure.description =
        "The inner ring is each sign’s most ample month, and the outer ring its least.".to_owned();
    figure
}
