//! Complexity and Rauzy graphs.

use super::{Fallible, Subject, count, open_source, send};
use crate::error::{ensure, within};
use crate::limits::{MAX_FACTOR_LENGTH, MAX_GRAPH_LENGTH};
use crate::plot::Graph;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

const MAX_GRAPH_NODES: usize = 150;

#[derive(Serialize, Tsify)]
pub struct Complexity {
    counts: Vec<usize>,
    /// Why the counts are only lower bounds, if they are.
    doubt: Option<String>,
}

#[wasm_bindgen]
pub fn complexity(subject: Ts<Subject>, longest: f64) -> Fallible<Ts<Complexity>> {
    let longest = count("The longest factor length", longest, MAX_FACTOR_LENGTH)?;
    let language = open_source(&subject)?.language(longest)?;
    send(Complexity { counts: language.counts(), doubt: language.doubt })
}

#[wasm_bindgen(js_name = rauzyGraph)]
pub fn rauzy_graph(subject: Ts<Subject>, length: usize) -> Fallible<Ts<Graph>> {
    within("The length of the listed factors", length, 1, MAX_GRAPH_LENGTH)?;
    let source = open_source(&subject)?;
    let language = source.language(length + 1)?;
    let factors = language.factors(length);
    ensure!(
        factors.len() <= MAX_GRAPH_NODES,
        Limit,
        "There are {} such factors, and {MAX_GRAPH_NODES} can be drawn: choose a shorter length.",
        factors.len()
    );
    send(Graph::new(&factors, &language.factors(length + 1), source.all().alphabet()))
}
