//! Points and their orbits.

mod approximation;
mod bernoulli;
mod convergence;
mod eigenvector;
mod float;
mod limit;
mod point;
mod sorting;
mod step;
mod subtraction;
mod trace;
mod written;

pub use approximation::Approximation;
pub use convergence::probe;
pub use float::FloatMap;
pub use limit::Parting;
pub use point::{Point, generic_point};
pub use step::Step;
pub use subtraction::{Subtraction, Working, sizes, subtracting};
pub use trace::{End, MAX_STEPS, Orbit, Period};
