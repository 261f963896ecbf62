//! The exports of the module that reads files.

use super::to_js;
use crate::data::read::{File, read};
use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

/// Reads the files with these `names` and `contents` into a `Dataset`.
#[wasm_bindgen(js_name = readFiles)]
pub fn read_files(names: Vec<String>, contents: Vec<Uint8Array>) -> Result<JsValue, JsError> {
    let contents: Vec<_> = contents.iter().map(Uint8Array::to_vec).collect();
    let files: Vec<_> = names.iter().zip(&contents).map(|(name, bytes)| File { name, bytes }).collect();
    to_js(&read(&files)?)
}
