//! The inputs of a trading day.

use super::Measured;
use crate::{Error, Result};

/// How many types of institution there are.
pub const TYPES: usize = 4;
/// The types in order: fast, medium and slow banks, and government-sponsored enterprises.
pub const TYPE_NAMES: [&str; TYPES] = ["F", "M", "S", "GSE"];
/// The index of the GSEs, which earn the ON RRP rate rather than IORB and never borrow.
pub const GSE: usize = 3;
/// A cost on every dollar lent, which rules out loans with next to no gain (equation 35).
///
/// The paper gives it both as 1e-9 a day (0.0036 bp a year) and as $10 on $1 bn (0.036 bp). This is a
/// round figure between the two. It matters only for the volume of a type with no borrowing cost.
pub const TRADING_COST_BP: f64 = 0.01;

/// One type of institution.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BankType {
    /// How many there are.
    pub count: f64,
    /// How many partners each meets in a day.
    pub meetings: f64,
    /// What each dollar borrowed costs on top of its interest.
    pub cost_bp: f64,
    /// The mean of the normal distribution of opening balances, above what each must hold.
    pub opening_mean_bn: f64,
    /// The standard deviation of opening balances.
    pub opening_sd_bn: f64,
    /// The standard deviation of a whole day's net payments.
    pub payment_sd_bn: f64,
}

/// Who trades, and what the Fed offers them at the close. Rates are spreads from IORB.
#[derive(Clone, Debug, PartialEq)]
pub struct Economy {
    /// Ordered as [`TYPE_NAMES`].
    pub types: [BankType; TYPES],
    /// What a GSE earns on a balance that it has not lent.
    pub onrrp_bp: f64,
    /// The discount window's rate.
    pub window_bp: f64,
    /// What a bank would pay on top of the window's rate to avoid being seen there.
    pub stigma_bp: f64,
    /// A GSE's share of the gain from a loan. Two banks split theirs evenly.
    pub gse_power: f64,
    /// What [`Self::set_opening`] and [`Self::set_payments`] have put in place of the types' normal distributions.
    pub measured: Measured,
}

/// How finely the day is cut up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Resolution {
    /// Balances on each type's grid.
    pub grid: usize,
    /// Periods in the day. A bank meets at most one partner in each.
    pub steps: usize,
}

impl Default for Resolution {
    fn default() -> Self {
        Self { grid: 41, steps: 50 }
    }
}

impl Economy {
    /// An assumed economy with the paper's 2019 head count, in which every type trades.
    pub fn example() -> Self {
        let types =
            [
                [4.0, 24.0, 5.0, 40.0, 20.0, 15.0],
                [18.0, 2.0, 0.0, 8.0, 10.0, 4.0],
                [379.0, 0.5, 5.0, 0.5, 0.6, 0.2],
                [11.0, 3.0, 0.0, 3.0, 1.0, 0.0],
            ]
            .map(|[count, meetings, cost_bp, opening_mean_bn, opening_sd_bn, payment_sd_bn]| {
                BankType { count, meetings, cost_bp, opening_mean_bn, opening_sd_bn, payment_sd_bn }
            });
        Self {
            types,
            onrrp_bp: -10.0,
            window_bp: 65.0,
            stigma_bp: 0.0,
            gse_power: 0.5,
            measured: Measured::default(),
        }
    }

    /// What a dollar short at the close costs.
    pub fn ceiling_bp(&self) -> f64 {
        self.window_bp + self.stigma_bp
    }

    /// What closing with `balance_bn` pays type `kind`, in basis points times $ billions.
    pub fn closing_payoff(&self, kind: usize, balance_bn: f64) -> f64 {
        let earned_bp = if kind == GSE { self.onrrp_bp } else { 0.0 };
        balance_bn * if balance_bn < 0.0 { self.ceiling_bp() } else { earned_bp }
    }

    /// The chance that a partner is of each type: its share of all meetings.
    pub fn partner_shares(&self) -> [f64; TYPES] {
        let meetings = self.types.map(|kind| kind.count * kind.meetings);
        let total: f64 = meetings.iter().sum();
        meetings.map(|own| own / total)
    }

    /// The share of a loan's gain that goes to a lender of type `lender`.
    pub fn lender_power(&self, lender: usize) -> f64 {
        if lender == GSE { self.gse_power } else { 0.5 }
    }

    /// Rejects an economy that makes no sense, naming the cause.
    pub fn check(&self, resolution: Resolution) -> Result<()> {
        let require = |holds: bool, message: String| if holds { Ok(()) } else { Err(Error::Input(message)) };
        let Resolution { grid, steps } = resolution;
        require((11..=1001).contains(&grid), format!("grid must have 11 to 1,001 points; got {grid}."))?;
        for (kind, name) in self.types.iter().zip(TYPE_NAMES) {
            require(
                kind.count > 0.0 && kind.count.is_finite(),
                format!("count must be above zero for every type; {name} has {}.", kind.count),
            )?;
            require(
                kind.opening_mean_bn.is_finite(),
                format!("opening_mean of type {name} is not a number."),
            )?;
            for (field, value) in [
                ("meetings", kind.meetings),
                ("cost", kind.cost_bp),
                ("opening_sd", kind.opening_sd_bn),
                ("payment_sd", kind.payment_sd_bn),
            ] {
                require(
                    value >= 0.0 && value.is_finite(),
                    format!("{field} must be zero or more; type {name} has {value}."),
                )?;
            }
            require(
                kind.meetings <= steps as f64,
                format!(
                    "Type {name} has {} meetings a day, but the day has only {steps} steps and each holds one \
                     meeting. Raise steps or lower meetings.",
                    kind.meetings
                ),
            )?;
        }
        require(
            self.types.iter().any(|kind| kind.meetings > 0.0),
            "meetings is zero for every type, so nobody can trade.".to_owned(),
        )?;
        require(
            (0.0..=1.0).contains(&self.gse_power),
            format!("gse_power must be between 0 and 1; got {}.", self.gse_power),
        )?;
        require(
            self.ceiling_bp().is_finite() && self.onrrp_bp.is_finite(),
            "onrrp, window and stigma must be numbers.".to_owned(),
        )?;
        require(
            self.ceiling_bp() >= self.onrrp_bp.max(0.0),
            format!(
                "The floor is above the ceiling: window plus stigma is {} bp, which must be at least zero and at \
                 least onrrp ({} bp).",
                self.ceiling_bp(),
                self.onrrp_bp
            ),
        )
    }
}
