//! The tests are in `tests/`. `cargo xtask test` runs them, and so does `wasm-pack test --headless --chrome`.
