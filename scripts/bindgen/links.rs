//! What refers to what in a module that was linked with `--emit-relocs`.
//!
//! An optimiser must keep every function in the table and every byte of data, because it cannot tell
//! an address from a number. The linker's relocations tell just that.

use crate::Result;
use std::collections::HashSet;
use std::ops::Range;
use wasmparser::{
    ElementItems, ExternalKind, KnownCustom, Linking, Parser, Payload, RelocationType, SymbolInfo,
    TypeRef,
};

/// For each slot of the table, and each byte of each data segment, whether it may be read.
pub struct Needed {
    pub slots: Vec<bool>,
    pub bytes: Vec<Vec<bool>>,
}

/// Every range and place is one of bytes in the file.
#[derive(Default)]
pub struct Links<'a> {
    bytes: &'a [u8],
    /// The body of each function. That of an imported one is empty.
    functions: Vec<Range<usize>>,
    segments: Vec<Range<usize>>,
    symbols: Vec<Range<usize>>,
    /// A place, and the symbol that it refers to, in the order of the places.
    references: Vec<(usize, usize)>,
    exports: Vec<(&'a str, usize)>,
    table: Vec<usize>,
}

impl<'a> Links<'a> {
    pub fn read(bytes: &'a [u8]) -> Result<Self> {
        let (mut links, mut sections) = (Self { bytes, ..Self::default() }, Vec::new());
        for payload in Parser::new(0).parse_all(bytes) {
            let payload = payload?;
            sections.extend(payload.as_section().map(|(_, range)| range.start));
            links.take(payload, &sections)?;
        }
        links.references.sort_unstable();
        links.references.first().ok_or("The module was linked without --emit-relocs.")?;
        Ok(links)
    }

    fn take(&mut self, payload: Payload<'a>, sections: &[usize]) -> Result<()> {
        match payload {
            Payload::ImportSection(imports) => {
                for import in imports.into_imports() {
                    self.functions.extend(matches!(import?.ty, TypeRef::Func(_)).then_some(0..0));
                }
            }
            Payload::ExportSection(exports) => {
                for export in exports {
                    let export = export?;
                    let is_function = export.kind == ExternalKind::Func;
                    self.exports
                        .extend(is_function.then_some((export.name, export.index as usize)));
                }
            }
            Payload::ElementSection(elements) => {
                for element in elements {
                    let ElementItems::Functions(slots) = element?.items else { continue };
                    for function in slots {
                        self.table.push(function? as usize);
                    }
                }
            }
            Payload::CodeSectionEntry(body) => self.functions.push(body.range()),
            Payload::DataSection(segments) => {
                for segment in segments {
                    let segment = segment?;
                    self.segments.push(segment.range.end - segment.data.len()..segment.range.end);
                }
            }
            Payload::CustomSection(section) => self.take_custom(section.as_known(), sections)?,
            _ => {}
        }
        Ok(())
    }

    fn take_custom(&mut self, section: KnownCustom, sections: &[usize]) -> Result<()> {
        match section {
            KnownCustom::Linking(parts) => {
                for part in parts {
                    let Linking::SymbolTable(symbols) = part? else { continue };
                    for symbol in symbols {
                        self.symbols.push(self.range_of(symbol?));
                    }
                }
            }
            KnownCustom::Reloc(relocations) => {
                let start = sections[relocations.section_index() as usize];
                for entry in relocations.entries() {
                    let entry = entry?;
                    let reference = (start + entry.offset as usize, entry.index as usize);
                    self.references
                        .extend((entry.ty != RelocationType::TypeIndexLeb).then_some(reference));
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// Data that start as zeros have no segment, and so an empty range.
    fn range_of(&self, symbol: SymbolInfo) -> Range<usize> {
        match symbol {
            SymbolInfo::Func { index, .. } => self.functions[index as usize].clone(),
            SymbolInfo::Data { symbol: Some(data), .. } => {
                self.segments.get(data.index as usize).map_or(0..0, |segment| {
                    let start = segment.start + data.offset as usize;
                    start..segment.end.min(start + data.size as usize)
                })
            }
            _ => 0..0,
        }
    }

    fn named_in(&self, range: &Range<usize>) -> impl Iterator<Item = &Range<usize>> {
        let first = self.references.partition_point(|own| own.0 < range.start);
        let inside = self.references[first..].iter().take_while(|own| own.0 < range.end);
        inside.map(|own| &self.symbols[own.1])
    }

    /// Whether it is a file, a line and a column. Only a panic reads those, and the core's are silent.
    fn is_location(&self, range: &Range<usize>) -> bool {
        range.len() == 16
            && self.named_in(range).any(|own| self.bytes[own.clone()].ends_with(b".rs\0"))
    }

    /// Follows the references from the wanted exports. Bytes that no symbol covers are kept.
    pub fn needed(&self, is_wanted: impl Fn(&str) -> bool) -> Needed {
        let roots = self.exports.iter().filter(|export| is_wanted(export.0));
        let mut open: Vec<_> = roots.map(|export| &self.functions[export.1]).collect();
        let mut reached: HashSet<_> = open.iter().copied().chain([&(0..0)]).collect();
        while let Some(range) = open.pop() {
            open.extend(
                self.named_in(range).filter(|&own| !self.is_location(own) && reached.insert(own)),
            );
        }
        let mut is_kept =
            vec![
                true;
                self.symbols.iter().chain(&self.segments).map(|own| own.end).max().unwrap_or(0)
            ];
        self.symbols.iter().for_each(|own| is_kept[own.clone()].fill(false));
        reached.iter().for_each(|&own| is_kept[own.clone()].fill(true));
        Needed {
            slots: self.table.iter().map(|&own| reached.contains(&self.functions[own])).collect(),
            bytes: self.segments.iter().map(|own| is_kept[own.clone()].to_vec()).collect(),
        }
    }
}

/// The module without the linker's sections, which would be false after any change.
pub fn stripped(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut start = 8;
    let mut kept = bytes[..start].to_vec();
    for payload in Parser::new(0).parse_all(bytes) {
        let payload = payload?;
        let Some((_, range)) = payload.as_section() else { continue };
        let is_linker = |name: &str| name == "linking" || name.starts_with("reloc.");
        if !matches!(payload, Payload::CustomSection(own) if is_linker(own.name())) {
            kept.extend(&bytes[start..range.end]);
        }
        start = range.end;
    }
    Ok(kept)
}
