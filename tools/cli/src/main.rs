//! The chores that need the library. `cargo xtask` runs them from the repository's root.

mod data;
mod fit;
mod types;

use anyhow::{Context, Result, bail};
use std::path::Path;
use std::process::ExitCode;

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let outcome = match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["data", "--from", folder] => data::refresh(Path::new(folder)),
        ["read", ref paths @ ..] => data::print(paths),
        ["fit"] => fit::run(),
        ["fit", "2006"] => fit::year_2006::run(),
        ["fit", "folds"] => fit::study::run(),
        ["solve", widget, ref levers @ ..] => solve(widget, levers),
        ["types"] => replace(types::PATH, types::declarations()),
        _ => Err(anyhow::anyhow!("unknown arguments: see `cargo xtask help`")),
    };
    outcome.map_or_else(
        |error| {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

/// Prints a widget's values and notes as JSON.
fn solve(widget: &str, levers: &[&str]) -> Result<()> {
    let Some(levers) = levers.iter().map(|lever| lever.split_once('=')).collect::<Option<Vec<_>>>() else {
        bail!("write each lever as name=value, such as reserves=1400");
    };
    let solution = ample::widgets::solve(widget, &levers)?;
    println!("{:#}", serde_json::json!({ "values": solution.values, "notes": solution.notes }));
    Ok(())
}

/// Replaces a file in one move, so that a failure leaves the old one whole.
fn replace(path: &str, contents: impl AsRef<[u8]>) -> Result<()> {
    let partial = format!("{path}.partial");
    let write = || {
        std::fs::create_dir_all(Path::new(path).parent().unwrap_or(Path::new(".")))?;
        std::fs::write(&partial, contents)?;
        std::fs::rename(&partial, path)
    };
    write().with_context(|| format!("could not write {path}"))?;
    eprintln!("Wrote {path}");
    Ok(())
}
