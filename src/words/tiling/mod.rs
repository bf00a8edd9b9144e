//! Whether a Pisot substitution's tiling has pure discrete spectrum, by its overlaps. `docs/language.md` has the proofs.

mod growth;
mod overlaps;
mod shifts;
mod verdict;

pub use verdict::{Tiling, WrittenOverlap};
