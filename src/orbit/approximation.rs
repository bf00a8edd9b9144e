//! How well the convergents approximate the point.

use super::point::Point;
use crate::algorithm::{Algorithm, Digit};
use crate::error::{Result, error};
use crate::number::{Ball, Floating, Matrix, SPARE_BITS, Vector, log2, precisions};
use crate::progress;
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

/// The errors and the denominators of the three convergents after some digits.
#[derive(Clone)]
struct Convergents {
    /// Row `i` holds coordinate `i` of each error, times its denominator and the point's sum.
    gaps: Matrix<Floating>,
    denominators: Vector<Floating>,
    step: usize,
}

impl Convergents {
    /// Both the errors and the denominators are moved on by the product of the digits' matrices.
    fn after(&self, product: &Matrix<IBig>, steps: usize) -> Self {
        let matrix = product.transpose();
        Self {
            gaps: Matrix(self.gaps.0.each_ref().map(|row| row.moved(&matrix))),
            denominators: self.denominators.moved(&matrix).map(|entry| entry.cut(128)),
            step: self.step + steps,
        }
    }
}

struct Sampler<'a> {
    algorithm: &'a Algorithm,
    /// The binary logarithm of the point's sum.
    scale: f64,
    result: Approximation,
}

impl Sampler<'_> {
    /// Records a sample every `stride` digits. The first half of them need only the leading bits.
    fn sample(&mut self, from: &Convergents, digits: &[Digit], stride: usize) {
        let (early, late) =
            digits.split_at((digits.len().div_ceil(stride).div_ceil(2) * stride).min(digits.len()));
        let product = self.algorithm.product::<IBig>(early);
        let between = from.after(&product, early.len());
        if late.is_empty() {
            return self.record(&between);
        }
        let bits = 2 * product.column_sums().sum().bit_len() + SPARE_BITS;
        let leading = Convergents { gaps: from.gaps.map(|gap| gap.cut(bits)), ..from.clone() };
        progress::one_of(0, 2, || self.sample(&leading, early, stride));
        progress::one_of(1, 2, || self.sample(&between, late, stride));
    }

    fn record(&mut self, Convergents { gaps, denominators, step }: &Convergents) {
        let measured = (0..3).filter_map(|j| {
            let widest =
                gaps.0.iter().map(|row| &row[j]).max_by(|a, b| a.log2().total_cmp(&b.log2()))?;
            let (size, own) = (widest.log2(), denominators[j].log2());
            (widest.ball.is_sharp(41) && size.is_finite())
                .then_some([own * LOG10_2, (size - own - self.scale) * LOG10_2])
        });
        let measured: Vec<[f64; 2]> = measured.collect();
        let Some(&[own, error]) = measured.iter().max_by(|a, b| a[1].total_cmp(&b[1])) else {
            return;
        };
        let result = &mut self.result;
        result.worst.push([denominators.map(Floating::log2).max() * LOG10_2, error]);
        result.steps.push(*step);
        result.exponent = (own > 0.0).then(|| -error / own);
        for convergent in measured {
            if !result.convergents.contains(&convergent) {
                result.convergents.push(convergent);
            }
        }
    }
}

impl Approximation {
    pub fn new(algorithm: &Algorithm, point: &Point, digits: &[Digit]) -> Result<Self> {
        if digits.is_empty() {
            return Ok(Self::default());
        }
        let Errors(start) =
            progress::part(0.0, 0.3, || Errors::resolving(point, &algorithm.product(digits)))?;
        let sum = start.sum();
        let first = Convergents {
            gaps: Matrix::from_fn(|i, j| {
                sum.scaled(&u8::from(i == j).into()).plus(-1, &start[i]).into()
            }),
            denominators: Vector::from_fn(|_| Ball::exact(IBig::ONE).into()),
            step: 0,
        };
        let mut sampler = Sampler { algorithm, scale: log2(&sum.middle), result: Self::default() };
        sampler.record(&first);
        progress::part(0.4, 1.0, || {
            sampler.sample(&first, digits, digits.len().div_ceil(MAX_SAMPLES))
        });
        Ok(sampler.result)
    }
}
