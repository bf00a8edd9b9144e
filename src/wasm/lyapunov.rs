//! Lyapunov exponents, shard by shard.

use super::compiled::Compiled;
use super::{Fallible, Spec, send, whole};
use crate::algorithm::REVERSE_INTEGRALS;
use crate::lyapunov::{Estimate, Kernel, Moments, Plan};
use crate::orbit::probe;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = lyapunovPlan)]
pub fn lyapunov_plan(algorithm: &Spec, steps: f64) -> Fallible<Ts<Plan>> {
    send(Plan::new(&*algorithm.read()?, whole("The number of steps", steps)?)?)
}

#[wasm_bindgen(js_name = lyapunovShard)]
pub fn lyapunov_shard(
    algorithm: &Spec,
    plan: Ts<Plan>,
    seed: f64,
    index: u32,
) -> Fallible<Ts<Moments>> {
    let algorithm = algorithm.read()?;
    let compiled = Compiled::of(&algorithm)
        .map_err(|_| JsError::new("The browser refused to compile the algorithm."))?;
    let kernel = compiled.as_deref().map(|compiled| compiled as &dyn Kernel);
    send(plan.to_rust()?.shard(&algorithm, kernel, whole("The seed", seed)?, index))
}

#[wasm_bindgen(js_name = mergeMoments)]
pub fn merge_moments(earlier: Ts<Moments>, later: Ts<Moments>) -> Fallible<Ts<Moments>> {
    send(earlier.to_rust()?.merged(later.to_rust()?))
}

#[wasm_bindgen]
pub fn estimate(algorithm: &Spec, moments: Ts<Moments>) -> Fallible<Ts<Estimate>> {
    send(moments.to_rust()?.estimate(&*algorithm.read()?))
}

/// Why the algorithm has no exponents and no statistics worth showing, if that is so.
#[wasm_bindgen]
pub fn obstacle(algorithm: &Spec) -> Fallible<Option<String>> {
    Ok(probe(&*algorithm.read()?).err().map(|cause| cause.to_string()))
}

/// Reverse's λ1 and λ1 + λ2 + λ3, each as a lower and an upper bound.
#[derive(Serialize, Tsify)]
pub struct Quadrature {
    lambda1: [f64; 2],
    sum: [f64; 2],
}

#[wasm_bindgen]
pub fn quadrature() -> Fallible<Ts<Quadrature>> {
    send(Quadrature { lambda1: REVERSE_INTEGRALS.lambda1, sum: REVERSE_INTEGRALS.sum })
}
