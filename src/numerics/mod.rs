//! Numerical tools that know no economics.
//!
//! Transcendental functions come from `libm`, so that native and wasm builds round them alike.

pub mod diffusion;
pub mod grid;
pub mod histogram;
pub mod interpolate;
pub mod kernel;
pub mod logistic;
pub mod normal;
pub mod random;
pub mod root;
