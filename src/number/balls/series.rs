//! Sums of series whose terms have rational ratios, by binary splitting.

use super::ball::{Ball, Precision};
use crate::progress;
use dashu_base::BitTest;
use dashu_int::IBig;
use std::ops::Range;

/// Shorter stretches than this report no progress.
const NOTICED: usize = 256;

/// The series whose term `k` is `weight(k) · ratio(1) ⋯ ratio(k)`.
pub struct RationalSeries<'a> {
    /// For each `k`: the numerator and the denominator of its ratio, and its weight.
    pub term: &'a dyn Fn(usize) -> [IBig; 3],
    /// Each ratio is divided by two to this power too.
    pub shift: usize,
}

/// Some consecutive terms. Their ratios have the product `top / bottom`, and they would add up to
/// `sum / bottom` if they came first. The powers of two are left out.
struct TermBlock {
    top: IBig,
    bottom: IBig,
    sum: IBig,
}

impl RationalSeries<'_> {
    /// Joining halves makes few products of large numbers, where term by term would make many.
    fn stretch(&self, Range { start, end }: Range<usize>, is_last: bool) -> TermBlock {
        if end - start == 1 {
            let [top, bottom, weight] = (self.term)(start);
            return TermBlock { sum: &top * weight, top, bottom };
        }
        let middle = start.midpoint(end);
        let half = |index: usize, range, is_last| match end - start {
            ..NOTICED => self.stretch(range, is_last),
            _ => progress::part(0.0, 0.8, || {
                progress::one_of(index, 2, || self.stretch(range, is_last))
            }),
        };
        let (left, right) = (half(0, start..middle, false), half(1, middle..end, is_last));
        TermBlock {
            sum: ((left.sum * &right.bottom) << (self.shift * (end - middle)))
                + &left.top * right.sum,
            top: if is_last { IBig::ZERO } else { left.top * right.top },
            bottom: left.bottom * right.bottom,
        }
    }

    /// The sum of the terms 1 to `last`. The denominators must be positive.
    pub fn sum(&self, last: usize, Precision(bits): Precision) -> Option<Ball> {
        let TermBlock { bottom, sum, .. } =
            progress::part(0.0, 0.8, || self.stretch(1..last + 1, true));
        let spare = bottom.bit_len().saturating_sub(bits + 128) as isize;
        let top = Ball::exact(sum).shifted(bits as isize - (self.shift * last) as isize - spare);
        Precision(0).divide(&top, &Ball::exact(bottom).shifted(-spare))
    }
}
