//! Whatever a file holds, the reader gives sound series or an error that names the file.
#![no_main]

use ample::data::read::{File, read};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| match read(&[File { name: "reserves.csv", bytes }]) {
    Ok(data) => assert!(data.check().is_ok() && data.series.values().all(|series| !series.dates.is_empty())),
    Err(error) => assert!(error.to_string().starts_with("reserves.csv: ")),
});
