//! Orbits and their convergents.

use super::{Fallible, Spec, Subject, count, open, send, watched};
use crate::algorithm::Directive;
use crate::orbit::{
    Approximation, End, Orbit, Parting, Period, PeriodSearch, Step, Subtraction, Working, probe,
    sizes,
};
use crate::syntax::Unknown;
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
    repeating: Option<Repeating>,
    search: PeriodSearch,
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
    equations: Vec<String>,
    unknowns: Vec<Unknown>,
}

/// A proved period: the digits up to the end of its first turn, and where it starts.
#[derive(Serialize, Tsify)]
pub struct Repeating {
    #[serde(with = "serde_bytes")]
    #[tsify(type = "Uint8Array")]
    once: Vec<u8>,
    start: usize,
}

#[wasm_bindgen]
pub fn orbit(subject: Ts<Subject>, steps: f64) -> Fallible<Ts<OrbitReport>> {
    let ((algorithm, point), steps) = (open(&subject)?, count("The number of steps", steps)?);
    let orbit = watched(|| Orbit::new(&algorithm, &point, steps))?;
    let period = orbit.period();
    let Orbit { digits, positions, end, cycle, search, bits } = orbit;
    let sizes = sizes(&algorithm, &digits, &positions, point.size()?);
    send(OrbitReport {
        sizes: bytemuck::cast_slice(&sizes).into(),
        places: point.places(),
        digits,
        labels: algorithm.labels().into_iter().map(String::from).collect(),
        positions: bytemuck::cast_slice(
            &positions.into_iter().map(|own| own.0).collect::<Vec<_>>(),
        )
        .into(),
        end,
        period,
        repeating: cycle.map(|Directive { prefix, period }| Repeating {
            start: prefix.len(),
            once: [prefix, period].concat(),
        }),
        search,
        bits,
        directed: point.is_directed(),
        parting: point.parting(&algorithm),
        tex: point.tex(&algorithm),
        decimals: point.decimals()?,
        anchor: point.approximate(ANCHOR_BITS)?.texts(),
        equations: point.written.equations,
        unknowns: point.written.unknowns,
    })
}

#[wasm_bindgen]
pub fn step(subject: Ts<Subject>, digits: &[u8]) -> Fallible<Ts<Step>> {
    let (algorithm, point) = open(&subject)?;
    send(watched(|| Step::new(&algorithm, &point, algorithm.checked(digits)?))?)
}

#[wasm_bindgen]
pub fn approximation(subject: Ts<Subject>, digits: &[u8]) -> Fallible<Ts<Approximation>> {
    let (algorithm, point) = open(&subject)?;
    let digits = algorithm.checked(digits)?;
    let approximation = watched(|| Approximation::new(&algorithm, &point, digits))?;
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
