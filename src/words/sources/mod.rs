//! What words are made from: a point's digits, or typed substitutions.

mod contraction;
mod prefixes;
mod profile;
mod source;
mod system;

pub use prefixes::{Fractal, discrepancy, fractal};
pub use profile::Profile;
pub use source::WordSource;
pub use system::System;
