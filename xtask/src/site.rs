//! Builds the wasm modules, and then the site around them.

use crate::setup;
use crate::shell::{command, is_stale, npm_program, root, run, step, target};
use crate::toolchain::Toolchain;
use anyhow::{Result, ensure};
use std::path::Path;
use walkdir::WalkDir;
use wasm_bindgen_cli_support::Bindgen;

/// Sets everything up and writes `dist/`.
pub fn build() -> Result<Toolchain> {
    let toolchain = modules()?;
    let built = target().join("site-built");
    let address = std::env::var("AMPLE_SITE").unwrap_or_default();
    let is_same_address = std::fs::read_to_string(&built).is_ok_and(|last| last == address);
    // The service worker is written last.
    if root().join("dist/sw.js").exists() && is_same_address && !has_changed_since(&built) {
        return Ok(toolchain);
    }
    step("Building the site", || {
        let script = "www/generated/build.mjs";
        let flags =
            ["--bundle", "--platform=node", "--format=esm", "--packages=external", "--log-level=warning"];
        run(npm_program("esbuild")
            .arg("./www/build/main.ts")
            .args(flags)
            .arg(format!("--outfile={script}")))?;
        run(command("node").arg(script))
    })?;
    std::fs::write(built, address)?;
    Ok(toolchain)
}

/// Whether anything that the site is made from is newer than `built`. A folder's own time shows a removal.
fn has_changed_since(built: &Path) -> bool {
    let sources = [
        "www",
        "static",
        "data",
        "LICENSE",
        "Cargo.toml",
        "package.json",
        "package-lock.json",
        "docs/package.md",
    ];
    let entries = sources.iter().flat_map(|source| WalkDir::new(root().join(source))).flatten();
    entries.map(|entry| entry.into_path()).chain([root()]).any(|path| is_stale(built, &path))
}

/// Sets everything up, and writes each wasm module with its JavaScript bindings to `www/generated/`.
pub fn modules() -> Result<Toolchain> {
    setup::npm_packages()?;
    let toolchain = Toolchain::ensure()?;
    let generated = root().join("www/generated");
    // One build each: together they would share features, and the front page would carry the rest.
    for (name, bindings, folder) in
        [("front", "widgets", "front"), ("widgets", "widgets", ""), ("readers", "readers", "")]
    {
        let generated = generated.join(folder);
        step(&format!("Compiling the {name} module to wasm"), || {
            run(toolchain.cargo("build").args(["--profile", "wasm", "--package", &format!("ample-{name}")]))?;
            let module = toolchain.module(&format!("ample_{name}"));
            if is_stale(&generated.join(format!("{bindings}_bg.wasm")), &module) {
                let mut bindgen = Bindgen::new();
                bindgen
                    .input_path(module)
                    .out_name(bindings)
                    .web(true)?
                    .typescript(true)
                    .omit_default_module_path(true);
                bindgen.remove_name_section(true).remove_producers_section(true).generate(&generated)?;
                // The bundler imports a module as its address, which these types would contradict.
                std::fs::remove_file(generated.join(format!("{bindings}_bg.wasm.d.ts")))?;
            }
            Ok(())
        })?;
    }
    let [all, front] = ["widgets.js", "front/widgets.js"].map(|file| std::fs::read(generated.join(file)));
    ensure!(
        all? == front?,
        "the front module's bindings differ from the full one's, but the site has only one set"
    );
    Ok(toolchain)
}
