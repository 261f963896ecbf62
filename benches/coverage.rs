//! How often the estimator's band holds a known slope, over simulated markets of the paper's size.

use ample::widgets::solve;

const SEEDS: u32 = 12;
const MEASURES: [&str; 5] = ["coverage", "bias", "ols_bias", "rhat", "ess"];

fn measure(seed: u32) -> [f64; 5] {
    let levers = [("sample", "simulated"), ("sweeps", "600"), ("chains", "2"), ("seed", &seed.to_string())];
    let solution = solve("elasticity", &levers).expect("a simulated market can be estimated");
    MEASURES.map(|name| solution.number(name).expect("a simulated market has every measure"))
}

fn main() {
    println!(
        "| Seed | Days in the 95% band, % | Mean error | That of rolling OLS | R-hat | Effective size |"
    );
    println!("| --- | --- | --- | --- | --- | --- |");
    let print = |name: &str, [coverage, bias, plain, r_hat, size]: [f64; 5]| {
        println!("| {name} | {coverage:.1} | {bias:+.2} | {plain:+.2} | {r_hat:.2} | {size:.0} |");
    };
    let rows: Vec<_> = (1..=SEEDS)
        .map(|seed| (seed, measure(seed)))
        .inspect(|(seed, row)| print(&seed.to_string(), *row))
        .collect();
    print(
        "Mean",
        std::array::from_fn(|at| rows.iter().map(|(_, row)| row[at]).sum::<f64>() / f64::from(SEEDS)),
    );
}
