//! `xtask MODULE.wasm OUT_DIR NAME`: wasm-bindgen as a library, so that `Cargo.lock` keeps it at the
//! version that the modules were compiled with.

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [module, out_dir, name] = arguments.as_slice() else {
        return Err("usage: xtask MODULE.wasm OUT_DIR NAME".into());
    };
    Bindgen::new()
        .input_path(module)
        .out_name(name)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .generate(out_dir)?;
    Ok(())
}
