//! Enclosures of λ2, row by row.

use super::{Fallible, Spec, send};
use crate::certificate::{Check, Enclosure, Share, Stage};
use crate::corrector::density_of;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
pub struct Stages {
    /// The algorithm's id as the catalogue has it.
    algorithm: String,
    stages: Vec<Stage>,
}

#[wasm_bindgen(js_name = enclosureStages)]
pub fn enclosure_stages(algorithm: &Spec, width: f64) -> Fallible<Ts<Stages>> {
    let algorithm = algorithm.read()?;
    density_of(&algorithm)?;
    send(Stages {
        algorithm: algorithm.id().unwrap_or_default().into(),
        stages: Stage::all(width)?,
    })
}

#[wasm_bindgen(js_name = stageTolerance)]
pub fn stage_tolerance(stage: Ts<Stage>, gap: f64) -> Fallible<f64> {
    Ok(stage.to_rust()?.tolerance(gap))
}

#[derive(Serialize, Deserialize, Tsify)]
pub struct Shares {
    shares: Vec<Share>,
}

/// The shares of the bounds from the rows `from` up to `to`.
#[wasm_bindgen(js_name = checkRows)]
pub fn check_rows(check: Ts<Check>, from: usize, to: usize) -> Fallible<Ts<Shares>> {
    send(Shares { shares: check.to_rust()?.shares(from..to)? })
}

#[wasm_bindgen(js_name = finishEnclosure)]
pub fn finish_enclosure(check: Ts<Check>, all: Ts<Shares>) -> Fallible<Ts<Enclosure>> {
    send(check.to_rust()?.finished(&all.to_rust()?.shares)?)
}

/// About how many seconds a check takes in one worker.
#[wasm_bindgen(js_name = forecastCheck)]
pub fn forecast_check(check: Ts<Check>) -> Fallible<f64> {
    Ok(check.to_rust()?.forecast(|| js_sys::Date::now() / 1000.0)?)
}

/// What `saved` states that does not follow from `computed`; nothing if it holds.
#[wasm_bindgen(js_name = enclosureObjection)]
pub fn enclosure_objection(
    saved: Ts<Enclosure>,
    computed: Ts<Enclosure>,
) -> Fallible<Option<String>> {
    Ok(computed.to_rust()?.objection(&saved.to_rust()?))
}
