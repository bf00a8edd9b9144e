//! Floating-point methods whose errors are known.

mod logarithm;
mod quadrature;

pub use logarithm::logarithm;
pub use quadrature::{Quadrature, five_point_rule, gauss_legendre};
