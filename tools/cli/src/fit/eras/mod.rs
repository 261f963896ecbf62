//! Fits the trading day alone, in four eras, and reports its misses. The site does not use this fit, but the crate offers it.

mod problem;
pub mod study;
mod targets;
mod unknowns;

use super::optimiser;
use ample::data::summary::{self, MonthRecord};
use ample::models::trading_day::calibration::Calibration;
use ample::models::trading_day::record::{self, Misses};
use anyhow::{Context, Result};
use problem::Problem;
use rand::rngs::StdRng;
use rand::{Rng, SeedableRng};

/// The first start is the guess, and the rest are seeded draws around it.
const STARTS: usize = 3;

/// The months of the eras.
fn months() -> &'static [MonthRecord] {
    let all = summary::months();
    &all[..all.partition_point(|real| real.month <= unknowns::LAST_MONTH)]
}

pub fn run() -> Result<()> {
    let targets = targets::over(|_| true);
    let mut draws = StdRng::seed_from_u64(2010);
    let mut results = Vec::new();
    for start in 0..STARTS {
        eprintln!("Start {} of {STARTS}", start + 1);
        let reach = if start == 0 { 0.0 } else { 1.0 };
        let free = (0..unknowns::COUNT).map(|_| reach * draws.random_range(-1.0..1.0)).collect();
        results.push(descend(Problem::new(&targets, free)?));
    }
    let (_, best) = results.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)).context("no start was tried")?;
    let calibration = unknowns::calibration(&best);
    report(&calibration)?;
    crate::replace("static/fit.json", serde_json::to_string_pretty(&calibration)? + "\n")
}

/// The least sum of squares that the optimiser reaches, and where. Medians are slightly rough functions
/// of the unknowns, which makes it stop early, so it starts again for as long as that helps.
fn descend(mut problem: Problem) -> (f64, Vec<f64>) {
    let mut best = (f64::INFINITY, Vec::new());
    loop {
        let outcome;
        (problem, outcome) = optimiser().minimize(problem);
        let squares = 2.0 * outcome.objective_function;
        if squares.is_nan() || squares > 0.997 * best.0 {
            eprintln!("  ended at {:.1}", best.0);
            return best;
        }
        best = (squares, problem.free.as_slice().to_vec());
    }
}

fn report(calibration: &Calibration) -> Result<()> {
    let fits = &record::month_fits(calibration)?[..months().len()];
    println!("| Months | Median (bp) | Against EFFR (bp) | Quartiles (bp) | Tails (bp) | Volume (%) |");
    println!("|---|---|---|---|---|---|");
    let eras = calibration.eras.iter().map(|era| (era.first, era.last));
    for (first, last) in eras.chain([(fits[0].real.month, fits[fits.len() - 1].real.month)]) {
        let own: Vec<_> =
            fits.iter().filter(|fit| (first..=last).contains(&fit.real.month)).copied().collect();
        let Misses { median_bp, effr_bp, quartiles_bp, tails_bp, volume_pct } = Misses::over(&own);
        println!(
            "| {first} to {last} | {median_bp:.2} | {effr_bp:.2} | {quartiles_bp:.2} | {tails_bp:.1} | {volume_pct:.0} |"
        );
    }
    println!("ON RRP pass-through in October 2014: {:.2}", record::pass_through(calibration)?);
    println!("SLR relief in October 2020: {:.2} bp", record::relief_effect_bp(calibration)?);
    Ok(())
}
