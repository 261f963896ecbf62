//! Over all of their levers' ranges, the bank models end in a checked solution, or say which lever to move.

mod common;

use ample::Error;
use ample::numerics::random::Draws;
use ample::widgets::{Kind, Lever, Value, find, solve};

/// Any setting of a lever. Its ends and its default come up often, since corners are where solvers fail.
fn any(lever: &Lever, draws: &mut Draws) -> Option<String> {
    let (style, share) = (draws.uniform(), draws.uniform());
    if lever.kind == Kind::Choice {
        return Some(lever.options[(share * lever.options.len() as f64) as usize].name.to_owned());
    }
    let (&Value::Number(min), &Value::Number(max)) = (&lever.min, &lever.max) else { return None };
    let number = match style {
        _ if style < if lever.folded { 0.55 } else { 0.15 } => return None,
        0.9.. => [min, max][usize::from(share < 0.5)],
        _ => min + share * (max - min),
    };
    Some(if lever.kind == Kind::Number { number } else { number.round() }.to_string())
}

/// `AMPLE_CASES` multiplies the number of cases.
fn check(id: &str, cases: u64) {
    let times = std::env::var("AMPLE_CASES").map_or(1, |text| text.parse().unwrap());
    let (widget, mut solved) = (find(id).unwrap(), 0);
    for seed in 0..cases * times {
        let mut draws = Draws::new(seed);
        let texts: Vec<_> =
            widget.params.iter().filter_map(|lever| Some((lever.name, any(lever, &mut draws)?))).collect();
        let levers: Vec<_> = texts.iter().map(|(name, text)| (*name, text.as_str())).collect();
        let what = format!("{id} with {levers:?}");
        match solve(id, &levers) {
            Ok(solution) => {
                common::assert_drawable(&solution, &what);
                let words = format!("{:?} {:?}", solution.sentence, solution.figures);
                assert!(!words.contains("NaN") && !words.contains(": inf"), "{what}");
                assert!(solution.diagnostics.is_none_or(|own| own.residual < 1e-10), "{what}");
                assert!(solution.number("goods_gap").is_none_or(|gap| gap < 1e-8), "{what}");
                solved += 1;
            }
            Err(Error::NoSolution(reason) | Error::Input(reason)) => {
                let advice = reason.split_once(". ").map_or("", |(_, advice)| advice);
                assert!(
                    widget.params.iter().any(|lever| advice.contains(lever.name))
                        || advice.contains("deposit rate"),
                    "{what}: {reason}"
                );
            }
            Err(other) => panic!("{what}: {other}"),
        }
    }
    assert!(3 * solved > cases * times, "{id} solved only {solved} times");
}

#[test]
fn one_bank_and_its_steady_state() {
    for id in
        ["bank-portfolio", "withdrawals", "best-portfolio", "bank-policies", "premium-parts", "bank-limits"]
    {
        check(id, 60);
    }
}

#[test]
fn transitions_of_2014() {
    check("bank-shocks", 50);
    check("crisis-2008", 15);
}

#[test]
fn stationary_equilibria_of_2022() {
    for id in ["liquidity-yields", "loan-calibration", "loan-market", "friedman-rule", "nonbank-lenders"] {
        check(id, 100);
    }
    check("pass-through", 20);
}

#[test]
fn transitions_of_2022() {
    check("policy-path", 50);
    check("open-market", 30);
}

#[test]
fn banks_that_are_afraid() {
    check("risk-averse-banks", 120);
    for id in ["loan-contract", "fear-premium", "three-orders", "fear-2008"] {
        check(id, 40);
    }
    check("fear-simulation", 12);
    check("taylor-rules", 12);
}
