//! Periods, and what their matrices say.

use super::{Fallible, Spec, Subject, count, open, send, watched};
use crate::algorithm::Directive;
use crate::error::ensure;
use crate::orbit::{Cycle, End, Orbit, Period, PeriodSearch, SEARCHED_STEPS, max_steps};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

const HEAD: usize = 300;

/// Of the directive whose period is the digits of `once` from `start` on.
#[wasm_bindgen]
pub fn cycle(algorithm: &Spec, once: &[u8], start: usize) -> Fallible<Ts<Cycle>> {
    let rule = &algorithm.read()?.rule;
    let once = rule.decode(once)?;
    ensure!(start < once.len(), "The period is empty.");
    let directive = Directive { prefix: once[..start].into(), period: once[start..].into() };
    send(Cycle::new(rule, &directive)?)
}

/// What becomes of an orbit, without its positions.
#[derive(Serialize, Tsify)]
pub struct Outlook {
    /// The label and the colour of the first digits, and the number of all.
    head: Vec<(String, usize)>,
    made: usize,
    end: Option<End>,
    period: Option<Period>,
    search: PeriodSearch,
    cycle: Option<Cycle>,
}

#[wasm_bindgen]
pub fn outlook(subject: Ts<Subject>, steps: f64) -> Fallible<Ts<Outlook>> {
    let (algorithm, point) = open(&subject)?;
    let most = max_steps(&algorithm.rule);
    let steps = count("The number of steps", steps, most)?.clamp(SEARCHED_STEPS, most);
    let orbit = watched(|| Orbit::new(&algorithm, &point, steps))?;
    let rule = &algorithm.rule;
    send(Outlook {
        head: orbit
            .digits
            .iter()
            .take(HEAD)
            .map(|digit| (rule.label(digit), rule.tone(digit)))
            .collect(),
        made: orbit.digits.len(),
        end: orbit.end,
        period: orbit.period(),
        search: orbit.search,
        cycle: orbit.cycle.as_ref().and_then(|directive| Cycle::new(rule, directive).ok()),
    })
}
