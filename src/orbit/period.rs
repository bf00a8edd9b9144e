//! Periods: proved for an algebraic point, and otherwise only seen in the digits.

use super::walk::Walk;
use crate::algorithm::{Algorithm, Digit};
use crate::error::Result;
use crate::number::{Floating, Rough, Vector};
use serde::Serialize;
use tsify::Tsify;

/// From digit `start` on, the digits repeat every `length`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
pub struct Period {
    pub start: usize,
    pub length: usize,
    /// Whether this is known for all steps, or only seen in the computed ones.
    pub proved: bool,
}

/// `last`, and then the point before each of `digits`, from the last one back. In this direction
/// nothing is subtracted, so rounding errors do not grow.
pub fn backwards<'a>(
    algorithm: &'a Algorithm,
    digits: &'a [Digit],
    last: Vector<Rough>,
) -> impl Iterator<Item = Vector<Rough>> + 'a {
    let mut digits = digits.iter().rev();
    std::iter::successors(Some(last), move |point| {
        digits.next().map(|&digit| algorithm.branch(digit).matrix.apply(point))
    })
}

/// The first index from which `digits` repeat every `length`.
fn period_start(digits: &[Digit], length: usize) -> usize {
    (0..digits.len() - length).rev().find(|&i| digits[i] != digits[i + length]).map_or(0, |i| i + 1)
}

impl Period {
    /// The first return of the walk's point to a ray on which it has been, if it has made one.
    ///
    /// A point that has returned once goes on returning, so only the last is compared with the
    /// earlier ones. Balls rule out nearly all of them, and the rest are decided exactly. If a
    /// positive vector is fixed by a power of a 3 × 3 matrix without negative entries, then it is by
    /// the first, second or third. So a block that repeats a shorter one more often is passed over.
    pub fn of_point(algorithm: &Algorithm, walk: &mut Walk) -> Result<Option<Self>> {
        let (digits, last) = (walk.digits().to_vec(), walk.point.map(Floating::rough));
        let reversed = |index: usize| digits[digits.len() - 1 - index];
        // As in Knuth, Morris and Pratt: the longest border of each block that ends the digits.
        let mut borders = vec![0u32];
        for (length, earlier) in backwards(algorithm, &digits, last).enumerate().skip(1) {
            let mut border = borders[length - 1] as usize;
            while border > 0 && reversed(border) != reversed(length - 1) {
                border = borders[border] as usize;
            }
            border += usize::from(length > 1 && reversed(border) == reversed(length - 1));
            borders.push(border as u32);
            let shortest = length - border;
            if (length > 3 * shortest && length % shortest == 0) || !earlier.may_be_along(&last) {
                continue;
            }
            let start = period_start(&digits, length);
            if walk.returns(start, start + length)? {
                return Ok(Some(Self { start, length, proved: true }));
            } else if !walk.is_decidable() {
                break;
            }
        }
        Ok(None)
    }

    /// A period that repeats four times and fills the last three quarters of 60 digits or more. A
    /// run of one digit is common near a corner, so it does not count.
    pub fn seen_in(digits: &[Digit]) -> Option<Self> {
        let count = digits.len();
        let mut periods = (1..=(count / 6).min(200)).map(|length| Self {
            start: period_start(digits, length),
            length,
            proved: false,
        });
        periods
            .find(|period| count >= 60 && period.start <= count / 4)
            .filter(|period| period.length > 1)
    }
}
