//! One loan, with the rest of the economy held at its steady state. This is our own cut of the model: it keeps the
//! bank's condition (31), and needs no series.

use super::{Economy, Shares, Shock};
use crate::numerics::jet::Jet;
use crate::numerics::normal;
use crate::numerics::perturbation::{self, Arguments, Order, System};
use crate::numerics::root::bracketed;
use crate::{Error, Result};
use libm::{exp, expm1};

/// A bank's loans to firms that have the steady state's net worth.
#[derive(Clone, Copy, Debug)]
pub struct Loan<'a> {
    /// Where prices, and the cost of default, come from.
    pub economy: &'a Economy,
    /// Firms' capital over their net worth.
    pub leverage: f64,
    /// The median of next quarter's σ_ω.
    pub firm_risk: f64,
    /// The standard deviation of its log.
    pub swing: f64,
    /// The bank's ξ.
    pub risk_aversion: f64,
}

impl Economy {
    /// The steady state's loan, facing a shock to default risk of the usual size.
    pub fn loan(&self) -> Loan<'_> {
        Loan {
            economy: self,
            leverage: self.inputs.targets.leverage,
            firm_risk: self.steady.firm_risk,
            swing: self.inputs.processes[Shock::Default as usize].size * exp(self.inputs.mean_uncertainty),
            risk_aversion: self.inputs.risk_aversion,
        }
    }
}

impl Loan<'_> {
    /// The gross cost of funding it: the deposit rate, with the required reserves that earn nothing.
    pub fn funding(&self) -> f64 {
        let requirement = self.economy.inputs.requirement;
        (self.economy.steady.deposit_rate - requirement) / (1.0 - requirement)
    }

    /// What the average firm will be worth, for each dollar that it borrows.
    pub fn cover(&self) -> f64 {
        let steady = &self.economy.steady;
        steady.capital_return * steady.inflation * self.leverage / (self.leverage - 1.0)
    }

    /// The real size of the bank's loans, in next quarter's prices.
    fn size(&self) -> f64 {
        self.economy.steady.net_worth * (self.leverage - 1.0) / self.economy.steady.inflation
    }

    /// How earnings divide at a gross `rate`, if σ_ω turns out to be `risk`.
    pub fn shares(&self, rate: f64, risk: f64) -> Shares {
        Shares::new(rate / self.cover(), risk)
    }

    /// The bank's profit on each dollar then.
    pub fn profit(&self, rate: f64, risk: f64) -> f64 {
        self.shares(rate, risk).net(self.economy.default_cost) * self.cover() - self.funding()
    }

    /// Its expected utility by the trapezoid rule, scaled to be the expected profit on a dollar if it ignores risk.
    fn value(&self, rate: f64) -> f64 {
        let fear = self.risk_aversion * self.size();
        // A fearful bank cares most about the far tail. Past this, not even a total loss outweighs its rarity.
        let nodes = if self.swing > 0.0 { (5.0 * (2.0 * fear + 64.0).sqrt()) as i32 } else { 0 };
        let (mut sum, mut total) = (0.0, 0.0);
        for draw in (-nodes..=nodes).map(|node| 0.2 * f64::from(node)) {
            let profit = self.profit(rate, self.firm_risk * exp(self.swing * draw));
            sum += normal::density(draw) * if fear > 1e-30 { -expm1(-fear * profit) / fear } else { profit };
            total += normal::density(draw);
        }
        sum / total
    }

    /// The lowest gross rate at which the bank will lend. A higher rate also brings more defaults, so there may be none.
    pub fn rate(&self) -> Option<f64> {
        let spreads = (0..72).map(|step| 1e-4 * 1.15_f64.powi(step));
        let enough = spreads.map(|spread| self.funding() + spread).find(|rate| self.value(*rate) > 0.0)?;
        bracketed(self.funding() - 1e-6, enough, 1e-15, |rate| self.value(rate))
    }

    /// That rate by perturbation to `order`, as a function of the log of a factor on the swing.
    pub fn series(&self, order: Order) -> Result<impl Fn(f64) -> f64 + use<>> {
        let sure = Loan { swing: 0.0, ..*self }.rate();
        let sure = sure.ok_or_else(|| Error::NoSolution("No rate covers this loan's defaults.".into()))?;
        let rules = perturbation::solve(&Pricing { loan: *self, sure }, order)
            .map_err(|failure| Error::NoSolution(failure.to_string()))?;
        Ok(move |uncertainty| rules.at(&[uncertainty])[0])
    }
}

/// The bank's condition as a system. Its variables are the rate and a draw. Its shocks are uncertainty and that draw.
struct Pricing<'a> {
    loan: Loan<'a>,
    sure: f64,
}

impl System for Pricing<'_> {
    fn steady_state(&self) -> Vec<f64> {
        vec![self.sure, 0.0]
    }

    fn states(&self) -> Vec<usize> {
        Vec::new()
    }

    fn shocks(&self) -> usize {
        2
    }

    fn residuals(&self, Arguments { shocks, now, next, .. }: Arguments) -> Vec<Jet> {
        let loan = &self.loan;
        let risk = loan.firm_risk * (loan.swing * shocks[0].exp() * next[1]).exp();
        let score = ((now[0] / loan.cover()).ln() + risk * risk / 2.0) / risk;
        let recovered = (1.0 - loan.economy.default_cost) * loan.cover() * (score - risk).normal_below();
        let profit = now[0] * (-score).normal_below() + recovered - loan.funding();
        vec![super::equations::utility(loan.risk_aversion, loan.size() * profit), now[1] - shocks[1]]
    }
}
