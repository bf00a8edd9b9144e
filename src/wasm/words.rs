//! Limit words, and the pictures of them.

use super::{Fallible, Spec, Subject, count, open, send, whole};
use crate::algorithm::spell;
use crate::error::{ensure, within};
use crate::number::Vector;
use crate::plot::StripRow;
use crate::words::{self, Discrepancy, Expander, Law, Lens, LimitWord, counts};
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
pub fn open_word(subject: &Ts<Subject>, prefix: &Ts<Prefix>) -> Fallible<(LimitWord, Vec<f64>)> {
    let (algorithm, point) = open(subject)?;
    let prefix: Prefix =
        super::read(&prefix.js_value(), "The length and the first letter are numbers")?;
    let first = prefix.first.map(|first| count("The first letter", first)).transpose()?;
    let word = LimitWord::new(&algorithm, &point, first, count("The length", prefix.length)?)?;
    Ok((word, point.position()?))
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
    counts: Vec<i64>,
    position: Vec<f64>,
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
        counts: counts(&letters, position.len()),
        strip: StripRow::of(&letters, position.len(), offset),
        position,
    })
}

#[derive(Serialize, Tsify)]
pub struct Level {
    level: usize,
    /// The first letters of each image, and whether it goes on.
    images: Vec<(String, bool)>,
}

#[derive(Serialize, Tsify)]
pub struct Levels {
    levels: Vec<Level>,
}

/// The images of the letters under the first `n` substitutions, for the last few `n`.
#[wasm_bindgen]
pub fn levels(algorithm: &Spec, digits: &[u8]) -> Fallible<Ts<Levels>> {
    let rule = &algorithm.read()?.rule;
    let digits = rule.decode(digits)?;
    let first = digits.len().saturating_sub(LEVELS);
    let level = |level: usize| {
        let image = |letter: usize| {
            let start = Expander::image(rule, &digits[..level], letter as u8, IMAGE_LETTERS + 1);
            (spell(&start[..start.len().min(IMAGE_LETTERS)]), start.len() > IMAGE_LETTERS)
        };
        Level { level, images: (0..rule.coordinates()).map(image).collect() }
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
    ensure!(position.len() == 3, "The fractal needs three letters, not {}.", position.len());
    let (cells, extent) = words::fractal(&word.letters, &Vector::of(&position), &lens);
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
