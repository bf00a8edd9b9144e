//! A point of the cone, as typed: rational, irrational, or named by a directive.

use super::bernoulli::Bernoulli;
use super::eigenvector::leading_eigenvector;
use super::limit::{Limit, Parting};
use super::sorting::sort;
use crate::algorithm::{Algorithm, Directive, Domain};
use crate::cylinder::Cylinder;
use crate::error::{Result, ensure, error};
use crate::number::{
    Ball, Function, MAX_DECIDING_BITS, Matrix, Nature, Precision, Real, SPARE_BITS, Vector, log2,
    precisions,
};
use crate::syntax::{Typed, Written, parse_point};
use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use std::f64::consts::LOG10_2;

/// Typed decimals are followed exactly to this many places.
const MAX_PLACES: usize = 6;

/// A point up to scale.
///
/// ```
/// use reverse_explorer::{Algorithm, Point};
/// let reverse = Algorithm::built_in("reverse")?;
/// assert!(Point::parse("(1, e, π)", &reverse).is_ok());
/// assert!(Point::parse("1, a, a^2 where a^3 = a + 1", &reverse).is_ok());
/// assert!(Point::parse("4 (123)^inf", &reverse).is_ok());
/// assert!(Point::parse("1, -2, 3", &reverse).is_err());
/// # Ok::<(), reverse_explorer::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Point {
    pub(crate) source: Source,
    /// What was typed is `source` times this.
    pub(super) unit: RBig,
    /// How typed coordinates were read.
    pub(crate) written: Written,
    /// What is known of the coordinates of `source`.
    pub(super) nature: Nature,
}

#[derive(Debug, Clone)]
pub enum Source {
    /// Coprime integers.
    Rational(Vector<IBig>),
    Real(Box<Vector<Real>>),
    Periodic {
        directive: Directive,
        prefix: Box<Matrix<IBig>>,
        period: Box<Matrix<IBig>>,
    },
    Bernoulli(Box<Bernoulli>),
}

/// Text for a point within 3 of the integer vector `near`, on which no tie can ever occur.
///
/// Integers plus √2, √3 and √5 are independent over the rationals, and a tie is a rational relation.
pub fn generic_point(near: &Vector<IBig>) -> String {
    let [a, b, c] = near.map(|entry| entry.clone().max(IBig::ZERO)).0;
    format!("{a}+√2, {b}+√3, {c}+√5")
}

impl Point {
    /// Reads three positive coordinates, a directive that ends in a period, or `bernoulli(seed)` for
    /// independent random digits. For an algorithm on sorted points, the coordinates are sorted.
    pub fn parse(text: &str, algorithm: &Algorithm) -> Result<Self> {
        match parse_point(text)? {
            Typed::Directive => Self::from_directive(Directive::parse(text, algorithm)?, algorithm),
            Typed::Bernoulli(key) => {
                Ok(Self::of(Source::Bernoulli(Box::new(Bernoulli::new(algorithm, key)?))))
            }
            Typed::Coordinates(values, written) => {
                Self::from_coordinates(*values, written, algorithm)
            }
        }
    }

    fn from_coordinates(
        mut coordinates: [Real; 3],
        written: Written,
        algorithm: &Algorithm,
    ) -> Result<Self> {
        for (index, value) in coordinates.iter().enumerate() {
            check_positive(value).map_err(|cause| error!("Coordinate {}: {cause}", index + 1))?;
        }
        if algorithm.domain() == Domain::Sorted {
            sort(&mut coordinates)?;
        }
        // With the denominators cleared, rational coordinates are exact as balls, and their ties are decided.
        let denominators =
            coordinates.iter().filter_map(Real::exact).map(|value| value.denominator());
        let scale: UBig = denominators.product();
        let scaled = Vector::from_fn(|i| coordinates[i].clone().scaled(&scale));
        let source = match scaled.0.each_ref().map(Real::exact) {
            [Some(a), Some(b), Some(c)] => {
                Source::Rational(Vector([a, b, c]).map(|x| x.numerator().clone()).primitive())
            }
            _ => Source::Real(Box::new(scaled)),
        };
        let unit = match (&source, coordinates[0].exact()) {
            (Source::Rational(integers), Some(first)) => first / &integers[0],
            _ => RBig::ONE / scale,
        };
        Ok(Self { unit, written, ..Self::of(source) })
    }

    fn of(source: Source) -> Self {
        let nature = match &source {
            Source::Rational(integers) => {
                Nature::of(&integers.map(|x| Real::Exact(x.clone().into())).0)
            }
            Source::Real(x) => Nature::of(&x.0),
            _ => Nature::Unknown,
        };
        Self { source, unit: RBig::ONE, written: Written::default(), nature }
    }

    /// The point with these digits. A finite directive names the sum of its cylinder's vertices.
    pub(crate) fn from_directive(directive: Directive, algorithm: &Algorithm) -> Result<Self> {
        if directive.period.is_empty() {
            return Ok(Self::of(Source::Rational(
                Cylinder::of(algorithm, &directive.prefix)?.mediant(),
            )));
        }
        let directive = directive.least();
        let (prefix, period) =
            (algorithm.product(&directive.prefix), algorithm.product(&directive.period));
        if !algorithm.is_full {
            Limit::new(algorithm, &directive, &period).check_admissible()?;
        }
        Ok(Self::of(Source::Periodic {
            directive,
            prefix: Box::new(prefix),
            period: Box::new(period),
        }))
    }

    pub(crate) fn directive(&self) -> Option<&Directive> {
        match &self.source {
            Source::Periodic { directive, .. } => Some(directive),
            _ => None,
        }
    }

    /// Whether it is given by its digits.
    pub(crate) fn is_directed(&self) -> bool {
        matches!(self.source, Source::Periodic { .. } | Source::Bernoulli(_))
    }

    pub(crate) fn integers(&self) -> Option<&Vector<IBig>> {
        match &self.source {
            Source::Rational(integers) => Some(integers),
            _ => None,
        }
    }

    /// The decimal logarithm of the sum of the coordinates as typed. A limit point has sum 1.
    pub(crate) fn size(&self) -> Result<f64> {
        let unit = log2(self.unit.numerator()) - log2(&self.unit.denominator().clone().into());
        let sum = match &self.source {
            Source::Periodic { .. } | Source::Bernoulli(_) => 0.0,
            Source::Rational(integers) => log2(&integers.sum()),
            Source::Real(_) => {
                let (balls, precision) = self.sharp(64)?;
                log2(&balls.sum().middle) - precision.0 as f64
            }
        };
        Ok((unit + sum) * LOG10_2)
    }

    /// How many decimals the typed coordinates have, if they have few.
    pub(crate) fn places(&self) -> Option<usize> {
        self.integers()?;
        (0..=MAX_PLACES)
            .find(|&places| (UBig::from(10u8).pow(places) % self.unit.denominator()).is_zero())
    }

    /// Where the orbit of a periodic directive's limit leaves that directive, if it does.
    pub(crate) fn parting(&self, algorithm: &Algorithm) -> Option<Parting> {
        let Source::Periodic { directive, period, .. } = &self.source else { return None };
        Limit::new(algorithm, directive, period).parting()
    }

    /// Balls around the coordinates at a common scale, or `None` if the precision is too low.
    pub(crate) fn enclose(&self, precision: Precision) -> Result<Option<Vector<Ball>>> {
        Ok(match &self.source {
            Source::Rational(integers) => Some(integers.map(|entry| Ball::exact(entry.clone()))),
            Source::Real(x) => Real::enclose_all(&x.0, precision)?
                .and_then(|balls| balls.try_into().ok())
                .map(Vector),
            Source::Bernoulli(sequence) => sequence.enclose(precision),
            Source::Periodic { prefix, period, .. } => {
                Some(prefix.enclose_image(&leading_eigenvector(period, precision.0)))
            }
        })
    }

    /// Integers whose position in the simplex is within about 2^-bits of the point's.
    pub(crate) fn approximate(&self, bits: usize) -> Result<Vector<IBig>> {
        let balls = self.sharp(bits)?.0;
        let excess = balls.sum().middle.bit_len().saturating_sub(2 * bits + 256);
        Ok(balls.map(|ball| (&ball.middle >> excess).max(IBig::ZERO)))
    }

    /// Balls whose sum has a relative radius of 2^-bits at most, and their precision.
    pub(super) fn sharp(&self, bits: usize) -> Result<(Vector<Ball>, Precision)> {
        for precision in precisions(bits + 64) {
            if let Some(balls) = self.enclose(precision)?.filter(|balls| balls.sum().is_sharp(bits))
            {
                return Ok((balls, precision));
            }
        }
        Err(error!("The point cannot be computed to the precision needed."))
    }
}

fn check_positive(value: &Real) -> Result<()> {
    if let Some(sign) = value.sign(MAX_DECIDING_BITS)? {
        ensure!(sign.is_ne(), "It is zero, and coordinates must be positive.");
        ensure!(sign.is_gt(), "It is negative, and coordinates must be positive.");
        return Ok(());
    }
    let highest = Precision(256 + SPARE_BITS);
    Err(match (value.enclose(highest)?, value) {
        (None, _) => {
            error!("It cannot be computed to 9,800 digits, because {}.", value.obstacle(highest))
        }
        (_, Real::Call(Function::Exp, _)) => {
            error!("It is positive, but too small: the limit is 10^-9800.")
        }
        _ => error!("It is zero, or smaller than 10^-9800, and so its sign cannot be told."),
    })
}
