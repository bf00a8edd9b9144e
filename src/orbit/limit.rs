//! The limit point of a periodic directive, and where it stands to the lines between branches.
//!
//! Nested cylinders close in on a point of their closure, so the limit may lie on a border and
//! have other digits itself. Every sign here is decided: by intervals where they tell, and
//! otherwise as that of a polynomial at the period's largest eigenvalue.

use super::cycle::period_matrix;
use crate::algorithm::{Algorithm, Choice, Digit, Directive, Rule};
use crate::cylinder::Cylinder;
use crate::error::{Result, ensure};
use crate::number::{
    Ball, BallRay, BigFloatBall, BigMatrix, Coordinate, FormTerm, Perron, Polynomial, Weighable,
};
use serde::Serialize;
use std::cmp::Ordering;

/// The intervals keep this many bits on their way back through the digits.
const KEPT_BITS: usize = 4096;
/// 10,000 digits.
const MAX_BITS: usize = 33_220;

/// The first step at which the limit's own orbit is not the directive.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Parting {
    pub step: usize,
    /// What happens there, as a sentence.
    pub note: String,
}

#[derive(Debug, Clone)]
pub struct Limit {
    pub directive: Directive,
    /// The products of the prefix's matrices and of the period's.
    pub prefix: BigMatrix,
    pub period: BigMatrix,
    /// The point after the prefix.
    pub perron: Perron,
}

/// Large quotients, or a user's large entries, give huge matrices in few digits. The product is taken
/// piece by piece, so that it is refused before it is large.
fn check_size(algorithm: &Algorithm, directive: &Directive) -> Result<()> {
    let rule = &algorithm.rule;
    if algorithm.id().is_some() && !matches!(rule, Rule::Division(_)) {
        return Ok(());
    }
    let mut product = BigMatrix::identity(rule.coordinates());
    for piece in directive.prefix.chunks(16).chain(directive.period.chunks(16)) {
        product = product.times(&rule.product(piece));
        ensure!(
            product.bits() <= MAX_BITS,
            Limit,
            "The directive is too large: the matrix of its prefix and one period may have entries of 10,000 digits."
        );
    }
    Ok(())
}

impl Limit {
    pub fn new(algorithm: &Algorithm, directive: Directive) -> Result<Self> {
        let (directive, rule) = (directive.least(), &algorithm.rule);
        check_size(algorithm, &directive)?;
        let period = period_matrix(rule.product(&directive.period))?;
        let limit = Self {
            prefix: rule.product(&directive.prefix),
            perron: Perron::of(&period),
            period,
            directive,
        };
        if !algorithm.is_full {
            limit.check_admissible(algorithm)?;
        }
        Ok(limit)
    }

    pub fn enclose(&self, bits: usize) -> Vec<Ball> {
        self.prefix.image(&self.perron.enclose(bits))
    }

    /// The prefix and one period, after which the point is the period's eigenvector.
    pub fn once(&self) -> Vec<Digit> {
        [&self.directive.prefix[..], &self.directive.period].concat()
    }

    /// The exact signs of forms on the point that `rest` leads from to the eigenvector.
    fn signs(&self, rule: &Rule, rest: &[Digit]) -> impl Fn(&[FormTerm]) -> Ordering {
        let point = rule.product(rest).image(&self.perron.direction);
        move |form| self.perron.radius.sign_of(&Polynomial::value_of(form, &point))
    }

    /// The steps, in order, at which intervals do not put the limit inside its digit's cone.
    fn doubts(&self, rule: &Rule, digits: &[Digit]) -> Vec<usize> {
        let (mut point, mut doubts) =
            (BallRay::from(self.perron.enclose(KEPT_BITS / 2)), Vec::new());
        let is_positive = |value: &BigFloatBall| value.sign() == Some(Ordering::Greater);
        for (step, digit) in digits.iter().enumerate().rev() {
            point = BallRay(rule.matrix(digit).apply(&point.0));
            if step % 64 == 0 {
                point = point.cut(KEPT_BITS);
            }
            let is_inside = rule
                .cone(digit)
                .iter()
                .all(|form| is_positive(&BigFloatBall::value_of(form, &point.0)));
            if !is_inside || !point.0.iter().all(is_positive) {
                doubts.push(step);
            }
        }
        doubts.reverse();
        doubts
    }

    /// Refuses a directive that no point follows. The limit must lie in the closure of each cone that
    /// it has to pass and, in three coordinates, the first periods must have a cylinder.
    fn check_admissible(&self, algorithm: &Algorithm) -> Result<()> {
        let (Directive { prefix, period }, rule, digits) =
            (&self.directive, &algorithm.rule, self.once());
        if algorithm.coordinates() == 3 {
            let length = prefix.len() + (200 / period.len()).max(2) * period.len();
            Cylinder::image_of(
                algorithm,
                &self.directive.digits().take(length).collect::<Vec<_>>(),
            )?;
        }
        for step in self.doubts(rule, &digits) {
            let sign = self.signs(rule, &digits[step..]);
            ensure!(
                rule.cone(&digits[step]).iter().all(|form| sign(form).is_ge()),
                "No point follows this directive for ever: it is not admissible."
            );
        }
        Ok(())
    }

    pub fn parting(&self, rule: &Rule) -> Option<Parting> {
        let digits = self.once();
        self.doubts(rule, &digits).into_iter().find_map(|step| {
            let (sign, typed) = (self.signs(rule, &digits[step..]), &digits[step]);
            let point =
                BallRay::from(rule.product(&digits[step..]).image(&self.perron.enclose(KEPT_BITS)));
            let is_on_boundary = point.0.iter().any(|entry| entry.ball == Ball::default());
            let choice = (!is_on_boundary).then(|| {
                rule.choose(&point.0, |form, value| value.sign().or_else(|| Some(sign(form))))
            });
            let own = match choice {
                Some(Choice::Branch(digit)) if digit == *typed => return None,
                Some(Choice::Branch(digit)) => format!(
                    "is on a border at step {step}, and takes branch {} there, not {}",
                    rule.label(&digit),
                    rule.label(typed)
                ),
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
