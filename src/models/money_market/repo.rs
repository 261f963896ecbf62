//! The market for overnight loans against Treasuries. It is our own, and is in none of the papers.
//!
//! The repo rate `r`, from IORB, equates what dealers borrow with what three lenders supply:
//!
//! ```text
//! D − d r  =  M (1 − exp(−(r − o) / w))  +  b (r − v)⁺ − e (v − k − r⁺)⁺  +  s ((r − c)⁺ / 10)²
//! dealers     money funds                   banks                            standing facility
//! ```
//!
//! A fund lends a dollar to a dealer if `r` beats the ON RRP rate `o` by that dollar's cost of reaching one. Those costs
//! are exponential with mean `w`, and what is left goes to the ON RRP. A bank lends when `r` beats `v`, what a reserve is
//! worth to it. It swaps one asset for another, so the leverage rule does not enter. A bank that is short of
//! reserves borrows instead, once `v` covers the rate and its cost `k`. Borrowing only to earn IORB is part of `d`.
//! Borrowers' rates are spread around
//! `r`, and the facility's dealers pass its cash on at a rising cost, so its use starts at `c`, under its own rate, and
//! grows with a square.

use crate::numerics::root::bracketed;

/// No rate is sought above this, from the ON RRP's.
const WIDEST_BP: f64 = 5000.0;

/// The curves of one month's repo market.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct RepoMarket {
    /// `D`: what dealers would borrow at IORB.
    pub dealer_need_bn: f64,
    /// `d`: how much less they borrow for each basis point.
    pub dealer_slope_bn: f64,
    /// `M`: money funds' cash.
    pub fund_cash_bn: f64,
    /// `w`: their mean cost of reaching a dealer.
    pub reach_bp: f64,
    /// `o`: the ON RRP rate.
    pub onrrp_bp: f64,
    /// `b`: what banks lend for each basis point.
    pub bank_slope_bn: f64,
    /// `e`: what they borrow for each basis point when they are short.
    pub borrowing_slope_bn: f64,
    /// `k`: what borrowing costs them on top of its interest.
    pub borrowing_cost_bp: f64,
    /// `c`: where the standing facility's use starts, if it is open.
    pub srf_from_bp: Option<f64>,
    /// `s`: what it lends 10 bp above that.
    pub srf_scale_bn: f64,
}

/// What each side does at one repo rate.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Repo {
    /// The rate, from IORB. It stands for SOFR on a month's median day.
    pub rate_bp: f64,
    /// What dealers borrow.
    pub dealers_bn: f64,
    /// What money funds lend them.
    pub funds_bn: f64,
    /// What banks lend them. It is negative if banks borrow too.
    pub banks_bn: f64,
    /// What the standing repo facility lends them.
    pub srf_bn: f64,
    /// What money funds leave at the ON RRP.
    pub onrrp_bn: f64,
    /// What a reserve is worth to a bank that could lend it, over IORB.
    pub worth_bp: f64,
}

impl Repo {
    /// What all the lenders offer.
    pub fn supply_bn(&self) -> f64 {
        self.funds_bn + self.banks_bn + self.srf_bn
    }
}

impl RepoMarket {
    /// Each side at `rate_bp`. A reserve's worth is a function of what the standing facility lends.
    pub fn at(&self, rate_bp: f64, worth_bp: &dyn Fn(f64) -> f64) -> Repo {
        let over = |from_bp: f64| (rate_bp - from_bp).max(0.0);
        let srf_bn =
            self.srf_from_bp.map_or(0.0, |from_bp| self.srf_scale_bn * (over(from_bp) / 10.0).powi(2));
        let onrrp_bn = self.fund_cash_bn * libm::exp(-over(self.onrrp_bp) / self.reach_bp);
        let worth_bp = worth_bp(srf_bn);
        Repo {
            rate_bp,
            dealers_bn: (self.dealer_need_bn - self.dealer_slope_bn * rate_bp).max(0.0),
            funds_bn: self.fund_cash_bn - onrrp_bn,
            banks_bn: self.bank_slope_bn * over(worth_bp)
                - self.borrowing_slope_bn * (worth_bp - self.borrowing_cost_bp - over(0.0)).max(0.0),
            srf_bn,
            onrrp_bn,
            worth_bp,
        }
    }

    /// Each side at the rate that clears the market, which is never below the ON RRP's.
    pub fn clear(&self, worth_bp: &dyn Fn(f64) -> f64) -> Repo {
        let unmet_bn = |rate_bp| {
            let repo = self.at(rate_bp, worth_bp);
            repo.dealers_bn - repo.supply_bn()
        };
        // Dealers' need runs out long before the top, so a failure to bracket means that the floor clears the market.
        let rate_bp = bracketed(self.onrrp_bp, self.onrrp_bp + WIDEST_BP, 1e-9, unmet_bn);
        self.at(rate_bp.unwrap_or(self.onrrp_bp), worth_bp)
    }
}
