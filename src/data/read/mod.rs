//! Reads publishers' files as people save them: bytes in, series out.
//!
//! ```
//! use ample::data::read::{File, read};
//!
//! let bytes = b"observation_date,WRESBAL\n2019-09-18,1394122\n";
//! let data = read(&[File { name: "reserves.csv", bytes }])?;
//! assert_eq!(data.series["reserves"].values, [1394.122]);
//! # Ok::<(), ample::Error>(())
//! ```

mod columns;
mod corrections;
mod dates;
mod json;
mod layout;
mod numbers;
mod table;
mod units;

pub use corrections::{Column, Correction, Corrections, Decimal, FileReport, Inspection, Known, known};
pub use dates::Order;
pub use units::Unit;

use super::{Dataset, decisions};
use crate::{Error, Result};
use chrono::NaiveDate;
use std::collections::BTreeMap;

/// The largest file that is read, and the most that a workbook may unpack to.
pub const MOST_BYTES: usize = 50_000_000;

/// A CSV, TSV, xlsx or JSON file. Its name identifies the series where its header does not.
#[derive(Clone, Copy, Debug)]
pub struct File<'a> {
    /// The file's name.
    pub name: &'a str,
    /// Its contents.
    pub bytes: &'a [u8],
}

/// One series as one file gives it.
struct Found {
    series: &'static str,
    file: String,
    observations: BTreeMap<NaiveDate, f64>,
}

/// One file being read: what is known of it, and what is learned.
struct Reading<'a> {
    name: &'a str,
    corrections: &'a Corrections,
    notes: Vec<String>,
    columns: Vec<Column>,
}

/// Reads every series that it recognises in `files`, and joins those that appear in several.
pub fn read(files: &[File]) -> Result<Dataset> {
    read_corrected(&files.iter().map(|file| (*file, Corrections::default())).collect::<Vec<_>>())
}

/// The same, with what the reader of each file has to be told.
pub fn read_corrected(files: &[(File, Corrections)]) -> Result<Dataset> {
    if files.is_empty() {
        return Err(Error::Input("files is empty: give at least one file to read.".to_owned()));
    }
    let Inspection { data, files } = inspect(files);
    let fault = files.into_iter().find_map(|file| Some(Error::data(&file.name, file.error?)));
    fault.map_or(Ok(data), Err)
}

/// Reads the files that can be read, and says of each what its columns were taken for or what stopped it.
pub fn inspect(files: &[(File, Corrections)]) -> Inspection {
    let (mut found, mut notes, mut reports) = (Vec::new(), Vec::new(), Vec::new());
    for (File { name, bytes }, corrections) in files {
        let mut reading = Reading { name, corrections, notes: Vec::new(), columns: Vec::new() };
        let error = read_file(bytes, &mut reading).map(|series| found.extend(series)).err();
        reading.notes.dedup();
        notes.extend(reading.notes.iter().filter(|_| error.is_none()).map(|note| format!("{name}: {note}")));
        reports.push(FileReport { name: (*name).to_owned(), columns: reading.columns, error });
    }
    let mut data = merge(found, notes);
    data.notes.extend(decisions::warning(&data));
    Inspection { data, files: reports }
}

fn read_file(bytes: &[u8], reading: &mut Reading) -> std::result::Result<Vec<Found>, String> {
    let (mut found, mut skipped) = (Vec::new(), Vec::new());
    for table in table::tables(bytes, &mut reading.notes)? {
        match columns::series(&table, reading)? {
            columns::Contents::Series(series) => found.extend(series),
            columns::Contents::Nothing(reason) => skipped.push(reason),
        }
    }
    reading.corrections.check_labels(&reading.columns)?;
    if found.is_empty()
        && reading.columns.is_empty()
        && !skipped.is_empty()
        && reading.name.ends_with(".json")
    {
        return Err(
            "it is not JSON that lists records with a date and a value, with nothing before it.".to_owned()
        );
    }
    if found.is_empty() {
        return Err(skipped.into_iter().next().unwrap_or_else(|| "the file is empty.".to_owned()));
    }
    reading.notes.extend(skipped.iter().map(|reason| format!("a sheet was left out: {reason}")));
    Ok(found)
}

/// Where files overlap, the one that runs later wins, as the newer release. A disagreement is noted.
fn merge(mut found: Vec<Found>, mut notes: Vec<String>) -> Dataset {
    found.sort_by_key(|part| {
        (std::cmp::Reverse(part.observations.keys().next_back().copied()), part.file.clone())
    });
    let mut merged = BTreeMap::<&str, BTreeMap<NaiveDate, (f64, &str)>>::new();
    for part in &found {
        let kept = merged.entry(part.series).or_default();
        let mut clashes = Vec::new();
        for (&date, &value) in &part.observations {
            let (used, source) = *kept.entry(date).or_insert((value, &part.file));
            if (used - value).abs() > 1e-9 * used.abs() {
                clashes.push((date, value, used, source));
            }
        }
        if let Some((date, value, used, source)) = clashes.first() {
            notes.push(format!(
                "{}: {} differs from another file on {} of its dates, first on {date} ({value} here, {used} in \
                 {source}). The other file's values are used.",
                part.file,
                part.series,
                clashes.len()
            ));
        }
    }
    let series = merged.into_iter().map(|(name, kept)| {
        (name.to_owned(), kept.into_iter().map(|(date, (value, _))| (date, value)).collect())
    });
    Dataset { series: series.collect(), notes }
}
