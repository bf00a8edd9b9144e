//! Exact and interval arithmetic.

mod algebraic;
mod ball;
mod complex;
mod conjugates;
mod elementary;
mod enclosure;
mod equation;
mod floating;
mod logarithm;
mod matrix;
mod perron;
mod planar;
mod polygon;
mod polynomial;
mod principal;
mod quadrature;
mod random;
mod ratio;
mod real;
mod rough;
mod scalar;
mod series;
mod solution;
mod sorting;
mod sparse;
mod spectrum;
mod square;
mod vector;

pub use algebraic::{Algebraic, MAX_DECIDING_BITS, Monomial, Nature};
pub use ball::{Ball, Precision, SPARE_BITS, precisions};
pub use conjugates::{Embedding, embeddings};
pub use equation::{Equation, Equations, fits};
pub use floating::{Floating, Ray};
pub use logarithm::logarithm;
pub use matrix::Matrix;
pub use perron::Perron;
pub use planar::{Planar, eased, middle};
pub use polygon::Polygon;
pub use polynomial::Polynomial;
pub use principal::Principal;
pub use quadrature::{Rule, five_point_rule, gauss_legendre};
pub use random::Random;
pub use ratio::{
    common_divisor, decimal, fraction, log2, parse_decimal, position, power_of_ten, primitive,
    quotient, scientific, variable,
};
pub use real::{Function, MAX_EXACT_BITS, Operator, Real, too_large};
pub use rough::Rough;
pub use scalar::{Linear, Scalar};
pub use solution::Solution;
pub use sorting::sort_few;
pub use sparse::{Coordinate, Entry, Sparse, Term, Weighable, Weight, dense, sum};
pub use spectrum::{Eigenvalue, Spectrum};
pub use square::{Square, Stretch};
pub use vector::Vector;
