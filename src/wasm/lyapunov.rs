//! Lyapunov exponents, shard by shard.

use super::compiled::Compiled;
use super::{Fallible, Spec, send, whole};
use crate::corrector::{Corrector, Spline, density_of};
use crate::lyapunov::{Baseline, Estimate, Kernel, Moments, Plan, Refinement, Residues};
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

#[derive(Serialize, Tsify)]
pub struct Runs {
    runs: Vec<Refinement>,
}

#[wasm_bindgen(js_name = correctedRuns)]
pub fn corrected_runs(algorithm: &Spec, error: f64, seed: f64) -> Fallible<Ts<Runs>> {
    density_of(&*algorithm.read()?)?;
    whole("The seed", seed)?;
    send(Runs { runs: Refinement::all(error)? })
}

#[wasm_bindgen]
pub fn baseline(algorithm: &Spec, u: Ts<Corrector>) -> Fallible<Ts<Baseline>> {
    send(Baseline::new(density_of(&*algorithm.read()?)?, &Spline::from(&u.to_rust()?)))
}

#[wasm_bindgen(js_name = correctedShard)]
pub fn corrected_shard(
    algorithm: &Spec,
    run: Ts<Refinement>,
    u: Ts<Corrector>,
    g: Ts<Baseline>,
    seed: f64,
    index: u32,
) -> Fallible<Ts<Residues>> {
    let (density, u) = (density_of(&*algorithm.read()?)?, Spline::from(&u.to_rust()?));
    send(run.to_rust()?.shard(density, &u, &g.to_rust()?, [whole("The seed", seed)?, index.into()]))
}

#[derive(Serialize, Tsify)]
pub struct Gathered {
    residues: Residues,
    estimate: Estimate,
    /// How many shards the run needs in all, as far as these tell.
    needed: u32,
}

/// Adds one shard to those before it.
#[wasm_bindgen(js_name = gatherResidues)]
pub fn gather_residues(
    algorithm: &Spec,
    run: Ts<Refinement>,
    integral: f64,
    earlier: Option<Ts<Residues>>,
    later: Ts<Residues>,
) -> Fallible<Ts<Gathered>> {
    let earlier = earlier.map(|earlier| earlier.to_rust()).transpose()?.unwrap_or_default();
    let (run, residues) = (run.to_rust()?, earlier.merged(later.to_rust()?));
    let estimate = run.estimate(density_of(&*algorithm.read()?)?, integral, &residues);
    send(Gathered { residues, estimate, needed: run.shards(&residues) })
}
