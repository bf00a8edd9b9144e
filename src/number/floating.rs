//! A ball with an exponent of its own, so that numbers of very different sizes can each be cut to
//! their leading bits.

use super::{Ball, Linear, Matrix, Vector, log2};
use dashu_base::BitTest;
use dashu_int::IBig;

/// A radius is shortened to this many bits once it has twice as many.
const NOISE_BITS: usize = 24;

/// The numbers of `ball`, times 2^exponent.
#[derive(Debug, Clone, Default)]
pub struct Floating {
    pub ball: Ball,
    pub exponent: usize,
}

impl From<Ball> for Floating {
    fn from(ball: Ball) -> Self {
        Self { ball, exponent: 0 }
    }
}

impl Linear for Floating {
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

impl Floating {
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

impl Vector<Floating> {
    pub fn is_exact(&self) -> bool {
        self.iter().all(|entry| entry.ball.radius.is_zero())
    }

    /// The fewest bits that are known of an entry. If all are exact, the most that one has.
    pub fn bits(&self) -> usize {
        let balls = self.iter().map(|entry| &entry.ball);
        let inexact = balls.clone().filter(|ball| !ball.radius.is_zero());
        let known = inexact.map(|ball| ball.middle.bit_len().saturating_sub(ball.radius.bit_len()));
        known.min().or(balls.map(|ball| ball.middle.bit_len()).max()).unwrap_or_default()
    }

    /// `matrix · self`
    pub fn moved(&self, matrix: &Matrix<IBig>) -> Self {
        Self::from_fn(|i| {
            let terms = self.iter().zip(matrix.0[i].iter()).filter(|(_, weight)| !weight.is_zero());
            let sum = terms.fold(Floating::default(), |mut sum, (entry, weight)| {
                sum.add_multiple(1, &Floating { ball: entry.ball.scaled(weight), ..*entry });
                sum
            });
            sum.trimmed()
        })
    }
}
