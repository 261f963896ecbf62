//! Forecasts from fits to earlier months only, beside two naive ones.
//!
//! A forecast is made at the end of an origin month. It uses the last [`Vintage`] that was fitted by then, and the
//! quantities and Fed rates that came about. To the model's answer it adds a fading share of the origin's own miss.

use super::{Doubt, Parameters, Reading};
use crate::Result;
use crate::data::Month;
use crate::data::history::RealMonth;
use crate::numerics::statistics::{covariance, mean, variance};
use serde::{Deserialize, Serialize};
use std::sync::LazyLock;

/// A fit to the months up to `last`, and to no later one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Vintage {
    /// The last month that it saw.
    pub last: Month,
    /// The numbers in force then. It knows of no later change of rule.
    pub parameters: Parameters,
    /// Its 90% range.
    pub doubt: Doubt,
    /// The share of a month's miss that was left a month later, for fed funds and for SOFR.
    pub persistence: [f64; 2],
    /// Its readings of `last` and the months after it, as far as they have been solved.
    pub readings: Vec<Reading>,
}

static US: LazyLock<Vec<Vintage>> = LazyLock::new(|| {
    serde_json::from_str(include_str!("../../../static/vintages.json"))
        .expect("static/vintages.json is malformed")
});

impl Vintage {
    /// The built-in ones, in order. `cargo xtask fit record` writes them to `static/vintages.json`.
    pub fn us() -> &'static [Self] {
        &US
    }

    /// One with no readings yet.
    pub fn new(last: Month, parameters: Parameters, doubt: Doubt, persistence: [f64; 2]) -> Self {
        Self { last, parameters, doubt, persistence, readings: Vec::new() }
    }

    /// Its reading of the month at `place` in `months`, which is no earlier than its last. It is solved if need be.
    pub fn read(&mut self, months: &[RealMonth], place: usize) -> Result<Reading> {
        let first = months.partition_point(|real| real.month < self.last);
        for real in months.iter().take(place + 1).skip(first + self.readings.len()) {
            self.readings.push(Reading::solve(&self.parameters, &real.into())?);
        }
        Ok(self.readings[place - first])
    }
}

/// One month's forecasts. Each pair is fed funds and then SOFR, in bp from IORB.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Forecast {
    /// The month that is forecast.
    pub month: Month,
    /// The model's.
    pub model_bp: [f64; 2],
    /// The ends of its 90% range for fed funds.
    pub range_bp: [f64; 2],
    /// The origin's own rates.
    pub no_change_bp: [Option<f64>; 2],
    /// A line in the log of reserves plus ON RRP use over bank assets, fitted up to the origin, plus its own fading miss.
    pub regression_bp: [f64; 2],
    /// What came about.
    pub real_bp: [Option<f64>; 2],
}

fn rates_bp(real: &RealMonth) -> [Option<f64>; 2] {
    [Some(real.median_bp), real.repo.sofr_bp]
}

/// The slope of each miss on the one before, held between 0 and 1.
pub fn persistence(misses: &[f64]) -> f64 {
    let sum = |lag: usize| misses.windows(2).map(|pair| pair[0] * pair[lag]).sum::<f64>();
    (sum(1) / sum(0)).clamp(0.0, 1.0)
}

/// The line's answer for `target`. Like the model, it adds its latest miss, faded over the `horizon`.
fn regression_bp(known: &[RealMonth], market: usize, target: &RealMonth, horizon: usize) -> f64 {
    let liquidity = |real: &RealMonth| libm::log((real.reserves_bn + real.onrrp_use_bn) / real.assets_bn);
    let pairs = known.iter().filter_map(|real| Some([liquidity(real), rates_bp(real)[market]?]));
    let slope = covariance(pairs.clone()) / variance(pairs.clone().map(|[x, _]| x));
    let intercept = mean(pairs.clone().map(|[x, y]| y - slope * x));
    let misses: Vec<_> = pairs.map(|[x, y]| y - intercept - slope * x).collect();
    let left_bp = misses.last().map_or(0.0, |miss| miss * persistence(&misses).powi(horizon as i32));
    intercept + slope * liquidity(target) + left_bp
}

/// The forecast of the month at `place` in `months`, from `horizon` months before. There is none before the first vintage.
pub fn forecast(
    vintages: &mut [Vintage],
    months: &[RealMonth],
    place: usize,
    horizon: usize,
) -> Result<Option<Forecast>> {
    let Some(origin) = place.checked_sub(horizon) else { return Ok(None) };
    let Some(vintage) = vintages.iter_mut().rfind(|vintage| vintage.last <= months[origin].month) else {
        return Ok(None);
    };
    let (then, now) = (vintage.read(months, origin)?, vintage.read(months, place)?);
    let (no_change_bp, left) =
        (rates_bp(&months[origin]), vintage.persistence.map(|share| share.powi(horizon as i32)));
    let model_bp = [0, 1].map(|market| {
        let [then_bp, now_bp] = [then, now].map(|reading| [reading.spread_bp, reading.repo_bp][market]);
        now_bp + no_change_bp[market].map_or(0.0, |real_bp| left[market] * (real_bp - then_bp))
    });
    let [below_bp, above_bp] =
        vintage.doubt.reach_bp(&now).map(|reach_bp| reach_bp * (1.0 - left[0].powi(2)).sqrt());
    Ok(Some(Forecast {
        month: months[place].month,
        model_bp,
        range_bp: [model_bp[0] - below_bp, model_bp[0] + above_bp],
        no_change_bp,
        regression_bp: [0, 1]
            .map(|market| regression_bp(&months[..=origin], market, &months[place], horizon)),
        real_bp: rates_bp(&months[place]),
    }))
}

/// How some forecasts did. Each pair is of root mean squared errors, for fed funds and then SOFR.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Score {
    /// The model's.
    pub model_bp: [f64; 2],
    /// Those of "no change".
    pub no_change_bp: [f64; 2],
    /// The regression's.
    pub regression_bp: [f64; 2],
    /// The share of months whose real fed funds rate was inside the range.
    pub coverage_pct: f64,
    /// The range's mean width.
    pub width_bp: f64,
}

impl Score {
    /// The score of `forecasts`. All three methods are judged on the same months.
    pub fn of(forecasts: &[Forecast]) -> Self {
        let errors = |method: fn(&Forecast, usize) -> Option<f64>| {
            [0, 1].map(|market| {
                let judged = forecasts.iter().filter(|own| own.no_change_bp[market].is_some());
                mean(judged.filter_map(|own| Some((method(own, market)? - own.real_bp[market]?).powi(2))))
                    .sqrt()
            })
        };
        let is_held =
            |own: &Forecast| (Some(own.range_bp[0])..=Some(own.range_bp[1])).contains(&own.real_bp[0]);
        Self {
            model_bp: errors(|own, market| Some(own.model_bp[market])),
            no_change_bp: errors(|own, market| own.no_change_bp[market]),
            regression_bp: errors(|own, market| Some(own.regression_bp[market])),
            coverage_pct: mean(forecasts.iter().map(|own| if is_held(own) { 100.0 } else { 0.0 })),
            width_bp: mean(forecasts.iter().map(|own| own.range_bp[1] - own.range_bp[0])),
        }
    }
}
