//! π and the elementary functions on balls. Series are summed by binary splitting, with their tails
//! added to the radius. Inverse functions come from Newton's method, with its error added.

use super::ball::{Ball, Precision};
use super::series::RationalSeries;
use crate::number::ratio::{log2, quotient};
use crate::progress;
use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use std::f64::consts::LN_2;

const GUARD_BITS: usize = 64;
/// A logarithm takes the powers of two out of a number that is further than 2^this from 1.
const NEAR_BITS: usize = 32;

/// The number `top / 2^shift`, which is at most 1 in size.
struct Dyadic {
    top: IBig,
    shift: usize,
}

impl Precision {
    fn guarded(self, more: usize) -> Self {
        Self(self.0 + more + GUARD_BITS)
    }

    /// `x`, which has this precision, in another.
    fn moved(self, x: &Ball, other: Self) -> Ball {
        x.shifted(other.0 as isize - self.0 as isize)
    }

    /// The series of the Chudnovsky brothers. It alternates, its ratios are below 2⁻⁴⁷ and its
    /// weights below 2⁶², so the terms left out add up to less than a unit.
    pub fn pi(self) -> Option<Ball> {
        let fine = self.guarded(0);
        let term = |k: usize| {
            let k = k as i128;
            let top = -(6 * k - 5) * (2 * k - 1) * (6 * k - 1);
            [top, k.pow(3) * 333_833_583_375, 13_591_409 + 545_140_134 * k].map(IBig::from)
        };
        let series = RationalSeries { term: &term, shift: 15 };
        let later = progress::part(0.0, 0.8, || series.sum((fine.0 + 62) / 47, fine))?;
        let sum = later.plus(1, &fine.integer(13_591_409)).widened(UBig::ONE);
        let top = fine.root(&fine.integer(10_005), 2)?.scaled(&426_880.into());
        Some(fine.moved(&fine.divide(&top, &sum)?, self))
    }

    /// A number from -1 to 1 as a sum of pieces, each with twice the bits of the one before. A piece
    /// with a long numerator is small, so each has a series that binary splitting sums quickly.
    fn pieces(self, x: &IBig) -> Vec<Dyadic> {
        let (mut pieces, mut rest, mut shift) = (Vec::new(), x.clone(), 8);
        while !rest.is_zero() {
            shift = self.0.min(2 * shift);
            let top = &rest >> (self.0 - shift);
            rest -= &top << (self.0 - shift);
            if let Some(zeros) = top.trailing_zeros().map(|zeros| zeros.min(shift)) {
                pieces.push(Dyadic { top: top >> zeros, shift: shift - zeros });
            }
        }
        pieces
    }

    /// An `n` for which `|piece|^n / n!` is half a unit at most. Each later term is at most half the
    /// one before, so they add up to a unit at most.
    fn terms(self, piece: &Dyadic) -> usize {
        let gain = piece.shift as i64 - piece.top.bit_len() as i64;
        let (mut n, mut bits) = (1usize, gain);
        while n < 2 || bits <= self.0 as i64 {
            n += 1;
            bits += gain + i64::from(n.ilog2());
        }
        n
    }

    fn exp_of_piece(self, piece: &Dyadic) -> Option<Ball> {
        let term = |k: usize| [piece.top.clone(), k.into(), IBig::ONE];
        let later =
            RationalSeries { term: &term, shift: piece.shift }.sum(self.terms(piece), self)?;
        Some(later.plus(1, &self.integer(1)).widened(UBig::ONE))
    }

    fn cos_sin_of_piece(self, piece: &Dyadic) -> Option<[Ball; 2]> {
        let square = -(&piece.top * &piece.top);
        let term = |k: usize| [square.clone(), IBig::from(2 * k) * (2 * k + 1), IBig::ONE];
        let series = RationalSeries { term: &term, shift: 2 * piece.shift };
        let over_angle = series.sum(self.terms(piece) / 2, self)?.plus(1, &self.integer(1));
        let sin = over_angle.scaled(&piece.top).lowered(piece.shift).widened(UBig::ONE);
        Some([self.root(&self.integer(1).plus(-1, &self.multiply(&sin, &sin)), 2)?, sin])
    }

    /// A function that turns sums into `join`, at the midpoint of `x`. That is halved until it is
    /// at most 1, and cut into pieces. The result has the precision that is returned.
    fn by_pieces<T>(
        self,
        x: &Ball,
        at_zero: fn(Self) -> T,
        at_piece: fn(Self, &Dyadic) -> Option<T>,
        join: fn(Self, &T, &T) -> T,
    ) -> Option<(Self, T)> {
        let halvings = x.middle.bit_len().saturating_sub(self.0);
        let fine = self.guarded(2 * halvings);
        let pieces = fine.pieces(&(&x.middle << (fine.0 - self.0 - halvings)));
        let mut value = None;
        for (index, piece) in pieces.iter().enumerate() {
            let own = progress::one_of(index, pieces.len(), || at_piece(fine, piece))?;
            value = Some(match value {
                Some(before) => join(fine, &before, &own),
                None => own,
            });
        }
        let value = value.unwrap_or_else(|| at_zero(fine));
        Some((fine, (0..halvings).fold(value, |value, _| join(fine, &value, &value))))
    }

    /// The caller keeps `x` small enough for the result to fit. A radius `r ≤ 1` changes the
    /// result by a factor within `2r` of 1.
    pub fn exp(self, x: &Ball) -> Option<Ball> {
        (x.radius.bit_len() <= self.0).then_some(())?;
        let (fine, value) =
            self.by_pieces(x, |fine| fine.integer(1), Self::exp_of_piece, Self::multiply)?;
        let spread = ((value.magnitude() * &x.radius) >> (fine.0 - 1)) + 1u8;
        Some(fine.moved(&value, self).widened(spread))
    }

    /// The cosine and the sine, after whole turns are taken away. Their slopes are at most 1.
    pub fn cos_sin(self, x: &Ball) -> Option<(Ball, Ball)> {
        let mut angle = x.clone();
        if x.middle.bit_len() > self.0 + 3 {
            let turn = self.pi()?.raised(1);
            angle = angle.plus(-1, &turn.scaled(&(&x.middle / &turn.middle)));
        }
        (angle.radius.bit_len() + 4 < self.0).then_some(())?;
        let join = |fine: Self, [a, b]: &[Ball; 2], [c, d]: &[Ball; 2]| {
            let cos = fine.multiply(a, c).plus(-1, &fine.multiply(b, d));
            [cos, fine.multiply(a, d).plus(1, &fine.multiply(b, c))]
        };
        let at_zero = |fine: Self| [fine.integer(1), Ball::default()];
        let (fine, pair) = self.by_pieces(&angle, at_zero, Self::cos_sin_of_piece, join)?;
        Some(pair.map(|value| fine.moved(&value, self).widened(angle.radius.clone())).into())
    }

    /// Newton's method from a float, with the precision doubling. Given a guess, `rest` encloses
    /// what the true value differs by, so a poor guess can widen the result but never falsify it.
    fn newton(self, start: f64, rest: &dyn Fn(Self, &Ball) -> Option<Ball>) -> Option<Ball> {
        let guess = if self.0 <= 128 {
            Ball::exact(((start * 2f64.powi(56)) as i64).into()).raised(self.0 - 56)
        } else {
            let half = Self(self.0 / 2 + 48);
            let rough = progress::part(0.0, 0.4, || half.newton(start, rest))?;
            half.moved(&Ball::exact(rough.middle), self)
        };
        Some(progress::part(0.4, 1.0, || rest(self, &guess))?.plus(1, &guess))
    }

    /// The numbers within `d²` of `d / divisor`, if `|d| ≤ 1/2`. Among them are `ln(1 + d)` and
    /// `atan d` for the divisor 1, and `(1 + d)^(1/divisor) - 1`.
    fn to_first_order(self, d: &Ball, divisor: usize) -> Option<Ball> {
        let size = d.magnitude().bit_len();
        (size < self.0)
            .then(|| d.over(divisor).widened(UBig::ONE << (2 * size).saturating_sub(self.0)))
    }

    /// `ln x = y + ln(x · exp(-y))`. The radius comes in through `|ln t - ln m| ≤ r / (m - r)`.
    pub fn ln(self, x: &Ball) -> Option<Ball> {
        (x.is_sharp(4) && x.middle > IBig::ZERO).then_some(())?;
        let fine = self.guarded(32);
        let of_fraction = |top: &IBig, shift: usize| {
            fine.newton((log2(top) - shift as f64) * LN_2, &|own, guess| {
                let x = Self(shift).moved(&Ball::exact(top.clone()), own);
                let ratio = own.multiply(&x, &own.exp(&Ball::exact(-&guess.middle))?);
                own.to_first_order(&ratio.plus(-1, &own.integer(1)), 1)
            })
        };
        let length = x.middle.bit_len();
        let value = if length.abs_diff(self.0) <= NEAR_BITS {
            of_fraction(&x.middle, self.0)?
        } else {
            let twos = length as i64 - self.0 as i64;
            of_fraction(&x.middle, length)?.plus(twos, &of_fraction(&2.into(), 0)?)
        };
        let spread = (&x.radius << self.0) / ((&x.middle).unsigned_abs() - &x.radius) + 1u8;
        Some(fine.moved(&value, self).widened(spread))
    }

    /// `atan x = y + atan((x cos y - sin y) / (cos y + x sin y))`. The slope is at most 1.
    pub fn arctan(self, x: &Ball) -> Option<Ball> {
        let fine = self.guarded(0);
        let start = quotient(&x.middle, &self.integer(1).middle).atan();
        let value = fine.newton(start, &|own, guess| {
            let x = self.moved(&Ball::exact(x.middle.clone()), own);
            let (cos, sin) = own.cos_sin(guess)?;
            let bottom = own.multiply(&x, &sin).plus(1, &cos);
            bottom.sign().filter(|sign| sign.is_gt())?;
            own.to_first_order(&own.divide(&own.multiply(&x, &cos).plus(-1, &sin), &bottom)?, 1)
        })?;
        Some(fine.moved(&value, self).widened(x.radius.clone()))
    }

    /// A root of a positive ball. It never has a larger relative radius: `|t^(1/n) - 1| ≤ |t - 1|`.
    pub fn root(self, a: &Ball, degree: usize) -> Option<Ball> {
        a.sign().filter(|sign| sign.is_gt())?;
        let middle = (&a.middle).unsigned_abs();
        let root = match degree {
            2 => Ball::exact((&middle << self.0).nth_root(2).into()).widened(UBig::ONE),
            _ => self.higher_root(&a.middle, degree)?,
        };
        let spread = root.magnitude() * &a.radius / middle + 1u8;
        Some(root.widened(spread))
    }

    /// `a^(1/n) = y · (a / yⁿ)^(1/n)`, after a power of two has brought the root between 1 and 2.
    fn higher_root(self, a: &IBig, degree: usize) -> Option<Ball> {
        let twos = (a.bit_len() as isize - 1 - self.0 as isize).div_euclid(degree as isize);
        let shift = -(self.0 as isize) - twos * degree as isize;
        let fine = self.guarded(twos.max(0) as usize);
        let start = ((log2(a) + shift as f64) / degree as f64).exp2();
        let root = fine.newton(start, &|own, guess| {
            let a = Ball::exact(a.clone()).shifted(shift + own.0 as isize);
            let power = own.power(guess, degree, |_| true)?;
            let excess = own.divide(&a.plus(-1, &power), &power)?;
            Some(own.multiply(guess, &own.to_first_order(&excess, degree)?))
        })?;
        Some(root.shifted(twos + self.0 as isize - fine.0 as isize))
    }
}
