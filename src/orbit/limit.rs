//! The limit point of a periodic directive, and where it stands to the lines between branches.
//!
//! Nested cylinders close in on a point of their closure, so the limit may lie on a border and
//! have other digits itself. Every sign here is decided: by intervals where they tell, and
//! otherwise because an algebraic integer that is not zero cannot be very small.

use super::eigenvector::leading_eigenvector;
use crate::algorithm::{Algorithm, Choice, Digit, Directive};
use crate::cylinder::Cylinder;
use crate::error::{Result, ensure};
use crate::number::{Ball, Matrix, Vector};
use dashu_base::{Abs, BitTest};
use dashu_int::IBig;
use serde::Serialize;
use std::cmp::Ordering;
use tsify::Tsify;

/// The intervals keep this many bits on their way back through the digits.
const KEPT_BITS: usize = 4096;

/// The first step at which the limit's own orbit is not the directive.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Tsify)]
pub struct Parting {
    pub step: usize,
    /// What happens there, as a sentence.
    pub note: String,
}

pub struct Limit<'a> {
    algorithm: &'a Algorithm,
    directive: &'a Directive,
    /// The prefix and one period, after which the point is the period's eigenvector.
    digits: Vec<Digit>,
    period: &'a Matrix<IBig>,
}

/// A step at which the intervals do not show that the limit takes its digit.
struct Doubt {
    step: usize,
    is_on_boundary: bool,
    signs: Vec<Option<Ordering>>,
}

impl<'a> Limit<'a> {
    pub fn new(
        algorithm: &'a Algorithm,
        directive: &'a Directive,
        period: &'a Matrix<IBig>,
    ) -> Self {
        Self {
            algorithm,
            directive,
            digits: [&directive.prefix[..], &directive.period].concat(),
            period,
        }
    }

    /// The sign of `form` on the point at `step`.
    ///
    /// Its value is an algebraic integer of degree 3 at most, whose conjugates are all below a
    /// bound `H`. Their product is a whole number, so the value is 0 or at least `1/H²` in size.
    fn sign(&self, step: usize, form: &Vector<i64>) -> Ordering {
        let weights = self.algorithm.product::<IBig>(&self.digits[step..]).pull_back(form);
        let size: IBig = self.period.entries().sum();
        let height =
            weights.map(|weight| weight.clone().abs()).sum().bit_len() + 2 * size.bit_len() + 5;
        let mut bits = 128;
        loop {
            let direction = leading_eigenvector(self.period, bits);
            match Vector::from_fn(|i| direction[i].scaled(&weights[i])).sum().sign() {
                Some(sign) => return sign,
                None if bits >= 3 * height => return Ordering::Equal,
                None => bits = (8 * bits).min(3 * height),
            }
        }
    }

    /// The doubtful steps in order.
    fn doubts(&self) -> impl Iterator<Item = Doubt> {
        let mut point = leading_eigenvector(self.period, 128);
        let is_positive = |i: usize| {
            point[i]
                .sign()
                .unwrap_or_else(|| self.sign(self.digits.len(), &Matrix::identity().0[i]))
                .is_gt()
        };
        let mut support = Vector::from_fn(|i| i64::from(is_positive(i)));
        let mut doubts = Vec::new();
        for (step, &digit) in self.digits.iter().enumerate().rev() {
            let matrix = &self.algorithm.branch(digit).matrix;
            (point, support) =
                (matrix.apply(&point), matrix.apply(&support).map(|entry| entry.signum()));
            let noise = point.iter().map(|ball| ball.radius.bit_len()).max().unwrap_or_default();
            if noise > 2 * KEPT_BITS {
                point = point.map(|ball| ball.lowered(noise - KEPT_BITS));
            }
            let signs: Vec<_> =
                self.algorithm.lines.iter().map(|line| Ball::sign(&point.weighted(line))).collect();
            let is_on_boundary = support.0.contains(&0);
            if is_on_boundary || self.algorithm.choose_by_signs(&signs) != Choice::Branch(digit) {
                doubts.push(Doubt { step, is_on_boundary, signs });
            }
        }
        doubts.into_iter().rev()
    }

    fn decided(&self, doubt: &Doubt) -> Vec<Option<Ordering>> {
        let lines = doubt.signs.iter().zip(&self.algorithm.lines);
        lines.map(|(sign, line)| sign.or_else(|| Some(self.sign(doubt.step, line)))).collect()
    }

    /// Refuses a directive that no point follows: its first periods must have a cylinder, and the
    /// limit must lie in the closure of each cone that it has to pass.
    pub fn check_admissible(&self) -> Result<()> {
        let Directive { prefix, period } = self.directive;
        let length = prefix.len() + (200 / period.len()).max(2) * period.len();
        Cylinder::image_of(
            self.algorithm,
            &self.directive.digits().take(length).collect::<Vec<_>>(),
        )?;
        for doubt in self.doubts() {
            let branch = self.algorithm.branch(self.digits[doubt.step]);
            let holds = branch
                .holds(&doubt.signs, true)
                .or_else(|| branch.holds(&self.decided(&doubt), true));
            ensure!(
                holds == Some(true),
                "No point follows this directive for ever: it is not admissible."
            );
        }
        Ok(())
    }

    pub fn parting(&self) -> Option<Parting> {
        let label = |digit: Digit| &self.algorithm.branch(digit).label;
        self.doubts().find_map(|doubt| {
            let (step, typed) = (doubt.step, self.digits[doubt.step]);
            let choice = (!doubt.is_on_boundary)
                .then(|| self.algorithm.choose_by_signs(&self.decided(&doubt)));
            let own = match choice {
                Some(Choice::Branch(digit)) if digit == typed => return None,
                Some(Choice::Branch(digit)) => {
                    format!(
                        "is on a border at step {step}, and takes branch {} there, not {}",
                        label(digit),
                        label(typed)
                    )
                }
                Some(_) => format!("is on a border at step {step}, and has no branch there"),
                None => format!("is on the boundary at step {step}, and ends there"),
            };
            Some(Parting {
                step,
                note: format!(
                    "These are the digits that were typed. The orbit of their limit point {own}."
                ),
            })
        })
    }
}
