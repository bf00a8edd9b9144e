//! Finite words with given letter counts.

use super::{Fallible, Spec, send};
use crate::algorithm::{Letter, spell};
use crate::number::fraction;
use crate::syntax::parse_counts;
use crate::words::{self, Discrepancy, Spread};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
pub struct FiniteWord {
    letters: String,
    /// As an exact fraction.
    discrepancy: String,
}

#[derive(Serialize, Tsify)]
pub struct IntegerWords {
    /// The digits that built `word`.
    digits: String,
    word: FiniteWord,
    tijdeman: FiniteWord,
}

#[wasm_bindgen(js_name = integerWords)]
pub fn integer_words(algorithm: &Spec, counts: &str) -> Fallible<Ts<IntegerWords>> {
    let (algorithm, counts) = (algorithm.read()?, parse_counts(counts)?);
    let (word, digits) = words::integer_word(&algorithm, &counts)?;
    let finite = |word: &[Letter]| FiniteWord {
        letters: spell(word),
        discrepancy: fraction(&Discrepancy::scaled_exact(word).into(), &word.len().into())
            .to_string(),
    };
    send(IntegerWords {
        digits: algorithm.rule.abbreviate(&digits),
        word: finite(&word),
        tijdeman: finite(&words::tijdeman_word(&counts)),
    })
}

#[derive(Serialize, Tsify)]
pub struct DiscrepancyMap {
    /// Each triple, then the discrepancy of its word.
    entries: Vec<[f64; 4]>,
    spread: Spread,
}

#[wasm_bindgen(js_name = discrepancyMap)]
pub fn discrepancy_map(algorithm: &Spec, sum: usize) -> Fallible<Ts<DiscrepancyMap>> {
    let map = words::discrepancy_map(&*algorithm.read()?, sum)?;
    let entries = map
        .iter()
        .map(|(triple, value)| [triple[0] as f64, triple[1] as f64, triple[2] as f64, *value]);
    send(DiscrepancyMap {
        entries: entries.collect(),
        spread: Spread::of(map.iter().map(|entry| entry.1)),
    })
}
