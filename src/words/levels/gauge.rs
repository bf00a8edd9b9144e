//! The lengths at one level in floats, for deciding which states may be dropped.

use super::halving::Halving;
use crate::limits::MAX_COORDINATES;
use crate::number::{most_bits, quotient};
use dashu_int::IBig;

/// It covers the rounding of a few dozen operations a hundred times over.
const ROUNDING: f64 = 1e-12;
/// It covers lengths that are so much smaller than the others that they underflow.
const UNDERFLOW: f64 = 1e-290;

#[derive(Clone, Copy)]
pub struct Gauge {
    /// In proportion to the true ones. The largest is about 1.
    lengths: [f64; MAX_COORDINATES],
    /// The length of one letter of level 0, or less.
    pub unit: f64,
    /// The relative error of each length, and of what is summed from them.
    error: f64,
}

impl Gauge {
    pub fn new(lengths: &[IBig]) -> Self {
        let scale = IBig::ONE << most_bits(lengths);
        let of = |letter: usize| lengths.get(letter).map_or(0.0, |own| quotient(own, &scale));
        Self {
            lengths: std::array::from_fn(of),
            unit: quotient(&IBig::ONE, &scale),
            error: ROUNDING,
        }
    }

    /// For all the levels whose lengths are in proportion to these within `error`.
    pub fn widened(self, error: f64) -> Self {
        Self { unit: 0.0, error: self.error + error, ..self }
    }

    /// The length of each stretch.
    pub fn of_stretches(&self, halving: &Halving) -> Vec<f64> {
        halving.counts.iter().map(|counts| self.measure(counts)[0]).collect()
    }

    /// The length of a vector of counts, and the sum of its terms without their signs.
    #[inline]
    pub fn measure<const N: usize>(&self, counts: &[i32; N]) -> [f64; 2] {
        let terms = counts.iter().zip(&self.lengths).map(|(&count, own)| f64::from(count) * own);
        terms.fold([0.0; 2], |[sum, size], term| [sum + term, size + term.abs()])
    }

    /// The most by which a sum of lengths can be wrong, if without their signs they add up to `size`.
    #[inline]
    pub fn slack(&self, size: f64) -> f64 {
        self.error * size + UNDERFLOW
    }
}
