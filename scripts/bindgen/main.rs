//! Usage: bindgen MODULE FOLDER FUNCTION...
//!
//! Writes the JavaScript bindings of a wasm module. It does the one thing that the page needs of
//! wasm-bindgen's command line, with far fewer dependencies. It also writes `core.wasm`: the same
//! module with only the named functions and what they need.

mod cut;
mod links;

use links::Links;
use std::io::Write;
use wasm_bindgen_cli_support::Bindgen;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// The page starts with the core, and later gives the same bindings the whole module.
const RESTART: [(&str, &str); 2] = [
    ("engine.js", "export { __wbg_init_once as restart };"),
    ("engine.d.ts", "export const restart: typeof __wbg_init;"),
];

fn main() -> Result<()> {
    let [_, module, folder, functions @ ..] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("Usage: bindgen MODULE FOLDER FUNCTION...".into());
    };
    // Until wasm-bindgen has run, a name ends in an underscore and a hash.
    let is_wanted = |name: &str| {
        let stem = name.split('_').next().unwrap_or_default();
        ["", "start"].contains(&stem) || functions.iter().any(|own| own == stem)
    };
    let bytes = std::fs::read(module)?;
    let needed = Links::read(&bytes)?.needed(is_wanted);

    let mut bindgen = Bindgen::new();
    bindgen.input_bytes("engine", links::stripped(&bytes)?).out_name("engine").web(true)?;
    let mut output = bindgen.typescript(true).omit_default_module_path(true).generate_output()?;
    output.emit(folder)?;
    for (file, line) in RESTART {
        writeln!(
            std::fs::File::options().append(true).open(format!("{folder}/{file}"))?,
            "\n{line}"
        )?;
    }
    cut::cut(output.wasm_mut(), is_wanted, &needed)?;
    Ok(output.wasm_mut().emit_wasm_file(format!("{folder}/core.wasm"))?)
}
