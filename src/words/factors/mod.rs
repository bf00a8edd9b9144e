//! The factors of a language, and their number.

mod automaton;
mod language;
mod lasting;
mod pairs;

pub use language::{Language, complexity};
pub use lasting::{Lasting, LetterSet};
