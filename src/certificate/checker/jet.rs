//! A function on a box, with its first and second derivatives along each of the three axes.

use super::interval::Interval;
use std::array::from_fn;
use std::ops::{Add, Div, Mul, Sub};

/// Each interval holds what it stands for at every point of the box. Mixed derivatives are not needed.
#[derive(Debug, Clone, Copy, Default)]
pub struct Jet {
    pub value: Interval,
    pub first: [Interval; 3],
    pub second: [Interval; 3],
}

impl Jet {
    /// The coordinate along `axis`, on one of its `cells` equal parts of [0, 1].
    pub fn coordinate(axis: usize, cell: usize, cells: usize) -> Self {
        let value = Interval::between(cell as f64 / cells as f64, (cell + 1) as f64 / cells as f64);
        Self { value, first: from_fn(|d| Interval::exact(f64::from(d == axis))), ..Self::default() }
    }

    /// `f(self)`, given `f`, `f′` and `f″` on its values.
    #[inline(always)]
    pub fn then(self, [value, slope, bend]: [Interval; 3]) -> Self {
        Self {
            value,
            first: self.first.map(|first| slope * first),
            second: from_fn(|d| slope * self.second[d] + bend * self.first[d].square()),
        }
    }

    /// `log ‖(α, β)‖`, and the derivatives of the turn of `(α, β)`, whose value is left at 0.
    ///
    /// With `q = α² + β²`, the first has the derivative `(αα′ + ββ′)/q`. With `ℓ = |α| + |β|`, the
    /// second has the derivative `(αβ′ - βα′)/2ℓ²`, which is continuous although `ℓ′` jumps.
    #[inline(always)]
    pub fn polar([alpha, beta]: [Self; 2]) -> [Self; 2] {
        let (a, b) = (alpha.value, beta.value);
        let q = a.square() + b.square();
        let (over_q, over_l) = (q.inverse(), (a.abs() + b.abs()).inverse());
        let over_square = over_l.square().scaled(0.5);
        let (mut log, mut turn) = (Self::default(), Self::default());
        log.value = q.ln().scaled(0.5);
        for d in 0..3 {
            let (a1, b1, a2, b2) = (alpha.first[d], beta.first[d], alpha.second[d], beta.second[d]);
            log.first[d] = (a * a1 + b * b1) * over_q;
            log.second[d] = (a1.square() + b1.square() + a * a2 + b * b2) * over_q
                - log.first[d].square().scaled(2.0);
            turn.first[d] = (a * b1 - b * a1) * over_square;
            turn.second[d] = (a * b2 - b * a2) * over_square
                - (turn.first[d] * (a.sign() * a1 + b.sign() * b1) * over_l).scaled(2.0);
        }
        [log, turn]
    }
}

impl From<f64> for Jet {
    fn from(constant: f64) -> Self {
        Self { value: Interval::exact(constant), ..Self::default() }
    }
}

impl Add for Jet {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self {
            value: self.value + other.value,
            first: from_fn(|d| self.first[d] + other.first[d]),
            second: from_fn(|d| self.second[d] + other.second[d]),
        }
    }
}

impl Sub for Jet {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + other * Self::from(-1.0)
    }
}

impl Mul for Jet {
    type Output = Self;
    #[expect(clippy::suspicious_arithmetic_impl, reason = "the product rule")]
    fn mul(self, other: Self) -> Self {
        let (a, b) = (self, other);
        Self {
            value: a.value * b.value,
            first: from_fn(|d| a.first[d] * b.value + a.value * b.first[d]),
            second: from_fn(|d| {
                a.second[d] * b.value
                    + (a.first[d] * b.first[d]).scaled(2.0)
                    + a.value * b.second[d]
            }),
        }
    }
}

impl Div for Jet {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        let inverse = other.value.inverse();
        let square = inverse.square();
        self * other.then([inverse, square.scaled(-1.0), (square * inverse).scaled(2.0)])
    }
}
