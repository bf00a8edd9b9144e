//! Certificates, part by part.

use super::{Fallible, read, send};
use crate::certificate::{Certificate, Part, Saved, Summation, TableRow, printed_bound};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

fn read_job(job: &Ts<Summation>) -> Fallible<Summation> {
    read(&job.js_value(), "The method, depth, norm or cutoff is not valid")
}

#[derive(Serialize, Tsify)]
pub struct ProofPlan {
    prefixes: Vec<String>,
    /// How many cylinders will be evaluated.
    cylinders: f64,
}

#[wasm_bindgen(js_name = proofPlan)]
pub fn proof_plan(job: Ts<Summation>) -> Fallible<Ts<ProofPlan>> {
    let job = read_job(&job)?;
    send(ProofPlan { prefixes: job.prefixes()?, cylinders: job.cylinder_count() })
}

/// Refuses a job that is past the limits.
#[wasm_bindgen(js_name = checkJob)]
pub fn check_job(job: Ts<Summation>) -> Fallible<()> {
    Ok(read_job(&job)?.summed_algorithm().map(drop)?)
}

#[wasm_bindgen(js_name = proofPart)]
pub fn proof_part(job: Ts<Summation>, prefix: &str) -> Fallible<Ts<Part>> {
    send(read_job(&job)?.part(prefix)?)
}

#[wasm_bindgen(js_name = finishProof)]
pub fn finish_proof(
    job: Ts<Summation>,
    #[wasm_bindgen(unchecked_param_type = "Part[]")] parts: &JsValue,
) -> Fallible<Ts<Certificate>> {
    send(Certificate::new(read_job(&job)?, read(parts, "These are not partial sums")?)?)
}

/// The bound of a job that is small enough for one call.
#[wasm_bindgen(js_name = proofBound)]
pub fn proof_bound(job: Ts<Summation>) -> Fallible<f64> {
    Ok(Certificate::compute(read_job(&job)?)?.upper)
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

/// What `saved` states that `computed` does not bear out; nothing if it holds.
#[wasm_bindgen]
pub fn objection(saved: Ts<Certificate>, computed: Ts<Certificate>) -> Fallible<Option<String>> {
    Ok(computed.to_rust()?.objection(&saved.to_rust()?))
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
