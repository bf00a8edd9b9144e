//! Many digits at a time, as in Lehmer's and the half-gcd algorithms.
//!
//! The leading bits of a point decide its first digits. So those are taken from a shortened copy,
//! and their matrix is applied to the long point in one product. The copy is treated in the same
//! way, down to machine floats. Every copy is a ball around the true point, and a digit is written
//! only when a ball decides it, so none is ever taken back.

use super::subtraction::subtracting;
use crate::algorithm::{Algorithm, Choice, Digit};
use crate::number::{Floating, Matrix, Vector};
use crate::progress;
use dashu_base::BitTest;
use dashu_int::IBig;
use std::cmp::Ordering;

/// A point with no more bits than this gives its digits through floats directly.
const SHORT_BITS: usize = 512;
/// Machine integers stay below this, which leaves room for one more step.
const MAX_ENTRY: i64 = 1 << 40;

/// The digits of one orbit, as they are found.
pub struct Leaps<'a> {
    algorithm: &'a Algorithm,
    /// What each branch does to a point.
    moves: Vec<Matrix<i64>>,
    pub digits: Vec<Digit>,
    /// No more digits than this are taken.
    pub goal: usize,
    /// The numbers of digits at which the progress is 0 and 1.
    pub stage: [usize; 2],
    /// A form that is known to be zero on the point after the digits. It decides a tie that returns.
    pub relation: Option<Vector<i64>>,
}

impl<'a> Leaps<'a> {
    pub fn new(algorithm: &'a Algorithm) -> Self {
        let moves = algorithm.branches.iter().map(subtracting).collect();
        Self { algorithm, moves, digits: Vec::new(), goal: 0, stage: [0, 1], relation: None }
    }

    /// What the digits up to `count` do to a point.
    pub fn matrix(&self, count: usize) -> Matrix<IBig> {
        let transposes: Vec<_> = self.moves.iter().map(Matrix::transpose).collect();
        Matrix::<IBig>::product(&transposes, &self.digits[..count]).transpose()
    }

    pub fn is_tied(&self, form: &Vector<i64>) -> bool {
        self.relation.is_some_and(|relation| relation.cross(form) == Vector::default())
    }

    /// The branch of a point whose coordinates are all positive.
    pub fn choose(&self, sign: impl Fn(&Vector<i64>) -> Option<Ordering>) -> Choice {
        if Matrix::identity().0.iter().any(|unit| sign(unit) != Some(Ordering::Greater)) {
            return Choice::Undecided;
        }
        self.algorithm
            .choose_by(|line| sign(line).or(self.is_tied(line).then_some(Ordering::Equal)))
    }

    /// Writes the digit if there is one and it is wanted, and gives its move.
    pub fn take(&mut self, choice: Choice) -> Option<Matrix<i64>> {
        let Choice::Branch(digit) = choice else { return None };
        (self.digits.len() < self.goal).then(|| {
            self.digits.push(digit);
            let matrix = &self.algorithm.branch(digit).matrix;
            let next = self.relation.map(|relation| matrix.pull_back(&relation).reduced());
            self.relation = next.filter(|next| next.iter().all(|entry| entry.abs() < MAX_ENTRY));
            self.moves[usize::from(digit)]
        })
    }

    fn in_floats(&mut self, point: &Vector<Floating>) -> Option<Matrix<IBig>> {
        let (mut point, mut total) = (point.map(Floating::rough), Matrix::<i64>::identity());
        let before = self.digits.len();
        while let Some(step) = self.take(self.choose(|form| point.weighted(form).sign())) {
            (point, total) = (step.apply(&point), total.after(&step));
            if total.entries().any(|entry| entry.abs() > MAX_ENTRY) {
                break;
            }
        }
        let [start, end] = self.stage.map(|count| count as f64);
        progress::report((self.digits.len() as f64 - start) / (end - start));
        (self.digits.len() > before).then(|| total.lift())
    }

    /// Takes the digits that the leading `bits` of a point decide, and gives their move. It is `None`
    /// if there is no such digit.
    pub fn leap(&mut self, point: &Vector<Floating>, bits: usize) -> Option<Matrix<IBig>> {
        if bits <= SHORT_BITS / 2 {
            return self.in_floats(point);
        }
        let mut point = point.map(|entry| entry.cut(bits));
        let mut total: Option<Matrix<IBig>> = None;
        // Digits that cost no precision would let the matrix grow without end.
        let is_small = |total: &Matrix<IBig>| total.entries().all(|entry| entry.bit_len() < bits);
        while total.as_ref().is_none_or(is_small) {
            let left = point.bits();
            let is_last = bits > SHORT_BITS && left <= bits / 4 * 3 && total.is_some();
            let found = self.leap(&point, if is_last { left } else { bits / 2 }).or_else(|| {
                let choice = self.choose(|form| point.weighted(form).ball.sign());
                self.take(choice).map(|step| step.lift())
            });
            let Some(step) = found else { break };
            if !is_last {
                point = point.moved(&step);
            }
            total = Some(total.map(|before| step.times(&before)).unwrap_or(step));
            if is_last {
                break;
            }
        }
        total
    }
}
