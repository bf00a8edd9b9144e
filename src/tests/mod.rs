//! Tests that need private items of several layers at once.

mod directives;
mod elementary;
mod family;
mod lemmas;
mod notations;
mod views;
mod words;
