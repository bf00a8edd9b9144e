//! A point of the cone, as typed: rational, irrational, or named by a directive.

use super::eigenvector::leading_eigenvector;
use crate::algorithm::{Algorithm, Directive, Domain};
use crate::cylinder::Cylinder;
use crate::error::{Result, ensure, error};
use crate::number::{
    Ball, Matrix, Operator, Precision, Real, Vector, log2, parse_expression, split_coordinates,
};
use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use std::cmp::Ordering;
use std::f64::consts::LOG10_2;

/// How much further the precision is raised before a sign is given up as undecided.
const SPARE_BITS: usize = 32_768;
/// Typed decimals are followed exactly to this many places.
const MAX_PLACES: usize = 6;

/// A point up to scale.
///
/// ```
/// use reverse_explorer::{Algorithm, Point};
/// let reverse = Algorithm::built_in("reverse")?;
/// assert!(Point::parse("(1, e, π)", &reverse).is_ok());
/// assert!(Point::parse("4 (123)^inf", &reverse).is_ok());
/// assert!(Point::parse("1, -2, 3", &reverse).is_err());
/// # Ok::<(), reverse_explorer::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Point {
    pub(crate) source: Source,
    /// What was typed is `source` times this.
    unit: RBig,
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
}

/// The precisions to try in turn: from `least`, doubling, to `least + SPARE_BITS`.
pub fn precisions(least: usize) -> impl Iterator<Item = Precision> {
    let most = least + SPARE_BITS;
    std::iter::successors(Some(least), move |&bits| (bits < most).then(|| (2 * bits).min(most)))
        .map(Precision)
}

/// Text for a point within 3 of the integer vector `near`, on which no tie can ever occur.
///
/// Integers plus √2, √3 and √5 are independent over the rationals, and a tie is a rational relation.
pub fn generic_point(near: &Vector<IBig>) -> String {
    let [a, b, c] = near.map(|entry| entry.clone().max(IBig::ZERO)).0;
    format!("{a}+√2, {b}+√3, {c}+√5")
}

impl Point {
    /// Reads three positive coordinates, or a directive that ends in a period. For an algorithm
    /// on sorted points, the coordinates are sorted.
    pub fn parse(text: &str, algorithm: &Algorithm) -> Result<Self> {
        if Directive::is_written_in(text) {
            return Self::from_directive(Directive::parse(text, algorithm)?, algorithm);
        }
        let mut coordinates = Vec::new();
        for (index, part) in split_coordinates(text)?.iter().enumerate() {
            let value = parse_expression(part).and_then(positive);
            coordinates.push(value.map_err(|cause| error!("Coordinate {}: {cause}", index + 1))?);
        }
        if algorithm.domain() == Domain::Sorted {
            for (i, j) in [(0, 1), (1, 2), (0, 1)] {
                if is_less(&coordinates[i], &coordinates[j])? {
                    coordinates.swap(i, j);
                }
            }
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
        Ok(Self { source, unit })
    }

    fn of(source: Source) -> Self {
        Self { source, unit: RBig::ONE }
    }

    /// The point with these digits. A finite directive names the sum of its cylinder's vertices.
    pub(crate) fn from_directive(directive: Directive, algorithm: &Algorithm) -> Result<Self> {
        if directive.period.is_empty() {
            return Ok(Self::of(Source::Rational(
                Cylinder::of(algorithm, &directive.prefix)?.mediant(),
            )));
        }
        let (prefix, period) =
            (algorithm.product(&directive.prefix), algorithm.product(&directive.period));
        if !algorithm.is_full {
            check_admissible(&directive, &period, algorithm)?;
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

    pub(crate) fn integers(&self) -> Option<&Vector<IBig>> {
        match &self.source {
            Source::Rational(integers) => Some(integers),
            _ => None,
        }
    }

    /// The decimal logarithm of the sum of the coordinates as typed. A periodic point has sum 1.
    pub(crate) fn size(&self) -> Result<f64> {
        let unit = log2(self.unit.numerator()) - log2(&self.unit.denominator().clone().into());
        let sum = match &self.source {
            Source::Periodic { .. } => 0.0,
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

    /// An exact expression in the syntax of Sage.
    pub(crate) fn sage(&self) -> String {
        let list = |entries: [String; 3]| format!("[{}]", entries.join(", "));
        let matrix = |matrix: &Matrix<IBig>| {
            format!("matrix(QQ, {})", list(matrix.0.each_ref().map(|row| list(row.texts()))))
        };
        match &self.source {
            Source::Rational(integers) => format!("vector(QQ, {})", list(integers.texts())),
            Source::Real(x) => format!("vector(SR, {})", list(x.map(Real::to_string).0)),
            Source::Periodic { prefix, period, .. } => {
                let direction = leading_eigenvector(period, 64);
                if direction.iter().all(|ball| ball.radius.is_zero()) {
                    return Self::of(Source::Rational(
                        prefix.image(&direction.map(|ball| ball.middle.clone())).primitive(),
                    ))
                    .sage();
                }
                format!(
                    "{} * max({}.eigenvectors_right(), key=lambda e: e[0].real())[1][0]",
                    matrix(prefix),
                    matrix(period)
                )
            }
        }
    }

    /// Balls around the coordinates at a common scale, or `None` if the precision is too low.
    pub(crate) fn enclose(&self, precision: Precision) -> Result<Option<Vector<Ball>>> {
        Ok(match &self.source {
            Source::Rational(integers) => Some(integers.map(|entry| Ball::exact(entry.clone()))),
            Source::Real(x) => {
                match [x[0].enclose(precision)?, x[1].enclose(precision)?, x[2].enclose(precision)?]
                {
                    [Some(a), Some(b), Some(c)] => Some(Vector([a, b, c])),
                    _ => None,
                }
            }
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
    fn sharp(&self, bits: usize) -> Result<(Vector<Ball>, Precision)> {
        for precision in precisions(bits + 64) {
            if let Some(balls) = self.enclose(precision)?.filter(|balls| balls.sum().is_sharp(bits))
            {
                return Ok((balls, precision));
            }
        }
        Err(error!("The point cannot be computed to the precision needed."))
    }
}

fn positive(value: Real) -> Result<Real> {
    for precision in precisions(256) {
        let sign = match value.exact() {
            Some(exact) => Some(exact.numerator().cmp(&IBig::ZERO)),
            None => value.enclose(precision)?.and_then(|ball| ball.sign()),
        };
        if let Some(sign) = sign {
            ensure!(sign.is_ne(), "It is zero, and coordinates must be positive.");
            ensure!(sign.is_gt(), "It is negative, and coordinates must be positive.");
            return Ok(value);
        }
    }
    Err(error!("It, or a part of it, is zero or too close to zero to tell at 9,800 digits."))
}

fn is_less(a: &Real, b: &Real) -> Result<bool> {
    if a == b {
        return Ok(false);
    }
    if let (Some(a), Some(b)) = (a.exact(), b.exact()) {
        return Ok(a < b);
    }
    let difference = Real::binary(Operator::Subtract, a.clone(), b.clone())?;
    for precision in precisions(256) {
        if let Some(sign) = difference.enclose(precision)?.and_then(|ball| ball.sign()) {
            return Ok(sign.is_lt());
        }
    }
    Ok(false)
}

/// Refuses a periodic directive that no point follows: its first periods must have a cylinder,
/// and the period's eigenvector must not lie clearly outside a cone that it has to pass.
fn check_admissible(
    directive: &Directive,
    period: &Matrix<IBig>,
    algorithm: &Algorithm,
) -> Result<()> {
    let repeats = (200 / directive.period.len()).max(2);
    let length = directive.prefix.len() + repeats * directive.period.len();
    Cylinder::image_of(algorithm, &directive.digits().take(length).collect::<Vec<_>>())?;
    let mut point = leading_eigenvector(period, 128);
    for &digit in directive.period.iter().rev().chain(directive.prefix.iter().rev()) {
        let branch = algorithm.branch(digit);
        point = branch.matrix.apply(&point);
        let outside = branch
            .cone
            .iter()
            .any(|side| point.weighted(&side.form).sign() == Some(Ordering::Less));
        ensure!(!outside, "No point follows this directive for ever: it is not admissible.");
    }
    Ok(())
}
