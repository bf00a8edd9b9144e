//! The first sweeps of the search for a corrector, and its pictures.

use super::{Fallible, Spec, count, send};
use crate::algorithm::Choice;
use crate::corrector::{Corrector, Search, Spline, density_of, directions, unit_balls};
use crate::error::{ensure, within};
use crate::number::Vector;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

const MAX_SWEEPS: usize = 24;

#[derive(Serialize, Tsify)]
pub struct Sweeps {
    searches: Vec<Search>,
}

/// A search at its start, and after each of its first sweeps.
#[wasm_bindgen(js_name = firstSweeps)]
pub fn first_sweeps(algorithm: &Spec, sweeps: f64) -> Fallible<Ts<Sweeps>> {
    let model = density_of(&*algorithm.read()?)?.model;
    let sweeps = count("The number of sweeps", sweeps, MAX_SWEEPS)?;
    within("The number of sweeps", sweeps, 0, MAX_SWEEPS)?;
    let next = |search: &Search| Some(search.advanced(model, 0.0));
    let searches = std::iter::successors(Some(Search::new(model)), next).take(sweeps + 1);
    send(Sweeps { searches: searches.collect() })
}

#[derive(Default, Serialize, Tsify)]
pub struct Portrait {
    /// The unit balls, and the digit of the point of each.
    balls: Vec<Vec<[f64; 3]>>,
    digits: Vec<u8>,
    /// `R` at the chosen point against the direction in degrees, with this corrector and with none.
    /// They are absent where the density is 0.
    growth: Option<Vec<[f64; 2]>>,
    uncorrected: Option<Vec<[f64; 2]>>,
}

#[wasm_bindgen]
pub fn portrait(algorithm: &Spec, u: Ts<Corrector>, point: Vec<f64>) -> Fallible<Ts<Portrait>> {
    ensure!(point.len() == 3, "The point has three coordinates.");
    let (algorithm, point) = (algorithm.read()?, Vector::of(&point));
    let (density, u) = (density_of(&algorithm)?, Spline::from(&u.to_rust()?));
    let mut portrait = Portrait {
        growth: directions(density, &u, point),
        uncorrected: directions(density, &Spline::zero([4; 3]), point),
        ..Portrait::default()
    };
    for (centre, ball) in unit_balls(density, &u) {
        if let Choice::Branch(digit) =
            algorithm.rule.choose(&centre.0, |_, side| side.partial_cmp(&0.0))
        {
            portrait.digits.push(digit.index() as u8);
            portrait.balls.push(ball);
        }
    }
    send(portrait)
}
