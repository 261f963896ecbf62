//! Reads publishers' files from disk, and writes the full series and the monthly summary.

use ample::data::late_2006::Late2006;
use ample::data::read::{File, read};
use ample::data::{Dataset, decisions, drains, summarize};
use anyhow::{Context, Result, ensure};
use std::path::{Path, PathBuf};

fn read_paths(paths: &[PathBuf]) -> Result<Dataset> {
    let load = |path: &PathBuf| {
        let bytes = std::fs::read(path).with_context(|| format!("could not read {}", path.display()))?;
        Ok((path.file_name().unwrap_or_default().to_string_lossy().into_owned(), bytes))
    };
    let loaded = paths.iter().map(load).collect::<Result<Vec<_>>>()?;
    Ok(read(&loaded.iter().map(|(name, bytes)| File { name, bytes }).collect::<Vec<_>>())?)
}

/// Prints the series in some files as JSON, with the notes apart.
pub fn print(paths: &[&str]) -> Result<()> {
    let data = read_paths(&paths.iter().map(PathBuf::from).collect::<Vec<_>>())?;
    data.notes.iter().for_each(|note| eprintln!("{note}"));
    println!("{}", serde_json::to_string(&data.series)?);
    Ok(())
}

/// Reads every data file in `folder`. Nothing is written unless they cover every month.
pub fn refresh(folder: &Path) -> Result<()> {
    let entries = std::fs::read_dir(folder)
        .with_context(|| format!("could not open the folder {}", folder.display()))?;
    let mut paths = entries.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    paths.retain(|path| {
        let hidden = path.file_name().is_some_and(|name| name.to_string_lossy().starts_with(['.', '~']));
        !hidden
            && path
                .extension()
                .is_some_and(|end| ["csv", "tsv", "xlsx"].iter().any(|known| end.eq_ignore_ascii_case(known)))
    });
    paths.sort();
    ensure!(!paths.is_empty(), "{} holds no .csv, .tsv or .xlsx file", folder.display());

    let data = read_paths(&paths)?;
    data.notes.iter().for_each(|note| eprintln!("{note}"));
    for (name, series) in &data.series {
        println!(
            "{name:<18}{:>6} values, {} to {}",
            series.dates.len(),
            series.dates[0],
            series.dates[series.dates.len() - 1]
        );
    }
    if let Some(conflict) = decisions::first_conflict(&data) {
        anyhow::bail!("{conflict} Correct the file, or add the decision to static/rate-decisions.csv.");
    }
    let (summary, drains) = (to_csv(&summarize::monthly(&data)?)?, to_csv(&drains::summarize(&data)?)?);
    let late_2006 = to_csv(&[Late2006::from_data(&data)?])?;
    crate::replace("static/late-2006.csv", late_2006)?;
    crate::replace("data/series.json", serde_json::to_string(&data)?)?;
    crate::replace("static/drains.csv", drains)?;
    crate::replace("static/monthly.csv", summary)
}

fn to_csv(rows: &[impl serde::Serialize]) -> Result<Vec<u8>> {
    let mut table = csv::Writer::from_writer(Vec::new());
    rows.iter().try_for_each(|row| table.serialize(row))?;
    Ok(table.into_inner()?)
}
