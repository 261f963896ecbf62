//! What the integration tests share. Each uses only some of it.
#![allow(dead_code)]

use ample::widgets::{Solution, Value, solve};

#[track_caller]
pub fn assert_near(what: &str, got: f64, expected: f64, tolerance: f64) {
    assert!((got - expected).abs() <= tolerance, "{what}: got {got}, expected {expected} ± {tolerance}");
}

pub fn levers(query: &str) -> Vec<(&str, &str)> {
    query.split('&').filter_map(|lever| lever.split_once('=')).collect()
}

pub fn solved(widget: &str, query: &str) -> Solution {
    solve(widget, &levers(query)).unwrap()
}

pub fn value(widget: &str, query: &str, name: &str) -> f64 {
    solved(widget, query).number(name).unwrap()
}

pub fn list(solution: &Solution, name: &str) -> Vec<f64> {
    let Value::List(list) = &solution.values[name] else { panic!("{name} is not a list") };
    list.clone()
}

pub fn refusal(widget: &str, query: &str) -> String {
    solve(widget, &levers(query)).unwrap_err().to_string()
}
