//! Orbits and their convergents.

use super::{Fallible, Spec, Subject, count, open, send};
use crate::orbit::{
    Approximation, End, Orbit, Parting, Period, Step, Subtraction, Working, probe, sizes,
};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Enough for the deepest zoom into the deepest straightened cylinder.
const ANCHOR_BITS: usize = 3072;

#[derive(Serialize, Tsify)]
pub struct OrbitReport {
    /// Indices of branches.
    #[serde(with = "serde_bytes")]
    #[tsify(type = "Uint8Array")]
    digits: Vec<u8>,
    labels: Vec<String>,
    /// The bytes of a `Float64Array`: three coordinates before each digit, and after the last.
    #[serde(with = "serde_bytes")]
    #[tsify(type = "Uint8Array")]
    positions: Vec<u8>,
    /// The bytes of another: the decimal logarithm of the sum of the numbers at each position.
    #[serde(with = "serde_bytes")]
    #[tsify(type = "Uint8Array")]
    sizes: Vec<u8>,
    /// The number of decimals, if the typed numbers had few of them.
    places: Option<usize>,
    end: Option<End>,
    period: Option<Period>,
    /// The precision of the intervals; 0 if the digits are exact without any.
    bits: usize,
    /// Integers that place the point at any zoom.
    anchor: [String; 3],
    /// Whether the point was given by its digits.
    directed: bool,
    parting: Option<Parting>,
    /// The point as it was read, in TeX, and its coordinates, rounded.
    tex: String,
    decimals: [String; 3],
}

#[wasm_bindgen]
pub fn orbit(subject: Ts<Subject>, steps: f64) -> Fallible<Ts<OrbitReport>> {
    let (algorithm, point) = open(&subject)?;
    let Orbit { digits, positions, end, period, bits } =
        Orbit::new(&algorithm, &point, count("The number of steps", steps)?)?;
    let sizes = sizes(&algorithm, &digits, &positions, point.size()?);
    send(OrbitReport {
        sizes: sizes.into_iter().flat_map(f64::to_le_bytes).collect(),
        places: point.places(),
        digits,
        labels: algorithm.labels().into_iter().map(String::from).collect(),
        positions: positions
            .iter()
            .flat_map(|position| position.0)
            .flat_map(f64::to_le_bytes)
            .collect(),
        end,
        period,
        bits,
        directed: point.is_directed(),
        parting: point.parting(&algorithm),
        tex: point.tex(&algorithm),
        decimals: point.decimals()?,
        anchor: point.approximate(ANCHOR_BITS)?.texts(),
    })
}

#[wasm_bindgen]
pub fn step(subject: Ts<Subject>, digits: &[u8]) -> Fallible<Ts<Step>> {
    let (algorithm, point) = open(&subject)?;
    send(Step::new(&algorithm, &point, algorithm.checked(digits)?)?)
}

#[wasm_bindgen]
pub fn approximation(subject: Ts<Subject>, steps: f64) -> Fallible<Ts<Approximation>> {
    let (algorithm, point) = open(&subject)?;
    let orbit = Orbit::new(&algorithm, &point, count("The number of steps", steps)?)?;
    let approximation = Approximation::new(&algorithm, &point, &orbit.digits)?;
    // A partial algorithm does converge on the points that it keeps.
    let converges = algorithm.has_gap || probe(&algorithm).is_ok();
    send(Approximation { exponent: approximation.exponent.filter(|_| converges), ..approximation })
}

#[wasm_bindgen(js_name = sagePoint)]
pub fn sage_point(subject: Ts<Subject>) -> Fallible<String> {
    Ok(open(&subject)?.1.sage()?)
}

#[wasm_bindgen]
pub fn working(algorithm: &Spec, subtraction: Ts<Subtraction>) -> Fallible<Ts<Working>> {
    send(subtraction.to_rust()?.working(&*algorithm.read()?)?)
}
