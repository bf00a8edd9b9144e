//! Words of digits, on their way to the page.

use super::{Fallible, Spec, send};
use crate::algorithm::{Digit, Directive, Rule, Substitution};
use crate::cylinder::Cylinder;
use serde::Serialize;
use std::collections::{HashMap, HashSet};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
pub struct Coded {
    /// The word as the engine's functions take it: see `Rule::encode`.
    #[serde(with = "serde_bytes")]
    #[tsify(type = "Uint8Array")]
    code: Vec<u8>,
    /// The bytes of a `Uint32Array`: each digit's place in `labels`. A table's code is that already.
    #[serde(with = "serde_bytes")]
    #[tsify(type = "Uint8Array | undefined")]
    kinds: Option<Vec<u8>>,
    labels: Vec<String>,
    /// The number of each label's colour.
    tones: Vec<usize>,
    /// What stands between two labels.
    gap: String,
}

impl Coded {
    /// A word of places in a list with these labels.
    pub fn listed(labels: &[String], word: impl Iterator<Item = Digit>) -> Self {
        Self {
            code: word.map(|digit| digit.index() as u8).collect(),
            kinds: None,
            labels: labels.into(),
            tones: (0..labels.len()).collect(),
            gap: " ".into(),
        }
    }

    pub fn new(rule: &Rule, word: &[Digit]) -> Self {
        let is_listed = matches!(rule, Rule::Table(_));
        let (mut distinct, mut places) =
            (if is_listed { rule.examples() } else { Vec::new() }, HashMap::new());
        let place = |digit| {
            *places.entry(digit).or_insert_with(|| {
                distinct.push(Digit::clone(digit));
                distinct.len() as u32 - 1
            })
        };
        Self {
            code: rule.encode(word),
            kinds: (!is_listed)
                .then(|| word.iter().map(place).flat_map(u32::to_le_bytes).collect()),
            labels: distinct.iter().map(|digit| rule.label(digit)).collect(),
            tones: distinct.iter().map(|digit| rule.tone(digit)).collect(),
            gap: rule.gap().into(),
        }
    }
}

/// A digit's substitution.
#[derive(Serialize, Tsify)]
pub struct Used {
    label: String,
    /// Each as letters with their counts.
    images: Vec<Vec<(u8, u32)>>,
}

impl Used {
    pub fn new(label: String, own: &Substitution) -> Self {
        let runs = |letter| own.image(letter).iter().map(|run| (run.letter, run.count)).collect();
        Self { label, images: own.letters().map(runs).collect() }
    }
}

#[derive(Serialize, Tsify)]
pub struct Branches {
    substitutions: Vec<Used>,
    matrices: Vec<Vec<Vec<String>>>,
}

/// The algorithm's listed branches, or a few, and then the others that occur in a word.
#[wasm_bindgen(js_name = branchesOf)]
pub fn branches_of(algorithm: &Spec, code: &[u8]) -> Fallible<Ts<Branches>> {
    let (rule, mut seen) = (&algorithm.read()?.rule, HashSet::new());
    let digits = [rule.examples(), rule.decode(code)?].concat();
    let branch = |digit: &Digit| {
        let matrix = rule.product(std::slice::from_ref(digit)).texts();
        (Used::new(rule.label(digit), &rule.substitution(digit)), matrix)
    };
    let (substitutions, matrices) =
        digits.iter().filter(|&digit| seen.insert(digit)).map(branch).unzip();
    send(Branches { substitutions, matrices })
}

/// The text of a word of digits.
#[wasm_bindgen(js_name = spellWord)]
pub fn spell_word(algorithm: &Spec, code: &[u8]) -> Fallible<String> {
    let rule = &algorithm.read()?.rule;
    Ok(rule.abbreviate(&rule.decode(code)?))
}

/// The digits of a word, or an error if it has no cylinder.
#[wasm_bindgen(js_name = wordDigits)]
pub fn word_digits(algorithm: &Spec, word: &str) -> Fallible<Ts<Coded>> {
    let algorithm = algorithm.read()?;
    let word = Directive::parse_word(word, &algorithm)?;
    Cylinder::image_of(&algorithm, &word)?;
    send(Coded::new(&algorithm.rule, &word))
}
