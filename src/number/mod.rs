//! Exact and interval arithmetic, and the parsing of typed numbers.

mod ball;
mod coordinates;
mod elementary;
mod expression;
mod matrix;
mod planar;
mod polygon;
mod random;
mod ratio;
mod real;
mod scalar;
mod text;
mod vector;

pub use ball::{Ball, Precision};
pub use coordinates::{parse_counts, split_coordinates};
pub use expression::{parse_decimal, parse_expression};
pub use matrix::Matrix;
pub use planar::{Planar, eased, middle};
pub use polygon::Polygon;
pub use random::Random;
pub use ratio::{decimal, fraction, log2, power_of_ten, quotient, scientific};
pub use real::{Operator, Real};
pub use scalar::{Linear, Scalar};
pub use text::plain;
pub use vector::Vector;
