//! Reverse's λ1 and λ1 + λ2 + λ3 by power series, to the 1e-14 to which a saved sum states the
//! bounds that follow from them.

use crate::number::{Ball, Precision};
use dashu_int::UBig;
use dashu_ratio::RBig;
use std::sync::LazyLock;

const PRECISION: Precision = Precision(128);
const TERMS: usize = 100;

/// Each field is a lower and an upper bound.
#[derive(Debug, Clone, Copy)]
pub struct IntegralBounds {
    /// `3 ∫ -log x1 dμ` over Δ(1), plus `λ1 + λ2 + λ3 = μ(Δ(4)) · log 2`.
    pub lambda1: [f64; 2],
    /// `(λ2 + λ3) / 2`, which λ2 cannot be below.
    pub floor: [f64; 2],
}

pub static REVERSE_INTEGRALS: LazyLock<IntegralBounds> =
    LazyLock::new(|| integrate().expect("2 and π are far from 0 at this precision"));

/// With `s = 1 - x1`, the density integrates across Δ(1) to `(4/π²) · g(s) ds` on `[0, 1/2]`, where
/// `g(s) = -2 log(1 - s) / (s (2 - s)) = Σ c[m] s^m`. Both `g` and `-log(1 - s) · g` are integrated
/// term by term. Their coefficients lie in `[0, 2(m + 1)]`, so each tail is at most `2^(1 - TERMS)`.
fn integrate() -> Option<IntegralBounds> {
    let p = PRECISION;
    let mut c: Vec<Ball> = Vec::new();
    for m in 0..TERMS {
        let before = c.last().map_or_else(Ball::default, |before| before.lowered(1));
        c.push(before.plus(1, &p.integer(1).over(m + 1)));
    }
    let with_log =
        (0..TERMS).map(|m| (1..=m).fold(Ball::default(), |sum, k| sum.plus(1, &c[m - k].over(k))));
    let scale = p.divide(&p.integer(12), &p.power(&p.pi()?, 2, |_| true)?)?;
    let three_corners = |series: &[Ball]| {
        let terms = series.iter().enumerate().map(|(m, term)| term.over(m + 1).lowered(m + 1));
        let sum = terms.fold(Ball::default(), |sum, term| sum.plus(1, &term));
        p.multiply(&scale, &sum.widened(UBig::ONE << (p.0 + 1 - TERMS)))
    };
    let middle = p.integer(1).plus(-1, &three_corners(&c));
    let sum = p.multiply(&middle, &p.ln(&p.rational(&RBig::from(2)))?);
    let corners = three_corners(&with_log.collect::<Vec<_>>());
    Some(IntegralBounds {
        floor: p.bounds(&Ball::default().plus(-1, &corners).lowered(1)),
        lambda1: p.bounds(&corners.plus(1, &sum)),
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn enclosures_are_tight_around_the_reference_values() {
        let integrals = *super::REVERSE_INTEGRALS;
        let ([low, high], value) = (integrals.lambda1, 0.404_879_755_382_277_2);
        assert!(low <= value && value <= high && high - low < 1e-14, "{low} {high}");
        assert!((integrals.floor[0] + 0.140_403_59).abs() < 1e-8);
    }
}
