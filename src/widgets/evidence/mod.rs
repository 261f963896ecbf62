//! The widgets of "Scarce, ample or abundant?" and "Your data".
//!
//! Given data, each estimates on it. Without, it shows a stored estimate if there is one for its levers, and
//! otherwise runs on the monthly summary.

pub mod ampleness;
pub mod curves;
pub mod dots;
pub mod elasticity;
pub mod events;
pub mod forecasts;
pub mod instrument;
mod paper;
mod sampler;
pub mod series;
pub mod shifts;
mod slope_charts;
mod source;
pub mod stored;
pub mod study;

use crate::data::calendar::in_years;
use crate::figure::{Axis, Ink, Ticks};
use chrono::NaiveDate;

/// The colour of each of a curve's periods, in order.
const PERIOD_INKS: [Ink; 4] = [Ink::Reserves, Ink::Onrrp, Ink::Window, Ink::Iorb];

/// Whole years that hold these days.
fn years([first, last]: [NaiveDate; 2]) -> Axis {
    let start = in_years(first).floor();
    Axis::new("Year", start, in_years(last).ceil().max(start + 2.0), Ticks::Years)
}
