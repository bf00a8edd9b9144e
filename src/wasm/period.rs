//! Periods, and what their matrices say.

use super::{Fallible, Spec, Subject, count, open, send, watched};
use crate::algorithm::Directive;
use crate::error::ensure;
use crate::orbit::{Cycle, End, Orbit, Period, PeriodSearch, SEARCHED_STEPS};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

const HEAD: usize = 300;

/// Of the directive whose period is the digits of `once` from `start` on.
#[wasm_bindgen]
pub fn cycle(algorithm: &Spec, once: &[u8], start: usize) -> Fallible<Ts<Cycle>> {
    let algorithm = algorithm.read()?;
    ensure!(start < algorithm.checked(once)?.len(), "The period is empty.");
    let directive = Directive { prefix: once[..start].into(), period: once[start..].into() };
    send(Cycle::new(&algorithm, &directive))
}

/// What becomes of an orbit, without its positions.
#[derive(Serialize, Tsify)]
pub struct Outlook {
    /// The first digits, and the number of all.
    head: Vec<u8>,
    made: usize,
    labels: Vec<String>,
    end: Option<End>,
    period: Option<Period>,
    search: PeriodSearch,
    cycle: Option<Cycle>,
}

#[wasm_bindgen]
pub fn outlook(subject: Ts<Subject>, steps: f64) -> Fallible<Ts<Outlook>> {
    let (algorithm, point) = open(&subject)?;
    let steps = count("The number of steps", steps)?.max(SEARCHED_STEPS);
    let orbit = watched(|| Orbit::new(&algorithm, &point, steps))?;
    send(Outlook {
        head: orbit.digits.iter().copied().take(HEAD).collect(),
        made: orbit.digits.len(),
        labels: algorithm.labels().into_iter().map(String::from).collect(),
        end: orbit.end,
        period: orbit.period(),
        search: orbit.search,
        cycle: orbit.cycle.as_ref().map(|directive| Cycle::new(&algorithm, directive)),
    })
}
