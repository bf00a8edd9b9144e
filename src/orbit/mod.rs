//! Points and their orbits.

mod approximation;
mod eigenvector;
mod float;
mod point;
mod step;
mod subtraction;
mod trace;

pub use approximation::Approximation;
pub use float::FloatMap;
pub use point::{Point, generic_point};
pub use step::Step;
pub use subtraction::{Subtraction, Working, sizes, subtracting};
pub use trace::{End, MAX_STEPS, Orbit, Period};
