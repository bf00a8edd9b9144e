//! Lyapunov exponents.

use super::driver::Driver;
use super::{Fallible, Spec, whole};
use crate::lyapunov::{refine, sample_exponents};
use crate::orbit::probe;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = startSampling)]
pub fn start_sampling(algorithm: &Spec, steps: f64, seed: f64) -> Fallible<Driver> {
    let (algorithm, steps) = (algorithm.read()?, whole("The number of steps", steps)?);
    let seed = whole("The seed", seed)?;
    Ok(Driver::new(async move |workers| sample_exponents(workers, &algorithm, steps, seed).await))
}

#[wasm_bindgen(js_name = startRefining)]
pub fn start_refining(algorithm: &Spec, error: f64, seed: f64) -> Fallible<Driver> {
    let (algorithm, seed) = (algorithm.read()?, whole("The seed", seed)?);
    Ok(Driver::new(async move |workers| refine(workers, &algorithm, error, seed).await))
}

/// Why the algorithm has no exponents and no statistics worth showing, if that is so.
#[wasm_bindgen]
pub fn obstacle(algorithm: &Spec) -> Fallible<Option<String>> {
    Ok(probe(&*algorithm.read()?).err().map(|cause| cause.to_string()))
}
