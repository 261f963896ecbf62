//! Solves the economy with risk-averse banks to the third order, and prints its response to a rise in uncertainty.
//!
//! `cargo run --example uncertainty`

use ample::models::risk_averse_banks::{Economy, Inputs, Shock};
use ample::numerics::perturbation::Order;

fn main() -> ample::Result<()> {
    let economy = Economy::calibrate(&Inputs { risk_aversion: 50.0, ..Inputs::default() })?;
    let solved = economy.solve(Order::Third)?;
    let (rest, pct) = (solved.rest(), |now: f64, before: f64| 100.0 * (now / before - 1.0));
    println!("Quarter  Output (%)  Excess reserves (%)");
    for (quarter, now) in solved.impulse(Shock::Uncertainty, 1.0, 8).iter().enumerate() {
        let (output, reserves) =
            (pct(now.output, rest.output), pct(now.excess_reserves, rest.excess_reserves));
        println!("{quarter:>7}  {output:>+10.3}  {reserves:>+19.3}");
    }
    Ok(())
}
