//! The whole economy, and its state in one month.

use super::{Banks, Holding, Premia, Public, Returns, Search, Settlement};
use crate::{Error, Result};
use libm::pow;

/// The gross return over a month of a rate in percent a year.
pub fn monthly(yearly_pct: f64) -> f64 {
    pow(1.0 + yearly_pct / 100.0, 1.0 / 12.0)
}

/// The rate in percent a year of a gross return over a month.
pub fn yearly_pct(monthly: f64) -> f64 {
    100.0 * (monthly.powi(12) - 1.0)
}

/// The Fed's rates, and the government's nominal balance sheet with its trend taken out.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fed {
    /// Interest on reserves, a year.
    pub iorb_pct: f64,
    /// The discount window's rate with its stigma, a year.
    pub window_pct: f64,
    /// The trend growth of the balance sheet, a year, which is inflation in the long run.
    pub inflation_pct: f64,
    /// Reserves and currency.
    pub money: f64,
    /// Government bonds outside the Fed.
    pub bonds: f64,
    /// The Fed's loans to firms.
    pub loans: f64,
}

/// Everything that is given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Economy {
    /// Its banks.
    pub banks: Banks,
    /// Their market for reserves.
    pub search: Search,
    /// Households and firms.
    pub public: Public,
    /// Policy.
    pub fed: Fed,
}

/// One month. Amounts are real, in units of the calibrated economy's equity.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct State {
    /// Banks' equity after dividends.
    pub retained: f64,
    /// One over the price level with its trend taken out. It is zero if nobody wants money.
    pub money_value: f64,
    /// Gross inflation to the next month.
    pub inflation: f64,
    /// What banks hold, per unit of `retained`.
    pub holding: Holding,
    /// The Fed's loans.
    pub fed_loans: f64,
    /// The returns to the next month.
    pub returns: Returns,
    /// The interbank market.
    pub settlement: Settlement,
    /// What banks need at the margin.
    pub premia: Premia,
}

impl State {
    /// Banks' loans.
    pub fn bank_loans(&self) -> f64 {
        self.retained * self.holding.loans()
    }

    /// Banks' loans and the Fed's.
    pub fn loans(&self) -> f64 {
        self.bank_loans() + self.fed_loans
    }

    /// Banks' deposits.
    pub fn deposits(&self) -> f64 {
        self.retained * self.holding.deposits
    }

    /// The mean return on loans between banks.
    pub fn fed_funds(&self) -> f64 {
        self.returns.in_corridor(self.settlement.yields.rate)
    }

    /// The return at which banks will hold bonds: that of a spare reserve.
    pub fn bond_return(&self) -> f64 {
        self.returns.in_corridor(self.settlement.yields.surplus)
    }

    /// One of its real returns as a nominal rate, in percent a year.
    pub fn nominal_pct(&self, real_return: f64) -> f64 {
        yearly_pct(real_return * self.inflation)
    }

    /// Banks' equity next month (E.17), if prices then turn out `surprise` times what was expected.
    pub fn next_equity(&self, surprise: f64) -> f64 {
        let Returns { loans, deposits, .. } = self.returns;
        self.retained + (loans / surprise - 1.0) * self.loans()
            - (deposits / surprise - 1.0) * self.deposits()
    }
}

impl Economy {
    /// Refuses rates that admit no equilibrium.
    pub(super) fn check(&self) -> Result<()> {
        let Fed { iorb_pct, window_pct, .. } = self.fed;
        if window_pct < iorb_pct {
            return Err(Error::NoSolution(format!(
                "With iorb at {iorb_pct:.2}% and the window at {window_pct:.2}%, banks would borrow from the Fed without \
                 end and hold the money as reserves. Lower iorb, or raise the window."
            )));
        }
        Ok(())
    }

    /// The real reserves and bonds that are left for banks. If bonds are few, households hold them all.
    pub(super) fn left_for_banks(&self, money_value: f64, inflation: f64) -> [f64; 2] {
        let currency = self.public.currency.at(1.0 / inflation);
        [self.fed.money * money_value - currency, (self.fed.bonds * money_value - self.public.bonds).max(0.0)]
    }

    /// The month in which banks with `retained` equity take `deposits` for each unit, and every market clears.
    /// It is an equilibrium if they are content to.
    pub(super) fn state(&self, retained: f64, money_value: f64, inflation: f64, deposits: f64) -> State {
        let [reserves, bonds] = self.left_for_banks(money_value, inflation);
        let holding = Holding { reserves: reserves / retained, bonds: bonds / retained, deposits };
        let fed_loans = self.fed.loans * money_value;
        let returns = Returns {
            loans: self.public.loans.return_for(retained * holding.loans() + fed_loans),
            deposits: self.public.deposits.return_for(retained * deposits),
            reserves: monthly(self.fed.iorb_pct) / inflation,
            window: monthly(self.fed.window_pct) / inflation,
        };
        let settlement = self.banks.settlement(&self.search, &holding, &returns);
        let premia = self.banks.premia(&holding, &returns, &settlement);
        State { retained, money_value, inflation, holding, fed_loans, returns, settlement, premia }
    }

    /// The economy that is `share` of the way from this one to `other`. Preferences and elasticities stay.
    pub(super) fn toward(&self, other: &Self, share: f64) -> Self {
        let mut mixed = *self;
        for (own, end) in [
            (&mut mixed.banks.leverage, other.banks.leverage),
            (&mut mixed.banks.withdrawal_risk, other.banks.withdrawal_risk),
            (&mut mixed.banks.default_risk, other.banks.default_risk),
            (&mut mixed.search.efficiency, other.search.efficiency),
            (&mut mixed.search.power, other.search.power),
            (&mut mixed.public.loans.amount, other.public.loans.amount),
            (&mut mixed.public.deposits.amount, other.public.deposits.amount),
            (&mut mixed.public.currency.amount, other.public.currency.amount),
            (&mut mixed.public.bonds, other.public.bonds),
            (&mut mixed.fed.iorb_pct, other.fed.iorb_pct),
            (&mut mixed.fed.window_pct, other.fed.window_pct),
            (&mut mixed.fed.inflation_pct, other.fed.inflation_pct),
            (&mut mixed.fed.money, other.fed.money),
            (&mut mixed.fed.bonds, other.fed.bonds),
            (&mut mixed.fed.loans, other.fed.loans),
        ] {
            *own += share * (end - *own);
        }
        mixed
    }
}
