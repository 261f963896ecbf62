//! Jenkins and Salemi's economy, in which risk-averse banks lend to firms that can default, and hold excess reserves.
//!
//! Numbers in brackets are the equations of their technical appendix (2018). A period is a quarter, rates are gross, and
//! variables are in levels.
//!
//! ```
//! use ample::models::risk_averse_banks::{Economy, Inputs, Shock};
//! use ample::numerics::perturbation::Order;
//!
//! let economy = Economy::calibrate(&Inputs::default())?;
//! let output = |order| -> ample::Result<f64> {
//!     let solved = economy.solve(order)?;
//!     Ok(solved.impulse(Shock::Uncertainty, 1.0, 1)[0].output - solved.rest().output)
//! };
//! assert!(output(Order::Second)?.abs() < 1e-12);
//! assert!(output(Order::Third)? < -1e-6);
//! # Ok::<(), ample::Error>(())
//! ```

mod calibration;
mod contract;
mod equations;
mod inputs;
mod loan;
mod solved;
mod variables;

pub use calibration::Economy;
pub use contract::Shares;
pub use inputs::{Inputs, Process, Rule, Shock, Targets};
pub use loan::Loan;
pub use solved::Solved;
pub use variables::{Quarter, States};
