//! The orbit of a point, with every digit proved.

use super::eigenvector::leading_eigenvector;
use super::point::{Point, Source};
use crate::algorithm::{Algorithm, Choice, Digit, Directive};
use crate::error::{Result, within};
use crate::number::{Ball, Matrix, Vector, precisions};
use dashu_base::{BitTest, Gcd};
use dashu_int::{IBig, UBig};
use serde::Serialize;
use tsify::Tsify;

pub const MAX_STEPS: usize = 100_000;

/// Why an orbit stopped before its last step.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum End {
    /// A coordinate became 0.
    Boundary,
    /// The point is so close to a tie that the highest precision cannot tell its side.
    Undecided,
    /// The point has no branch.
    Undefined,
}

/// From digit `start` on, the digits repeat every `length`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
pub struct Period {
    pub start: usize,
    pub length: usize,
    /// Whether this is known for all steps, or only seen in the computed ones.
    pub proved: bool,
}

/// The first steps of a point's orbit.
///
/// ```
/// use reverse_explorer::{Algorithm, End, Orbit, Point};
/// let reverse = Algorithm::built_in("reverse")?;
/// let orbit = Orbit::new(&reverse, &Point::parse("18, 1, 1", &reverse)?, 20)?;
/// assert_eq!(orbit.labels(&reverse).concat(), "111111114");
/// assert_eq!(orbit.end(), Some(End::Boundary));
/// # Ok::<(), reverse_explorer::Error>(())
/// ```
#[derive(Debug, Clone, Default)]
pub struct Orbit {
    pub(crate) digits: Vec<Digit>,
    /// The point before each digit and after the last, rounded.
    pub(crate) positions: Vec<Vector<f64>>,
    pub(crate) end: Option<End>,
    pub(crate) period: Option<Period>,
    /// The precision that was used; 0 if the arithmetic was exact.
    pub(crate) bits: usize,
}

impl Orbit {
    /// The orbit to `steps` steps, 100,000 at most.
    ///
    /// Rational points run in integers. Others run in intervals, at a precision that doubles until
    /// every step is decided, or 32,768 more bits have decided no further one.
    pub fn new(algorithm: &Algorithm, point: &Point, steps: usize) -> Result<Self> {
        within("The number of steps", steps, 0, MAX_STEPS)?;
        if let Source::Periodic { directive, period, .. } = &point.source {
            return Ok(Self::of_directive(algorithm, directive, period, steps));
        }
        if let Source::Bernoulli(sequence) = &point.source {
            let digits: Vec<Digit> = sequence.digits().take(steps).collect();
            let positions = leading_to(algorithm, &digits, sequence.position(steps));
            return Ok(Self { digits, positions, ..Self::default() });
        }
        let mut best = Self { end: Some(End::Undecided), ..Self::default() };
        // A step of the built-in algorithms costs about a bit. Others may need more, so the ladder
        // of precisions starts afresh whenever a higher one gets further.
        let mut ladder = precisions(192 + steps * 5 / 4);
        while let Some(precision) = ladder.next().filter(|_| best.end == Some(End::Undecided)) {
            let Some(start) = point.enclose(precision)? else { continue };
            let (reached, bits) =
                (best.digits.len(), if point.integers().is_some() { 0 } else { precision.0 });
            best = Self { bits, ..Self::follow(algorithm, start, steps) };
            if best.digits.len() > reached {
                ladder = precisions(precision.0);
                ladder.next();
            }
        }
        if best.period.is_none() && best.end.is_none() && best.bits > 0 {
            best.period = apparent_period(&best.digits);
        }
        Ok(best)
    }

    /// The label of each step's branch.
    pub fn labels<'a>(&self, algorithm: &'a Algorithm) -> Vec<&'a str> {
        self.digits.iter().map(|&digit| algorithm.branch(digit).label.as_str()).collect()
    }

    /// Why the orbit stopped early; `None` if all steps were made.
    pub fn end(&self) -> Option<End> {
        self.end
    }

    /// The digits as a directive, with a period if one is proved.
    pub(crate) fn directive(&self) -> Directive {
        match self
            .period
            .filter(|period| period.proved && period.start + period.length <= self.digits.len())
        {
            Some(Period { start, length, .. }) => Directive {
                prefix: self.digits[..start].into(),
                period: self.digits[start..start + length].into(),
            },
            None => Directive { prefix: self.digits.clone(), period: Vec::new() },
        }
    }

    fn follow(algorithm: &Algorithm, mut point: Vector<Ball>, steps: usize) -> Self {
        let mut orbit = Self::default();
        // An exact point is compared with the one at the last power of two (Brent's method).
        let mut landmark = (0, point.clone());
        loop {
            let made = orbit.digits.len();
            orbit.positions.push(position(&point));
            let choice = match () {
                () if point.iter().any(|ball| !ball.is_sharp(56)) => Err(End::Undecided),
                () if made == steps => return orbit,
                () if point.iter().any(|ball| ball.middle.is_zero()) => Err(End::Boundary),
                () => match algorithm.choose(&point, Ball::sign) {
                    Choice::Branch(digit) => Ok(digit),
                    Choice::Undecided => Err(End::Undecided),
                    Choice::Undefined => Err(End::Undefined),
                },
            };
            let digit = match choice {
                Ok(digit) => digit,
                Err(end) => return Self { end: Some(end), ..orbit },
            };
            orbit.digits.push(digit);
            let branch = algorithm.branch(digit);
            let next = shorten(branch.inverse.apply(&point), branch.determinant);
            if orbit.period.is_none() && next.iter().all(|ball| ball.radius.is_zero()) {
                if next == point || next == landmark.1 {
                    let length = if next == point { 1 } else { made + 1 - landmark.0 };
                    orbit.period = Some(Period {
                        start: period_start(&orbit.digits, length),
                        length,
                        proved: true,
                    });
                } else if (made + 1).is_power_of_two() {
                    landmark = (made + 1, next.clone());
                }
            }
            point = next;
        }
    }

    fn of_directive(
        algorithm: &Algorithm,
        directive: &Directive,
        period: &Matrix<IBig>,
        steps: usize,
    ) -> Self {
        let (start, length) = (directive.prefix.len(), directive.period.len());
        let once: Vec<Digit> = directive.digits().take(start + length).collect();
        let cycle = leading_to(algorithm, &once, position(&leading_eigenvector(period, 128)));
        Self {
            digits: directive.digits().take(steps).collect(),
            positions: (0..=steps)
                .map(|n| cycle[if n < start { n } else { start + (n - start) % length }])
                .collect(),
            period: Some(Period { start, length, proved: true }),
            ..Self::default()
        }
    }
}

/// The positions before each of `digits`, and `last` after them. They come backwards, where
/// rounding errors shrink.
fn leading_to(algorithm: &Algorithm, digits: &[Digit], last: Vector<f64>) -> Vec<Vector<f64>> {
    let mut positions = vec![last];
    for &digit in digits.iter().rev() {
        positions.push(
            algorithm.branch(digit).matrix.apply(&positions[positions.len() - 1]).normalised(),
        );
    }
    positions.reverse();
    positions
}

fn position(point: &Vector<Ball>) -> Vector<f64> {
    point
        .map(|ball| if ball.sign().is_some() { ball.middle.clone() } else { IBig::ZERO })
        .position()
}

/// Drops the bits below the radius of an inexact point, and the common factor of an exact one.
/// That factor divides the determinant if the point before had none.
fn shorten(point: Vector<Ball>, determinant: i64) -> Vector<Ball> {
    let noise = point.iter().map(|ball| ball.radius.bit_len()).min().unwrap_or_default();
    if noise > 60 {
        return point.map(|ball| ball.lowered(noise - 24));
    }
    if determinant == 1 || point.iter().any(|ball| !ball.radius.is_zero()) {
        return point;
    }
    let factor = point
        .iter()
        .fold(UBig::from(determinant.unsigned_abs()), |factor, ball| factor.gcd(ball.magnitude()));
    if factor.is_one() { point } else { point.map(|ball| Ball::exact(&ball.middle / &factor)) }
}

/// The first index from which `digits` repeat every `length`.
fn period_start(digits: &[Digit], length: usize) -> usize {
    (0..digits.len() - length).rev().find(|&i| digits[i] != digits[i + length]).map_or(0, |i| i + 1)
}

/// A period that repeats four times and fills the last three quarters of 60 digits or more. A
/// run of one digit is common near a corner, so it does not count.
fn apparent_period(digits: &[Digit]) -> Option<Period> {
    let count = digits.len();
    let mut periods = (1..=(count / 6).min(200)).map(|length| Period {
        start: period_start(digits, length),
        length,
        proved: false,
    });
    periods
        .find(|period| count >= 60 && period.start <= count / 4)
        .filter(|period| period.length > 1)
}
