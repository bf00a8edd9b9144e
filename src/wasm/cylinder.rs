//! Cylinders and their words.

use super::{Fallible, Spec, send};
use crate::algorithm::Digit;
use crate::cylinder::Cylinder;
use crate::number::Vector;
use crate::syntax::scientific;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

const MAX_FACTORS: usize = 6;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct CylinderReport {
    word: String,
    depth: usize,
    vertices: Vec<[String; 3]>,
    matrix: [[String; 3]; 3],
    /// The label and the matrix of each digit, if they are few.
    factors: Vec<(String, Vec<Vec<String>>)>,
    determinant: String,
    area: String,
    distortion: String,
    measure: Option<f64>,
    /// The same to ten digits, which no depth makes underflow.
    measure_text: Option<String>,
    area_text: String,
    distortion_text: String,
    parent: Option<String>,
    /// The branches that can follow, or a few of infinitely many: each one's label, colour and word.
    children: Vec<(String, usize, String)>,
}

#[wasm_bindgen]
pub fn cylinder(algorithm: &Spec, word: &str) -> Fallible<Ts<CylinderReport>> {
    let algorithm = algorithm.read()?;
    let cylinder = Cylinder::parse(word, &algorithm)?;
    let rounded =
        |value: &dashu_ratio::RBig| scientific(value.numerator(), value.denominator().as_ibig(), 6);
    let rule = &algorithm.rule;
    let child = |digit: Digit| {
        (
            rule.label(&digit),
            rule.tone(&digit),
            rule.abbreviate(&[&cylinder.word[..], &[digit]].concat()),
        )
    };
    send(CylinderReport {
        word: rule.abbreviate(&cylinder.word),
        depth: cylinder.word.len(),
        vertices: cylinder.vertices(),
        matrix: cylinder.matrix.0.each_ref().map(Vector::texts),
        factors: (cylinder.word.iter().filter(|_| cylinder.word.len() <= MAX_FACTORS))
            .map(|digit| (rule.label(digit), rule.product(std::slice::from_ref(digit)).texts()))
            .collect(),
        determinant: cylinder.matrix.determinant().to_string(),
        area: cylinder.area(),
        distortion: cylinder.distortion(),
        measure: cylinder.measure(),
        measure_text: cylinder
            .measure_quotient()
            .map(|(top, bottom)| scientific(&top, &bottom, 10)),
        area_text: rounded(&cylinder.share),
        distortion_text: rounded(&cylinder.exact_distortion()),
        parent: cylinder.word.split_last().map(|(_, rest)| rule.abbreviate(rest)),
        children: cylinder.continuations(&algorithm).into_iter().map(child).collect(),
    })
}
