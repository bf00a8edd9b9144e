//! Tests that need private items of several layers at once.

mod algebraic;
mod corrector;
mod densities;
mod directives;
mod elementary;
mod family;
mod leaps;
mod lemmas;
mod notations;
mod views;
mod words;
