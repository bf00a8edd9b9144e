//! Enclosures of λ2, row by row.

use super::{Fallible, Spec, read, send};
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

/// The shares of the bounds from the rows `from` up to `to`. With no rows, it still refuses a damaged check.
#[wasm_bindgen(js_name = checkRows)]
pub fn check_rows(check: Ts<Check>, from: usize, to: usize) -> Fallible<Ts<Shares>> {
    let check: Check = read(&check.js_value(), "This is not a corrector")?;
    send(Shares { shares: check.shares(from..to)? })
}

#[wasm_bindgen(js_name = finishEnclosure)]
pub fn finish_enclosure(check: Ts<Check>, all: Ts<Shares>) -> Fallible<Ts<Enclosure>> {
    send(check.to_rust()?.finished(&all.to_rust()?.shares)?)
}

/// The bounds in a saved certificate, once they are known to be all there.
#[wasm_bindgen(js_name = readEnclosure)]
pub fn read_enclosure(
    #[wasm_bindgen(unchecked_param_type = "unknown")] saved: &JsValue,
) -> Fallible<Ts<Enclosure>> {
    send(read::<Enclosure>(saved, "Its bounds cannot be read")?)
}

/// What `saved` states that does not follow from `computed`; nothing if it holds.
#[wasm_bindgen(js_name = enclosureObjection)]
pub fn enclosure_objection(
    saved: Ts<Enclosure>,
    computed: Ts<Enclosure>,
) -> Fallible<Option<String>> {
    Ok(computed.to_rust()?.objection(&saved.to_rust()?))
}
