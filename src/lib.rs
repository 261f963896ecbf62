//! Research models of the market for bank reserves, with their data and their figures.
//!
//! [`widgets::solve`] gives what the site shows. [`models`] has the solvers themselves.
//! Nothing here reads a file, the network or a clock.

#![warn(missing_docs)]

pub mod data;
mod error;
#[cfg(feature = "widgets")]
pub mod evidence;
#[cfg(feature = "widgets")]
pub mod figure;
#[cfg(feature = "widgets")]
pub mod models;
#[cfg(feature = "widgets")]
pub mod numerics;
#[cfg(target_arch = "wasm32")]
pub mod wasm;
#[cfg(feature = "widgets")]
pub mod widgets;

pub use error::{Error, Result};
