//! Takes out of a module what some of its exports do not need. Nothing that stays moves, so the same
//! bindings serve both modules.

use crate::Result;
use crate::links::Needed;
use walrus::{ElementItems, ExportItem, FunctionBuilder, FunctionId, Module};

/// Parts of the names of the functions that word a panic.
const PANICS: [&str; 6] = [
    "::panicking::",
    "::panic_",
    "_fail",
    "::capacity_overflow",
    "::handle_alloc_error",
    "::raw_vec::handle_error",
];

/// Lets a panic trap without its message. Every check stays, but no place needs the code that describes it.
fn silence_panics(module: &mut Module) -> Result<()> {
    let is_panic = |id: &FunctionId| {
        let name = module.funcs.get(*id).name.as_deref().unwrap_or_default();
        let is_standard = ["core", "alloc", "dashu"].iter().any(|own| name.starts_with(own));
        is_standard && PANICS.iter().any(|own| name.contains(own))
    };
    let panics: Vec<_> = module.funcs.iter_local().map(|own| own.0).filter(is_panic).collect();
    panics.first().ok_or("The functions have no names.")?;
    for id in panics {
        let mut body = module.funcs.get_mut(id).kind.unwrap_local_mut().builder_mut().func_body();
        body.instrs_mut().clear();
        body.unreachable();
    }
    Ok(())
}

pub fn cut(module: &mut Module, is_wanted: impl Fn(&str) -> bool, needed: &Needed) -> Result<()> {
    let is_spare = |export: &&walrus::Export| {
        matches!(export.item, ExportItem::Function(_)) && !is_wanted(&export.name)
    };
    let spare: Vec<_> = module.exports.iter().filter(is_spare).map(walrus::Export::id).collect();
    spare.into_iter().for_each(|id| module.exports.delete(id));

    let mut trap = FunctionBuilder::new(&mut module.types, &[], &[]);
    trap.func_body().unreachable();
    let trap = trap.finish(Vec::new(), &mut module.funcs);
    let table = module.elements.iter_mut().find_map(|element| match &mut element.items {
        ElementItems::Functions(slots) if slots.len() == needed.slots.len() => Some(slots),
        _ => None,
    });
    for (slot, is_needed) in table.ok_or("The table has changed.")?.iter_mut().zip(&needed.slots) {
        *slot = if *is_needed { *slot } else { trap };
    }

    let segments: Vec<_> = module.data.iter().map(walrus::Data::id).collect();
    for (id, flags) in segments.into_iter().zip(&needed.bytes) {
        let bytes = &mut module.data.get_mut(id).value;
        (bytes.len() == flags.len()).then_some(()).ok_or("The data have changed.")?;
        bytes.iter_mut().zip(flags).for_each(|(byte, &is_needed)| *byte *= u8::from(is_needed));
    }
    silence_panics(module)?;
    walrus::passes::gc::run(module);
    Ok(())
}
