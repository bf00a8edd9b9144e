//! How well the convergents approximate the point.

use super::point::Point;
use crate::algorithm::{Algorithm, Digit};
use crate::error::{Result, error};
use crate::number::{Ball, Matrix, Vector, log2, precisions};
use dashu_base::{Abs, BitTest};
use dashu_int::IBig;
use serde::Serialize;
use std::f64::consts::LOG10_2;
use tsify::Tsify;

const MAX_SAMPLES: usize = 200;

/// A point held precisely enough to measure the errors of its convergents.
pub struct Errors(Vector<Ball>);

impl Errors {
    /// At the first precision that resolves all three columns of `product`, else at the highest.
    pub fn resolving(point: &Point, product: &Matrix<IBig>) -> Result<Self> {
        let mut best = None;
        for precision in precisions(128 + 2 * product.column_sums().sum().bit_len()) {
            let Some(errors) = point.enclose(precision)?.map(Self) else { continue };
            if product.columns().iter().all(|column| errors.of(column).is_some()) {
                return Ok(errors);
            }
            best = Some(errors);
        }
        best.ok_or_else(|| error!("The point cannot be computed to the precision needed."))
    }

    /// `max |convergent/p - point|` as a quotient good to 40 bits, or `None` if it is too small to resolve.
    pub fn of(&self, convergent: &Vector<IBig>) -> Option<(IBig, IBig)> {
        let (sum, denominator) = (self.0.sum(), convergent.sum());
        let gaps =
            (0..3).map(|i| sum.scaled(&convergent[i]).plus(-1, &self.0[i].scaled(&denominator)));
        let widest =
            gaps.max_by_key(Ball::magnitude).filter(|gap| gap.is_sharp(41) && sum.is_sharp(41))?;
        Some((widest.middle.abs(), sum.middle * denominator))
    }
}

/// Errors against denominators, both as decimal logarithms, at up to 200 steps.
#[derive(Debug, Default, Serialize, Tsify)]
pub struct Approximation {
    /// The largest denominator and the largest error of a step's three convergents. The first
    /// never falls from step to step.
    pub worst: Vec<[f64; 2]>,
    /// The step of each entry of `worst`.
    pub steps: Vec<usize>,
    /// Each convergent with its own denominator and error.
    pub convergents: Vec<[f64; 2]>,
    /// `-log error / log denominator` of the worst convergent at the last step.
    pub exponent: Option<f64>,
}

impl Approximation {
    pub fn new(algorithm: &Algorithm, point: &Point, digits: &[Digit]) -> Result<Self> {
        let errors = Errors::resolving(point, &algorithm.product(digits))?;
        let (mut result, mut product, mut step) = (Self::default(), Matrix::<IBig>::identity(), 0);
        let stretches = digits.chunks(digits.len().div_ceil(MAX_SAMPLES).max(1));
        for stretch in std::iter::once(&digits[..0]).chain(stretches).filter(|_| !digits.is_empty())
        {
            product = stretch
                .iter()
                .fold(product, |product, &digit| product.then(&algorithm.branch(digit).matrix));
            step += stretch.len();
            let columns = product.columns();
            let measured = columns.iter().filter_map(|column| {
                let (top, bottom) = errors.of(column).filter(|(top, _)| !top.is_zero())?;
                Some([log2(&column.sum()) * LOG10_2, (log2(&top) - log2(&bottom)) * LOG10_2])
            });
            let measured: Vec<[f64; 2]> = measured.collect();
            let Some(&[own, error]) = measured.iter().max_by(|a, b| a[1].total_cmp(&b[1])) else {
                continue;
            };
            result.worst.push([product.column_sums().map(log2).max() * LOG10_2, error]);
            result.steps.push(step);
            result.exponent = (own > 0.0).then(|| -error / own);
            for convergent in measured {
                if !result.convergents.contains(&convergent) {
                    result.convergents.push(convergent);
                }
            }
        }
        Ok(result)
    }
}
