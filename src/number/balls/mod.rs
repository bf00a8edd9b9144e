//! Intervals as a midpoint and a radius, and the elementary functions on them.

mod ball;
mod big_float;
mod elementary;
mod float;
mod series;

pub use ball::{Ball, Precision, SPARE_BITS, precisions};
pub use big_float::{BallRay, BigFloatBall};
pub use float::FloatBall;
