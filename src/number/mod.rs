//! Exact and interval arithmetic.

mod ball;
mod elementary;
mod enclosure;
mod logarithm;
mod matrix;
mod planar;
mod polygon;
mod quadrature;
mod random;
mod ratio;
mod real;
mod scalar;
mod vector;

pub use ball::{Ball, Precision, precisions};
pub use logarithm::logarithm;
pub use matrix::Matrix;
pub use planar::{Planar, eased, middle};
pub use polygon::Polygon;
pub use quadrature::{Rule, five_point_rule, gauss_legendre};
pub use random::Random;
pub use ratio::{decimal, fraction, log2, parse_decimal, power_of_ten, quotient, scientific};
pub use real::{Function, MAX_EXACT_BITS, Operator, Real, too_large};
pub use scalar::{Linear, Scalar};
pub use vector::Vector;
