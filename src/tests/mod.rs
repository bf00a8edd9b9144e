//! Tests that need private items of several layers at once.

mod corrector;
mod densities;
mod directives;
mod elementary;
mod family;
mod lemmas;
mod notations;
mod views;
mod words;
