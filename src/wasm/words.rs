//! Limit words and their letters.

use super::{Fallible, Spec, Subject, count, open_source, send, whole};
use crate::limits::{MAX_FRACTAL_POINTS, MAX_WORD_LETTERS};
use crate::number::position;
use crate::plot::Strip;
use crate::syntax::Alphabet;
use crate::words::{self, Discrepancy, Expander, Law, LimitWord, WordSource, counts};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

const EXCERPT: usize = 400;
const LEVELS: usize = 8;
const IMAGE_LETTERS: usize = 24;

/// Which letters of a point's limit word are wanted.
#[derive(Deserialize, Tsify)]
pub struct Prefix {
    length: f64,
    /// By default, the least letter that starts a limit word.
    #[tsify(optional)]
    first: Option<f64>,
}

/// The source, the first letter and the length, whose limit is `most`.
pub fn open_prefix(
    subject: &Ts<Subject>,
    prefix: &Ts<Prefix>,
    most: usize,
) -> Fallible<(WordSource, Option<usize>, usize)> {
    let source = open_source(subject)?;
    let Prefix { length, first } =
        super::read(&prefix.js_value(), "The length and the first letter are numbers")?;
    let first = first
        .map(|first| count("The first letter", first, source.all().alphabet().size()))
        .transpose()?;
    Ok((source, first, count("The length", length, most)?))
}

pub fn open_word(subject: &Ts<Subject>, prefix: &Ts<Prefix>) -> Fallible<(LimitWord, WordSource)> {
    let (source, first, length) = open_prefix(subject, prefix, MAX_WORD_LETTERS)?;
    Ok((source.word(first, length)?, source))
}

#[derive(Serialize, Tsify)]
pub struct Letters {
    letters: String,
    shortfall: Option<String>,
}

#[wasm_bindgen]
pub fn word(subject: Ts<Subject>, prefix: Ts<Prefix>) -> Fallible<Ts<Letters>> {
    let (LimitWord { letters, shortfall, .. }, source) = open_word(&subject, &prefix)?;
    send(Letters { letters: source.all().alphabet().spell(&letters), shortfall })
}

#[derive(Serialize, Tsify)]
pub struct WordReport {
    length: usize,
    shortfall: Option<String>,
    /// Where the excerpt starts, counted from 0.
    offset: usize,
    excerpt: String,
    counts: Vec<i64>,
    /// The point, or the letter frequencies of typed substitutions if they are sure to have any.
    position: Option<Vec<f64>>,
    strip: Strip,
    alphabet: Alphabet,
}

#[wasm_bindgen(js_name = wordReport)]
pub fn word_report(
    subject: Ts<Subject>,
    prefix: Ts<Prefix>,
    offset: usize,
) -> Fallible<Ts<WordReport>> {
    let (word, source) = open_word(&subject, &prefix)?;
    let position = source.direction(&word)?.map(|own| position(&own));
    let (LimitWord { letters, shortfall, .. }, alphabet) = (word, source.all().alphabet());
    let start = offset.min(letters.len().saturating_sub(EXCERPT));
    send(WordReport {
        length: letters.len(),
        shortfall,
        offset: start,
        excerpt: alphabet.spell(&letters[start..letters.len().min(start + EXCERPT)]),
        counts: counts(&letters, alphabet.size()),
        strip: Strip::of(&letters, alphabet.clone(), offset),
        alphabet,
        position,
    })
}

#[derive(Serialize, Tsify)]
pub struct ImageLevel {
    level: usize,
    /// The first letters of each image, and whether it goes on.
    images: Vec<(String, bool)>,
    /// The letters that have those images.
    heads: String,
}

#[derive(Serialize, Tsify)]
pub struct Levels {
    levels: Vec<ImageLevel>,
}

/// The images of the letters under the first `n` substitutions, for the last few `n`.
#[wasm_bindgen]
pub fn levels(subject: Ts<Subject>, digits: &[u8]) -> Fallible<Ts<Levels>> {
    let source = open_source(&subject)?;
    let (all, digits) = (source.all(), source.decode(digits)?);
    let first = digits.len().saturating_sub(LEVELS);
    let level = |level: usize| {
        let image = |&letter: &u8| {
            let start = Expander::image(all, &digits[..level], letter, IMAGE_LETTERS + 1);
            (
                all.alphabet().spell(&start[..start.len().min(IMAGE_LETTERS)]),
                start.len() > IMAGE_LETTERS,
            )
        };
        let heads = source.domain(&digits[level - 1]);
        ImageLevel {
            level,
            images: heads.iter().map(image).collect(),
            heads: all.every_letter().spell(&heads),
        }
    };
    send(Levels { levels: (first + 1..=digits.len()).map(level).collect() })
}

#[wasm_bindgen]
pub fn discrepancy(subject: Ts<Subject>, prefix: Ts<Prefix>) -> Fallible<Ts<Discrepancy>> {
    let (source, first, length) = open_prefix(&subject, &prefix, MAX_WORD_LETTERS)?;
    send(source.discrepancy(first, length)?)
}

#[wasm_bindgen(js_name = fractalPoints)]
pub fn fractal_points(subject: Ts<Subject>, prefix: Ts<Prefix>) -> Fallible<Ts<words::Fractal>> {
    let (source, first, length) = open_prefix(&subject, &prefix, MAX_FRACTAL_POINTS)?;
    send(source.fractal(first, length)?)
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
