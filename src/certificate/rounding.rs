//! Upper bounds from round-to-nearest arithmetic.

use crate::number::logarithm;
use wide::f64x2;

/// 2⁻³⁶, or 131,072 rounding errors. No term passes through as many as 5,000 roundings.
pub const SLACK: f64 = 1.0 / (1u64 << 36) as f64;

/// Moves a computed term up by more than all the relative error that it has or will meet.
pub fn raised(term: f64) -> f64 {
    term + term.abs() * SLACK
}

/// An upper bound of `ln t` for every `t` within a relative 2⁻⁴⁰ of `x`, for `2⁻⁶⁴ ≤ x ≤ 2⁶⁴`.
///
/// The logarithm errs by less than 6e-13, and the doubt about `t` costs less than 1e-12.
/// [`SLACK`] is 1.4e-11.
#[inline(always)]
pub fn ln_above(x: f64x2) -> f64x2 {
    logarithm(x) + SLACK
}

#[cfg(test)]
mod tests {
    use crate::number::Precision;
    use dashu_ratio::RBig;
    use std::f64::consts::LN_2;

    #[test]
    fn the_constants_are_within_one_rounding() {
        let p = Precision(128);
        for (constant, ball) in
            [(std::f64::consts::PI, p.pi().unwrap()), (LN_2, p.ln(&p.integer(2)).unwrap())]
        {
            let [low, high] =
                p.bounds(&ball.plus(-1, &p.rational(&RBig::try_from(constant).unwrap())));
            assert!(low.abs().max(high.abs()) < constant * f64::EPSILON / 2.0);
        }
    }
}
