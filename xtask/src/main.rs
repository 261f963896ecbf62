//! Every chore of the repository. See [`HELP`].

mod checks;
mod serve;
mod setup;
mod shell;
mod site;
mod toolchain;

use anyhow::{Context, Result, bail};
use shell::{cargo, root, run, step};
use std::process::ExitCode;

const HELP: &str = "\
cargo xtask serve [--port N]        Set up, build the site and serve it
cargo xtask test [STAGE...]         Set up and run every check. Stages: lint, native, wasm, browser
cargo xtask build                   Write the site to dist/
cargo xtask bench [STAGE...]        Measure speed, memory and size. Stages: native, front, widgets
cargo xtask data --from DIR         Read publishers' files, and remake the monthly summary
cargo xtask fit [folds|2006]        Fit the trading day to the summary, to parts of it, or to 2006
cargo xtask solve WIDGET [A=B...]   Print a widget's values
cargo xtask read FILE...            Print the series in some files
cargo xtask types                   Remake the TypeScript types";

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match dispatch(&arguments.iter().map(String::as_str).collect::<Vec<_>>()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn dispatch(arguments: &[&str]) -> Result<()> {
    let absolute = |path: &&str| Ok(std::path::absolute(path)?.to_string_lossy().into_owned());
    match *arguments {
        ["serve"] => site::build().and_then(|_| serve::serve(None)),
        ["serve", "--port", port] => {
            let port = port
                .parse()
                .ok()
                .with_context(|| format!("--port must be a number up to 65535; got {port}"))?;
            site::build().and_then(|_| serve::serve(Some(port)))
        }
        ["build"] => site::build().map(|_| eprintln!("The site is in {}", root().join("dist").display())),
        ["test", ref stages @ ..] => checks::test(stages),
        ["bench", ref parts @ ..] => checks::bench(parts),
        ["data", "--from", folder] => tool(&["data", "--from", &absolute(&folder)?]),
        ["data", ..] => {
            bail!("give the folder that holds the files: cargo xtask data --from DIR (see docs/data.md)")
        }
        ["read", ref paths @ ..] => {
            let paths = paths.iter().map(absolute).collect::<Result<Vec<_>>>()?;
            tool(&["read"].into_iter().chain(paths.iter().map(String::as_str)).collect::<Vec<_>>())
        }
        ["fit"] | ["fit", "folds" | "2006"] => step("Fitting", || {
            run(cargo().args(["run", "--release", "--package", "ample-cli", "--"]).args(arguments))
        }),
        ["solve", _, ..] | ["types"] => tool(arguments),
        [] | ["help" | "--help" | "-h"] => {
            println!("{HELP}");
            Ok(())
        }
        _ => bail!("unknown command: {}\n\n{HELP}", arguments.join(" ")),
    }
}

/// Runs a chore that needs the library. It is a program of its own so that `serve` need not compile
/// the library natively.
fn tool(arguments: &[&str]) -> Result<()> {
    if !cargo().args(["run", "--package", "ample-cli", "--"]).args(arguments).status()?.success() {
        std::process::exit(1);
    }
    Ok(())
}
