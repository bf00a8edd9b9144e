//! Takes out of a module what some of its exports do not need. Nothing that stays moves, so the same
//! bindings serve both modules.

use crate::Result;
use crate::links::Needed;
use walrus::{ElementItems, ExportItem, FunctionBuilder, Module};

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
    walrus::passes::gc::run(module);
    Ok(())
}
