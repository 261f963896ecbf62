//! The stationary equilibrium (E.2 and M.1).
//!
//! Any portfolio has one level of equity that stays still once the loan and deposit markets clear. The search is
//! over portfolios: for liquid assets inside, and for deposits outside. Each has a bracket, so corners are exact.

use super::{Economy, State, monthly};
use crate::models::Diagnostics;
use crate::numerics::root::{crossing, positive_crossing};
use crate::{Error, Result};
use libm::cbrt;

const FEWEST_DEPOSITS: f64 = 0.05;
/// Liquid assets are sought up to this share of all assets.
const MOST_LIQUID: f64 = 0.999;
const TOLERANCE: f64 = 1e-11;

/// The month in which banks hold this portfolio, with the equity that it keeps still.
fn still(economy: &Economy, liquid: f64, deposits: f64) -> State {
    let Economy { banks, public, fed, .. } = economy;
    let inflation = monthly(fed.inflation_pct);
    let currency = public.currency.at(1.0 / inflation);
    let money_value = |retained: f64| {
        let wanted = liquid * retained + currency;
        (wanted / fed.money).min((wanted + public.bonds) / (fed.money + fed.bonds))
    };
    let retained = positive_crossing(|retained| {
        let loans = (1.0 + deposits - liquid) + fed.loans * money_value(retained) / retained;
        let earned = (public.loans.return_for(retained * loans) - 1.0) * loans;
        1.0 + earned
            - (public.deposits.return_for(retained * deposits) - 1.0) * deposits
            - 1.0 / banks.discount_factor
    });
    economy.state(retained, money_value(retained), inflation, deposits)
}

/// Solves for the stationary equilibrium. The residual is the largest left of banks' two first-order conditions and
/// the growth of their equity, each over a month.
pub fn stationary(economy: &Economy) -> Result<(State, Diagnostics)> {
    economy.check()?;
    let mut iterations = 0;
    let mut with_deposits = |deposits: f64| {
        // Yields fall very steeply with the first few reserves, so the search is over a root of their amount.
        let root = crossing(0.0, cbrt(MOST_LIQUID * (1.0 + deposits)), |root| {
            iterations += 1;
            let state = still(economy, root.powi(3), deposits);
            state.premia.gain_from_liquidity(&state.returns)
        });
        let liquid = root.powi(3);
        (liquid, still(economy, liquid, deposits))
    };
    let deposits = crossing(FEWEST_DEPOSITS, economy.banks.leverage, |deposits| {
        let (_, state) = with_deposits(deposits);
        state.premia.gain_from_leverage(&state.returns)
    });
    let (liquid, state) = with_deposits(deposits);
    if state.holding.reserves < -TOLERANCE {
        let cause = "Households want more currency than the Fed has issued, which leaves banks no reserves.";
        return Err(Error::NoSolution(format!("{cause} Raise the Fed’s money, or have it buy bonds.")));
    }
    if deposits == FEWEST_DEPOSITS {
        let cause = "Deposits cost more here than the owners’ own money, so banks would take almost none.";
        return Err(Error::NoSolution(format!("{cause} Lower the deposit rate.")));
    }
    let (liquidity, leverage) =
        (state.premia.gain_from_liquidity(&state.returns), state.premia.gain_from_leverage(&state.returns));
    let gaps = [
        if liquid > 0.0 { liquidity } else { liquidity.max(0.0) },
        if deposits < economy.banks.leverage { leverage } else { leverage.min(0.0) },
        economy.banks.discount_factor * state.next_equity(1.0) / state.retained - 1.0,
    ];
    if !gaps.iter().all(|gap| gap.abs() < TOLERANCE) {
        let cause = "No portfolio both suits banks and keeps their equity still at these rates.";
        return Err(Error::NoSolution(format!(
            "{cause} Bring iorb closer to inflation, or lower the Fed’s loans."
        )));
    }
    let residual = gaps.iter().fold(0.0, |largest, gap| gap.abs().max(largest));
    Ok((state, Diagnostics { iterations, residual }))
}
