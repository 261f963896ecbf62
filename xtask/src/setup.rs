//! Installs what is missing: system packages, npm packages and Chromium.

use crate::shell::{cargo, command, is_stale, output, root, run, step, target};
use anyhow::{Context, Result, bail, ensure};
use std::path::PathBuf;

pub fn has_apt() -> bool {
    which::which("apt-get").is_ok()
}

/// Installs Debian packages. Without the right to, it fails with the one command to run.
pub fn install(purpose: &str, packages: &[&str]) -> Result<()> {
    let list = packages.join(" ");
    ensure!(
        has_apt(),
        "{purpose} is missing. Install it with your package manager (on Debian: {list}), then try again."
    );
    let is_root = output(command("id").arg("-u")).is_some_and(|id| id == "0");
    if !is_root && output(command("sudo").args(["-n", "true"])).is_none() {
        bail!(
            "{purpose} is missing, and installing it needs root. Run this, then try again:\n\n    \
             sudo sh -c 'apt-get update && apt-get install -y --no-install-recommends {list}'"
        );
    }
    let apt = || {
        let mut apt = command(if is_root { "env" } else { "sudo" });
        apt.args(["DEBIAN_FRONTEND=noninteractive", "apt-get", "--quiet"]);
        apt
    };
    step(&format!("Installing {purpose}: {list}"), || {
        run(apt().arg("update"))?;
        run(apt().args(["install", "--yes", "--no-install-recommends"]).args(packages))
    })
}

/// Makes a Python environment in `target/` with the sampler's baseline. Only its benchmark needs it.
pub fn statsmodels() -> Result<()> {
    let folder = target().join("python");
    let python = folder.join(if cfg!(windows) { "Scripts/python" } else { "bin/python" });
    if output(command(&python).args(["-c", "import statsmodels"])).is_some() {
        return Ok(());
    }
    step("Installing statsmodels, which needs Python 3 with venv", || {
        run(command("python3").args(["-m", "venv"]).arg(&folder))?;
        run(command(&python).args(["-m", "pip", "install", "--quiet", "statsmodels"]))
    })
}

/// Makes sure of Dynare under Octave, which is the baseline of one benchmark.
pub fn dynare() -> Result<()> {
    match output(command("octave").args(["--no-gui", "--eval", "assert(exist('dynare') > 0)"])) {
        Some(_) => Ok(()),
        None => install("Dynare", &["dynare", "octave"]),
    }
}

/// Makes sure of Node and the locked npm packages.
pub fn npm_packages() -> Result<()> {
    let version = output(command("node").arg("--version")).unwrap_or_default();
    let major = version.trim_start_matches('v').split('.').next().and_then(|major| major.parse::<u32>().ok());
    ensure!(
        major >= Some(20) && which::which("npm").is_ok(),
        "Node 20 or later is needed, with npm (found: {}). Get it from https://nodejs.org, then try again.",
        if version.is_empty() { "none" } else { &version }
    );
    if is_stale(&root().join("node_modules/.package-lock.json"), &root().join("package-lock.json")) {
        // The package's own `prepare` script is this build, for those who install it from git.
        let install = ["ci", "--ignore-scripts", "--no-audit", "--no-fund"];
        step("Installing npm packages", || run(command("npm").args(install)))?;
    }
    Ok(())
}

/// Makes sure of rustfmt and clippy.
pub fn linters() -> Result<()> {
    for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if output(cargo().args([subcommand, "--version"])).is_none() {
            step(&format!("Installing {component}"), || {
                run(command("rustup").args(["component", "add", component]))
            })?;
        }
    }
    Ok(())
}

/// The environment that names Firefox and WebKit's driver. Only Debian's are installed, and elsewhere the tests
/// skip one that is missing.
pub fn other_browsers() -> Result<Vec<(&'static str, PathBuf)>> {
    let find = || {
        let firefox = locate("FIREFOX", &["firefox-esr"]);
        let webkit = locate("WEBKIT_DRIVER", &["WebKitWebDriver"]).filter(|_| which::which("Xvfb").is_ok());
        let found = [("FIREFOX", firefox), ("WEBKIT_DRIVER", webkit)].into_iter();
        found.filter_map(|(variable, program)| Some((variable, program?))).collect::<Vec<_>>()
    };

    if find().len() < 2 && is_debian() {
        install("Firefox with WebKit's driver", &["firefox-esr", "webkit2gtk-driver", "xvfb"])?;
    }
    Ok(find())
}

/// Chromium without its windows, which opens a page for a third of the work. Failing that, it is the whole browser.
pub fn light_browser() -> Result<PathBuf> {
    const SHELL: &str = "chromium-headless-shell";
    if locate("CHROMIUM", &[SHELL]).is_none()
        && is_debian()
        && let Err(error) = install("Chromium's headless shell", &[SHELL])
    {
        eprintln!("{error:#}\nThe tests will use the whole browser, which is slower.");
    }
    locate("CHROMIUM", &[SHELL]).map_or_else(|| Ok(browser()?.chromium), Ok)
}

fn is_debian() -> bool {
    std::fs::read_to_string("/etc/os-release").is_ok_and(|about| about.contains("\nID=debian"))
}

/// The program that `variable` names, or the first of `names` that is on the path.
fn locate(variable: &str, names: &[&str]) -> Option<PathBuf> {
    std::env::var_os(variable)
        .map(PathBuf::from)
        .or_else(|| names.iter().find_map(|name| which::which(name).ok()))
}

/// Chromium and its driver.
pub struct Browser {
    pub chromium: PathBuf,
    pub driver: PathBuf,
}

/// Finds the browser named by `CHROMIUM` and `CHROMEDRIVER`, or one on the path, or installs Debian's.
pub fn browser() -> Result<Browser> {
    let find = || {
        let chromium = locate("CHROMIUM", &["chromium", "chromium-browser", "google-chrome"])?;
        Some(Browser { chromium, driver: locate("CHROMEDRIVER", &["chromedriver"])? })
    };
    if find().is_none() {
        install("Chromium with its driver", &["chromium", "chromium-driver"])?;
    }
    find().context("Chromium is not on the path. Set CHROMIUM and CHROMEDRIVER to the two programs.")
}
