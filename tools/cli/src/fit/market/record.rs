//! The forward record: a fit every half-year, each to the months up to then and starting from the one before.

use super::priors::{Priors, START};
use super::problem::Problem;
use super::{split, targets};
use ample::data::Month;
use ample::data::history::{History, RealMonth};
use ample::models::money_market::forward::{self, Vintage};
use ample::models::money_market::{Calibration, Doubt, Reading};
use anyhow::Result;

pub const PATH: &str = "static/vintages.json";
/// The last month of the first fit.
const FIRST: Month = Month::new(2017, 12);
const MONTHS_APART: usize = 6;
/// The longest horizon of a forecast.
const YEAR: usize = 12;

pub fn run() -> Result<()> {
    let vintages = vintages(&Priors::read()?, split(History::embedded()).1, FIRST)?;
    let lines = vintages.iter().map(|vintage| Ok(rounded(serde_json::to_value(vintage)?).to_string()));
    crate::replace(PATH, format!("[\n{}\n]\n", lines.collect::<Result<Vec<_>>>()?.join(",\n")))
}

/// Readings are kept to a thousandth of a basis point, which is finer than the solver.
fn rounded(mut vintage: serde_json::Value) -> serde_json::Value {
    fn round(value: &mut serde_json::Value) {
        match value {
            serde_json::Value::Array(items) => items.iter_mut().for_each(round),
            serde_json::Value::Object(fields) => fields.values_mut().for_each(round),
            _ => *value = value.as_f64().map(|number| (number * 1e3).round() / 1e3).into(),
        }
    }
    round(&mut vintage["readings"]);
    vintage
}

fn vintages(priors: &Priors, months: &[RealMonth], first: Month) -> Result<Vec<Vintage>> {
    let (mut free, mut vintages) = (priors.guess(), Vec::new());
    for end in (months.partition_point(|real| real.month < first)..months.len()).step_by(MONTHS_APART) {
        let (known, last) = (&months[..=end], months[end].month);
        eprintln!("Fitting to {}", last.name());
        let moving = priors.moving(|from| (START..=last).contains(&from));
        free = Problem::new(priors, &targets::over(known), free, moving)?.descend().free;
        let calibration = priors.calibration(&free);
        let doubt = Doubt::of_misses(&past(&mut vintages, &calibration, known)?);
        let mut vintage = Vintage::new(last, *calibration.at(last), doubt, persistence(&calibration, known)?);
        vintage.read(months, (end + MONTHS_APART - 1 + YEAR).min(months.len() - 1))?;
        vintages.push(vintage);
    }
    Ok(vintages)
}

/// Each month's reading beside its real rate. The reading is that of the vintage of a year before, since a fit flatters
/// itself on its own months. Where there is none it is that of `calibration`.
pub fn past(
    vintages: &mut [Vintage],
    calibration: &Calibration,
    months: &[RealMonth],
) -> Result<Vec<(Reading, f64)>> {
    let each = months.iter().enumerate().map(|(place, real)| {
        let origin = place.checked_sub(YEAR).map(|origin| months[origin].month);
        let reading = match vintages.iter_mut().rfind(|vintage| Some(vintage.last) <= origin) {
            Some(vintage) => vintage.read(months, place)?,
            None => Reading::solve(calibration.at(real.month), &real.into())?,
        };
        Ok((reading, real.median_bp))
    });
    each.collect()
}

/// The slope of each month's miss on that of the month before, for fed funds and for SOFR.
fn persistence(calibration: &Calibration, months: &[RealMonth]) -> Result<[f64; 2]> {
    let mut misses = Vec::new();
    for real in months {
        let outcome = calibration.solve(&real.into())?;
        let repo_bp = real.repo.sofr_bp.map_or(0.0, |real_bp| real_bp - outcome.repo.rate_bp);
        misses.push([real.median_bp - outcome.day.trades.median_bp(), repo_bp]);
    }
    Ok([0, 1].map(|market| {
        let own: Vec<_> = misses.iter().map(|pair| pair[market]).collect();
        (forward::persistence(&own) * 1e3).round() / 1e3
    }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use ample::models::money_market::forward::forecast;

    /// The whole chain runs twice on the first ten months, with two numbers free so that it is quick.
    #[test]
    fn later_data_does_not_move_an_earlier_forecast() {
        let mut priors = Priors::read().unwrap();
        for row in priors.0.iter_mut().filter(|row| !["cost_bp", "dealer_gap_pct"].contains(&&*row.name)) {
            (row.low, row.high) = (row.guess, row.guess);
        }
        let real = split(History::embedded()).1[..10].to_vec();
        let mut altered = real.clone();
        for month in &mut altered[3..] {
            (month.record.median_bp, month.repo.sofr_bp) = (month.median_bp + 6.0, Some(0.0));
        }
        altered[9].record.reserves_bn -= 500.0;
        let [before, after] = [real, altered].map(|months| {
            let mut all = vintages(&priors, &months, months[2].month).unwrap();
            let [earlier, later] = [(8, 6), (9, 1)].map(|(place, horizon)| {
                let own = forecast(&mut all, &months, place, horizon).unwrap().unwrap();
                (own.model_bp, own.range_bp, own.regression_bp)
            });
            (earlier, later, all[1].parameters)
        });
        assert_eq!(before.0, after.0);
        assert!(before.1 != after.1 && before.2 != after.2);
    }
}
