//! The fitted numbers as a vector with no bounds, which is what the optimiser moves.

use ample::data::Month;
use ample::data::summary::FIRST_MONTH;
use ample::models::trading_day::calibration::{Calibration, Era, Shared};

/// One fitted number's bounds and first guess.
struct Unknown {
    low: f64,
    guess: f64,
    high: f64,
}

const fn unknown(low: f64, guess: f64, high: f64) -> Unknown {
    Unknown { low, guess, high }
}

/// In the order of [`Shared`]'s fields.
const SHARED: [Unknown; 7] = [
    unknown(0.01, 0.1, 2.0),
    unknown(0.1, 1.0, 10.0),
    unknown(2.0, 18.0, 28.0),
    unknown(0.1, 0.5, 10.0),
    unknown(0.005, 0.03, 2.0),
    unknown(1.0, 12.0, 28.0),
    unknown(0.3, 0.8, 0.95),
];

/// In the order of [`Era`]'s fields. The cost stays under 10 bp because GSEs went on lending to banks
/// with abundant reserves when the ON RRP rate was only 10 bp below IORB.
const BY_ERA: [Unknown; 5] = [
    unknown(0.0, 7.5, 16.0),
    unknown(0.02, 0.3, 1.0),
    unknown(1.0, 7.0, 9.5),
    unknown(0.005, 0.12, 0.95),
    unknown(1.0, 5.0, 15.0),
];

/// How hard each of an era's numbers is pulled towards the era before. The first two place the curve's slope.
/// An era with no month on that slope would otherwise move it to explain swings that had other causes.
const STIFFNESS: [f64; 5] = [7.0, 7.0, 1.5, 1.5, 1.5];

/// The eras start with the data, the FDIC's fee on all liabilities, the liquidity coverage ratio, and
/// the pandemic. The last two breaks are those of Afonso, Giannone, La Spada and Williams.
pub const ERAS: [(Month, Month); 4] = [
    (FIRST_MONTH, Month::new(2011, 3)),
    (Month::new(2011, 4), Month::new(2014, 12)),
    (Month::new(2015, 1), Month::new(2020, 2)),
    (Month::new(2020, 3), LAST_MONTH),
];

pub const LAST_MONTH: Month = Month::new(2025, 12);
pub const COUNT: usize = SHARED.len() + ERAS.len() * BY_ERA.len();

impl Unknown {
    /// A logistic map onto the bounds that takes zero to the guess.
    fn value(&self, free: f64) -> f64 {
        let odds = (self.guess - self.low) / (self.high - self.guess) * free.exp();
        self.high - (self.high - self.low) / (1.0 + odds)
    }
}

/// The era that the unknown at `index` belongs to, if it is not shared.
pub fn era_of(index: usize) -> Option<usize> {
    index.checked_sub(SHARED.len()).map(|rest| rest / BY_ERA.len())
}

/// The calibration at `free`. Numbers are kept to four decimals, so that the file holds what was fitted.
pub fn calibration(free: &[f64]) -> Calibration {
    fn values<const N: usize>(unknowns: &[Unknown; N], free: &[f64]) -> [f64; N] {
        std::array::from_fn(|index| (unknowns[index].value(free[index]) * 1e4).round() / 1e4)
    }
    let [opening_scale, payment_scale, meetings @ .., leverage_share] = values(&SHARED, free);
    let eras = ERAS.iter().zip(free[SHARED.len()..].chunks(BY_ERA.len())).map(|(&(first, last), free)| {
        let [needed_pct, active_share, cost_bp, gse_power, gse_balance_bn] = values(&BY_ERA, free);
        Era { first, last, needed_pct, active_share, cost_bp, gse_power, gse_balance_bn }
    });
    Calibration {
        shared: Shared { opening_scale, payment_scale, meetings, leverage_share },
        eras: eras.collect(),
    }
}

/// Residuals that pull each number gently towards its guess, and towards its value in the era before.
pub fn restraint(free: &[f64]) -> Vec<f64> {
    let by_era = &free[SHARED.len()..];
    let pairs = by_era.iter().zip(&by_era[BY_ERA.len()..]).zip(STIFFNESS.iter().cycle());
    let steps = pairs.map(|((before, after), stiffness)| stiffness * (after - before));
    free.iter().map(|free| 0.7 * free).chain(steps).collect()
}
