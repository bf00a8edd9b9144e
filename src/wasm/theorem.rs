//! The balance theorem and its constants.

use super::{Fallible, Spec, Subject, open, send};
use crate::algorithm::Directive;
use crate::words::{BlockBounds, Hypothesis, Theorem};
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn theorem(subject: Ts<Subject>) -> Fallible<Ts<Theorem>> {
    let (algorithm, point) = open(&subject)?;
    send(Theorem::new(&algorithm, &point)?)
}

#[wasm_bindgen]
pub fn hypothesis(subject: Ts<Subject>, block: &str) -> Fallible<Ts<Hypothesis>> {
    let (algorithm, point) = open(&subject)?;
    send(Hypothesis::new(&algorithm, &point, &Directive::parse_word(block, &algorithm)?)?)
}

#[wasm_bindgen(js_name = blockBounds)]
pub fn block_bounds(algorithm: &Spec, block: &str) -> Fallible<Ts<BlockBounds>> {
    let algorithm = algorithm.read()?;
    send(BlockBounds::new(&algorithm, &Directive::parse_word(block, &algorithm)?)?)
}
