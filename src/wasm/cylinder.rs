//! Cylinders and their words.

use super::{Fallible, Spec, send};
use crate::algorithm::Directive;
use crate::cylinder::Cylinder;
use crate::number::{Vector, scientific};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct CylinderReport {
    word: String,
    depth: usize,
    vertices: Vec<[String; 3]>,
    matrix: [[String; 3]; 3],
    determinant: String,
    area: String,
    distortion: String,
    measure: Option<f64>,
    /// The same to ten digits, which no depth makes underflow.
    measure_text: Option<String>,
    area_text: String,
    distortion_text: String,
    parent: Option<String>,
    /// The branches that can follow, each with its word.
    children: Vec<(u8, String)>,
}

#[wasm_bindgen]
pub fn cylinder(algorithm: &Spec, word: &str) -> Fallible<Ts<CylinderReport>> {
    let algorithm = algorithm.read()?;
    let cylinder = Cylinder::parse(word, &algorithm)?;
    let rounded = |value: &dashu_ratio::RBig| {
        scientific(value.numerator(), &value.denominator().clone().into(), 6)
    };
    let child = |digit: u8| (digit, algorithm.abbreviate(&[&cylinder.word[..], &[digit]].concat()));
    send(CylinderReport {
        word: algorithm.abbreviate(&cylinder.word),
        depth: cylinder.word.len(),
        vertices: cylinder.vertices(),
        matrix: cylinder.matrix.0.each_ref().map(Vector::texts),
        determinant: cylinder.matrix.determinant().to_string(),
        area: cylinder.area(),
        distortion: cylinder.distortion(),
        measure: cylinder.measure(),
        measure_text: cylinder
            .measure_quotient()
            .map(|(top, bottom)| scientific(&top, &bottom, 10)),
        area_text: rounded(&cylinder.share),
        distortion_text: rounded(&cylinder.distortion_root().pow(3)),
        parent: cylinder.word.split_last().map(|(_, rest)| algorithm.abbreviate(rest)),
        children: cylinder.continuations(&algorithm).into_iter().map(child).collect(),
    })
}

/// The text of a word of digits.
#[wasm_bindgen(js_name = spellWord)]
pub fn spell_word(algorithm: &Spec, digits: &[u8]) -> Fallible<String> {
    let algorithm = algorithm.read()?;
    Ok(algorithm.abbreviate(algorithm.checked(digits)?))
}

/// The digits of a word, or an error if it has no cylinder.
#[wasm_bindgen(js_name = wordDigits)]
pub fn word_digits(algorithm: &Spec, word: &str) -> Fallible<Vec<u8>> {
    let algorithm = algorithm.read()?;
    let word = Directive::parse_word(word, &algorithm)?;
    Cylinder::image_of(&algorithm, &word)?;
    Ok(word)
}
