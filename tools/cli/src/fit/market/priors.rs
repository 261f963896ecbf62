//! The numbers to fit, from `priors.csv`, as a vector with no bounds.
//!
//! A row with bounds is a number's value from September 2014. Its free coordinate has a standard normal prior, and a
//! logistic map takes zero to the guess. Equal bounds make it assumed. A row with no bounds lets that number take
//! another value from a later month, or until an earlier one. Its coordinate is the step from the value beside it, so
//! with no data it changes nothing.

use ample::data::Month;
use ample::data::summary::LAST_MONTH;
use ample::models::money_market::Calibration;
use anyhow::{Context, Result};
use serde::Deserialize;
use serde_json::{Value, json};

/// The first month of the one calibration. Earlier months have a few numbers of their own.
pub const START: Month = Month::new(2014, 9);

#[derive(Clone, Deserialize)]
pub struct Row {
    /// A field of the parameters, with a slash before a place in a list.
    pub name: String,
    pub from: Month,
    pub low: Option<f64>,
    pub guess: Option<f64>,
    pub high: Option<f64>,
    /// What the number is, or which rule changed.
    pub meaning: String,
}

impl Row {
    pub fn is_assumed(&self) -> bool {
        self.low.is_some() && self.low == self.high
    }

    /// The value at a free coordinate, to five decimals so that the file holds what was fitted.
    fn value(&self, free: f64) -> f64 {
        let [low, guess, high] = [self.low, self.guess, self.high].map(|bound| bound.unwrap_or(f64::NAN));
        let odds = (guess - low) / (high - guess) * free.exp();
        if self.is_assumed() { guess } else { ((high - (high - low) / (1.0 + odds)) * 1e5).round() / 1e5 }
    }
}

pub struct Priors(pub Vec<Row>);

impl Priors {
    pub fn read() -> Result<Self> {
        let rows = csv::Reader::from_reader(include_str!("priors.csv").as_bytes()).into_deserialize();
        Ok(Self(rows.collect::<Result<_, _>>().context("priors.csv is malformed")?))
    }

    /// The coordinates of the guesses.
    pub fn guess(&self) -> Vec<f64> {
        vec![0.0; self.0.len()]
    }

    /// The places of the rows that are not assumed, among those whose month `is_wanted`.
    pub fn moving(&self, is_wanted: impl Fn(Month) -> bool) -> Vec<usize> {
        (0..self.0.len())
            .filter(|place| !self.0[*place].is_assumed() && is_wanted(self.0[*place].from))
            .collect()
    }

    /// The places of the rows that make up the number `name` in `month`.
    pub fn steps_to(&self, name: &str, month: Month) -> Vec<usize> {
        let own = || self.0.iter().enumerate().filter(|(_, row)| row.name == name);
        // An earlier month steps back from the start, through the row in force and every later one before the start.
        let in_force = own().map(|(_, row)| row.from).filter(|from| *from <= month).max().unwrap_or(START);
        let span = in_force.min(START)..=in_force.max(START);
        own().filter(|(_, row)| span.contains(&row.from)).map(|(place, _)| place).collect()
    }

    /// The number `name` in `month`, with its coordinate moved by `offset`.
    pub fn value(&self, free: &[f64], name: &str, month: Month, offset: f64) -> f64 {
        let base = self.0.iter().find(|row| row.name == name && row.from == START);
        let sum: f64 = self.steps_to(name, month).iter().map(|place| free[*place]).sum();
        base.map_or(f64::NAN, |row| row.value(sum + offset))
    }

    pub fn calibration(&self, free: &[f64]) -> Calibration {
        let mut months: Vec<_> = self.0.iter().map(|row| row.from).collect();
        months.sort();
        months.dedup();
        let regime = |from: &Month| {
            let mut parameters = json!({});
            for Row { name, .. } in self.0.iter().filter(|row| row.from == START) {
                let value = json!(self.value(free, name, *from, 0.0));
                match name.split_once('/') {
                    Some((list, "0")) => parameters[list] = json!([value]),
                    Some((list, _)) => {
                        parameters[list].as_array_mut().into_iter().for_each(|list| list.push(value.clone()))
                    }
                    None => parameters[name] = value,
                }
            }
            json!({ "from": from, "parameters": parameters })
        };
        let regimes: Vec<Value> = months.iter().map(regime).collect();
        serde_json::from_value(json!({ "from": START, "until": LAST_MONTH, "regimes": regimes }))
            .expect("priors.csv has a row for every parameter")
    }
}
