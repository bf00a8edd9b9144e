//! Intervals in fixed point: a midpoint and a radius, both counted in units of 2^-bits.

use crate::number::linear::{Linear, Weighable};
use crate::number::ratio::quotient;
use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use std::cmp::Ordering;

/// The numbers within `radius` of `middle`. Sums are exact; [`Precision`] does the rest.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Ball {
    pub middle: IBig,
    pub radius: UBig,
}

impl Weighable for Ball {
    fn add_large(&mut self, weight: &IBig, other: &Self) {
        self.add_multiple(1, &other.scaled(weight));
    }
}

impl Linear for Ball {
    fn add_multiple(&mut self, weight: i64, other: &Self) {
        self.middle.add_multiple(weight, &other.middle);
        if weight != 0 {
            self.radius += &other.radius * weight.unsigned_abs();
        }
    }
}

impl Ball {
    pub fn exact(middle: IBig) -> Self {
        Self { middle, radius: UBig::ZERO }
    }

    pub fn between(low: &IBig, high: &IBig) -> Self {
        let middle: IBig = (low + high) >> 1;
        Self { radius: (high - &middle).unsigned_abs(), middle }
    }

    pub fn ends(&self) -> [IBig; 2] {
        [&self.middle - &self.radius, &self.middle + &self.radius]
    }

    /// The sign that every number in the ball has, if they agree.
    pub fn sign(&self) -> Option<Ordering> {
        let decided = self.is_sharp(1) || (&self.middle).unsigned_abs() > self.radius;
        decided.then(|| self.middle.cmp(&IBig::ZERO))
    }

    /// Whether the ball is exact or its relative radius is at most 2^-bits.
    pub fn is_sharp(&self, bits: usize) -> bool {
        self.radius.is_zero() || self.radius.bit_len() + bits < self.middle.bit_len()
    }

    /// An upper bound of the absolute value, in units.
    pub fn magnitude(&self) -> UBig {
        (&self.middle).unsigned_abs() + &self.radius
    }

    /// `self + weight · other`
    pub fn plus(mut self, weight: i64, other: &Self) -> Self {
        self.add_multiple(weight, other);
        self
    }

    pub fn scaled(&self, factor: &IBig) -> Self {
        Self { middle: &self.middle * factor, radius: &self.radius * factor.unsigned_abs() }
    }

    /// Division by an integer. Both truncations cost less than a unit.
    pub fn over(&self, divisor: usize) -> Self {
        Self { middle: &self.middle / divisor, radius: &self.radius / divisor + 2u8 }
    }

    /// Multiplication by 2^bits.
    pub fn raised(&self, bits: usize) -> Self {
        Self { middle: &self.middle << bits, radius: &self.radius << bits }
    }

    /// Division by 2^bits.
    pub fn lowered(&self, bits: usize) -> Self {
        Self { middle: &self.middle >> bits, radius: (&self.radius >> bits) + 2u8 }
    }

    /// Multiplication by a power of two, which may be negative.
    pub fn shifted(&self, bits: isize) -> Self {
        if bits < 0 { self.lowered(bits.unsigned_abs()) } else { self.raised(bits as usize) }
    }

    pub fn widened(mut self, units: UBig) -> Self {
        self.radius += units;
        self
    }
}

/// The number of bits after the point. Each result contains the operation's value at every
/// point of its arguments; `None` means that an argument is too wide to tell.
#[derive(Debug, Clone, Copy)]
pub struct Precision(pub usize);

impl Precision {
    pub fn integer(self, value: i64) -> Ball {
        Ball::exact(IBig::from(value) << self.0)
    }

    pub fn rational(self, value: &RBig) -> Ball {
        let top = value.numerator() << self.0;
        let inexact = !(&top % value.denominator()).is_zero();
        Ball { middle: top / value.denominator(), radius: u8::from(inexact).into() }
    }

    pub fn multiply(self, a: &Ball, b: &Ball) -> Ball {
        let radius = a.magnitude() * &b.radius + (&b.middle).unsigned_abs() * &a.radius;
        Ball { middle: &a.middle * &b.middle, radius }.lowered(self.0)
    }

    /// For centres `m`, `n` and radii `r`, `s`: `|a/b - m/n| ≤ (r + s·|m/n|) / (|n| - s)`.
    pub fn divide(self, a: &Ball, b: &Ball) -> Option<Ball> {
        b.sign().filter(|sign| sign.is_ne())?;
        let middle = (&a.middle << self.0) / &b.middle;
        let spread = (&a.radius << self.0) + ((&middle).unsigned_abs() + 1u8) * &b.radius;
        Some(Ball { middle, radius: spread / ((&b.middle).unsigned_abs() - &b.radius) + 2u8 })
    }

    /// `base^count` by squaring, unless a square on the way fails `is_allowed`.
    pub fn power(
        self,
        base: &Ball,
        count: usize,
        mut is_allowed: impl FnMut(&Ball) -> bool,
    ) -> Option<Ball> {
        let Some(top) = count.checked_ilog2() else { return Some(self.integer(1)) };
        (0..top).rev().try_fold(base.clone(), |value, bit| {
            let square = Some(self.multiply(&value, &value)).filter(&mut is_allowed)?;
            Some(if count >> bit & 1 == 1 { self.multiply(&square, base) } else { square })
        })
    }

    /// The larger or the smaller of two numbers.
    pub fn extreme(side: Ordering, a: &Ball, b: &Ball) -> Ball {
        let pick = |a: IBig, b: IBig| if side.is_gt() { a.max(b) } else { a.min(b) };
        let ([low, high], [other_low, other_high]) = (a.ends(), b.ends());
        Ball::between(&pick(low, other_low), &pick(high, other_high))
    }

    /// Floats below and above the ball. The margin of 2⁻⁴⁸ covers the conversion's own error.
    pub fn bounds(self, a: &Ball) -> [f64; 2] {
        [-1, 1].map(|side| {
            let end = quotient(&(&a.middle + IBig::from(side) * &a.radius), &(IBig::ONE << self.0));
            end * (1.0 + f64::from(side) * end.signum() * 2f64.powi(-48))
        })
    }
}

/// How much further the precision is raised before a sign is given up as undecided.
pub const SPARE_BITS: usize = 32_768;

/// The precisions to try in turn: from `least`, doubling, to `least + SPARE_BITS`.
pub fn precisions(least: usize) -> impl Iterator<Item = Precision> {
    let most = least + SPARE_BITS;
    std::iter::successors(Some(least), move |&bits| (bits < most).then(|| (2 * bits).min(most)))
        .map(Precision)
}
