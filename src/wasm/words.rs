//! Limit words, and the pictures of them.

use super::{Fallible, Spec, Subject, count, open, send, whole};
use crate::algorithm::spell;
use crate::error::within;
use crate::number::{Matrix, Vector};
use crate::plot::StripRow;
use crate::words::{self, Discrepancy, Expander, Law, Lens, LimitWord, counts};
use dashu_int::IBig;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

const EXCERPT: usize = 400;
const LEVELS: usize = 8;
const IMAGE_LETTERS: usize = 24;
const MAX_FRACTAL_SIDE: usize = 4096;

/// Which letters of a point's limit word are wanted.
#[derive(Deserialize, Tsify)]
pub struct Prefix {
    length: f64,
    /// By default, the least letter that starts a limit word.
    #[tsify(optional)]
    first: Option<f64>,
}

/// A word with its point's position.
pub fn open_word(subject: &Ts<Subject>, prefix: &Ts<Prefix>) -> Fallible<(LimitWord, Vector<f64>)> {
    let (algorithm, point) = open(subject)?;
    let prefix: Prefix =
        super::read(&prefix.js_value(), "The length and the first letter are numbers")?;
    let first = prefix.first.map(|first| count("The first letter", first)).transpose()?;
    let word = LimitWord::new(&algorithm, &point, first, count("The length", prefix.length)?)?;
    Ok((word, point.approximate(64)?.position()))
}

#[derive(Serialize, Tsify)]
pub struct Letters {
    letters: String,
    shortfall: Option<String>,
}

#[wasm_bindgen]
pub fn word(subject: Ts<Subject>, prefix: Ts<Prefix>) -> Fallible<Ts<Letters>> {
    let LimitWord { letters, shortfall } = open_word(&subject, &prefix)?.0;
    send(Letters { letters: spell(&letters), shortfall })
}

#[derive(Serialize, Tsify)]
pub struct WordReport {
    length: usize,
    shortfall: Option<String>,
    /// Where the excerpt starts, counted from 0.
    offset: usize,
    excerpt: String,
    counts: [i64; 3],
    position: [f64; 3],
    strip: Vec<StripRow>,
}

#[wasm_bindgen(js_name = wordReport)]
pub fn word_report(
    subject: Ts<Subject>,
    prefix: Ts<Prefix>,
    offset: usize,
) -> Fallible<Ts<WordReport>> {
    let (LimitWord { letters, shortfall }, position) = open_word(&subject, &prefix)?;
    let start = offset.min(letters.len().saturating_sub(EXCERPT));
    send(WordReport {
        length: letters.len(),
        shortfall,
        offset: start,
        excerpt: spell(&letters[start..letters.len().min(start + EXCERPT)]),
        counts: counts(&letters).0,
        position: position.0,
        strip: StripRow::of(&letters, offset),
    })
}

#[derive(Serialize, Tsify)]
pub struct Level {
    level: usize,
    /// The first letters of the three images, and their full lengths.
    images: [String; 3],
    lengths: [String; 3],
}

#[derive(Serialize, Tsify)]
pub struct Levels {
    levels: Vec<Level>,
}

/// The images of the letters under the first `n` substitutions, for the last few `n`.
#[wasm_bindgen]
pub fn levels(algorithm: &Spec, digits: &[u8]) -> Fallible<Ts<Levels>> {
    let algorithm = algorithm.read()?;
    let first = algorithm.checked(digits)?.len().saturating_sub(LEVELS);
    let mut product: Matrix<IBig> = algorithm.product(&digits[..first]);
    let level = |level: usize| {
        product = product.then(&algorithm.branch(digits[level - 1]).matrix);
        let images = [0, 1, 2].map(|letter| {
            spell(&Expander::image(&algorithm, &digits[..level], letter, IMAGE_LETTERS))
        });
        Level { level, images, lengths: product.column_sums().texts() }
    };
    send(Levels { levels: (first + 1..=digits.len()).map(level).collect() })
}

#[wasm_bindgen]
pub fn discrepancy(subject: Ts<Subject>, prefix: Ts<Prefix>) -> Fallible<Ts<Discrepancy>> {
    let (word, position) = open_word(&subject, &prefix)?;
    send(Discrepancy::new(&word.letters, &position))
}

#[derive(Serialize, Tsify)]
pub struct Fractal {
    #[serde(with = "serde_bytes")]
    #[tsify(type = "Uint8Array")]
    cells: Vec<u8>,
    extent: f64,
    points: usize,
    shortfall: Option<String>,
}

#[wasm_bindgen]
pub fn fractal(subject: Ts<Subject>, prefix: Ts<Prefix>, lens: Ts<Lens>) -> Fallible<Ts<Fractal>> {
    let ((word, position), lens) = (open_word(&subject, &prefix)?, lens.to_rust()?);
    within("The picture's side", lens.size, 1, MAX_FRACTAL_SIDE)?;
    let (cells, extent) = words::fractal(&word.letters, &position, &lens);
    send(Fractal { cells, extent, points: word.letters.len(), shortfall: word.shortfall })
}

#[wasm_bindgen(js_name = randomPoint)]
pub fn random_point(algorithm: &Spec, law: Ts<Law>, seed: f64, index: u32) -> Fallible<String> {
    Ok(words::random_point(
        &*algorithm.read()?,
        law.to_rust()?,
        whole("The seed", seed)?,
        index.into(),
    )?)
}
