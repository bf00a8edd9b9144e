//! A point on its way along its orbit: the precision that it needs, and its ties.

use super::leaps::Leaps;
use super::point::Point;
use crate::algorithm::{Algorithm, Choice, Digit};
use crate::error::Result;
use crate::number::{
    Algebraic, Ball, Floating, MAX_DECIDING_BITS, Matrix, Monomial, Nature, Precision, SPARE_BITS,
    Vector,
};
use crate::progress;
use dashu_base::{Abs, Gcd};
use dashu_int::{IBig, UBig};
use serde::Serialize;
use tsify::Tsify;

/// Each coordinate keeps this many bits, which place the point well enough for floats.
const SHARP_BITS: usize = 56;
/// Precision for the first steps is guessed. For later ones it is planned from those so far, and for
/// at most `FORESIGHT` times as many.
const FIRST_STEPS: usize = 1000;
const FORESIGHT: usize = 32;

/// Why an orbit stopped before its last step.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum End {
    /// A coordinate became 0.
    Boundary,
    /// The point is so close to a tie that the highest precision cannot tell its side. That does not
    /// happen to an algebraic point within the limits of degree and size.
    Undecided,
    /// The point has no branch.
    Undefined,
}

/// Enough for so many steps of a built-in algorithm, each of which costs about a bit.
fn ample_bits(steps: usize) -> usize {
    192 + steps * 5 / 4
}

pub struct Walk<'a> {
    algorithm: &'a Algorithm,
    start: &'a Point,
    leaps: Leaps<'a>,
    /// The point after the digits, up to scale.
    pub point: Vector<Floating>,
    /// The precision at which the start was last enclosed.
    pub bits: usize,
    /// The start, while its signs can be decided exactly.
    algebraic: Option<&'a Algebraic>,
}

impl<'a> Walk<'a> {
    pub fn new(algorithm: &'a Algorithm, start: &'a Point) -> Self {
        let algebraic = if let Nature::Algebraic(own) = &start.nature { Some(own) } else { None };
        let unknown = Floating::from(Ball::default().widened(UBig::ONE));
        let point = Vector::from_fn(|_| unknown.clone());
        Self { algorithm, start, leaps: Leaps::new(algorithm), point, bits: 0, algebraic }
    }

    pub fn digits(&self) -> &[Digit] {
        &self.leaps.digits
    }

    pub fn is_decidable(&self) -> bool {
        self.algebraic.is_some()
    }

    /// Goes on until there are `goal` digits, or the orbit ends.
    ///
    /// When the bits run out, the start is enclosed more finely and moved past the digits so far.
    /// Where that brings no digit the precision doubles, up to a limit.
    pub fn extend(&mut self, goal: usize) -> Result<Option<End>> {
        self.leaps.goal = goal;
        let (mut end, mut last_gain) = (self.run()?, (usize::MAX, 0));
        while end == Some(End::Undecided) {
            let made = self.digits().len();
            let has_gained = made != last_gain.0;
            if has_gained {
                last_gain = (made, self.bits.max(ample_bits(goal)));
            }
            let most =
                last_gain.1 + if self.is_decidable() { MAX_DECIDING_BITS } else { SPARE_BITS };
            if self.bits >= most {
                break;
            }
            let aim = goal.min(FIRST_STEPS.max(FORESIGHT * made));
            let wanted = if self.bits == 0 {
                ample_bits(aim)
            } else if has_gained && made > 0 {
                let spent = self.bits.saturating_sub(self.point.bits()) as f64;
                ((1.06 * spent * aim as f64 / made as f64 + 512.0) as usize).max(self.bits * 9 / 8)
            } else {
                2 * self.bits
            };
            self.leaps.stage = [made, aim.max(made + 1)];
            let [from, to] = [made, aim].map(|count| count as f64 / goal.max(1) as f64);
            end = progress::part(from, to, || self.restart(Precision(wanted.min(most))))?;
        }
        Ok(end.filter(|_| self.digits().len() < goal))
    }

    fn restart(&mut self, precision: Precision) -> Result<Option<End>> {
        self.bits = precision.0;
        let Some(start) = progress::part(0.0, 0.4, || self.start.enclose(precision))? else {
            return Ok(Some(End::Undecided));
        };
        let matrix = self.leaps.matrix(self.digits().len());
        self.point = Vector(start.0.map(Floating::from)).moved(&matrix);
        progress::part(0.4, 1.0, || self.run())
    }

    /// Takes all the digits that the present precision gives.
    fn run(&mut self) -> Result<Option<End>> {
        loop {
            for (index, unit) in Matrix::identity().0.iter().enumerate() {
                let is_unsure = self.bits > 0 && self.point[index].ball.sign().is_none();
                if self.leaps.is_tied(unit) || (is_unsure && self.is_zero(unit)?) {
                    self.point.0[index] = Floating::default();
                }
            }
            let bits = self.point.bits();
            if bits < SHARP_BITS && !self.point.is_exact() {
                return Ok(Some(End::Undecided));
            } else if self.digits().len() == self.leaps.goal {
                return Ok(None);
            } else if self.point.iter().any(|entry| entry.ball == Ball::default()) {
                return Ok(Some(End::Boundary));
            }
            let step = match self.leaps.leap(&self.point, bits / 2) {
                Some(step) => step,
                None => {
                    self.find_ties()?;
                    let choice = self.leaps.choose(|form| self.point.weighted(form).ball.sign());
                    match self.leaps.take(choice) {
                        Some(step) => step.lift(),
                        None if choice == Choice::Undefined => return Ok(Some(End::Undefined)),
                        None => return Ok(Some(End::Undecided)),
                    }
                }
            };
            self.point = self.point.moved(&step);
            self.reduce();
        }
    }

    /// Takes from an exact point the factors that the last step's determinant may have brought in.
    fn reduce(&mut self) {
        let last = self.digits().last().map(|&digit| self.algorithm.branch(digit).determinant);
        let Some(determinant @ 2..) = last.filter(|_| self.point.is_exact()) else { return };
        let sizes = self.point.iter().map(|entry| entry.ball.magnitude());
        let factor =
            sizes.fold(UBig::from(determinant.unsigned_abs()), |factor, own| factor.gcd(own));
        self.point.0.iter_mut().for_each(|entry| entry.ball.middle /= &factor);
    }

    /// Finds the lines that the point lies on. A point on two is rational, and goes on in integers.
    fn find_ties(&mut self) -> Result<()> {
        for line in &self.algorithm.lines {
            let is_on_it = match self.point.weighted(line).ball.sign() {
                _ if self.leaps.is_tied(line) => continue,
                Some(sign) => sign.is_eq(),
                None => self.is_zero(line)?,
            };
            if let Some(other) = is_on_it.then(|| self.leaps.relation.replace(*line)).flatten() {
                self.point = other
                    .cross(line)
                    .lift::<IBig>()
                    .map(|entry| Ball::exact(entry.clone().abs()).into());
            }
        }
        Ok(())
    }

    /// Whether a form is proved to be zero on the point after the digits.
    fn is_zero(&mut self, form: &Vector<i64>) -> Result<bool> {
        let weights = self.leaps.matrix(self.digits().len()).pull_back(form);
        self.vanishes(&(0..3).map(|i| (weights[i].clone(), vec![i])).collect::<Vec<_>>())
    }

    /// Whether a polynomial is proved to be zero at the start.
    fn vanishes(&mut self, terms: &[Monomial]) -> Result<bool> {
        let Some(numbers) = self.algebraic else { return Ok(false) };
        let sign = progress::part(0.0, 0.0, || numbers.sign(terms, MAX_DECIDING_BITS))?;
        self.algebraic = sign.and(self.algebraic);
        Ok(sign.is_some_and(|sign| sign.is_eq()))
    }

    /// Whether the points after `early` and after `late` digits are proved to be on one ray.
    pub fn returns(&mut self, early: usize, late: usize) -> Result<bool> {
        let [a, b] = [early, late].map(|count| self.leaps.matrix(count));
        for row in 1..3 {
            let pairs = (0..9).map(|k| (k / 3, k % 3));
            let minor =
                |(i, j): (usize, usize)| &a.0[0][i] * &b.0[row][j] - &a.0[row][i] * &b.0[0][j];
            if !self
                .vanishes(&pairs.map(|(i, j)| (minor((i, j)), vec![i, j])).collect::<Vec<_>>())?
            {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
