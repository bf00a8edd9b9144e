//! Exact and interval arithmetic.

mod algebraic;
mod ball;
mod elementary;
mod enclosure;
mod equation;
mod floating;
mod logarithm;
mod matrix;
mod planar;
mod polygon;
mod polynomial;
mod quadrature;
mod random;
mod ratio;
mod real;
mod rough;
mod scalar;
mod series;
mod solution;
mod vector;

pub use algebraic::{Algebraic, MAX_DECIDING_BITS, Monomial, Nature};
pub use ball::{Ball, Precision, SPARE_BITS, precisions};
pub use equation::{Equation, fits};
pub use floating::Floating;
pub use logarithm::logarithm;
pub use matrix::Matrix;
pub use planar::{Planar, eased, middle};
pub use polygon::Polygon;
pub use polynomial::Polynomial;
pub use quadrature::{Rule, five_point_rule, gauss_legendre};
pub use random::Random;
pub use ratio::{
    common_divisor, decimal, fraction, log2, parse_decimal, power_of_ten, quotient, scientific,
};
pub use real::{Function, MAX_EXACT_BITS, Operator, Real, too_large};
pub use rough::Rough;
pub use scalar::{Linear, Scalar};
pub use solution::Solution;
pub use vector::Vector;
