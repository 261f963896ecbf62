//! Lenders that earn no interest on reserves (K.2). A bank borrows from one against a bond, and keeps the cash at
//! the Fed.

/// The terms of such a loan. Rates are nominal, in any one unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Repo {
    /// What the bank earns on the cash.
    pub iorb: f64,
    /// What the lender would earn otherwise. The paper has zero.
    pub fallback: f64,
    /// The bank's share of the gain.
    pub power: f64,
}

impl Repo {
    /// The terms at which the two sides would agree on `rate`, if they gain from trading at all.
    pub fn implied_by(rate: f64, iorb: f64, fallback: f64) -> Option<Self> {
        (iorb > fallback).then(|| Self { iorb, fallback, power: (iorb - rate) / (iorb - fallback) })
    }

    /// The rate that they agree on (K.1).
    pub fn rate(&self) -> f64 {
        self.iorb - self.power * (self.iorb - self.fallback)
    }

    /// The rate on a bond (K.2), which is lower by what pledging it earns, if a spare reserve yields `surplus_yield`.
    pub fn bond_rate(&self, surplus_yield: f64) -> f64 {
        self.rate() + surplus_yield
    }
}
