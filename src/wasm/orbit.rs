//! Orbits and their convergents.

use super::digits::Coded;
use super::{Fallible, Spec, Subject, count, open, send, watched};
use crate::orbit::{
    Approximation, End, Offer, Orbit, Parting, Period, PeriodSearch, Sizes, Step, Subtraction,
    Working, max_steps, probe, texts,
};
use crate::syntax::Unknown;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Enough for the deepest zoom into the deepest straightened cylinder.
const ANCHOR_BITS: usize = 3072;

#[derive(Serialize, Tsify)]
pub struct OrbitReport {
    coordinates: usize,
    digits: Coded,
    /// How many of the first digits have a cylinder that can be drawn.
    drawable: usize,
    /// The bytes of a `Float64Array`: the coordinates before each digit, and after the last.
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
    /// The digits up to the end of a proved period's first turn.
    once: Option<Coded>,
    search: PeriodSearch,
    /// The precision of the intervals; 0 if the digits are exact without any.
    bits: usize,
    /// Integers that place the point at any zoom.
    anchor: Vec<String>,
    /// Whether the point was given by its digits.
    directed: bool,
    parting: Option<Parting>,
    /// The point as it was read, in TeX, and its coordinates, rounded.
    tex: String,
    decimals: Vec<String>,
    equations: Vec<String>,
    unknowns: Vec<Unknown>,
    warning: Option<&'static str>,
    /// Whether the text may have been meant in another way, which [`offer`] then gives.
    doubtful: bool,
}

/// If `is_capped`, more steps than the limit are taken to mean the limit.
#[wasm_bindgen]
pub fn orbit(
    subject: Ts<Subject>,
    steps: f64,
    is_capped: Option<bool>,
) -> Fallible<Ts<OrbitReport>> {
    let (algorithm, point) = open(&subject)?;
    let steps = count("The number of steps", steps, max_steps(&algorithm.rule))?;
    let steps = if is_capped == Some(true) { steps.min(max_steps(&algorithm.rule)) } else { steps };
    let orbit = watched(|| Orbit::new(&algorithm, &point, steps))?;
    let period = orbit.period();
    let Orbit { digits, coordinates, positions, mut sizes, end, cycle, search, bits, .. } = orbit;
    let (rule, first) = (&algorithm.rule, point.size()?);
    sizes.iter_mut().for_each(|size| *size += first);
    send(OrbitReport {
        coordinates,
        sizes: bytemuck::cast_slice(&sizes).into(),
        places: point.places(),
        digits: Coded::new(rule, &digits),
        drawable: rule.drawable(&digits).len(),
        positions: bytemuck::cast_slice(&positions).into(),
        end,
        period,
        once: cycle.map(|cycle| Coded::new(rule, &[cycle.prefix, cycle.period].concat())),
        search,
        bits,
        directed: point.is_directed(),
        parting: point.parting(rule),
        tex: point.tex(rule),
        decimals: point.decimals()?,
        anchor: texts(&point.approximate(ANCHOR_BITS)?),
        warning: point.written.warning,
        doubtful: point.written.is_doubtful,
        equations: point.written.equations,
        unknowns: point.written.unknowns,
    })
}

/// Reads a point without following it.
#[wasm_bindgen(js_name = countCoordinates)]
pub fn count_coordinates(subject: Ts<Subject>) -> Fallible<usize> {
    Ok(open(&subject)?.1.coordinates())
}

#[derive(Serialize, Tsify)]
pub struct ConvergentMatrix {
    matrix: Vec<Vec<String>>,
    end: Option<End>,
}

#[wasm_bindgen]
pub fn convergents(subject: Ts<Subject>, steps: f64) -> Fallible<Ts<ConvergentMatrix>> {
    let (algorithm, point) = open(&subject)?;
    let steps = count("The number of steps", steps, max_steps(&algorithm.rule))?;
    let Orbit { digits, end, .. } = Orbit::new(&algorithm, &point, steps)?;
    send(ConvergentMatrix { matrix: algorithm.rule.product(&digits).texts(), end })
}

#[wasm_bindgen(js_name = pointWarning)]
pub fn point_warning(subject: Ts<Subject>) -> Fallible<Option<String>> {
    Ok(open(&subject)?.1.warning().map(String::from))
}

/// What else a text may have meant, whether or not it is a point of the algorithm.
#[wasm_bindgen]
pub fn offer(algorithm: &Spec, text: &str) -> Fallible<Option<Ts<Offer>>> {
    Offer::new(text, &*algorithm.read()?).map(send).transpose()
}

#[wasm_bindgen]
pub fn step(subject: Ts<Subject>, digits: &[u8]) -> Fallible<Ts<Step>> {
    let (algorithm, point) = open(&subject)?;
    send(watched(|| Step::new(&algorithm.rule, &point, &algorithm.rule.decode(digits)?))?)
}

#[wasm_bindgen]
pub fn approximation(subject: Ts<Subject>, digits: &[u8]) -> Fallible<Ts<Approximation>> {
    let (algorithm, point) = open(&subject)?;
    let digits = &algorithm.rule.decode(digits)?;
    let approximation = watched(|| Approximation::new(&algorithm.rule, &point, digits))?;
    // A partial algorithm does converge on the points that it keeps.
    let converges = algorithm.has_gap() || probe(&algorithm).is_ok();
    send(Approximation { exponent: approximation.exponent.filter(|_| converges), ..approximation })
}

#[derive(Serialize, Tsify)]
pub struct Cocycles(Vec<Sizes>);

#[wasm_bindgen]
pub fn cocycles(subject: Ts<Subject>, digits: &[u8]) -> Fallible<Ts<Cocycles>> {
    let (algorithm, point) = open(&subject)?;
    send(Cocycles(Sizes::along(&algorithm, &point, &algorithm.rule.decode(digits)?)?))
}

#[wasm_bindgen(js_name = sagePoint)]
pub fn sage_point(subject: Ts<Subject>) -> Fallible<String> {
    Ok(open(&subject)?.1.sage()?)
}

#[wasm_bindgen]
pub fn working(algorithm: &Spec, subtraction: Ts<Subtraction>) -> Fallible<Ts<Working>> {
    send(subtraction.to_rust()?.working(&algorithm.read()?.rule)?)
}
