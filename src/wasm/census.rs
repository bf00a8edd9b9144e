//! A depth as a whole.

use super::{Fallible, Spec, count, send};
use crate::census::{self, Band, Census, Coverage, Extreme, Quantity};
use crate::cylinder::Cylinder;
use crate::limits::MAX_DEPTH;
use crate::syntax::scientific;
use dashu_int::IBig;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// Deeper cylinders have no short fractions, but for a few.
const MAX_EXACT_DEPTH: usize = 100;

#[derive(Serialize, Tsify)]
pub struct Outlier {
    word: String,
    logarithm: f64,
    /// As a fraction, unless it is a measure or the cylinder is very deep.
    exact: Option<String>,
}

#[derive(Serialize, Tsify)]
pub struct SizeReport {
    quantity: Quantity,
    bands: Vec<Band>,
    zeros: usize,
    least: Option<Outlier>,
    most: Option<Outlier>,
}

#[derive(Serialize, Tsify)]
pub struct CensusReport {
    depth: usize,
    /// The number of cylinders: in full, and rounded.
    count: Option<[String; 2]>,
    coverage: Coverage,
    sizes: Vec<SizeReport>,
}

#[wasm_bindgen]
pub fn census(algorithm: &Spec, depth: f64) -> Fallible<Ts<CensusReport>> {
    let (algorithm, depth) = (algorithm.read()?, count("The depth", depth, MAX_DEPTH)?);
    let Census { count, coverage, distributions } = Census::new(&algorithm, depth)?;
    let sized = |quantity: Quantity, (logarithm, word): Extreme| {
        let is_exact = quantity != Quantity::Measure && depth <= MAX_EXACT_DEPTH;
        let cylinder = is_exact.then(|| Cylinder::of(&algorithm, &word).ok()).flatten();
        let exact = cylinder
            .map(|own| if quantity == Quantity::Area { own.area() } else { own.distortion() });
        Outlier { word: algorithm.rule.abbreviate(&word), logarithm, exact }
    };
    let sizes = distributions.into_iter().map(|own| SizeReport {
        quantity: own.quantity,
        bands: own.bands,
        zeros: own.zeros,
        least: own.least.map(|least| sized(own.quantity, least)),
        most: own.most.map(|most| sized(own.quantity, most)),
    });
    send(CensusReport {
        depth,
        count: count.map(|count| [count.to_string(), scientific(&count.into(), &IBig::ONE, 4)]),
        coverage,
        sizes: sizes.collect(),
    })
}

#[derive(Serialize, Tsify)]
pub struct BandMembers {
    polygons: Vec<Vec<[f64; 3]>>,
    /// How many the census has in the band.
    count: usize,
}

#[wasm_bindgen(js_name = bandMembers)]
pub fn band_members(
    algorithm: &Spec,
    depth: f64,
    quantity: Ts<Quantity>,
    from: f64,
    to: f64,
) -> Fallible<Ts<BandMembers>> {
    let (algorithm, depth) = (algorithm.read()?, count("The depth", depth, MAX_DEPTH)?);
    let (polygons, count) =
        census::band_members(&algorithm, depth, quantity.to_rust()?, [from, to])?;
    send(BandMembers { polygons, count })
}
