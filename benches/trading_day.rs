//! Times the trading day natively, beside the paper's literal algorithm on the same economy.

use ample::data::summary::months;
use ample::models::trading_day::calibration::Calibration;
use ample::models::trading_day::{Economy, GSE, Resolution, TRADING_COST_BP, solve};
use ample_reference::{Kind, Setup};
use std::time::Instant;

/// The median time of `runs` runs in milliseconds, and that run's result.
fn timed<T>(runs: usize, mut work: impl FnMut() -> T) -> (f64, T) {
    let time = |_| {
        let start = Instant::now();
        let result = std::hint::black_box(work());
        (1000.0 * start.elapsed().as_secs_f64(), result)
    };
    let mut results: Vec<_> = (0..runs).map(time).collect();
    results.sort_by(|a, b| a.0.total_cmp(&b.0));
    results.swap_remove(runs / 2)
}

/// The example economy on even grids. Its payments have two sizes where the paper's have 35, which flatters
/// the baseline.
fn literal(economy: &Economy, Resolution { grid, steps }: Resolution) -> Setup {
    let spans = [(-70.0, 150.0), (-40.0, 65.0), (-2.5, 10.0), (-1.0, 8.0)];
    let kinds = economy.types.iter().zip(spans).enumerate().map(|(index, (own, (low, high)))| {
        let kind = Kind::normal(low, high, grid, own.opening_mean_bn, own.opening_sd_bn);
        let kind = Kind { count: own.count, meetings: own.meetings, cost: Some(own.cost_bp), ..kind };
        let kind = if index == GSE { kind.gse(economy.onrrp_bp, economy.gse_power) } else { kind };
        kind.with_payments(own.payment_sd_bn)
    });
    Setup {
        kinds: kinds.collect(),
        ceiling: economy.ceiling_bp(),
        trading_cost: TRADING_COST_BP,
        periods: steps,
        damping: 1.0,
    }
}

fn main() {
    let economy = Economy::example();
    println!(
        "| Grid by periods | Literal (ms) | Fast (ms) | Ratio | Literal median (bp) | Fast median (bp) |"
    );
    println!("|---|---|---|---|---|---|");
    for (grid, steps, runs) in [(41, 50, 9), (155, 100, 3)] {
        let resolution = Resolution { grid, steps };
        let (fast_ms, fast) =
            timed(runs, || solve(&economy, resolution).expect("the example economy settles"));
        let (slow_ms, slow) = timed(1, || ample_reference::solve(&literal(&economy, resolution)));
        let slow_median =
            slow.map_or("did not settle".to_owned(), |day| format!("{:.2}", day.percentile(50.0)));
        let (ratio, median) = (slow_ms / fast_ms, fast.trades.median_bp());
        println!(
            "| {grid} by {steps} | {slow_ms:.0} | {fast_ms:.1} | {ratio:.0} | {slow_median} | {median:.2} |"
        );
    }
    // The literal algorithm would take a quarter of an hour here.
    let papers = || solve(&economy, Resolution { grid: 155, steps: 800 });
    println!("\nThe paper's 155 by 800: {:.0} ms", timed(1, papers).0);
    let each_month =
        || months().iter().map(|real| Calibration::fitted().trades(&real.into())).collect::<Vec<_>>();
    println!("A real month, on average: {:.1} ms", timed(3, each_month).0 / months().len() as f64);
}
