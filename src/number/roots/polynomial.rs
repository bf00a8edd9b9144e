//! Polynomials in one variable with integer coefficients.

use crate::number::balls::{Ball, Precision};
use crate::number::linear::{Linear, Weighable};
use crate::number::ratio::{most_bits, primitive};
use dashu_base::{Abs, UnsignedAbs};
use dashu_int::{IBig, UBig};
use std::cmp::Ordering;

/// The coefficients from the constant one up. The last is never zero.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Polynomial(Vec<IBig>);

impl Linear for Polynomial {
    fn add_multiple(&mut self, weight: i64, other: &Self) {
        let mut sum = std::mem::take(&mut self.0);
        sum.resize(sum.len().max(other.0.len()), IBig::ZERO);
        sum.iter_mut().zip(&other.0).for_each(|(own, other)| own.add_multiple(weight, other));
        *self = Self::new(sum);
    }
}

impl Weighable for Polynomial {
    fn add_large(&mut self, weight: &IBig, other: &Self) {
        self.add_multiple(1, &other.map(|own| own * weight));
    }
}

impl Polynomial {
    pub fn new(coefficients: impl Into<Vec<IBig>>) -> Self {
        let mut coefficients = coefficients.into();
        while coefficients.pop_if(|last| last.is_zero()).is_some() {}
        Self(coefficients)
    }

    pub fn coefficients(&self) -> &[IBig] {
        &self.0
    }

    /// The coefficients as text, from the leading one down.
    pub fn descending(&self) -> Vec<String> {
        self.0.iter().rev().map(IBig::to_string).collect()
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// That of zero counts as 0.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub fn leading(&self) -> IBig {
        self.0.last().cloned().unwrap_or_default()
    }

    /// The length of the largest coefficient.
    pub fn bits(&self) -> usize {
        most_bits(&self.0)
    }

    pub fn map(&self, change: impl FnMut(&IBig) -> IBig) -> Self {
        Self::new(self.0.iter().map(change).collect::<Vec<_>>())
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut product = vec![IBig::ZERO; self.0.len() + other.0.len()];
        for (i, a) in self.0.iter().enumerate() {
            product[i..].iter_mut().zip(&other.0).for_each(|(sum, b)| *sum += a * b);
        }
        Self::new(product)
    }

    pub fn derivative(&self) -> Self {
        Self(self.0.iter().enumerate().skip(1).map(|(power, own)| own * power).collect())
    }

    /// The same without a common factor, and with the same sign.
    pub fn primitive(&self) -> Self {
        Self(primitive(&self.0))
    }

    /// The quotient and the remainder, both times one positive integer. That is 1 if the divisor's
    /// leading coefficient is ±1.
    pub fn divided(&self, divisor: &Self) -> [Self; 2] {
        let (sign, size) = (divisor.leading().signum(), divisor.leading().abs());
        let (mut quotient, mut rest) = (Self::default(), self.clone());
        while let Some(power) = rest.0.len().checked_sub(divisor.0.len()) {
            let term = Self([vec![IBig::ZERO; power], vec![rest.leading() * &sign]].concat());
            [quotient, rest] = [quotient, rest].map(|part| part.map(|own| own * &size));
            quotient.add_multiple(1, &term);
            rest.add_multiple(-1, &term.times(divisor));
        }
        [quotient, rest]
    }

    /// The two, then their negated remainders as in Euclid's algorithm. The last is their greatest
    /// common divisor. With the derivative as `next`, this is Sturm's chain.
    pub fn chain(&self, next: &Self) -> Vec<Self> {
        let (mut chain, mut next) = (vec![self.primitive()], next.primitive());
        while !next.is_zero() {
            let [_, rest] = chain[chain.len() - 1].divided(&next);
            chain.push(std::mem::replace(&mut next, rest.primitive().map(|own| -own)));
        }
        chain
    }

    /// The polynomial with the same roots, each once, and a positive leading coefficient.
    pub fn simple(&self) -> Self {
        let repeated = self.chain(&self.derivative()).pop().unwrap_or_default();
        let simple = self.divided(&repeated)[0].primitive();
        simple.map(|own| own * simple.leading().signum())
    }

    /// The sign at `top / bottom`, for a positive `bottom`.
    pub fn sign_at(&self, top: &IBig, bottom: &UBig) -> Ordering {
        let twos = bottom.trailing_zeros().unwrap_or_default();
        let (odd, mut power, mut value) = (bottom >> twos, UBig::ONE, IBig::ZERO);
        for (count, own) in self.0.iter().rev().enumerate() {
            value = value * top + ((own * &power) << (twos * count));
            power *= &odd;
        }
        value.cmp(&IBig::ZERO)
    }

    pub fn enclose(&self, x: &Ball, precision: Precision) -> Ball {
        self.0.iter().rev().fold(Ball::default(), |value, own| {
            precision.multiply(&value, x).plus(1, &Ball::exact(own << precision.0))
        })
    }

    /// As it is typed, from the highest power down: `a^3 - 2a + 1`.
    pub fn text(&self, variable: &str) -> String {
        let terms = self.0.iter().enumerate().rev().filter(|(_, own)| !own.is_zero());
        let terms = terms.enumerate().map(|(place, (power, own))| {
            let sign = [["", "-"], [" + ", " - "]][place.min(1)][usize::from(*own < IBig::ZERO)];
            let size = own.unsigned_abs();
            let factor = if size.is_one() && power > 0 { String::new() } else { size.to_string() };
            match power {
                0 => format!("{sign}{factor}"),
                1 => format!("{sign}{factor}{variable}"),
                _ => format!("{sign}{factor}{variable}^{power}"),
            }
        });
        if self.is_zero() { "0".into() } else { terms.collect() }
    }
}
