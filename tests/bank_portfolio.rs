//! The Bianchi-Bigio bank against reference values and theory.

use ample::Error;
use ample::models::bank_portfolio::{
    BalanceSheet, Bank, Policy, Portfolio, QUARTERLY_PCT, ShortRunPrices, SteadyState, lending_premium_bp,
    steady_state,
};

fn with_policy(policy: Policy) -> SteadyState {
    steady_state(Bank::default(), policy).unwrap()
}

#[test]
fn steady_state_matches_an_independent_program() {
    let SteadyState { portfolio, dividend, .. } = with_policy(Policy::default());
    for (got, expected) in [
        (100.0 * portfolio.reserve_ratio, 7.775236),
        (QUARTERLY_PCT * portfolio.loan_rate, 0.410646),
        (100.0 * dividend, 1.500007),
        (portfolio.market.lender_match, 0.150423),
        (portfolio.loans(), 14.833715),
        (portfolio.reserves(), 1.166285),
    ] {
        assert!((got / expected - 1.0).abs() < 1e-5, "got {got}, expected {expected}");
    }
}

#[test]
fn no_other_portfolio_beats_the_chosen_one_at_its_prices() {
    for policy in [Policy::default(), Policy { matching: 0.3, iorb_pct: 0.2, ..Policy::default() }] {
        let chosen = with_policy(policy).portfolio;
        for step in (-50..=50).filter(|step| *step != 0) {
            let other = Portfolio { reserve_ratio: chosen.reserve_ratio + 0.001 * f64::from(step), ..chosen };
            assert!(other.certainty_equivalent() < chosen.certainty_equivalent());
        }
        let less_levered = Portfolio { bank: Bank { leverage: 14.0, ..chosen.bank }, ..chosen };
        assert!(less_levered.certainty_equivalent() < chosen.certainty_equivalent());
    }
}

#[test]
fn dearer_deficits_and_better_paid_surpluses_raise_reserves() {
    let usual = Policy::default();
    for policy in [
        Policy { window_bp: 500.0, ..usual },
        Policy { matching: 0.0, ..usual },
        Policy { iorb_pct: 0.3, ..usual },
    ] {
        assert!(
            with_policy(policy).portfolio.reserve_ratio > with_policy(usual).portfolio.reserve_ratio + 0.001
        );
    }
}

#[test]
fn with_a_free_window_banks_hold_no_reserves_and_loans_pay_for_patience() {
    let portfolio = with_policy(Policy { window_bp: 0.0, ..Policy::default() }).portfolio;
    assert_eq!(portfolio.reserve_ratio, 0.0);
    assert!((portfolio.loan_rate - (1.0 / 0.985 - 1.0) / 16.0).abs() < 1e-12);
}

#[test]
fn iorb_of_forty_basis_points_needs_deposits_to_pay_interest() {
    let at = |iorb_pct, deposit_pct| {
        steady_state(Bank::default(), Policy { iorb_pct, deposit_pct, ..Policy::default() })
    };
    assert!(at(0.39, 0.0).is_ok() && at(2.0, 2.0).is_ok());
    assert!(
        matches!(at(0.40, 0.0), Err(Error::NoSolution(message)) if message.contains("Keep iorb below 0.40%"))
    );
}

const SHEET: BalanceSheet =
    BalanceSheet { reserves_bn: 1500.0, loans_bn: 15_800.0, equity_bn: 2000.0, relief: 0.0 };

#[test]
fn reserves_crowd_out_loans_only_as_far_as_the_limit_counts_them() {
    assert_eq!(SHEET.at_the_limit(1500.0, 0.0), SHEET);
    assert_eq!(SHEET.at_the_limit(2000.0, 0.0).loans_bn, 15_300.0);
    assert_eq!(SHEET.at_the_limit(2000.0, 0.5).loans_bn, 16_300.0);
    assert_eq!(SHEET.at_the_limit(6000.0, 1.0).loans_bn, 17_300.0);
    assert_eq!(SHEET.at_the_limit(2000.0, 0.5).deposits_bn(), 16_300.0);
}

#[test]
fn lending_premium_is_the_value_of_liquidity_plus_the_relieved_multiplier() {
    let premium = |sheet, interbank_bp| {
        lending_premium_bp(&sheet, ShortRunPrices { interbank_bp, ceiling_bp: 80.0, leverage_cost_bp: 6.0 })
    };
    assert_eq!(premium(SHEET, -7.0), 0.0);
    assert!((premium(SHEET.at_the_limit(1500.0, 0.5), -7.0) - 3.0).abs() < 1e-9);
    // Lemma 2, which a bank this close to risk neutrality should nearly meet.
    let cutoff = (1500.0_f64 / 15_300.0 - 0.05) / 0.95 / 0.022;
    let (short, deficits) = (1.0 / (1.0 + cutoff.exp()), (-cutoff).exp().ln_1p());
    let expected = 10.0 * (short + (1.0 - short) * deficits / (deficits + cutoff));
    assert!((premium(SHEET, 10.0) - expected).abs() < 1e-3);
}
