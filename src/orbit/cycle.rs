//! What a period's matrix says: its eigenvalues, how well its convergents approximate, and its point.

use crate::algorithm::{Directive, Rule};
use crate::error::{Result, ensure};
use crate::number::{BigMatrix, Perron, Polynomial, Spectrum, common_divisor, fits};
use crate::syntax::WrittenEigenvalue;
use serde::Serialize;

/// Past three coordinates, the bits of a period's matrix times the square of their number: 100,000 digits.
const MAX_SIZE: usize = 332_200;
/// Up to this degree, a point is also tried with each of its coordinates made an integer.
const MAX_RESCALED: usize = 4;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Cycle {
    /// The product of the period's matrices. The point after the prefix is its leading eigenvector.
    pub matrix: Vec<Vec<String>>,
    /// Its characteristic polynomial, in `x`.
    pub polynomial: String,
    /// By falling size.
    pub eigenvalues: Vec<WrittenEigenvalue>,
    /// Of the leading eigenvalue, and so exact: its degree, whether it is above 1 with all its other
    /// conjugates inside the unit circle, and whether its inverse is an algebraic integer.
    pub degree: usize,
    pub pisot: bool,
    pub unit: bool,
    /// `1 - log|λ2| / log λ1`; absent if the period does not shrink its cylinders geometrically.
    pub exponent: Option<f64>,
    /// The directive's limit as it can be typed, unless it is too long for that.
    pub point: Option<String>,
}

/// A period's matrix, if it is small enough for its eigenvalues to be found.
pub fn period_matrix(matrix: BigMatrix) -> Result<BigMatrix> {
    let size = matrix.size;
    ensure!(
        size <= 3 || size * size * matrix.bits() <= MAX_SIZE,
        Limit,
        "The period is too long: with {size} coordinates, the entries of its matrix may have {} digits.",
        100_000 / (size * size)
    );
    Ok(matrix)
}

impl Cycle {
    /// The directive must have a period.
    pub fn new(rule: &Rule, directive: &Directive) -> Result<Self> {
        let matrix = period_matrix(rule.product(&directive.period))?;
        let perron = Perron::of(&matrix);
        let spectrum = Spectrum::of(&perron);
        let [large, small] = [0, 1].map(|index| spectrum.eigenvalues[index].1);
        let point = || {
            exact_point(rule.product(&directive.prefix).image(&perron.direction), &spectrum.minimal)
        };
        Ok(Self {
            matrix: matrix.texts(),
            polynomial: perron.characteristic.text("x"),
            degree: spectrum.minimal.degree(),
            pisot: spectrum.is_pisot,
            unit: spectrum.is_unit(),
            exponent: (large - small > 1e-9).then(|| 1.0 - small / large),
            point: fits(&spectrum.minimal).then(point).flatten(),
            eigenvalues: spectrum.eigenvalues.iter().map(|own| (&own.0).into()).collect(),
        })
    }
}

/// A point in the field of `minimal`, at whichever of a few scales is shortest.
fn exact_point(point: Vec<Polynomial>, minimal: &Polynomial) -> Option<String> {
    let scaled = |point: &[Polynomial], factor: &Polynomial| {
        let entries: Vec<_> =
            point.iter().map(|entry| entry.times(factor).divided(minimal)[1].clone()).collect();
        let divisor = common_divisor(entries.iter().flat_map(Polynomial::coefficients));
        entries.iter().map(|entry| entry.map(|own| own / &divisor)).collect::<Vec<_>>()
    };
    let (point, degree) = (scaled(&point, &Polynomial::new([1.into()])), minimal.degree());
    point.iter().all(fits).then_some(())?;
    // Each round of Euclid's algorithm lowers the degree of one entry, until it is an integer.
    let over = |index: usize| {
        let mut point = point.clone();
        while point[index].degree() > 0 {
            point = scaled(&point, &minimal.divided(&point[index])[0]);
        }
        (!point[index].is_zero())
            .then(|| scaled(&point, &Polynomial::new([point[index].leading().signum()])))
    };
    let rescaled = (0..point.len()).filter(|_| degree <= MAX_RESCALED).filter_map(over);
    let written = rescaled
        .chain([point.clone()])
        .map(|point| point.iter().map(|entry| entry.text("a")).collect::<Vec<_>>().join(", "));
    let coordinates = written.min_by_key(String::len)?;
    let lower = Polynomial::new(&minimal.coefficients()[..degree]).map(|own| -own);
    let equation = format!(" where a^{degree} = {}", lower.text("a"));
    Some(coordinates + if degree > 1 { &equation } else { "" })
}
