//! The rules that bear on a bank's reserves: Lagos and Navarro, appendix B, equations 23 to 34.
//!
//! | Paper | Here |
//! |---|---|
//! | `Q_0`, `R_D` | [`Liquidity::reserves_bn`], [`Liquidity::required_bn`] |
//! | `M`, `A`, `L` | [`Liquidity::counted_bn`], [`Liquidity::other_liquid_bn`], [`Liquidity::outflows_bn`] |
//! | `ρ` | `preference` |

/// A bank's liquid assets, and what it would need in a month of stress.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Liquidity {
    /// Its reserves.
    pub reserves_bn: f64,
    /// Those that Regulation D requires.
    pub required_bn: f64,
    /// Its other high-quality liquid assets, after their haircuts.
    pub other_liquid_bn: f64,
    /// Its net outflows over 30 days of stress.
    pub outflows_bn: f64,
}

impl Liquidity {
    /// The reserves that count as liquid: those beyond Regulation D (24).
    pub fn counted_bn(&self) -> f64 {
        (self.reserves_bn - self.required_bn).max(0.0)
    }

    /// The liquidity coverage ratio, which must be at least 1 (23).
    pub fn coverage(&self) -> f64 {
        (self.other_liquid_bn + self.counted_bn()) / self.outflows_bn
    }

    /// The least and the most of its counted reserves that it could be relying on to meet that (31).
    pub fn reliance_bounds_bn(&self) -> [f64; 2] {
        let (counted, gap) = (self.counted_bn(), self.outflows_bn - self.other_liquid_bn);
        [gap.clamp(0.0, counted), self.outflows_bn.min(counted)]
    }

    /// What it relies on if its `preference` for reserves, from 0 to 1, is known (32).
    pub fn reliance_bn(&self, preference: f64) -> f64 {
        let [least, most] = self.reliance_bounds_bn();
        least + preference * (most - least)
    }

    /// The bank after it lends overnight. The paper counts no inflow for the repayment.
    pub fn after_lending(self, size_bn: f64) -> Self {
        Self { reserves_bn: self.reserves_bn - size_bn, ..self }
    }

    /// The bank after it borrows overnight. The repayment is an outflow.
    pub fn after_borrowing(self, size_bn: f64) -> Self {
        Self { reserves_bn: self.reserves_bn + size_bn, outflows_bn: self.outflows_bn + size_bn, ..self }
    }
}

/// The leverage ratio of a bank that has borrowed `borrowed_bn` more (34). Lending swaps one asset for another,
/// and leaves it as it was.
pub fn leverage_ratio(capital_bn: f64, assets_bn: f64, borrowed_bn: f64) -> f64 {
    capital_bn / (assets_bn + borrowed_bn)
}
