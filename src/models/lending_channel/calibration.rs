//! The calibration of K.3: from what was seen in the data to the parameters that give it.
//!
//! The supplement's inputs are not all public. We assume that banks' split between reserves and bonds is whatever
//! meets the fed funds target at the paper's bargaining power, that households hold no currency, and that labour
//! supply is perfectly elastic. The discount factor is what keeps equity still.

use super::{Banks, Economy, Fed, Holding, Public, Returns, Schedule, Search, State, monthly, yearly_pct};
use crate::numerics::root::{bracketed, crossing};
use crate::{Error, Result};
use libm::log;

const MOST_DEFAULT_RISK: f64 = 0.012;

/// What the calibration matches, and what it takes as given. The default is the paper's.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Targets {
    /// Window loans, as a percentage of those plus fed funds loans.
    pub window_share_pct: f64,
    /// Window loans, as a percentage of deposits plus equity.
    pub window_loans_pct: f64,
    /// The fed funds rate, a year.
    pub fed_funds_pct: f64,
    /// Loans, as a percentage of banks' assets.
    pub loans_pct: f64,
    /// What loans pay over government bonds, a year.
    pub premium_bp: f64,
    /// The real return on deposits, a year.
    pub deposit_pct: f64,
    /// Households' share of the bonds outside the Fed.
    pub household_bonds: f64,
    /// Deposits per unit of equity.
    pub leverage: f64,
    /// The borrower's share of the gain from an interbank loan.
    pub power: f64,
    /// Bank owners' aversion to risk.
    pub risk_aversion: f64,
    /// The size of the elasticities of loan demand and deposit supply.
    pub elasticity: f64,
    /// Interest on reserves, a year.
    pub iorb_pct: f64,
    /// The window's rate with its stigma, a year.
    pub window_pct: f64,
    /// Inflation, a year.
    pub inflation_pct: f64,
}

impl Default for Targets {
    fn default() -> Self {
        Self {
            window_share_pct: 0.035,
            window_loans_pct: 0.0011,
            fed_funds_pct: 4.4,
            loans_pct: 97.5,
            premium_bp: 50.0,
            deposit_pct: 2.0,
            household_bonds: 0.56,
            leverage: 8.8,
            power: 0.15,
            risk_aversion: 10.0,
            elasticity: 35.0,
            iorb_pct: 0.0,
            window_pct: 11.0,
            inflation_pct: 2.0,
        }
    }
}

/// A calibrated economy, with one unit of equity and a price level of one.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Calibration {
    /// Its parameters.
    pub economy: Economy,
    /// The month that meets the targets. It is the stationary equilibrium unless banks would take fewer deposits.
    pub state: State,
}

/// Follows the twelve steps of K.3.
pub fn calibrate(targets: &Targets) -> Result<Calibration> {
    let Targets { leverage, iorb_pct, window_pct, inflation_pct, elasticity, .. } = *targets;
    let unmet = |cause: String| Err(Error::NoSolution(cause));
    let inflation = monthly(inflation_pct);
    let real = |nominal_pct: f64| monthly(nominal_pct) / inflation;
    let mut returns = Returns {
        loans: 1.0,
        deposits: monthly(targets.deposit_pct),
        reserves: real(iorb_pct),
        window: real(window_pct),
    };
    let liquid = (1.0 + leverage) * (1.0 - targets.loans_pct / 100.0);
    let split = |reserves: f64| Holding { reserves, bonds: liquid - reserves, deposits: leverage };

    // Steps 1 and 2: the borrowers who find no lender go to the window.
    let search = Search { efficiency: -log(targets.window_share_pct / 100.0), power: targets.power };

    // Steps 3 and 4: withdrawals must be wide enough to send that much to the window.
    let mut banks = Banks {
        leverage,
        risk_aversion: targets.risk_aversion,
        discount_factor: 1.0,
        withdrawal_risk: 0.0,
        default_risk: 0.0,
    };
    let excess_borrowing = |withdrawal_risk| {
        let settlement = Banks { withdrawal_risk, ..banks }.settlement(&search, &split(liquid), &returns);
        100.0 * settlement.window_loans() / (1.0 + leverage) / targets.window_loans_pct - 1.0
    };
    let Some(withdrawal_risk) = bracketed(1e-4, 1.0, 1e-15, excess_borrowing) else {
        return unmet(
            "No withdrawal risk sends that much to the window. Lower window_loans, or raise window_share."
                .into(),
        );
    };
    banks.withdrawal_risk = withdrawal_risk;

    // Steps 5 to 9: fewer reserves among the liquid assets make the market tighter and its rate higher.
    let fed_funds_pct = |reserves: f64| {
        let rate = banks.settlement(&search, &split(reserves), &returns).yields.rate;
        yearly_pct(inflation * returns.in_corridor(rate))
    };
    let Some(reserves) =
        bracketed(0.0, liquid, 1e-15, |reserves| fed_funds_pct(reserves) - targets.fed_funds_pct)
    else {
        return unmet(format!(
            "No split of liquid assets between reserves and bonds gives that rate. Keep fed_funds between {:.2}% and \
             {:.2}%, or move power, loan_share, window_share or window_loans.",
            (100.0 * fed_funds_pct(liquid)).ceil() / 100.0,
            (100.0 * fed_funds_pct(0.0)).floor() / 100.0
        ));
    };
    let holding = split(reserves);
    let settlement = banks.settlement(&search, &holding, &returns);

    // Step 10: default risk takes up what liquidity leaves of the premium on loans.
    let bond_return = returns.in_corridor(settlement.yields.surplus);
    let bond_pct = yearly_pct(bond_return * inflation);
    returns.loans = real(bond_pct + targets.premium_bp / 100.0);
    let unexplained = |default_risk| {
        -Banks { default_risk, ..banks }.premia(&holding, &returns, &settlement).gain_from_liquidity(&returns)
    };
    if unexplained(0.0) < 0.0 {
        let least_bp = 100.0 * (yearly_pct((returns.loans - unexplained(0.0)) * inflation) - bond_pct);
        return unmet(format!(
            "Liquidity alone makes banks ask more of a loan than that, with no risk of default. Raise premium to at \
             least {:.0} bp, or move fed_funds, loan_share, window_share, window_loans or power.",
            least_bp.ceil()
        ));
    }
    banks.default_risk = crossing(0.0, MOST_DEFAULT_RISK, unexplained);
    let earned = (returns.loans - 1.0) * holding.loans() - (returns.deposits - 1.0) * leverage;
    if earned <= 0.0 || banks.default_risk >= MOST_DEFAULT_RISK {
        let cause = "No patience or default risk makes owners content with what banks earn here.";
        return unmet(format!("{cause} Lower deposit_rate, or move premium."));
    }
    banks.discount_factor = 1.0 / (1.0 + earned);

    // Steps 11 and 12, and the government's balance sheet as in M.1.
    let retained = banks.discount_factor;
    let bonds = retained * holding.bonds / (1.0 - targets.household_bonds);
    let public = Public {
        loans: Schedule {
            amount: retained * holding.loans(),
            gross_return: returns.loans,
            elasticity: -elasticity,
        },
        deposits: Schedule { amount: retained * leverage, gross_return: returns.deposits, elasticity },
        currency: Schedule { amount: 0.0, gross_return: 1.0 / inflation, elasticity: 0.0 },
        bonds: targets.household_bonds * bonds,
        reluctance: 0.0,
    };
    let fed = Fed { iorb_pct, window_pct, inflation_pct, money: retained * reserves, bonds, loans: 0.0 };
    let economy = Economy { banks, search, public, fed };
    Ok(Calibration { economy, state: economy.state(retained, 1.0, inflation, leverage) })
}
