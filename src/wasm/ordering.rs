//! The comparison of words with their images reordered.

use super::{Fallible, send};
use crate::words::Spread;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The spreads of two paired samples, and of the second less the first.
#[derive(Serialize, Tsify)]
pub struct Paired([Spread; 3]);

#[wasm_bindgen]
pub fn paired(first: &[f64], second: &[f64]) -> Fallible<Ts<Paired>> {
    let differences = second.iter().zip(first).map(|(b, a)| b - a);
    send(Paired([
        Spread::of(first.iter().copied()),
        Spread::of(second.iter().copied()),
        Spread::of(differences),
    ]))
}
