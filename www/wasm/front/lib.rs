//! Links the exports of `ample::wasm` into a module.

#[cfg(target_arch = "wasm32")]
pub use ample::wasm::*;
