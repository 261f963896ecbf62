//! Installs both packages outside the checkout, from tarballs and from git, and makes each do its main job.

use crate::shell::{cargo, command, output, root, run, step, target};
use crate::site;
use anyhow::{Context, Result, ensure};
use std::path::Path;
use std::{env, fs};

const VERSION: &str = env!("CARGO_PKG_VERSION");
const PROGRAM: &str = "const { solve } = await import('ample-reserves');
    await import('ample-reserves/element');
    console.log((await solve('market', { date: '2019-09', reserves: 1400 })).values.spread.toFixed(1));";

/// Git gives the last commit, so uncommitted changes reach only the tarballs.
pub fn check() -> Result<()> {
    site::build()?;
    let scratch = env::temp_dir().join(format!("ample-packages-{}", std::process::id()));
    fs::create_dir(&scratch)?;
    let outcome = install_all(&scratch);
    fs::remove_dir_all(&scratch)?;
    outcome
}

fn install_all(scratch: &Path) -> Result<()> {
    let git = format!("file://{}", root().display()).replace('\\', "/");
    run(command("npm").args(["pack", "./dist", "--silent", "--pack-destination"]).arg(scratch))?;
    run(cargo().args(["package", "--locked", "--allow-dirty", "--no-verify", "--package", "ample"]))?;
    let packed = target().join(format!("package/ample-{VERSION}.crate"));
    run(command("tar").arg("-xzf").arg(packed).arg("-C").arg(scratch))?;

    let spreads = [
        use_npm(&scratch.join("npm-tarball"), &format!("../ample-reserves-{VERSION}.tgz"))?,
        use_npm(&scratch.join("npm-git"), &format!("git+{git}"))?,
    ];
    let tables = [
        use_crate(&scratch.join("crate-tarball"), &format!("path = '../ample-{VERSION}'"))?,
        use_crate(&scratch.join("crate-git"), &format!("git = '{git}'"))?,
    ];
    let row = tables[0].lines().find(|row| row.trim().starts_with("1400")).unwrap_or_default();
    ensure!(
        spreads[0] == spreads[1] && tables[0] == tables[1] && row.ends_with(&format!("+{}", spreads[0])),
        "the four installs disagree: {spreads:?} and {tables:?}"
    );
    eprintln!("==> All four installs give a spread of {} bp", spreads[0]);
    Ok(())
}

fn use_npm(project: &Path, source: &str) -> Result<String> {
    step(&format!("npm, from {source}"), || {
        fs::create_dir(project)?;
        fs::write(project.join("package.json"), "{}")?;
        run(command("npm").args(["install", "--no-audit", "--no-fund", source]).current_dir(project))?;
        output(command("node").args(["--input-type=module", "--eval", PROGRAM]).current_dir(project))
            .context("the installed npm package did not run")
    })
}

fn use_crate(project: &Path, source: &str) -> Result<String> {
    step(&format!("cargo, from {source}"), || {
        fs::create_dir_all(project.join("src"))?;
        let manifest =
            format!("[package]\nname = 'user'\nedition = '2024'\n[dependencies]\nample = {{ {source} }}\n");
        fs::write(project.join("Cargo.toml"), manifest)?;
        fs::copy(root().join("examples/demand_curve.rs"), project.join("src/main.rs"))?;
        let with = |verb: &str| {
            let mut cargo = cargo();
            cargo.arg(verb).current_dir(project).env("CARGO_TARGET_DIR", project.with_file_name("target"));
            cargo
        };
        run(&mut with("build"))?;
        output(&mut with("run")).context("the installed crate did not run")
    })
}
