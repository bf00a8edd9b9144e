//! The catalogue, and the check of a user's definition.

use super::{Fallible, Spec, read_definition, send};
use crate::algorithm::{BUILT_IN, Definition, Domain, Fault, MAX_BRANCHES, Rule, check, cones};
use crate::error::within;
use crate::syntax::File;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
pub struct Catalogue {
    /// The id and the name of each built-in algorithm, and whether it takes any number of coordinates.
    entries: Vec<(String, String, bool)>,
}

#[wasm_bindgen]
pub fn catalogue() -> Fallible<Ts<Catalogue>> {
    send(Catalogue {
        entries: BUILT_IN
            .iter()
            .map(|entry| (entry.id.into(), entry.name.into(), entry.is_sizable()))
            .collect(),
    })
}

#[derive(Serialize, Tsify)]
pub struct BranchFacts {
    label: String,
    tone: usize,
    matrix: Vec<Vec<String>>,
    images: Vec<String>,
    /// Whether a step of the jump map ends with this branch.
    jumps: bool,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Description {
    /// Absent for a user's algorithm.
    id: Option<String>,
    name: String,
    coordinates: usize,
    domain: Domain,
    /// Absent unless the branches are listed: finitely many, in three coordinates.
    definition: Option<Definition>,
    /// All of those, or else a few.
    branches: Vec<BranchFacts>,
    /// Whether there are infinitely many.
    has_quotients: bool,
    /// Whether λ2 is known to be positive.
    is_weak: bool,
    is_full: bool,
    has_gap: bool,
    has_density: bool,
    /// Whether it is Reverse, sorted or not, to which the paper's own arguments apply.
    is_reverse: bool,
    has_gasket: bool,
    /// Whether the balance theorem is about its substitutions.
    has_theorem: bool,
}

#[wasm_bindgen]
pub fn describe(algorithm: &Spec) -> Fallible<Ts<Description>> {
    let algorithm = algorithm.read()?;
    let rule = &algorithm.rule;
    let branches = rule.examples().into_iter().map(|digit| BranchFacts {
        label: rule.label(&digit),
        tone: rule.tone(&digit),
        images: rule.substitution(&digit).texts(),
        jumps: algorithm
            .branches()
            .get(digit.index())
            .is_none_or(|branch| !branch.is_arnoux_rauzy()),
        matrix: rule.product(&[digit]).texts(),
    });
    send(Description {
        id: algorithm.id().map(String::from),
        name: algorithm.name.clone(),
        coordinates: algorithm.coordinates(),
        domain: algorithm.domain(),
        definition: algorithm.definition().cloned(),
        branches: branches.collect(),
        has_quotients: matches!(rule, Rule::Division(_)),
        is_weak: algorithm.is_weak(),
        is_full: algorithm.is_full,
        has_gap: algorithm.has_gap(),
        has_density: algorithm.density.is_some(),
        is_reverse: algorithm.is_reverse(),
        has_gasket: algorithm.has_gasket(),
        has_theorem: algorithm.has_theorem(),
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

/// The definition in the text of a saved file.
#[wasm_bindgen(js_name = readAlgorithm)]
pub fn read_algorithm(text: &str) -> Fallible<Ts<Definition>> {
    send(File::open(text, "algorithm")?.content()?)
}
