//! The orbit of a point, with every digit proved.

use super::eigenvector::leading_eigenvector;
use super::period::{Period, backwards};
use super::point::{Point, Source};
use super::walk::{End, Walk};
use crate::algorithm::{Algorithm, Digit, Directive};
use crate::error::{Result, within};
use crate::number::{Floating, Nature, Rough, Vector};
use crate::progress;
use serde::Serialize;
use tsify::Tsify;

const MAX_STEPS: usize = 1_000_000;
/// An algebraic point is searched for a period this far, however few steps are asked for.
pub const SEARCHED_STEPS: usize = 1000;

/// What is known of an orbit that has no proved period, and does not end within its steps.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase", tag = "kind", content = "steps")]
pub enum PeriodSearch {
    /// The point is not written as an algebraic one, so no period was looked for.
    #[default]
    Unsearched,
    /// It is algebraic, but past the limit of degree or size.
    TooHigh,
    /// Its first so many steps never return to a point.
    Aperiodic(usize),
    /// It ends after so many steps.
    Ends(usize),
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
    /// All of the digits, if they are proved to be periodic.
    pub(crate) cycle: Option<Directive>,
    pub(crate) search: PeriodSearch,
    /// The precision that was used; 0 if the arithmetic was exact.
    pub(crate) bits: usize,
}

impl Orbit {
    /// The orbit to `steps` steps, 10⁶ at most.
    ///
    /// Rational points run in integers, and others in intervals whose precision rises until every
    /// step is decided. For an algebraic point, ties are decided exactly and a period is looked for.
    /// Any other is given up when 32,768 more bits have decided no further step.
    pub fn new(algorithm: &Algorithm, point: &Point, steps: usize) -> Result<Self> {
        within("The number of steps", steps, 0, MAX_STEPS)?;
        Ok(match &point.source {
            Source::Periodic { directive, period, .. } => {
                let once = [&directive.prefix[..], &directive.period].concat();
                let last = Vector(leading_eigenvector(period, 128).0.map(Floating::from));
                Self::leading_to(algorithm, once, &last).repeated(directive.prefix.len(), steps)
            }
            Source::Bernoulli(sequence) => {
                let digits = sequence.digits().take(steps).collect();
                Self::leading_to(algorithm, digits, &sequence.point_at(steps))
            }
            _ => Self::followed(algorithm, point, steps)?,
        })
    }

    /// The label of each step's branch.
    pub fn labels<'a>(&self, algorithm: &'a Algorithm) -> Vec<&'a str> {
        self.digits.iter().map(|&digit| algorithm.branch(digit).label.as_str()).collect()
    }

    /// Why the orbit stopped early; `None` if all steps were made.
    pub fn end(&self) -> Option<End> {
        self.end
    }

    /// The least start and length of the digits' period, if one is proved. An algebraic point is
    /// searched for 1,000 steps, or for all of the orbit's if it has more.
    ///
    /// ```
    /// use reverse_explorer::{Algorithm, Orbit, Point};
    /// let brun = Algorithm::built_in("brun")?;
    /// let orbit = Orbit::new(&brun, &Point::parse("1, cbrt(2), cbrt(4)", &brun)?, 50)?;
    /// assert_eq!(orbit.proved_period(), Some((1, 18)));
    /// # Ok::<(), reverse_explorer::Error>(())
    /// ```
    pub fn proved_period(&self) -> Option<(usize, usize)> {
        self.cycle.as_ref().map(|cycle| (cycle.prefix.len(), cycle.period.len()))
    }

    pub(crate) fn period(&self) -> Option<Period> {
        match self.proved_period() {
            Some((start, length)) => Some(Period { start, length, proved: true }),
            None if self.end.is_none() && self.bits > 0 => Period::seen_in(&self.digits),
            None => None,
        }
    }

    /// The digits as a directive, with a period if one is proved.
    pub(crate) fn directive(&self) -> Directive {
        let finite = || Directive { prefix: self.digits.clone(), period: Vec::new() };
        self.cycle.clone().unwrap_or_else(finite)
    }

    fn followed(algorithm: &Algorithm, point: &Point, steps: usize) -> Result<Self> {
        let mut walk = Walk::new(algorithm, point);
        let (mut end, mut period) = (None, None);
        let first = if walk.is_decidable() { SEARCHED_STEPS } else { steps };
        for goal in [Some(first), (steps > first).then_some(steps)].into_iter().flatten() {
            let share = 0.95 * goal as f64 / steps.max(first).max(1) as f64;
            end = progress::part(0.0, share, || walk.extend(goal))?;
            if end.is_none() && walk.is_decidable() {
                period = Period::of_point(algorithm, &mut walk)?;
            }
            if end.is_some() || period.is_some() {
                break;
            }
        }
        let made = walk.digits().len();
        let mut orbit = Self::leading_to(algorithm, walk.digits().into(), &walk.point);
        orbit.bits = if point.integers().is_some() { 0 } else { walk.bits };
        if let Some(Period { start, length, .. }) = period {
            return Ok(orbit.shortened(start + length).repeated(start, steps));
        }
        orbit.search = match (&point.nature, end) {
            (Nature::Unknown, _) => PeriodSearch::Unsearched,
            (_, Some(End::Boundary | End::Undefined)) => PeriodSearch::Ends(made),
            (_, None) if walk.is_decidable() => PeriodSearch::Aperiodic(made),
            _ => PeriodSearch::TooHigh,
        };
        Ok(Self { end: end.filter(|_| made < steps), ..orbit.shortened(steps) })
    }

    /// The orbit that has these digits, and then is at `last`.
    fn leading_to(algorithm: &Algorithm, digits: Vec<Digit>, last: &Vector<Floating>) -> Self {
        let last =
            last.map(|entry| entry.ball.sign().map_or_else(Rough::default, |_| entry.rough()));
        let mut positions = Vec::with_capacity(digits.len() + 1);
        positions.extend(backwards(algorithm, &digits, last).map(|point| point.in_simplex()));
        positions.reverse();
        Self { digits, positions, ..Self::default() }
    }

    fn shortened(mut self, steps: usize) -> Self {
        self.digits.truncate(steps);
        self.positions.truncate(steps + 1);
        self
    }

    /// The first `steps` of an orbit that goes on from its end as it did from `start`.
    fn repeated(self, start: usize, steps: usize) -> Self {
        let (prefix, period) = self.digits.split_at(start);
        let place = |n: usize| if n < start { n } else { start + (n - start) % period.len() };
        let cycle = Directive { prefix: prefix.into(), period: period.into() }.least();
        Self {
            digits: cycle.digits().take(steps).collect(),
            positions: (0..=steps).map(|n| self.positions[place(n)]).collect(),
            cycle: Some(cycle),
            ..self
        }
    }
}
