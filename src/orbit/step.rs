//! One step of an orbit in full: the cocycle matrix and its three convergents.

use super::approximation::Errors;
use super::point::Point;
use crate::algorithm::{Algorithm, Digit};
use crate::error::Result;
use crate::number::{Matrix, Vector, decimal, scientific};
use crate::progress;
use dashu_int::IBig;
use serde::Serialize;
use tsify::Tsify;

#[derive(Debug, Serialize, Tsify)]
pub struct Step {
    /// The point after these digits, as coprime integers, if it is rational.
    pub exact: Option<[String; 3]>,
    /// The starting point in the simplex, rounded to 15 decimals.
    pub start: [String; 3],
    /// The cocycle `A`, the transpose of `M[a0] ⋯ M[a(n-1)]`. Its rows are the convergents.
    pub cocycle: [[String; 3]; 3],
    pub denominators: [String; 3],
    /// Each convergent's distance from the point in the maximum norm, to four digits; absent
    /// where it cannot be told from zero.
    pub errors: [Option<String>; 3],
}

impl Step {
    /// The state after `digits`, which are the first digits of `point`.
    pub fn new(algorithm: &Algorithm, point: &Point, digits: &[Digit]) -> Result<Self> {
        let product: Matrix<IBig> = algorithm.product(digits);
        let convergents = product.columns();
        let errors = progress::part(0.1, 0.7, || Errors::resolving(point, &product))?;
        let start = point.approximate(96)?;
        Ok(Self {
            exact: point
                .integers()
                .map(|start| product.ray_inverse().image(start).primitive().texts()),
            start: start.map(|entry| decimal(entry, &start.sum(), 15)).0,
            cocycle: convergents.each_ref().map(Vector::texts),
            denominators: product.column_sums().texts(),
            errors: convergents
                .map(|column| errors.of(&column).map(|(top, bottom)| scientific(&top, &bottom, 4))),
        })
    }
}
