//! Typed substitutions, and the editor's ways between a substitution and a matrix.

use super::digits::Coded;
use super::{Fallible, send};
use crate::algorithm::{Letter, MAX_ENTRY, Substitution};
use crate::syntax::{Alphabet, parse_matrix};
use crate::words::{Profile, System};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The step bar has at least so many digits.
const STEPS: usize = 60;

/// Typed substitutions as they were read.
#[derive(Serialize, Tsify)]
pub struct TypedSystem {
    /// The letters of the words, and those followed by all others.
    alphabet: Alphabet,
    every: Alphabet,
    /// The label of each, its images, and the letters that have them.
    substitutions: Vec<(String, Vec<String>, String)>,
    /// Whether the period is, on the letters that last.
    primitive: bool,
    directive: String,
    /// The first digits, and how many of them come before the period and in it.
    digits: Coded,
    start: usize,
    period: usize,
}

#[wasm_bindgen]
pub fn system(rules: &str, directive: &str) -> Fallible<Ts<TypedSystem>> {
    let system = System::parse(rules, directive)?;
    let every = &system.alphabets.every;
    let written = |((label, own), domain): ((&String, &Substitution), &Vec<Letter>)| {
        let images = domain.iter().map(|&letter| every.spell(&own.apply(&[letter])));
        (label.clone(), images.collect(), every.spell(domain))
    };
    let (start, period) = (system.directive.prefix.len(), system.directive.period.len());
    let digits = system.directive.digits().take(STEPS.max(start + period));
    send(TypedSystem {
        substitutions: system
            .labels
            .iter()
            .zip(&system.substitutions)
            .zip(&system.domains)
            .map(written)
            .collect(),
        directive: system.spelled(),
        digits: Coded::listed(&system.labels, digits),
        start,
        period,
        primitive: system.primitive_growth().is_some(),
        every: every.clone(),
        alphabet: system.alphabets.word,
    })
}

#[wasm_bindgen]
pub fn profile(rules: &str, directive: &str) -> Fallible<Ts<Profile>> {
    send(Profile::new(&System::parse(rules, directive)?)?)
}

#[wasm_bindgen(js_name = imagesOfMatrix)]
pub fn images_of_matrix(matrix: &str) -> Fallible<String> {
    Ok(Substitution::of_matrix(&parse_matrix(matrix, MAX_ENTRY)?)?.texts().join(", "))
}

#[wasm_bindgen(js_name = matrixOfImages)]
pub fn matrix_of_images(images: &str) -> Fallible<String> {
    let rows = Substitution::parse(images)?.incidence().0;
    Ok(rows.map(|row| row.0.map(|entry| entry.to_string()).join(" ")).join("; "))
}
