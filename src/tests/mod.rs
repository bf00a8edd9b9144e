//! Tests that need private items of several layers at once.

mod algebraic;
mod census;
mod corrector;
mod densities;
mod directives;
mod elementary;
mod family;
mod geometry;
mod leaps;
mod lemmas;
mod notations;
mod statements;
mod systems;
mod views;
mod words;

use crate::algorithm::{Algorithm, BUILT_IN, Definition};

fn family() -> impl Iterator<Item = Algorithm> {
    BUILT_IN.iter().map(|entry| Algorithm::built_in(entry.id).unwrap())
}

/// Those with finitely many branches.
fn listed() -> impl Iterator<Item = Algorithm> {
    family().filter(|algorithm| algorithm.table().is_some())
}

fn reverse_definition() -> Definition {
    Algorithm::built_in("reverse").unwrap().table().unwrap().definition.clone()
}
