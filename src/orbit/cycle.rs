//! What a period's matrix says: its eigenvalues, how well its convergents approximate, and its point.

use super::cubic::Cubic;
use super::eigenvector::eigenvector_in_radius;
use crate::algorithm::{Algorithm, Directive};
use crate::number::{
    Ball, Matrix, Polynomial, Precision, Vector, common_divisor, fits, log2, scientific,
};
use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::IBig;
use serde::Serialize;
use tsify::Tsify;

const SIGNIFICANT: usize = 7;

/// A number that is an integer exactly, or else rounded and written as `1.25e-3`.
#[derive(Debug, Clone, PartialEq, Serialize, Tsify)]
pub struct Eigenvalue {
    pub real: String,
    pub imaginary: Option<String>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct Cycle {
    /// The product of the period's matrices. The point after the prefix is its leading eigenvector.
    pub matrix: [[String; 3]; 3],
    /// Its characteristic polynomial, in `x`.
    pub polynomial: String,
    /// By falling size.
    pub eigenvalues: [Eigenvalue; 3],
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

/// The other two roots, which have the sum `a - λ` and the product `c / λ`.
struct Lesser {
    real: [Ball; 2],
    imaginary: Option<Ball>,
}

impl Lesser {
    /// Roots that differ are at least about `λ⁻²` apart, so at five times the bits of `λ` a
    /// discriminant without a sign is zero.
    fn new(cubic: &Cubic, radius: &Ball, precision: Precision) -> Self {
        let [a, _, c] = cubic.terms.each_ref().map(|term| Ball::exact(term << precision.0));
        let mean = a.plus(-1, radius).lowered(1);
        let product = precision.divide(&c, radius).unwrap_or_default();
        let discriminant = precision.multiply(&mean, &mean).plus(-1, &product);
        let sign = discriminant.middle.signum();
        let gap = precision.root(&discriminant.scaled(&sign), 2);
        if sign < IBig::ZERO && gap.is_some() {
            return Self { real: [mean.clone(), mean], imaginary: gap };
        }
        let (gap, side) = (gap.unwrap_or_default(), if mean.middle < IBig::ZERO { -1 } else { 1 });
        Self { real: [side, -side].map(|side| mean.clone().plus(side, &gap)), imaginary: None }
    }
}

impl Cycle {
    /// The directive must have a period.
    pub fn new(algorithm: &Algorithm, directive: &Directive) -> Self {
        let matrix: Matrix<IBig> = algorithm.product(&directive.period);
        let cubic = Cubic::of(&matrix);
        let precision = Precision(5 * cubic.ceiling.bit_len() + 128);
        let one = precision.integer(1).middle;
        let radius = cubic.radius(precision);
        let Lesser { real: [second, third], imaginary } = Lesser::new(&cubic, &radius, precision);
        // The cubic is monic, so a rational root is an integer.
        let whole = |root: &Ball| {
            let nearest = (&root.middle + (&one >> 1)) >> precision.0;
            let is_near = root.clone().plus(-1, &Ball::exact(&nearest << precision.0)).sign();
            (is_near.is_none_or(|sign| sign.is_eq()) && cubic.value(&nearest).is_zero())
                .then_some(nearest)
        };
        let factor = |root: IBig| Polynomial::new([-root, IBig::ONE]);
        let minimal = match (whole(&radius), whole(&second).or(whole(&third))) {
            (Some(root), _) => factor(root),
            (None, Some(root)) => cubic.polynomial().divided(&factor(root))[0].clone(),
            (None, None) => cubic.polynomial(),
        };
        let rounded = |part: &Ball| match part.is_sharp(30) {
            true => scientific(&part.middle, &one, SIGNIFICANT),
            false => "0".into(),
        };
        let written = |real: &Ball, side: i64| match imaginary.as_ref().filter(|_| side != 0) {
            Some(part) => Eigenvalue {
                real: rounded(real),
                imaginary: Some(rounded(&part.scaled(&side.into()))),
            },
            None => Eigenvalue {
                real: whole(real).map_or_else(|| rounded(real), |root| root.to_string()),
                imaginary: None,
            },
        };
        let square = |part: &Ball| &part.middle * &part.middle;
        let lesser = square(&second) + imaginary.as_ref().map(square).unwrap_or_default();
        let [large, small] =
            [square(&radius), lesser].map(|square| log2(&square) - 2.0 * precision.0 as f64);
        let direction = eigenvector_in_radius(&matrix, &cubic);
        Self {
            matrix: matrix.0.each_ref().map(Vector::texts),
            polynomial: cubic.polynomial().text("x"),
            eigenvalues: [written(&radius, 0), written(&second, 1), written(&third, -1)],
            degree: minimal.degree(),
            pisot: is_pisot(&minimal, &cubic.ceiling),
            unit: (&minimal.coefficients()[0]).unsigned_abs().is_one(),
            exponent: (large - small > 1e-9).then(|| 1.0 - small / large),
            point: fits(&minimal)
                .then(|| exact_point(&algorithm.product(&directive.prefix), &direction, &minimal))
                .flatten(),
        }
    }
}

/// Whether the largest root `λ` of a monic irreducible `f` of degree 3 at most is a Pisot number.
///
/// The other roots are those of `g = f / (t - λ)`. They are inside the unit circle exactly when `g`
/// has the signs at ±1 that it has far out, and `|g(0)| < 1`.
fn is_pisot(minimal: &Polynomial, ceiling: &IBig) -> bool {
    let sign = |at: i8| minimal.sign_at(&at.into(), &1u8.into());
    let norm = IBig::from((&minimal.coefficients()[0]).unsigned_abs());
    match minimal.degree() {
        1 => *ceiling > IBig::ONE,
        2 => sign(1).is_lt() && sign(-1).is_gt(),
        _ => sign(1).is_lt() && sign(-1).is_lt() && norm < *ceiling,
    }
}

/// `prefix · direction` in the field of `minimal`, at whichever of a few scales is shortest.
fn exact_point(
    prefix: &Matrix<IBig>,
    direction: &Vector<Polynomial>,
    minimal: &Polynomial,
) -> Option<String> {
    let reduced = |entry: &Polynomial| entry.divided(minimal)[1].clone();
    let point = Vector::from_fn(|i| {
        reduced(&Vector::from_fn(|j| direction[j].map(|own| own * &prefix.0[i][j])).sum())
    });
    if point.iter().any(|entry| !fits(&entry.times(minimal))) {
        return None;
    }
    // Each round of Euclid's algorithm lowers the degree of one entry, until it is an integer.
    let over = |index: usize| {
        let mut point = point.clone();
        while point[index].degree() > 0 {
            let [quotient, _] = minimal.divided(&point[index]);
            point = point.map(|entry| reduced(&entry.times(&quotient)));
        }
        let sign = point[index].leading().signum();
        (!sign.is_zero()).then(|| point.map(|entry| entry.map(|own| own * &sign)))
    };
    let written = (0..3).filter_map(over).chain([point.clone()]).map(|point| {
        let divisor = common_divisor(point.iter().flat_map(Polynomial::coefficients));
        point.map(|entry| entry.map(|own| own / &divisor).text("a")).0.join(", ")
    });
    let coordinates = written.min_by_key(String::len)?;
    let degree = minimal.degree();
    let lower = Polynomial::new(&minimal.coefficients()[..degree]).map(|own| -own);
    let equation = format!(" where a^{degree} = {}", lower.text("a"));
    Some(coordinates + if degree > 1 { &equation } else { "" })
}
