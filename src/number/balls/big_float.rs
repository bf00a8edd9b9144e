//! A ball with an exponent of its own, so that numbers of very different sizes can each be cut to
//! their leading bits.

use super::ball::Ball;
use crate::number::linear::{BigMatrix, Coordinate, Linear, Weighable};
use crate::number::ratio::log2;
use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use std::cmp::Ordering;

/// A radius is shortened to this many bits once it has twice as many.
const NOISE_BITS: usize = 24;

/// The numbers of `ball`, times 2^exponent.
#[derive(Debug, Clone, Default)]
pub struct BigFloatBall {
    pub ball: Ball,
    pub exponent: usize,
}

impl From<Ball> for BigFloatBall {
    fn from(ball: Ball) -> Self {
        Self { ball, exponent: 0 }
    }
}

impl Linear for BigFloatBall {
    fn add_multiple(&mut self, weight: i64, other: &Self) {
        if weight == 0 {
            return;
        }
        *self = std::mem::take(self).coarser(other.exponent);
        match self.exponent - other.exponent {
            0 => self.ball.add_multiple(weight, &other.ball),
            bits => self.ball.add_multiple(weight, &other.ball.lowered(bits)),
        }
    }
}

impl BigFloatBall {
    /// The same with at least this exponent.
    fn coarser(self, exponent: usize) -> Self {
        match exponent.saturating_sub(self.exponent) {
            0 => self,
            _ if self.ball == Ball::default() => Self { exponent, ..self },
            bits => Self { ball: self.ball.lowered(bits), exponent },
        }
    }

    /// The same with its leading `bits` alone.
    pub fn cut(&self, bits: usize) -> Self {
        let length = self.ball.middle.bit_len().max(self.ball.radius.bit_len());
        match length.saturating_sub(bits) {
            0 => self.clone(),
            spare => Self { ball: self.ball.lowered(spare), exponent: self.exponent + spare },
        }
    }

    /// The binary logarithm of the midpoint's size.
    pub fn log2(&self) -> f64 {
        log2(&self.ball.middle) + self.exponent as f64
    }

    /// The same without the bits that are far below its radius.
    fn trimmed(self) -> Self {
        let noise = self.ball.radius.bit_len();
        let spare = if noise > 2 * NOISE_BITS { noise - NOISE_BITS } else { 0 };
        let exponent = self.exponent + spare;
        self.coarser(exponent)
    }
}

impl Weighable for BigFloatBall {
    fn add_large(&mut self, weight: &IBig, other: &Self) {
        self.add_multiple(1, &Self { ball: other.ball.scaled(weight), ..*other });
    }
}

impl Coordinate for BigFloatBall {
    fn sign(&self) -> Option<Ordering> {
        self.ball.sign()
    }

    fn guess_quotient(&self, divisor: &Self) -> Option<UBig> {
        let [top, bottom] = [self, divisor].map(|own| own.ball.middle.bit_len() + own.exponent);
        // The quotient is known to no more bits than either number.
        let length = top.saturating_sub(bottom);
        let is_known = |own: &Self| own.ball.is_sharp(length.saturating_sub(2));
        (is_known(divisor) && (length == 0 || is_known(self))).then_some(())?;
        let [top, bottom] = [self, divisor].map(|own| own.cut(length + 64));
        let up = top.exponent as isize - bottom.exponent as isize;
        top.ball.shifted(up).middle.guess_quotient(&bottom.ball.middle)
    }
}

/// A point, by what is known of its coordinates.
#[derive(Debug, Clone)]
pub struct BallRay(pub Vec<BigFloatBall>);

impl From<Vec<Ball>> for BallRay {
    fn from(balls: Vec<Ball>) -> Self {
        Self(balls.into_iter().map(BigFloatBall::from).collect())
    }
}

impl BallRay {
    pub fn is_exact(&self) -> bool {
        self.0.iter().all(|entry| entry.ball.radius.is_zero())
    }

    /// The fewest bits that are known of an entry. If all are exact, the most that one has.
    pub fn bits(&self) -> usize {
        let balls = self.0.iter().map(|entry| &entry.ball);
        let inexact = balls.clone().filter(|ball| !ball.radius.is_zero());
        let known = inexact.map(|ball| ball.middle.bit_len().saturating_sub(ball.radius.bit_len()));
        known.min().or(balls.map(|ball| ball.middle.bit_len()).max()).unwrap_or_default()
    }

    pub fn cut(&self, bits: usize) -> Self {
        Self(self.0.iter().map(|entry| entry.cut(bits)).collect())
    }

    /// `matrix · self`
    pub fn moved(&self, matrix: &BigMatrix) -> Self {
        Self(matrix.image(&self.0).into_iter().map(BigFloatBall::trimmed).collect())
    }
}
