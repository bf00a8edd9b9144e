//! The catalogue, and the check of a user's definition.

use super::{Fallible, Spec, read_definition, send};
use crate::algorithm::{BUILT_IN, Definition, Fault, MAX_BRANCHES, check, cones};
use crate::error::within;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
pub struct Catalogue {
    /// The id and the name of each built-in algorithm.
    entries: Vec<(String, String)>,
}

#[wasm_bindgen]
pub fn catalogue() -> Fallible<Ts<Catalogue>> {
    send(Catalogue {
        entries: BUILT_IN.iter().map(|(id, define, _)| (id.to_string(), define().name)).collect(),
    })
}

#[derive(Serialize, Tsify)]
pub struct BranchFacts {
    label: String,
    matrix: [[i64; 3]; 3],
    images: [String; 3],
    /// Whether a step of the jump map ends with this branch.
    jumps: bool,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Description {
    /// Absent for a user's algorithm.
    id: Option<String>,
    definition: Definition,
    branches: Vec<BranchFacts>,
    is_full: bool,
    has_gap: bool,
    has_density: bool,
    /// Whether it is Reverse, sorted or not, to which the paper's own arguments apply.
    is_reverse: bool,
    has_gasket: bool,
}

#[wasm_bindgen]
pub fn describe(algorithm: &Spec) -> Fallible<Ts<Description>> {
    let algorithm = algorithm.read()?;
    let branches = algorithm.branches.iter().map(|branch| BranchFacts {
        label: branch.label.clone(),
        matrix: branch.matrix.0.map(|row| row.0),
        images: branch.substitution.texts(),
        jumps: !branch.is_arnoux_rauzy(),
    });
    send(Description {
        id: algorithm.id.map(String::from),
        definition: algorithm.definition.clone(),
        branches: branches.collect(),
        is_full: algorithm.is_full,
        has_gap: algorithm.has_gap,
        has_density: algorithm.density.is_some(),
        is_reverse: algorithm.is_reverse(),
        has_gasket: algorithm.has_gasket(),
    })
}

#[derive(Serialize, Tsify)]
pub struct Verdict {
    /// The definition with its defaults filled in and nothing else.
    definition: Definition,
    cones: Vec<Vec<[f64; 3]>>,
    faults: Vec<Fault>,
    /// Whether another branch may be added.
    extensible: bool,
}

#[wasm_bindgen(js_name = checkDefinition)]
pub fn check_definition(
    #[wasm_bindgen(unchecked_param_type = "unknown")] definition: &JsValue,
) -> Fallible<Ts<Verdict>> {
    let definition = read_definition(definition)?;
    within("The number of branches", definition.branches.len(), 0, MAX_BRANCHES)?;
    send(Verdict {
        extensible: definition.branches.len() < MAX_BRANCHES,
        cones: cones(&definition),
        faults: check(definition.clone()).err().unwrap_or_default(),
        definition,
    })
}
