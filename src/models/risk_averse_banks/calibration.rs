//! The steady state, and the parameters that make it match the targets: (44) to (88).

use super::{Inputs, Quarter, Shares, Targets};
use crate::numerics::normal;
use crate::numerics::root::bracketed;
use crate::{Error, Result};
use libm::{exp, pow};

/// A calibrated economy.
#[derive(Clone, Debug, PartialEq)]
pub struct Economy {
    /// What it was calibrated from.
    pub inputs: Inputs,
    /// Where it rests when no shock is expected. Risk aversion changes only the multiplier.
    pub steady: Quarter,
    /// Households' discount factor, β.
    pub discount: f64,
    /// The share of a defaulting firm's assets that is lost, μ.
    pub default_cost: f64,
    /// The share of firms' owners who carry on, γ.
    pub survival: f64,
    /// The weight of a bank's wish for excess reserves, μ_x. The authors' is ξ times this, as their utility is.
    pub reserve_weight: f64,
    /// The weight of deposits in households' utility, ζ_d.
    pub deposit_weight: f64,
    /// The weight of leisure, ζ_h.
    pub leisure_weight: f64,
}

fn require(holds: bool, otherwise: &str) -> Result<()> {
    if holds {
        Ok(())
    } else {
        Err(Error::NoSolution(format!("No steady state meets these targets. {otherwise}")))
    }
}

/// The conditions that need no solving.
fn check(inputs: &Inputs) -> Result<()> {
    let targets = &inputs.targets;
    if !(0.0..f64::INFINITY).contains(&inputs.risk_aversion) {
        return Err(Error::Input("risk_aversion must be a number that is zero or more.".into()));
    }
    require(
        targets.policy_rate > targets.inflation,
        "With a real interest rate of zero or less, households would have to value the future as much as the \
         present, or more. Raise policy_rate, or lower inflation.",
    )?;
    require(
        inputs.stickiness * pow(targets.inflation, inputs.substitution) < 1.0,
        "Inflation is so high that firms with old prices would take all the demand. Lower inflation.",
    )?;
    require(
        targets.deposit_rate < targets.policy_rate,
        "Households would want deposits without limit, because they are useful and pay as much as bonds. Raise \
         deposit_spread.",
    )?;
    require(
        targets.deposit_rate > 1.0,
        "Deposits would cost banks nothing, so they would want excess reserves without limit. Raise policy_rate, or \
         lower deposit_spread.",
    )?;
    require(
        0.0 < targets.excess_reserves && targets.excess_reserves < 1.0 - inputs.requirement,
        "Banks must hold some excess reserves, and have deposits left to lend. Move excess_ratio between the two.",
    )?;
    require(targets.leverage > 1.0, "Firms must borrow something. Raise leverage above 1.")
}

/// (66) to (75): the spread of firms' luck, the shares that it gives, and the cost of default. `funding` is a bank's
/// real cost of funds over the return on capital.
///
/// The default rate fixes the cutoff's score, and the firm's choice (72) then gives the cost of default. What is left
/// is zero profit, which the appendix misprints as (73) and (74).
fn contract(targets: &Targets, funding: f64) -> Result<(f64, Shares, f64)> {
    require(
        funding < 1.0,
        "Capital would earn less than banks pay for their funds, so no firm would borrow. Lower policy_rate or \
         investment_share, or raise inflation.",
    )?;
    let score = normal::quantile(targets.default_rate).unwrap_or(f64::NAN);
    let terms = |risk: f64| {
        let shares = Shares::new(exp(risk * score - risk * risk / 2.0), risk);
        let loss = shares.defaulted + (1.0 - shares.lender) * shares.defaulted_slope / shares.repaying;
        (risk, shares, (1.0 - funding) / loss)
    };
    let profit = |risk: f64| {
        let (_, shares, cost) = terms(risk);
        shares.net(cost) - funding * (1.0 - 1.0 / targets.leverage)
    };
    let found = bracketed(1e-3, 5.0, 1e-15, profit).filter(|_| score.is_finite()).map(terms);
    let (risk, shares, cost) = found.unwrap_or_else(|| terms(f64::NAN));
    require(risk > 0.0, "No spread of firms' luck gives this default_rate at this leverage. Move either.")?;
    require(
        cost < 1.0,
        "Capital earns so much more than loans cost that firms would borrow more, even if a default destroyed \
         everything. Raise default_rate, leverage or investment_share.",
    )?;
    Ok((risk, shares, cost))
}

impl Economy {
    /// The economy whose steady state matches the targets, or the reason that there is none.
    pub fn calibrate(inputs: &Inputs) -> Result<Self> {
        check(inputs)?;
        let Inputs { capital_share: alpha, household_share: omega, depreciation: delta, .. } = *inputs;
        let Inputs { stickiness: theta, substitution: epsilon, requirement: rho, targets, .. } = *inputs;
        // (44) to (49)
        let Targets { inflation, hours, policy_rate, deposit_rate, .. } = targets;
        let discount = inflation / policy_rate;
        // (52) to (54)
        let stale = theta * pow(inflation, epsilon);
        let reset_price = pow((1.0 - stale / inflation) / (1.0 - theta), 1.0 / (1.0 - epsilon));
        let dispersion = (1.0 - theta) * pow(reset_price, -epsilon) / (1.0 - stale);
        let wanted_markup = epsilon / (epsilon - 1.0);
        let markup =
            (1.0 - discount * stale / inflation) / (1.0 - discount * stale) * wanted_markup / reset_price;
        // (55) to (60)
        let rent = alpha * delta * dispersion / (markup * targets.investment);
        let capital_return = rent + 1.0 - delta;
        let labour = pow(hours, (1.0 - alpha) * omega);
        let capital = pow(alpha * labour / (markup * rent), 1.0 / (1.0 - alpha));
        let production = pow(capital, alpha) * labour;
        let output = production / dispersion;
        let cost_sum = pow(reset_price, -1.0 - epsilon) * output / (markup * (1.0 - discount * stale));
        // (62) to (65)
        let wage = (1.0 - alpha) * omega * production / (markup * hours);
        let net_worth = capital / targets.leverage;
        let (loans, spending) = (capital - net_worth, targets.spending * output);

        let funding = (deposit_rate - rho) / (1.0 - rho) / inflation;
        let (firm_risk, shares, default_cost) = contract(&targets, funding / capital_return)?;
        // (76) to (78)
        let earnings = capital_return * capital;
        let owners = (1.0 - shares.lender) * earnings;
        let survival = (net_worth - (1.0 - alpha) * (1.0 - omega) * production / markup) / owners;
        require(
            0.0 < survival && survival < 1.0,
            "Firms could not keep up their net worth, even if their owners consumed nothing. Raise policy_rate, or \
             lower inflation or investment_share.",
        )?;
        let (investment, firm_consumption) = (delta * capital, (1.0 - survival) * owners);
        let consumption =
            output - firm_consumption - investment - spending - default_cost * shares.defaulted * earnings;
        require(
            consumption > 0.0,
            "No output would be left for households. Move investment_share, or lower default_rate.",
        )?;
        // (81), from loans and excess reserves adding up to the deposits that are not required; (82) and (84)
        let excess_reserves = loans * targets.excess_reserves / (1.0 - rho - targets.excess_reserves);
        let profit = (1.0 / inflation - funding) * excess_reserves;
        let slope = exp(-inputs.risk_aversion * profit);

        let steady = Quarter {
            production,
            output,
            capital,
            investment,
            capital_price: 1.0,
            old_capital_price: 1.0,
            capital_return,
            markup,
            hours,
            wage,
            net_worth,
            marginal_utility: 1.0 / consumption,
            consumption,
            firm_consumption,
            real_rate: 1.0 / discount,
            policy_rate,
            deposit_rate,
            inflation,
            excess_reserves,
            loans,
            reset_price,
            cost_sum,
            revenue_sum: wanted_markup * cost_sum,
            dispersion,
            lender_share: shares.lender,
            lender_share_slope: shares.repaying,
            default_share: shares.defaulted,
            default_share_slope: shares.defaulted_slope,
            cutoff_score: shares.score,
            cutoff: shares.cutoff,
            // (71) and (85)
            loan_rate: shares.cutoff * earnings * inflation / loans,
            multiplier: shares.repaying / ((shares.repaying - default_cost * shares.defaulted_slope) * slope),
            technology: 1.0,
            spending,
            policy_shock: 0.0,
            firm_risk,
            uncertainty: inputs.mean_uncertainty,
        };
        Ok(Self {
            inputs: *inputs,
            steady,
            discount,
            default_cost,
            survival,
            // (86) to (88). (87) divides by consumption, as (16) needs.
            reserve_weight: -profit * slope,
            deposit_weight: (loans + excess_reserves) / (1.0 - rho) / consumption
                * (1.0 - deposit_rate / policy_rate),
            leisure_weight: wage / consumption * (1.0 - hours),
        })
    }
}
