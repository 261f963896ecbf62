//! The path from one stationary equilibrium to the next (E.1 and M.2), by Newton's method on all months at once.
//!
//! A month's unknowns are equity, the price level, its growth and deposits. They meet the law of equity (E.17) and
//! banks' two first-order conditions, and the price level must end where the new stationary equilibrium has it.
//!
//! Where the leverage limit is slack, equity takes centuries to settle, and today's prices depend on all of that. So
//! the months that are solved exactly are followed by implicit steps of growing length.

use super::{Economy, State, monthly, stationary};
use crate::models::Diagnostics;
use crate::numerics::path::{Equations, Four, continued};
use crate::{Error, Result};
use libm::{exp, log, pow};

/// Each step of the tail is this much longer than the last.
const STRETCH: f64 = 1.2;
/// Together they cover about six hundred years.
const TAIL_STEPS: i32 = 40;
/// Brings the first-order conditions, which are monthly rates, to the scale of the other equations.
const RATE_WEIGHT: f64 = 30.0;
const LEVERAGE_WEIGHT: f64 = 5.0;
/// The first guess leaves this share of deposits out, so that a limit which barely binds starts slack. Newton's method
/// finds every month in which it binds at once, but frees them only a few at a time.
const FIRST_SLACK: f64 = 0.002;

/// A surprise in month 0, after which everything is foreseen.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Scenario {
    /// The economy until then.
    pub before: Economy,
    /// The economy in month 0.
    pub first: Economy,
    /// The economy that it fades into.
    pub lasting: Economy,
    /// The share of the gap between those two that is left a month later.
    pub persistence: f64,
    /// The share of banks' equity that is lost at the start.
    pub equity_loss: f64,
    /// Whether a jump in prices at the start revalues nominal loans and deposits, as in (E.7). M.2 takes real equity
    /// as given instead.
    pub revalues: bool,
    /// How many months to solve exactly.
    pub months: usize,
}

impl Scenario {
    /// A change from `before` to `first` that fades, except for the share of it that is `lasting`.
    pub fn new(before: Economy, first: Economy, persistence: f64, lasting: f64) -> Self {
        Self {
            before,
            first,
            lasting: before.toward(&first, lasting),
            persistence,
            equity_loss: 0.0,
            revalues: false,
            months: 100,
        }
    }
}

/// A solved path.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Transition {
    /// The stationary equilibrium before the shock.
    pub before: State,
    /// From the month of the shock.
    pub months: Vec<State>,
    /// Where the path has come to at the end of its tail.
    pub end: State,
    /// The stationary equilibrium that it tends to.
    pub after: State,
    /// The largest gap in the market for goods, which the solver does not use, in units of calibrated equity.
    pub goods_gap: f64,
    /// The residual is the largest left of any month's equations.
    pub diagnostics: Diagnostics,
}

/// The equations of a path, under a share of its scenario.
struct Path {
    /// Each step's length in months, and the economy in it.
    steps: Vec<(f64, Economy)>,
    equity_loss: f64,
    revalues: bool,
    before: State,
    after: State,
}

impl Path {
    fn new(scenario: &Scenario, share: f64, before: State) -> Result<Self> {
        let [first, lasting] =
            [scenario.first, scenario.lasting].map(|end| scenario.before.toward(&end, share));
        let after = if lasting == scenario.before { before } else { with_prices(&lasting)? };
        let lengths =
            std::iter::repeat_n(1.0, scenario.months).chain((1..=TAIL_STEPS).map(|step| STRETCH.powi(step)));
        let steps = lengths.scan(0.0, |month, length| {
            let economy = lasting.toward(&first, pow(scenario.persistence, *month + (length - 1.0) / 2.0));
            *month += length;
            Some((length, economy))
        });
        Ok(Self {
            steps: steps.collect(),
            equity_loss: share * scenario.equity_loss,
            revalues: scenario.revalues,
            before,
            after,
        })
    }

    /// By how much prices in the `first` month cut the real value of old contracts.
    fn surprise(&self, first: &State) -> f64 {
        if self.revalues { self.before.money_value / first.money_value } else { 1.0 }
    }

    /// Walras's law: households' spending and bankers' dividends must add up to output. Households' budget (F.1) uses
    /// their own demands and the government's budget (E.18). Bankers' equity is what their portfolios paid (E.7),
    /// less their tax (E.19).
    fn goods_gap(&self, earlier: &Economy, months: &[State]) -> f64 {
        let (mut last, mut earlier, mut largest) = (&self.before, earlier, 0.0_f64);
        let mut surprise = self.surprise(&months[0]);
        let mut unpaid = self.equity_loss * last.next_equity(surprise);
        for (now, (_, economy)) in months.iter().zip(&self.steps) {
            let (Economy { banks, public, fed, .. }, State { holding, returns, settlement, .. }) =
                (economy, last);
            let [on_loans, on_deposits, on_reserves, on_bonds, corridor] =
                [returns.loans, returns.deposits, returns.reserves, last.bond_return(), returns.corridor()]
                    .map(|expected| expected / surprise);
            let paid = on_loans * holding.loans() + on_reserves * holding.liquid()
                - on_deposits * holding.deposits
                + corridor * settlement.mean_yield(holding);
            let owed = on_reserves * holding.reserves + on_bonds * holding.bonds
                - corridor * settlement.window_loans();
            let bank_tax = last.retained * (owed - holding.liquid()) - (on_loans - 1.0) * last.fed_loans;
            let dividends = (1.0 - banks.discount_factor) * (last.retained * paid - bank_tax - unpaid);

            // Households' own bonds and currency earn what their taxes pay, so only their new holdings appear.
            let issued = (fed.money + fed.bonds - fed.loans) * now.money_value;
            let household_tax = last.retained * owed - on_loans * last.fed_loans - issued - bank_tax;
            let saved = public.deposits.at(now.returns.deposits)
                + public.currency.at(1.0 / now.inflation)
                + public.bonds.min(fed.bonds * now.money_value);
            let output = earlier.public.production(returns.loans).output;
            let profit = output - on_loans * earlier.public.loans.at(returns.loans) + unpaid;
            let income = public.loans.at(now.returns.loans)
                + profit
                + on_deposits * earlier.public.deposits.at(returns.deposits);
            largest = largest.max((income - household_tax - saved + dividends - output).abs());
            (last, earlier, surprise, unpaid) = (now, economy, 1.0, 0.0);
        }
        largest
    }
}

/// A step's unknowns and state, and the log growth of equity over one month of it.
struct Period {
    unknowns: Four,
    state: State,
    growth: f64,
}

impl Equations for Path {
    type Period = Period;

    fn period(&self, time: usize, unknowns: Four, _: Option<&Period>) -> Option<Period> {
        let ([retained, price, rise, deposits], economy) = (unknowns, &self.steps[time].1);
        let inflation = monthly(economy.fed.inflation_pct) * exp(rise);
        let state = economy.state(exp(retained), exp(-price), inflation, deposits * economy.banks.leverage);
        let growth = log(economy.banks.discount_factor * state.next_equity(1.0) / state.retained);
        let is_sane = deposits > 0.0 && state.holding.loans() > 0.0 && state.holding.reserves > 0.0;
        is_sane.then_some(Period { unknowns, state, growth })
    }

    fn residuals(&self, time: usize, before: Option<&Period>, now: &Period, after: Option<&Period>) -> Four {
        let ([retained, price, rise, deposits], State { premia, returns, .. }) = (now.unknowns, &now.state);
        let (length, economy) = &self.steps[time];
        let equity = match before {
            Some(before) => {
                let months = self.steps[time - 1].0;
                (retained - before.unknowns[0] - before.growth - (months - 1.0) * now.growth) / months
            }
            None => {
                let equity = self.before.next_equity(self.surprise(&now.state));
                retained - log(economy.banks.discount_factor * (1.0 - self.equity_loss) * equity)
            }
        };
        let next_price = after.map_or_else(|| -log(self.after.money_value), |after| after.unknowns[1]);
        [
            equity,
            RATE_WEIGHT * premia.gain_from_liquidity(returns),
            (1.0 - deposits).min(LEVERAGE_WEIGHT * premia.gain_from_leverage(returns)),
            RATE_WEIGHT * ((next_price - price) / length - rise),
        ]
    }
}

/// The stationary equilibrium, if it has a price level.
fn with_prices(economy: &Economy) -> Result<State> {
    let (state, _) = stationary(economy)?;
    if state.holding.reserves <= 0.0 {
        let cause =
            "Banks would hold no reserves in the long run, so money would have no value and prices no path.";
        return Err(Error::NoSolution(format!(
            "{cause} Raise iorb or the window, or lower the shock’s size."
        )));
    }
    Ok(state)
}

/// Solves for the economy's path through a scenario.
pub fn transition(scenario: &Scenario) -> Result<Transition> {
    scenario.first.check()?;
    if scenario.months == 0 {
        return Err(Error::Input("months must be at least 1.".to_owned()));
    }
    let before = with_prices(&scenario.before)?;
    let whole = Path::new(scenario, 1.0, before)?;
    let deposits = before.holding.deposits / scenario.before.banks.leverage - FIRST_SLACK;
    let calm = vec![[log(before.retained), -log(before.money_value), 0.0, deposits]; whole.steps.len()];
    let solved = continued(|share| Path::new(scenario, share, before).ok(), calm).map_err(|reached| {
        Error::NoSolution(format!(
            "No equilibrium path was found beyond {:.0}% of this shock: no price level at the start leads to the \
             long-run one. Lower size, persistence or lasting.",
            (100.0 * reached).floor()
        ))
    })?;
    let mut months: Vec<_> = solved.periods.iter().map(|period| period.state).collect();
    let end = months[months.len() - 1];
    months.truncate(scenario.months);
    let diagnostics = Diagnostics { iterations: solved.iterations, residual: solved.residual };
    let goods_gap = whole.goods_gap(&scenario.before, &months);
    Ok(Transition { before, months, end, after: whole.after, goods_gap, diagnostics })
}
