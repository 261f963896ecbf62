//! A bank's withdrawals, and the premia that its first-order conditions require.

use super::{Search, Yields};
use crate::numerics::normal;
use libm::{exp, log, pow};

/// A draw that would wipe equity out leaves this share of its mean instead.
const SLIVER: f64 = 1e-3;

/// Banks' preferences, their risks and their rule.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Banks {
    /// The most deposits allowed per unit of equity.
    pub leverage: f64,
    /// Their owners' aversion to risk. The elasticity of substitution over time is one.
    pub risk_aversion: f64,
    /// The share of equity that they keep each month.
    pub discount_factor: f64,
    /// The standard deviation of the log of a month's growth in one bank's deposits.
    pub withdrawal_risk: f64,
    /// The standard deviation of the share of one bank's loans that default in a month.
    pub default_risk: f64,
}

/// A portfolio, per unit of equity after dividends.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Holding {
    /// Reserves.
    pub reserves: f64,
    /// Government bonds, which a bank in deficit can sell.
    pub bonds: f64,
    /// Deposits.
    pub deposits: f64,
}

impl Holding {
    /// Reserves and bonds.
    pub fn liquid(&self) -> f64 {
        self.reserves + self.bonds
    }

    /// Loans.
    pub fn loans(&self) -> f64 {
        1.0 + self.deposits - self.liquid()
    }
}

/// Real gross returns over a month.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Returns {
    /// On loans.
    pub loans: f64,
    /// On deposits.
    pub deposits: f64,
    /// On reserves.
    pub reserves: f64,
    /// On a loan from the discount window, with its stigma.
    pub window: f64,
}

impl Returns {
    /// The width of the corridor.
    pub fn corridor(&self) -> f64 {
        self.window - self.reserves
    }

    /// The return that is `share` of the way up the corridor.
    pub fn in_corridor(&self, share: f64) -> f64 {
        self.reserves + share * self.corridor()
    }
}

/// The interbank market when all banks hold one portfolio. Amounts are per unit of equity after dividends.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Settlement {
    /// The chance that a bank is short even after selling its bonds.
    pub deficit_chance: f64,
    /// What those banks are short by (S⁻).
    pub deficits: f64,
    /// That, over the reserves that the others have left after buying the bonds (E.31).
    pub tightness: f64,
    /// The chances of a match, and the rates.
    pub yields: Yields,
    /// The number of standard deviations from the mean at which withdrawals leave a bank short.
    cutoff: f64,
}

impl Settlement {
    /// Loans from the discount window (E.33).
    pub fn window_loans(&self) -> f64 {
        (1.0 - self.yields.borrower_match) * self.deficits
    }

    /// What a bank with `holding` earns from settling, on average, as a share of the corridor.
    pub fn mean_yield(&self, holding: &Holding) -> f64 {
        self.yields.surplus * (self.deficits + holding.liquid()) - self.yields.deficit * self.deficits
    }
}

/// What a bank needs at the margin, as net returns over a month.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Premia {
    /// What a liquid asset earns or saves in settlement: the loan liquidity premium over reserves.
    pub liquidity: f64,
    /// What a loan must pay for its risk of default.
    pub default: f64,
    /// What a deposit costs in settlement.
    pub deposits: f64,
}

impl Premia {
    /// The gain from swapping a loan for a liquid asset. It is zero unless banks hold none.
    pub fn gain_from_liquidity(&self, returns: &Returns) -> f64 {
        returns.reserves + self.liquidity + self.default - returns.loans
    }

    /// The gain from lending one more deposit: the multiplier on the leverage limit.
    pub fn gain_from_leverage(&self, returns: &Returns) -> f64 {
        returns.loans - self.default - returns.deposits - self.deposits
    }
}

impl Banks {
    /// Withdrawals and the interbank market when all banks have `holding`.
    pub fn settlement(&self, search: &Search, holding: &Holding, returns: &Returns) -> Settlement {
        let (risk, owed) = (self.withdrawal_risk, holding.deposits * returns.deposits / returns.reserves);
        let kept = 1.0 - holding.liquid() / owed;
        let cutoff = if kept > 0.0 { log(kept) / risk + risk / 2.0 } else { f64::NEG_INFINITY };
        let deficit_chance = normal::below(cutoff);
        let deficits = (owed * (kept * deficit_chance - normal::below(cutoff - risk))).max(0.0);
        let tightness = if deficits > 0.0 { deficits / (deficits + holding.reserves) } else { 0.0 };
        Settlement { deficit_chance, deficits, tightness, yields: search.yields(tightness), cutoff }
    }

    /// The premia of a bank with `holding`, for which `settlement` must have been worked out.
    ///
    /// Means have closed forms. Only the corrections for risk need quadrature.
    pub fn premia(&self, holding: &Holding, returns: &Returns, settlement: &Settlement) -> Premia {
        let (risk, owed) = (self.withdrawal_risk, holding.deposits * returns.deposits / returns.reserves);
        let [spare, short] =
            [settlement.yields.surplus, settlement.yields.deficit].map(|share| share * returns.corridor());
        let (liquid, lent) = (holding.liquid(), returns.loans * holding.loans());
        let mean_income = returns.corridor() * settlement.mean_yield(holding);
        let mean_return =
            lent + returns.reserves * liquid - returns.deposits * holding.deposits + mean_income;
        let (scale, aversion) = (1.0 / mean_return.max(SLIVER), self.risk_aversion);
        let marginal_utility = |equity: f64| {
            if aversion.fract() == 0.0 { equity.powi(-aversion as i32) } else { pow(equity, -aversion) }
        };

        let (mut weight, mut default, mut income) = (1.0, 0.0, mean_income);
        let mut liquidity = spare + settlement.deficit_chance * (short - spare);
        normal::visit_roughly(settlement.cutoff, |draw, chance| {
            let surplus = liquid + owed * (exp(risk * (draw - risk / 2.0)) - 1.0);
            let rate = if draw < settlement.cutoff { short } else { spare };
            let (mut extra, mut lost) = (0.0, 0.0);
            for &(defaults, share) in normal::hermite() {
                let surprise = rate * surplus - mean_income - lent * self.default_risk * defaults;
                let more = share * (marginal_utility((1.0 + scale * surprise).max(SLIVER)) - 1.0);
                (extra, lost) = (extra + more, lost + more * defaults);
            }
            weight += chance * extra;
            liquidity += chance * extra * rate;
            income += chance * extra * rate * surplus;
            default += chance * lost;
        });
        Premia {
            liquidity: liquidity / weight,
            default: returns.loans * self.default_risk * default / weight,
            deposits: (liquid * liquidity - income) / (weight * holding.deposits),
        }
    }
}
