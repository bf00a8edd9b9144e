//! Periods: proved for an algebraic point, and otherwise only seen in the digits.

use super::walk::Walk;
use crate::algorithm::{Digit, Rule};
use crate::error::Result;
use crate::number::{BigFloatBall, FloatBall};
use serde::Serialize;

/// From digit `start` on, the digits repeat every `length`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Period {
    pub start: usize,
    pub length: usize,
    /// Whether this is known for all steps, or only seen in the computed ones.
    pub proved: bool,
}

/// Visits `last`, and then the point before each of `digits`, from the last one back, for as long as
/// `visit` says to go on. In this direction nothing is subtracted, so rounding errors do not grow.
pub fn backwards(
    rule: &Rule,
    digits: &[Digit],
    last: &[FloatBall],
    mut visit: impl FnMut(usize, &[FloatBall]) -> bool,
) {
    let (mut point, mut before) = (last.to_vec(), last.to_vec());
    for step in (0..=digits.len()).rev() {
        if !visit(step, &point) || step == 0 {
            return;
        }
        rule.matrix(&digits[step - 1]).apply_into(&point, &mut before);
        std::mem::swap(&mut point, &mut before);
    }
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
    /// positive vector is fixed by a power of an `n × n` matrix without negative entries, then it is by
    /// the order of a permutation of `n` things, which is below `n²` up to 16. So a block that repeats
    /// a shorter one more often is passed over.
    pub fn of_point(rule: &Rule, walk: &mut Walk) -> Result<Option<Self>> {
        let (digits, last) = (
            walk.digits().to_vec(),
            walk.point.0.iter().map(BigFloatBall::float_ball).collect::<Vec<_>>(),
        );
        let reversed = |index: usize| &digits[digits.len() - 1 - index];
        // As in Knuth, Morris and Pratt: the longest border of each block that ends the digits.
        let (mut borders, mut found) = (vec![0u32], Ok(None));
        backwards(rule, &digits, &last, |step, earlier| {
            let length @ 1.. = digits.len() - step else { return true };
            let mut border = borders[length - 1] as usize;
            while border > 0 && reversed(border) != reversed(length - 1) {
                border = borders[border] as usize;
            }
            border += usize::from(length > 1 && reversed(border) == reversed(length - 1));
            borders.push(border as u32);
            let shortest = length - border;
            let is_needless = length / shortest >= last.len().pow(2) && length % shortest == 0;
            if !is_needless && FloatBall::may_be_along(earlier, &last) {
                let start = period_start(&digits, length);
                found = walk
                    .returns(start, start + length)
                    .map(|returns| returns.then_some(Self { start, length, proved: true }));
            }
            found == Ok(None) && walk.is_decidable()
        });
        found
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
