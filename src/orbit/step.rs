//! One step of an orbit in full: the cocycle matrix and its convergents.

use super::approximation::Errors;
use super::point::Point;
use crate::algorithm::{Digit, Rule};
use crate::error::Result;
use crate::number::{decimal, primitive, scientific, sum};
use crate::progress;
use dashu_int::IBig;
use serde::Serialize;
use tsify::Tsify;

#[derive(Debug, Serialize, Tsify)]
pub struct Step {
    /// The point after these digits, as coprime integers, if it is rational.
    pub exact: Option<Vec<String>>,
    /// The starting point in the simplex, rounded to 15 decimals.
    pub start: Vec<String>,
    /// The cocycle `A`, the transpose of `M[a0] ⋯ M[a(n-1)]`. Its rows are the convergents.
    pub cocycle: Vec<Vec<String>>,
    pub denominators: Vec<String>,
    /// Each convergent's distance from the point in the maximum norm, to four digits; absent
    /// where it cannot be told from zero.
    #[tsify(type = "(string | undefined)[]")]
    pub errors: Vec<Option<String>>,
}

pub fn texts(numbers: &[IBig]) -> Vec<String> {
    numbers.iter().map(IBig::to_string).collect()
}

impl Step {
    /// The state after `digits`, which are the first digits of `point`.
    pub fn new(rule: &Rule, point: &Point, digits: &[Digit]) -> Result<Self> {
        let cocycle = rule.product(digits).transpose();
        let errors = progress::part(0.1, 0.7, || Errors::resolving(point, &cocycle))?;
        let start = point.approximate(96)?;
        Ok(Self {
            exact: point
                .integers()
                .map(|start| texts(&primitive(&rule.passage(digits).image(start)))),
            start: start.iter().map(|entry| decimal(entry, &sum(&start), 15)).collect(),
            cocycle: cocycle.texts(),
            denominators: cocycle.rows().map(|row| sum(row).to_string()).collect(),
            errors: (cocycle
                .rows()
                .map(|row| errors.of(row).map(|(top, bottom)| scientific(&top, &bottom, 4))))
            .collect(),
        })
    }
}
