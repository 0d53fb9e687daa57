//! `cargo xtask wasm` builds the WebAssembly module and its bindings into `pkg/build`.

mod toolchain;

use anyhow::{Context, Result, bail, ensure};
use std::path::Path;
use std::process::Command;
use std::{env, fs};

const TARGET: &str = "wasm32-unknown-unknown";
const OUTPUT: &str = "pkg/build";

fn main() -> Result<()> {
    env::set_current_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(".."))?;
    match env::args().nth(1).as_deref() {
        Some("wasm") => wasm(),
        _ => bail!("usage: cargo xtask wasm"),
    }
}

fn wasm() -> Result<()> {
    let toolchain = toolchain::find()?;
    let mut cargo = toolchain.cargo_rustc();
    cargo.args(["--release", "--lib", "--crate-type", "cdylib", "--target", TARGET]);
    cargo.args(["--no-default-features", "--features", "wasm"]);
    run(cargo.args(["--target-dir", toolchain.target_dir()]))?;

    let compiled = Path::new(toolchain.target_dir()).join(TARGET).join("release/stripwise.wasm");
    // Written last, so an interrupted build counts as stale.
    let stamp = Path::new(OUTPUT).join(".built");
    let modified = |path: &Path| fs::metadata(path).and_then(|file| file.modified()).ok();
    if modified(&stamp) > modified(&compiled) {
        return Ok(());
    }

    eprintln!("Generating bindings and optimising the module");
    let mut bindgen = wasm_bindgen_cli_support::Bindgen::new();
    bindgen.input_path(&compiled).web(true)?.typescript(true).omit_default_module_path(false);
    bindgen.generate(OUTPUT)?;
    let module = format!("{OUTPUT}/stripwise_bg.wasm");
    run(Command::new("node").args(["node_modules/binaryen/bin/wasm-opt", "-O2", &module, "-o", &module]))?;
    Ok(fs::write(stamp, "")?)
}

fn run(command: &mut Command) -> Result<()> {
    let name = command.get_program().display().to_string();
    let status = command.status().with_context(|| format!("could not start {name}"))?;
    ensure!(status.success(), "{name} failed ({status})");
    Ok(())
}
