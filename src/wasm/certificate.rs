//! Proofs of bounds on λ2: their jobs, their forecasts and their pictures.

use super::driver::Driver;
use super::{Fallible, Spec, read, send};
use crate::certificate::{self, Check, Part, Saved, Summation, TableRow, close_in, printed_bound};
use crate::job::Threads;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

fn read_job(job: &Ts<Summation>) -> Fallible<Summation> {
    read(&job.js_value(), "The method, depth, norm or cutoff is not valid")
}

fn clock() -> f64 {
    js_sys::Date::now() / 1000.0
}

#[wasm_bindgen(js_name = startSumming)]
pub fn start_summing(job: Ts<Summation>) -> Fallible<Driver> {
    let job = read_job(&job)?;
    Ok(Driver::new(async move |workers| job.run(workers).await))
}

#[wasm_bindgen(js_name = startEnclosing)]
pub fn start_enclosing(algorithm: &Spec, width: f64) -> Fallible<Driver> {
    let algorithm = algorithm.read()?;
    Ok(Driver::new(async move |workers| Ok(close_in(workers, &algorithm, width).await?.0)))
}

#[wasm_bindgen(js_name = startVerifying)]
pub fn start_verifying(saved: Ts<Saved>) -> Fallible<Driver> {
    let saved = saved.to_rust()?;
    Ok(Driver::new(async move |workers| saved.verified(workers).await))
}

#[wasm_bindgen(js_name = countCylinders)]
pub fn count_cylinders(job: Ts<Summation>) -> Fallible<f64> {
    let job = read_job(&job)?;
    job.summed_algorithm()?;
    Ok(job.cylinder_count())
}

#[wasm_bindgen(js_name = sumPace)]
pub fn sum_pace(job: Ts<Summation>) -> Fallible<f64> {
    Ok(certificate::sum_pace(read_job(&job)?, clock)?)
}

#[wasm_bindgen(js_name = enclosurePace)]
pub fn enclosure_pace(algorithm: &Spec) -> Fallible<f64> {
    Ok(certificate::enclosure_pace(&*algorithm.read()?, clock)?)
}

#[wasm_bindgen(js_name = enclosureEffort)]
pub fn enclosure_effort(width: f64, lanes: f64) -> Fallible<f64> {
    Ok(certificate::enclosure_effort(width, lanes)?)
}

#[wasm_bindgen(js_name = forecastCheck)]
pub fn forecast_check(check: Ts<Check>) -> Fallible<f64> {
    Ok(check.to_rust()?.forecast(clock)?)
}

/// Refuses a job that is past the limits.
#[wasm_bindgen(js_name = checkJob)]
pub fn check_job(job: Ts<Summation>) -> Fallible<()> {
    Ok(read_job(&job)?.summed_algorithm().map(drop)?)
}

/// The bound of a job that is small enough for one call.
#[wasm_bindgen(js_name = proofBound)]
pub fn proof_bound(job: Ts<Summation>) -> Fallible<f64> {
    let thread = Threads::new(1);
    Ok(thread.finish(read_job(&job)?.run(&thread))?.upper)
}

#[wasm_bindgen(js_name = readCertificate)]
pub fn read_certificate(text: &str) -> Fallible<Ts<Saved>> {
    send(Saved::parse(text)?)
}

/// A bound with so many decimals (9 by default), rounded away from what it bounds.
#[wasm_bindgen]
pub fn bound(
    value: f64,
    #[wasm_bindgen(unchecked_param_type = r#""above" | "below""#)] side: &str,
    places: Option<usize>,
) -> String {
    printed_bound(value, side == "above", places.unwrap_or(9)).unwrap_or_else(|| "none".into())
}

/// Cylinders, each with its part of the bound per share of area.
#[derive(Default, Serialize, Tsify)]
pub struct Contributions {
    polygons: Vec<Vec<[f64; 3]>>,
    values: Vec<f64>,
    labels: Vec<String>,
}

#[wasm_bindgen]
pub fn contributions(
    job: Ts<Summation>,
    #[wasm_bindgen(unchecked_param_type = "Part[]")] parts: &JsValue,
) -> Fallible<Ts<Contributions>> {
    let (job, mut result) = (read_job(&job)?, Contributions::default());
    let algorithm = job.summed_algorithm()?;
    for part in read::<Vec<Part>>(parts, "These are not partial sums")? {
        for (cylinder, value) in part.patches(&job, &algorithm)? {
            result.polygons.push(cylinder.polygon.positions());
            result.labels.push(algorithm.rule.spell(&cylinder.word));
            result.values.push(value);
        }
    }
    send(result)
}

#[derive(Serialize, Tsify)]
pub struct HandProof {
    rows: Vec<TableRow>,
}

#[wasm_bindgen(js_name = handProof)]
pub fn hand_proof() -> Fallible<Ts<HandProof>> {
    send(HandProof { rows: TableRow::sixteen()? })
}
