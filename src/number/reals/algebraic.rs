//! Exact signs of algebraic numbers, from a bound on how small a number that is not zero can be.
//!
//! Each number is written as `U / L` with algebraic integers `U` and `L`, and bounds `u` and `l` are
//! kept for all their conjugates. If `U` is not zero, the product of its conjugates is a whole
//! number other than zero. In a field of degree `D` at most, that gives `|U / L| ≥ 1 / (u^(D-1) · l)`.
//! So a ball around zero that is smaller than this proves zero. The rules for `u` and `l` are those of
//! Burnikel, Funke, Mehlhorn, Schirra and Schmitt (2001).

use super::real::{Function, Operator, Real, exact_logarithm};
use crate::error::Result;
use crate::number::balls::{Ball, Precision, SPARE_BITS, precisions};
use crate::number::roots::root_bits;
use crate::sorting::sort_few;
use dashu_base::{Abs, BitTest, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use std::cmp::Ordering;

/// The largest product of the degrees of a point's different roots, sines and cosines.
const MAX_DEGREE: usize = 4096;
/// No sign is decided whose bound has more bits than this.
pub const MAX_DECIDING_BITS: usize = 1 << 21;
/// No angle of a larger order has a cosine within [`MAX_DEGREE`].
const MAX_ORDER: usize = 16 * MAX_DEGREE;

/// Upper bounds of `log2 u` and `log2 l`. They are whole numbers, and exact as long as they matter.
#[derive(Debug, Clone, Copy, Default)]
struct Height {
    top: f64,
    bottom: f64,
}

/// The least `n` with `|value| ≤ 2^n`.
fn bits(value: UBig) -> f64 {
    (value.max(UBig::ONE) - 1u8).bit_len() as f64
}

impl Height {
    fn times(self, other: Self) -> Self {
        Self { top: self.top + other.top, bottom: self.bottom + other.bottom }
    }

    fn inverse(self) -> Self {
        Self { top: self.bottom, bottom: self.top }
    }

    /// It bounds both numbers, over the product of their denominators.
    fn shared(self, other: Self) -> Self {
        let top = (self.top + other.bottom).max(other.top + self.bottom);
        Self { top, bottom: self.bottom + other.bottom }
    }
}

/// The `r` of an angle that is written as `r·π`.
fn half_turns(angle: &Real) -> Option<RBig> {
    let Real::Binary(operator, a, b) = angle else {
        return (*angle == Real::Pi)
            .then_some(RBig::ONE)
            .or(angle.exact().filter(|x| x.is_zero()).cloned());
    };
    match (operator, a.exact(), b.exact()) {
        (Operator::Add, ..) => Some(half_turns(a)? + half_turns(b)?),
        (Operator::Subtract, ..) => Some(half_turns(a)? - half_turns(b)?),
        (Operator::Multiply, Some(factor), _) => Some(half_turns(b)? * factor),
        (Operator::Multiply, _, Some(factor)) => Some(half_turns(a)? * factor),
        (Operator::Divide, _, Some(divisor)) => Some(half_turns(a)? / divisor),
        _ => None,
    }
}

/// What has been adjoined to the rationals.
#[derive(Default)]
struct NumberField<'a> {
    /// Roots of irrational numbers and of polynomials, each with its degree.
    roots: Vec<(&'a Real, usize)>,
    /// A fraction above 0 and an `n`, for each `n`-th root of one.
    radicals: Vec<(RBig, usize)>,
    /// The `n` of each `cos(2π/n)`.
    orders: Vec<usize>,
}

impl<'a> NumberField<'a> {
    fn adjoin(&mut self, root: &'a Real, degree: usize) {
        if !self.roots.contains(&(root, degree)) {
            self.roots.push((root, degree));
        }
    }

    /// The roots of the powers of one fraction are all powers of one root of it.
    fn adjoin_radical(&mut self, value: RBig, degree: usize) {
        for (base, known) in &mut self.radicals {
            let exponent = exact_logarithm(base, &value).map(|power| power / RBig::from(degree));
            let own = exponent.and_then(|exponent| usize::try_from(exponent.denominator()).ok());
            let factor = own.map(|own| own / own.gcd(*known)).filter(|&factor| factor <= degree);
            if let Some(factor) = factor {
                *known = known.saturating_mul(factor);
                return;
            }
        }
        self.radicals.push((value, degree));
    }

    /// Twice the cosine of a rational angle is an algebraic integer, with no conjugate above 2.
    fn cosine(&mut self, half_turns: RBig) -> Height {
        let turns = half_turns / RBig::from(2);
        self.orders.push(usize::try_from(turns.denominator()).unwrap_or(usize::MAX));
        Height { top: 1.0, bottom: 1.0 }
    }

    /// `cos(2π/n)` has the degree `φ(n)/2`, and its field holds the cosine for each divisor of `n`.
    fn degree(mut self) -> usize {
        sort_few(&mut self.orders, Clone::clone);
        self.orders.dedup();
        let is_needed = |n: &&usize| !self.orders.iter().any(|m| m > *n && m % **n == 0);
        let of_cosines = self.orders.iter().filter(is_needed).map(|&n| match n {
            ..=MAX_ORDER => (1..=n).filter(|&k| k.gcd(n) == 1).count().div_ceil(2),
            _ => usize::MAX,
        });
        let of_roots =
            self.roots.iter().map(|root| root.1).chain(self.radicals.iter().map(|root| root.1));
        of_roots.chain(of_cosines).fold(1, usize::saturating_mul)
    }

    /// `None` if the number is not written as an algebraic one.
    fn height(&mut self, number: &'a Real) -> Option<Height> {
        Some(match number {
            Real::Exact(value) => Height {
                top: bits(value.numerator().unsigned_abs()),
                bottom: bits(value.denominator().clone()),
            },
            Real::Scaled(factor, x) => {
                self.height(x)?.times(Height { top: bits(factor.unsigned_abs()), bottom: 0.0 })
            }
            // Times the leading coefficient, a root is an algebraic integer.
            Real::Solution(root) => {
                self.adjoin(number, root.polynomial.degree());
                let bottom = bits(root.polynomial.leading().unsigned_abs());
                Height { top: bottom + root_bits(&root.polynomial) as f64, bottom }
            }
            // `(U / L)^(1/n) = (U · L^(n-1))^(1/n) / L`
            Real::Call(Function::Root(degree), x) => {
                let (Height { top, bottom }, n) = (self.height(x)?, *degree as f64);
                match x.exact() {
                    Some(value) => self.adjoin_radical(value.clone().abs(), *degree),
                    None => self.adjoin(number, *degree),
                }
                Height { top: ((top + (n - 1.0) * bottom) / n).ceil(), bottom }
            }
            Real::Call(function @ (Function::Cos | Function::Sin | Function::Tan), angle) => {
                let own = half_turns(angle)?;
                let rest = RBig::ONE / RBig::from(2) - &own;
                match function {
                    Function::Cos => self.cosine(own),
                    Function::Sin => self.cosine(rest),
                    _ => self.cosine(rest).times(self.cosine(own).inverse()),
                }
            }
            Real::Binary(Operator::Power, base, exponent) => {
                let (base, exponent) = (self.height(base)?, exponent.exact()?);
                if !exponent.is_int() {
                    self.adjoin(number, usize::MAX);
                }
                let count = exponent.to_f64().value().clamp(-1e15, 1e15);
                let base = if count < 0.0 { base.inverse() } else { base };
                let [top, bottom] =
                    [base.top, base.bottom].map(|own| (own * count.abs()).min(1e15));
                Height { top, bottom }
            }
            Real::Binary(Operator::Multiply, a, b) => self.height(a)?.times(self.height(b)?),
            Real::Binary(Operator::Divide, a, b) => {
                self.height(a)?.times(self.height(b)?.inverse())
            }
            Real::Binary(_, a, b) => {
                self.height(a)?.shared(self.height(b)?).times(Height { top: 1.0, bottom: 0.0 })
            }
            Real::Extreme(_, pair) => self.height(&pair[0])?.shared(self.height(&pair[1])?),
            Real::Pi | Real::Variable | Real::Call(..) => return None,
        })
    }
}

/// What is known of some numbers from the way in which they are written.
#[derive(Debug, Clone)]
pub enum Nature {
    Algebraic(Algebraic),
    /// They are algebraic, but past [`MAX_DEGREE`].
    TooHigh,
    Unknown,
}

impl Nature {
    pub fn of(numbers: &[Real]) -> Self {
        let mut field = NumberField::default();
        let shared = |height: Height, number| Some(height.shared(field.height(number)?));
        match (numbers.iter().try_fold(Height::default(), shared), field.degree()) {
            (None, _) => Self::Unknown,
            (Some(height), degree @ ..=MAX_DEGREE) => {
                Self::Algebraic(Algebraic { numbers: numbers.into(), degree, height })
            }
            _ => Self::TooHigh,
        }
    }
}

/// A coefficient, and the indices of the numbers that it multiplies.
pub type Monomial = (IBig, Vec<usize>);

/// Algebraic numbers, with one bound for their degree and their heights.
#[derive(Debug, Clone)]
pub struct Algebraic {
    numbers: Vec<Real>,
    degree: usize,
    height: Height,
}

impl Algebraic {
    /// The sign of a homogeneous polynomial in the numbers. It is `None` only if intervals do not
    /// tell, and the bound has more than `most` bits.
    pub fn sign(&self, terms: &[Monomial], most: usize) -> Result<Option<Ordering>> {
        let power = terms.first().map_or(0, |term| term.1.len()) as f64;
        let size = bits(terms.iter().map(|term| (&term.0).unsigned_abs()).sum());
        let Height { top, bottom } = self.height;
        let bound = (self.degree - 1) as f64 * (size + power * top) + power * bottom;
        let bound = (bound <= most as f64).then_some(bound as usize);
        let least = size as usize + 128;
        let rising = std::iter::successors(Some(least), |bits| Some(2 * bits));
        // Large numbers and small divisors cost a ball as many bits as they have.
        let enough =
            least + bound.map_or(0, |bound| bound + (power * top).min(most as f64) as usize);
        let early = rising.take_while(|&bits| bits < enough).map(Precision);
        for precision in early.chain(precisions(enough)) {
            let Some(balls) = Real::enclose_all(&self.numbers, precision)? else { continue };
            let value = terms.iter().fold(Ball::default(), |sum, (coefficient, factors)| {
                let factors = factors.iter().map(|&index| balls[index].clone());
                let product = factors.reduce(|a, b| precision.multiply(&a, &b));
                sum.plus(1, &product.unwrap_or_default().scaled(coefficient))
            });
            let is_zero = |bound: &usize| value.magnitude().bit_len() + bound <= precision.0;
            if let Some(sign) = value.sign().or(bound.filter(is_zero).map(|_| Ordering::Equal)) {
                return Ok(Some(sign));
            }
        }
        Ok(None)
    }
}

impl Real {
    /// The sign: exact for an algebraic number whose bound has at most `most` bits, and otherwise as
    /// far as intervals tell.
    pub fn sign(&self, most: usize) -> Result<Option<Ordering>> {
        if let Some(value) = self.exact() {
            return Ok(Some(value.cmp(&RBig::ZERO)));
        }
        if let Nature::Algebraic(number) = Nature::of(std::slice::from_ref(self)) {
            return number.sign(&[(IBig::ONE, vec![0])], most);
        }
        for precision in precisions(256) {
            if let Some(sign) = self.enclose(precision)?.and_then(|ball| ball.sign()) {
                return Ok(Some(sign));
            }
        }
        Ok(None)
    }

    /// The order of two numbers, as far as [`Self::sign`] tells it.
    pub fn compare(&self, other: &Self) -> Result<Option<Ordering>> {
        match (self.exact(), other.exact()) {
            (Some(a), Some(b)) => Ok(Some(a.cmp(b))),
            _ if self == other => Ok(Some(Ordering::Equal)),
            _ => Self::binary(Operator::Subtract, self.clone(), other.clone())?
                .sign(MAX_DECIDING_BITS),
        }
    }

    /// The number itself, or the fraction 0 if it is an algebraic zero in disguise.
    pub fn unmasked(self) -> Self {
        let is_zero = matches!(Nature::of(std::slice::from_ref(&self)), Nature::Algebraic(_))
            && self.sign(SPARE_BITS) == Ok(Some(Ordering::Equal));
        if is_zero { Self::integer(0) } else { self }
    }
}
