//! The real roots of a polynomial: each is isolated by Sturm's theorem, and then enclosed to any
//! precision by Newton's method in intervals.

use super::polynomial::Polynomial;
use crate::error::{Result, error};
use crate::number::balls::{Ball, Precision};
use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use std::cmp::Ordering;

/// Roots must differ within this many bits after the point, divided by the degree.
const MAX_SEPARATION_BITS: usize = 48_000;

/// Until so many bits of a root are known, Newton's method in intervals seldom gains any.
const NEAR_BITS: usize = 8;

/// The numbers from `low / 2^bits` to `high / 2^bits`.
#[derive(Debug, Clone, PartialEq, Eq)]
struct Bracket {
    low: IBig,
    high: IBig,
    bits: usize,
}

impl Bracket {
    /// Where the ends are of very different sizes, it is their exponents that are halved.
    fn halves(&self) -> [Self; 2] {
        let is_at_zero = self.low.is_zero() || self.high.is_zero();
        let width = (&self.high - &self.low).bit_len();
        let finer = self.at(match is_at_zero {
            true if width <= 3 => 2 * self.bits + 4,
            _ => self.bits + usize::from(width == 1),
        });
        let (low, high) = (finer.low.bit_len(), finer.high.bit_len());
        let sum: IBig = &finer.low + &finer.high;
        let middle =
            if low.abs_diff(high) > 2 { sum.signum() << low.midpoint(high) } else { sum >> 1 };
        [Self { high: middle.clone(), ..finer.clone() }, Self { low: middle, ..finer }]
    }

    fn at(&self, bits: usize) -> Self {
        let more = bits - self.bits;
        Self { low: &self.low << more, high: &self.high << more, bits }
    }

    /// The width is below 2^-this.
    fn known(&self) -> isize {
        self.bits as isize - (&self.high - &self.low).bit_len() as isize
    }

    /// The bits before the point.
    fn size(&self) -> usize {
        self.ball().magnitude().bit_len().saturating_sub(self.bits)
    }

    fn ball(&self) -> Ball {
        Ball::between(&self.low, &self.high)
    }

    fn sign_at_top(&self, polynomial: &Polynomial) -> Ordering {
        polynomial.sign_at(&self.high, &(UBig::ONE << self.bits))
    }
}

/// A real root of a polynomial without repeated roots.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Solution {
    pub polynomial: Polynomial,
    /// How many real roots lie below it.
    pub index: usize,
    /// It holds no other root, except perhaps at its lower end.
    bracket: Bracket,
}

impl Solution {
    /// The real roots in rising order, each once.
    pub fn all(polynomial: &Polynomial) -> Result<Vec<Self>> {
        let most = MAX_SEPARATION_BITS / polynomial.degree().max(1);
        let mut found = Self::from_the_top(polynomial, usize::MAX, most as isize).ok_or_else(|| {
            error!(Limit, "Two roots of the polynomial agree to {} digits, which is the limit at its degree.", most * 3 / 10)
        })?;
        found.reverse();
        Ok(found)
    }

    /// The largest real root of a polynomial that has one.
    pub fn largest(polynomial: &Polynomial) -> Self {
        Self::from_the_top(polynomial, 1, isize::MAX).unwrap_or_default().swap_remove(0)
    }

    /// The `count` largest real roots, unless two agree to `most` bits after the point.
    fn from_the_top(polynomial: &Polynomial, count: usize, most: isize) -> Option<Vec<Self>> {
        let chain = polynomial.chain(&polynomial.derivative());
        if let Some(repeated) = chain.last().filter(|last| last.degree() > 0) {
            return Self::from_the_top(&polynomial.divided(repeated)[0].primitive(), count, most);
        }
        // This falls by one at each root.
        let changes = |bracket: &Bracket| {
            let signs = chain.iter().map(|link| bracket.sign_at_top(link));
            let signs: Vec<Ordering> = signs.filter(|sign| sign.is_ne()).collect();
            signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
        };
        let reach = IBig::ONE << root_bits(polynomial);
        let [below, whole] =
            [-&reach, reach.clone()].map(|high| Bracket { low: -&reach, high, bits: 0 });
        let first = changes(&below);
        let (mut found, mut open) = (Vec::new(), vec![(first, changes(&whole), whole)]);
        while let Some((before, after, bracket)) = open.pop().filter(|_| found.len() < count) {
            (bracket.known() <= most).then_some(())?;
            if before == after + 1 {
                let root = Self { polynomial: polynomial.clone(), index: first - before, bracket };
                let bracket = root.narrowed(root.bracket.known().max(0) as usize + 64);
                found.push(Self { bracket, ..root });
            } else if before > after {
                let [lower, upper] = bracket.halves();
                let between = changes(&lower);
                open.extend([(before, between, lower), (between, after, upper)]);
            }
        }
        Some(found)
    }

    /// The sign of another polynomial at this root. Their common factor has no other root in the
    /// bracket, so it changes its sign there exactly when the value is zero.
    pub fn sign_of(&self, other: &Polynomial) -> Ordering {
        let mut bracket = self.bracket.clone();
        for round in 0.. {
            if let Some(sign) = other.enclose(&bracket.ball(), Precision(bracket.bits)).sign() {
                return sign;
            }
            if bracket.low == bracket.high {
                return bracket.sign_at_top(other);
            }
            let below = Bracket { high: bracket.low.clone(), ..bracket.clone() };
            if round > 0 && below.sign_at_top(&self.polynomial).is_ne() {
                let shared = self.polynomial.chain(other).pop().unwrap_or_default();
                if below.sign_at_top(&shared) != bracket.sign_at_top(&shared) {
                    break;
                }
            }
            bracket = self.narrowed(4 * bracket.known().max(64) as usize + other.bits());
        }
        Ordering::Equal
    }

    pub fn enclose(&self, Precision(bits): Precision) -> Ball {
        let bracket = self.narrowed(bits);
        bracket.ball().shifted(bits as isize - bracket.bits as isize)
    }

    /// The root, if it is a fraction. Its denominator then divides the leading coefficient.
    pub fn rational(&self) -> Option<RBig> {
        let bottom = self.polynomial.leading().unsigned_abs();
        let Bracket { low, high, bits } = self.narrowed(bottom.bit_len());
        let top = (&high * &bottom) >> bits;
        let is_inside = low == high || &top << bits > low * &bottom;
        (is_inside && self.polynomial.sign_at(&top, &bottom).is_eq())
            .then(|| RBig::from_parts(top, bottom))
    }

    /// A bracket that is narrower than 2^-bits. It is halved where Newton's method gains less.
    fn narrowed(&self, bits: usize) -> Bracket {
        let (mut bracket, mut slack, mut guard) = (self.bracket.clone(), 16, 64);
        let above = bracket.sign_at_top(&self.polynomial);
        if above.is_eq() {
            return Bracket { low: bracket.high.clone(), ..bracket };
        }
        while bracket.known() < bits as isize {
            // Newton's method doubles the bits that are known from the root's first one on.
            let size = bracket.size();
            let sure = (bracket.known() + size as isize).max(0) as usize;
            if 2 * sure > size + bits + slack {
                slack *= 2;
            }
            let wanted = (2 * sure).min(size + bits + slack);
            let is_near = sure >= NEAR_BITS;
            bracket = is_near
                .then(|| self.newton(&bracket, Precision(wanted + guard)))
                .flatten()
                .unwrap_or_else(|| {
                    // The terms may cancel, but not in more bits than they have.
                    let most = 64 + self.polynomial.bits() + size * self.polynomial.degree();
                    guard = if is_near { most.min(2 * guard) } else { guard };
                    let [lower, upper] = bracket.halves();
                    if lower.sign_at_top(&self.polynomial) == above.reverse() {
                        upper
                    } else {
                        lower
                    }
                });
        }
        bracket
    }

    /// By the mean value theorem, the root is `m - f(m) / f'(t)` for the middle `m` and some `t` in
    /// the bracket. The root and the largest term are scaled to below 1, so a huge root costs only
    /// the bits that are asked of it.
    fn newton(&self, bracket: &Bracket, precision: Precision) -> Option<Bracket> {
        let (size, places) = (bracket.size() as isize, precision.0 as isize);
        let terms = || (0isize..).zip(self.polynomial.coefficients());
        let largest = terms().map(|(power, own)| own.bit_len() as isize + size * power).max()?;
        let scaled: Vec<Ball> = terms()
            .map(|(power, own)| Ball::exact(own.clone()).shifted(size * power - largest + places))
            .collect();
        let ball = bracket.ball().shifted(places - size - bracket.bits as isize);
        let middle = Ball::exact(ball.middle.clone());
        let (mut value, mut slope) = (Ball::default(), Ball::default());
        for (power, own) in scaled.iter().enumerate().rev() {
            value = precision.multiply(&value, &middle).plus(1, own);
            if power > 0 {
                slope = precision.multiply(&slope, &ball).plus(power as i64, own);
            }
        }
        let old = bracket.at(bracket.bits.max((places - size).max(0) as usize));
        let root = middle.plus(-1, &precision.divide(&value, &slope)?);
        let [low, high] = root.shifted(old.bits as isize + size - places).ends();
        let new = Bracket { low: (low - 1u8).max(old.low), high: high.min(old.high), ..old };
        (new.known() > bracket.known() + 1).then_some(new)
    }
}

/// All complex roots are smaller than two to this power, by Fujiwara's bound.
pub fn root_bits(polynomial: &Polynomial) -> usize {
    let leading = polynomial.leading().bit_len();
    let lower = polynomial.coefficients().iter().rev().enumerate().skip(1);
    let bounds = lower.map(|(k, own)| (own.bit_len() + 1).saturating_sub(leading).div_ceil(k));
    1 + bounds.max().unwrap_or_default()
}
