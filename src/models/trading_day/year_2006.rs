//! The market of 2006, when reserves were scarce and earned nothing (appendix E).
//!
//! Counts, meetings and rates are Table 3's. Its distributions of balances and payments are not public, so normal
//! ones are fitted to its moments: `cargo xtask fit 2006` writes them to `static/fit-2006.json`.

use super::calibration::SPLIT;
use super::{BankType, Economy, GSE, Resolution, TYPES};
use serde::{Deserialize, Serialize};
use std::sync::LazyLock;

/// Fast banks meet 321 partners, and each meeting needs a period.
pub const RESOLUTION: Resolution = Resolution { grid: 21, steps: 324 };
/// What the paper takes a bank to earn on a spare reserve. It stands where IORB does in later years.
pub const FLOOR_PCT: f64 = 4.81;
/// The discount window's rate.
pub const WINDOW_PCT: f64 = 6.25;
const COUNTS: [f64; TYPES] = [4.0, 22.0, 716.0, 12.0];
/// Each type's chance of a meeting in each of the paper's 800 periods.
const MEETING_CHANCES: [f64; TYPES] = [0.401, 0.089, 0.033, 0.2];
/// The excess reserves of the paper's banks in 2014.
pub const RESERVES_2014_BN: f64 = 2689.0;

/// The drain over which the liquidity effect is measured. A smaller one would measure the solver's tolerance.
pub const DRAIN_BN: f64 = 5.0;

/// The moments of Table 3.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moments {
    /// The volume-weighted mean rate.
    pub mean_pct: f64,
    /// The rise in that rate when $1 bn is drained. For the data it is the middle of a range of 1 to 3.
    pub liquidity_effect_bp: f64,
    /// Each type's participation. That of F is what the others leave of 2.
    pub participation: [f64; TYPES],
    /// Each type's reallocation.
    pub reallocation: [f64; TYPES],
}

impl Moments {
    /// All ten, in the order of the fields.
    pub fn in_order(&self) -> [f64; 10] {
        let all = [&[self.mean_pct, self.liquidity_effect_bp][..], &self.participation, &self.reallocation]
            .concat();
        std::array::from_fn(|index| all[index])
    }
}

/// The data, as Table 3 reports it.
pub const DATA: Moments = Moments {
    mean_pct: 5.25,
    liquidity_effect_bp: 2.0,
    participation: [0.98, 0.53, 0.35, 0.14],
    reallocation: [0.068, -0.385, -0.268, 0.995],
};

/// The paper's own model, as Table 3 reports it.
pub const PAPER: Moments = Moments {
    mean_pct: 5.25,
    liquidity_effect_bp: 1.7,
    participation: [0.96, 0.54, 0.37, 0.13],
    reallocation: [0.064, -0.268, -0.126, 1.0],
};

/// The fitted distributions, for one institution of each type, in $ billions.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Balances {
    /// The mean of opening balances.
    pub opening_mean_bn: [f64; TYPES],
    /// Their standard deviation.
    pub opening_sd_bn: [f64; TYPES],
    /// The standard deviation of a day's net payments.
    pub payment_sd_bn: [f64; TYPES],
}

static FITTED: LazyLock<Balances> = LazyLock::new(|| {
    serde_json::from_str(include_str!("../../../static/fit-2006.json"))
        .expect("static/fit-2006.json is malformed")
});

impl Balances {
    /// Those that the site uses.
    pub fn fitted() -> &'static Self {
        &FITTED
    }

    /// The economy of 2006 with `added_bn` more reserves. GSEs earn nothing on what they do not lend.
    pub fn economy(&self, added_bn: f64) -> Economy {
        let types = std::array::from_fn(|kind| BankType {
            count: COUNTS[kind],
            meetings: 800.0 * MEETING_CHANCES[kind],
            cost_bp: 0.0,
            opening_mean_bn: self.opening_mean_bn[kind]
                + SPLIT.get(kind).map_or(0.0, |share| share * added_bn / COUNTS[kind]),
            opening_sd_bn: self.opening_sd_bn[kind],
            payment_sd_bn: self.payment_sd_bn[kind],
        });
        Economy {
            types,
            onrrp_bp: -100.0 * FLOOR_PCT,
            window_bp: 100.0 * (WINDOW_PCT - FLOOR_PCT),
            stigma_bp: 0.0,
            gse_power: 0.5,
            ..Economy::example()
        }
    }

    /// The same market with 2014's rates, `share` of the way to 2014's balances (E.3).
    ///
    /// The paper moves each quantile in a straight line. For normal distributions that moves the mean and the
    /// standard deviation so. We assume that in 2014 the second was a third of the first, and keep 2006's counts.
    pub fn towards_2014(&self, share: f64) -> Economy {
        let (mut economy, end) = (self.economy(share * RESERVES_2014_BN), self.economy(RESERVES_2014_BN));
        for (bank, end) in economy.types[..GSE].iter_mut().zip(end.types) {
            bank.opening_sd_bn += share * (end.opening_mean_bn.abs() / 3.0 - bank.opening_sd_bn);
        }
        Economy { onrrp_bp: -25.0, window_bp: 50.0, ..economy }
    }
}
