//! S-adic words: their letters, balance, complexity and geometry.

mod evenness;
mod expansion;
mod factors;
mod geometry;
mod sources;
mod theorem;

pub use evenness::{
    Balance, Discrepancy, Spread, Trial, Witness, balance, counts, discrepancy_map, integer_word,
    tijdeman_word,
};
pub use expansion::{Expander, Law, LimitWord, limit_word, random_point};
#[cfg(test)]
pub use factors::Language;
pub use factors::complexity;
pub use geometry::{
    Cells, Face, Halt, Lens, Patch, Shadow, Staircase, bounds, corners, fractal_picture, patch,
    plane_position, stepped_plane,
};
pub use sources::{Fractal, Profile, System, WordSource, discrepancy, fractal};
pub use theorem::{BlockBounds, Hypothesis, Theorem};
#[cfg(test)]
pub use theorem::{plane_norm, projection_norm};
