//! Long orbits, clouds, the jump map and the natural extension.

use super::{Fallible, Spec, count, send, whole};
use crate::algorithm::Integrals;
use crate::error::{ensure, within};
use crate::measure::{self, Jump, Singular, Statistics, Tally};
use crate::number::Vector;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

const MAX_CLOUD_STEPS: usize = 200;

#[derive(Serialize, Tsify)]
pub struct Sampled {
    /// What to pass back to go on.
    tally: Tally,
    statistics: Statistics,
}

#[wasm_bindgen(js_name = startTally)]
pub fn start_tally(algorithm: &Spec, seed: f64, block_length: f64) -> Fallible<Ts<Tally>> {
    send(Tally::new(
        &*algorithm.read()?,
        whole("The seed", seed)?,
        count("The block length", block_length, measure::MAX_BLOCK_LENGTH)?,
    )?)
}

#[wasm_bindgen(js_name = extendTally)]
pub fn extend_tally(algorithm: &Spec, tally: Ts<Tally>, batches: u32) -> Fallible<Ts<Sampled>> {
    let (algorithm, mut tally) = (algorithm.read()?, tally.to_rust()?);
    tally.extend(&algorithm, batches)?;
    send(Sampled { statistics: tally.statistics(&algorithm), tally })
}

/// What the formula of the invariant density gives.
#[derive(Serialize, Tsify)]
pub struct KnownIntegrals {
    /// λ1 and λ1 + λ2 + λ3, each certainly within 1e-12.
    lambda1: f64,
    sum: f64,
    /// The density as TeX, and where that holds if not everywhere.
    formula: String,
    scope: String,
}

#[wasm_bindgen]
pub fn quadrature(algorithm: &Spec) -> Fallible<Ts<KnownIntegrals>> {
    let density = algorithm.read()?.density_for("Quadrature")?;
    let Integrals { lambda1, sum } = density.integrals();
    send(KnownIntegrals { lambda1, sum, formula: density.formula(), scope: density.scope.into() })
}

#[derive(Default, Serialize, Tsify)]
pub struct Points {
    points: Vec<[f64; 3]>,
    duals: Vec<[f64; 3]>,
    digits: Vec<u8>,
}

#[wasm_bindgen]
pub fn cloud(algorithm: &Spec, centre: &[f64], steps: f64) -> Fallible<Ts<Points>> {
    let steps = count("The number of steps", steps, MAX_CLOUD_STEPS)?;
    within("The number of steps", steps, 0, MAX_CLOUD_STEPS)?;
    ensure!(centre.len() == 3, "The centre has three coordinates.");
    send(Points {
        points: measure::cloud(&*algorithm.read()?, Vector::of(centre), steps),
        ..Points::default()
    })
}

/// Points of typical orbits with their dual vectors, and the colour of the digit that led to each.
#[wasm_bindgen(js_name = naturalExtension)]
pub fn natural_extension(algorithm: &Spec) -> Fallible<Ts<Points>> {
    let mut result = Points::default();
    let algorithm = algorithm.read()?;
    for (point, dual, digit) in measure::natural_extension(&algorithm) {
        result.points.push(point);
        result.duals.push(dual);
        result.digits.push(algorithm.rule.tone(&digit) as u8);
    }
    send(result)
}

/// The dual vectors along `digits`, from step `from` on.
#[wasm_bindgen(js_name = dualOrbit)]
pub fn dual_orbit(algorithm: &Spec, digits: &[u8], from: usize) -> Fallible<Ts<Points>> {
    let algorithm = algorithm.read()?;
    let duals = measure::dual_orbit(&algorithm, &algorithm.rule.decode(digits)?)
        .into_iter()
        .skip(from)
        .collect();
    send(Points { duals, ..Points::default() })
}

#[wasm_bindgen]
pub fn jump(algorithm: &Spec) -> Fallible<Ts<Jump>> {
    send(Jump::new(&*algorithm.read()?)?)
}

#[wasm_bindgen]
pub fn singular(algorithm: &Spec, seed: f64) -> Fallible<Ts<Singular>> {
    send(Singular::new(&*algorithm.read()?, whole("The seed", seed)?)?)
}
