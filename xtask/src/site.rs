//! Builds the wasm modules, and then the site around them.

use crate::setup;
use crate::shell::{command, is_stale, npm_program, root, run, step};
use crate::toolchain::Toolchain;
use anyhow::Result;
use wasm_bindgen_cli_support::Bindgen;

/// Sets everything up and writes `dist/`.
pub fn build() -> Result<Toolchain> {
    let toolchain = modules()?;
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
    Ok(toolchain)
}

/// Sets everything up, and writes each wasm module with its JavaScript bindings to `www/generated/`.
pub fn modules() -> Result<Toolchain> {
    setup::npm_packages()?;
    let toolchain = Toolchain::ensure()?;
    let generated = root().join("www/generated");
    // One build each: together they would share features, and the front page would carry the readers.
    for name in ["widgets", "readers"] {
        step(&format!("Compiling the {name} to wasm"), || {
            run(toolchain.cargo("build").args(["--profile", "wasm", "--package", &format!("ample-{name}")]))?;
            let module = toolchain.module(&format!("ample_{name}"));
            if is_stale(&generated.join(format!("{name}_bg.wasm")), &module) {
                let mut bindgen = Bindgen::new();
                bindgen
                    .input_path(module)
                    .out_name(name)
                    .web(true)?
                    .typescript(true)
                    .omit_default_module_path(true);
                bindgen.remove_name_section(true).remove_producers_section(true).generate(&generated)?;
                // The bundler imports a module as its address, which these types would contradict.
                std::fs::remove_file(generated.join(format!("{name}_bg.wasm.d.ts")))?;
            }
            Ok(())
        })?;
    }
    Ok(toolchain)
}
