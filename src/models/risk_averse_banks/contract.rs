//! The loan contract: a firm repays if it can, and otherwise its bank takes what is left.

use crate::numerics::normal;
use libm::log;

/// How the earnings of firms divide, when their luck is lognormal with a mean of one: (66) to (70).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Shares {
    /// The luck below which a firm defaults, ω̄.
    pub cutoff: f64,
    /// The same in standard deviations, Z̃.
    pub score: f64,
    /// Banks' share before the cost of defaults, Γ.
    pub lender: f64,
    /// The share of firms that repay, Γ′.
    pub repaying: f64,
    /// The share of earnings in firms that default, Υ.
    pub defaulted: f64,
    /// Υ′
    pub defaulted_slope: f64,
}

impl Shares {
    /// The shares at a `cutoff`, when the log of luck has the standard deviation `risk`.
    pub fn new(cutoff: f64, risk: f64) -> Self {
        let score = (log(cutoff) + risk * risk / 2.0) / risk;
        let (repaying, defaulted) = (normal::below(-score), normal::below(score - risk));
        let defaulted_slope = normal::density(score) / risk;
        Self { cutoff, score, lender: defaulted + cutoff * repaying, repaying, defaulted, defaulted_slope }
    }

    /// Banks' share when a default destroys the share `cost` of a firm.
    pub fn net(&self, cost: f64) -> f64 {
        self.lender - cost * self.defaulted
    }
}
