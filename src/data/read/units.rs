//! The unit of a column. A dataset has rates in percent and amounts in billions.

use super::layout::Layout;
use super::numbers;
use crate::data::catalog::{self, Entry, Measure};
use chrono::NaiveDate;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// No rate of interest in percent is likely to be above this.
const HIGHEST_RATE: f64 = 100.0;

/// What a column's figures count.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[expect(missing_docs, reason = "the names say it")]
pub enum Unit {
    Percent,
    Bp,
    Fraction,
    Ones,
    Thousands,
    Millions,
    Billions,
    Trillions,
}

/// Each figure as written, with its row.
pub type Figures = BTreeMap<NaiveDate, (f64, u64)>;

impl Unit {
    pub(super) fn of(measure: Measure) -> &'static [Self] {
        match measure {
            Measure::Rate => &[Self::Percent, Self::Bp, Self::Fraction],
            Measure::Plain => &[],
            _ => &[Self::Millions, Self::Billions, Self::Trillions, Self::Thousands, Self::Ones],
        }
    }

    /// What a figure is divided by, and the words for the unit in a header.
    fn facts(self) -> (f64, &'static [&'static str]) {
        match self {
            Self::Percent => (1.0, &["percent", "pct"]),
            Self::Bp => (100.0, &["bp", "bps", "basis"]),
            Self::Fraction => (0.01, &["fraction"]),
            Self::Ones => (1e9, &[]),
            Self::Thousands => (1e6, &["thousands", "thousand"]),
            Self::Millions => (1e3, &["millions", "million", "mn", "mil", "mio", "mln"]),
            Self::Billions => (1.0, &["billions", "billion", "bn", "bil", "mrd", "bln", "volumeinbillions"]),
            Self::Trillions => (1e-3, &["trillions", "trillion", "tn", "trn"]),
        }
    }

    pub(super) fn divisor(self) -> f64 {
        self.facts().0
    }
}

/// The unit that the Board's row of multipliers or the column's header states.
pub fn stated(layout: &Layout, column: usize, measure: Measure) -> Result<Option<Unit>, String> {
    let mut units = Unit::of(measure).iter().copied();
    let multipliers =
        layout.preamble.iter().find(|row| row.cells().any(|cell| catalog::key(cell) == "multiplier"));
    if let Some(row) = multipliers.filter(|_| matches!(measure, Measure::Billions | Measure::Stock))
        && let Some(by) = numbers::read(row.cell(column), '.').filter(|by| *by > 0.0)
    {
        let unit = units.find(|unit| (unit.divisor() * by / 1e9 - 1.0).abs() < 1e-9);
        return unit.map(Some).ok_or(format!("row {}: the multiplier {by} is not a known unit.", row.number));
    }
    let heading = layout.heading(column).to_lowercase();
    let says =
        |unit: &Unit| heading.split(|c: char| !c.is_alphabetic()).any(|word| unit.facts().1.contains(&word));
    Ok(units.rfind(says).or((measure == Measure::Rate && heading.contains('%')).then_some(Unit::Percent)))
}

/// The unit of `figures` when nothing states it, with a note wherever that is a guess.
pub fn assumed(entry: &Entry, figures: &Figures, notes: &mut Vec<String>) -> Result<Option<Unit>, String> {
    let (name, Some((&date, &(latest, _)))) = (entry.name, figures.last_key_value()) else { return Ok(None) };
    match entry.measure {
        Measure::Plain => return Ok(None),
        Measure::Rate => {
            if let Some((high, row)) = figures.values().find(|(value, _)| *value > HIGHEST_RATE) {
                notes.push(format!("row {row}: {name} has no unit. It was taken as percent, but {high} looks like basis points."));
            }
            return Ok(Some(Unit::Percent));
        }
        _ => {}
    }
    let is_jump = |before: f64, after: f64| {
        entry.measure == Measure::Stock && before.max(after) > 300.0 * before.min(after).max(1.0)
    };
    let mut pairs = figures.iter().zip(figures.values().skip(1));
    if let Some(((date, (before, _)), (after, row))) =
        pairs.find(|((_, before), after)| is_jump(before.0, after.0))
    {
        return Err(format!(
            "row {row}: {name} jumps from {before} to {after} after {date}, so its unit seems to change."
        ));
    }
    let in_millions = entry.looks_like_millions(date, latest);
    let words = if in_millions { "millions, from its size" } else { "billions" };
    notes.push(format!("{name} has no unit. It was taken as $ {words}."));
    Ok(Some(if in_millions { Unit::Millions } else { Unit::Billions }))
}
