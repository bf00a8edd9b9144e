//! An equation in one unknown, brought to a polynomial.

use super::real::{Operator, Real};
use crate::error::{Result, ensure, error};
use crate::number::linear::Linear;
use crate::number::ratio::common_divisor;
use crate::number::roots::{Polynomial, Solution};
use dashu_base::UnsignedAbs;
use dashu_int::IBig;

const MAX_DEGREE: usize = 100;
/// For all the polynomials of a text together.
const MAX_DEGREES: usize = 300;
/// The bits of a coefficient, and those times the square of the degree: 2,000 and 100,000 digits.
const MAX_BITS: usize = 6644;
const MAX_SIZE: usize = 332_200;

/// Whether a polynomial is small enough to be typed.
pub fn fits(polynomial: &Polynomial) -> bool {
    let (degree, bits) = (polynomial.degree(), polynomial.bits());
    degree <= MAX_DEGREE && bits <= MAX_BITS && degree * degree * bits <= MAX_SIZE
}

/// A numerator and a denominator.
struct Quotient([Polynomial; 2]);

impl Quotient {
    fn constant(top: IBig, bottom: IBig) -> Self {
        Self([top, bottom].map(|part| Polynomial::new([part])))
    }

    fn checked(parts: [Polynomial; 2]) -> Result<Self> {
        ensure!(!parts[1].is_zero(), "Division by zero.");
        let divisor = common_divisor(parts.iter().flat_map(Polynomial::coefficients));
        let parts = parts.map(|part| part.map(|own| own / &divisor));
        ensure!(
            parts.iter().all(fits),
            Limit,
            "The polynomial is too large: it may have the degree {MAX_DEGREE} and coefficients of 2,000 digits, and the square of its degree times those digits may be 100,000."
        );
        Ok(Self(parts))
    }

    fn combined(&self, operator: Operator, other: &Self) -> Result<Self> {
        let ([a, b], [c, d]) = (&self.0, &other.0);
        Self::checked(match operator {
            Operator::Multiply => [a.times(c), b.times(d)],
            Operator::Divide => [a.times(d), b.times(c)],
            _ => {
                let mut sum = a.times(d);
                sum.add_multiple(if operator == Operator::Add { 1 } else { -1 }, &c.times(b));
                [sum, b.times(d)]
            }
        })
    }

    fn of(number: &Real) -> Result<Self> {
        let refusal = || {
            error!(
                "An equation must be a polynomial one in one letter, with whole powers and rational coefficients. A root of another letter is written as in b = sqrt(a + 1)."
            )
        };
        match number {
            Real::Exact(value) => Self::checked(
                Self::constant(value.numerator().clone(), value.denominator().clone().into()).0,
            ),
            Real::Variable => {
                Ok(Self([Polynomial::new([IBig::ZERO, IBig::ONE]), Polynomial::new([IBig::ONE])]))
            }
            Real::Binary(Operator::Power, base, exponent) => {
                let count = exponent.exact().filter(|count| count.is_int()).ok_or_else(refusal)?;
                let (base, count) = (Self::of(base)?, count.numerator());
                let operator =
                    if *count < IBig::ZERO { Operator::Divide } else { Operator::Multiply };
                let count = usize::try_from(count.unsigned_abs()).unwrap_or(usize::MAX);
                ensure!(
                    count <= MAX_DEGREE,
                    Limit,
                    "The degree of a polynomial may be {MAX_DEGREE} at most."
                );
                let one = Self::constant(IBig::ONE, IBig::ONE);
                (0..count).try_fold(one, |power, _| power.combined(operator, &base))
            }
            Real::Binary(operator, left, right) => {
                Self::of(left)?.combined(*operator, &Self::of(right)?)
            }
            _ => Err(refusal()),
        }
    }
}

#[derive(Clone)]
pub struct Equation {
    /// The real solutions, each once and in rising order.
    pub solutions: Vec<Real>,
    pub has_repeated_root: bool,
}

/// The equations of one text. Each is solved once, however often it is written.
#[derive(Default)]
pub struct Equations {
    solved: Vec<(Real, Equation)>,
    degrees: usize,
}

impl Equations {
    /// Solves `expression = 0` for [`Real::Variable`].
    pub fn solve(&mut self, expression: &Real) -> Result<Equation> {
        if let Some((_, known)) = self.solved.iter().find(|known| known.0 == *expression) {
            return Ok(known.clone());
        }
        let [mut top, bottom] = Quotient::of(expression)?.0;
        ensure!(!top.is_zero(), "The equation holds for every number.");
        ensure!(
            self.degrees + top.degree() <= MAX_DEGREES,
            Limit,
            "The degrees of a point's different polynomials may add up to {MAX_DEGREES} at most."
        );
        let degree = top.degree();
        while let Some(shared) = top.chain(&bottom).pop().filter(|last| last.degree() > 0) {
            top = top.divided(&shared)[0].primitive();
        }
        let roots = Solution::all(&top.primitive())?;
        ensure!(!roots.is_empty(), "The equation has no real solution.");
        let equation = Equation {
            has_repeated_root: roots[0].polynomial.degree() < top.degree(),
            solutions: roots.into_iter().map(Real::solution).collect(),
        };
        self.degrees += degree;
        self.solved.push((expression.clone(), equation.clone()));
        Ok(equation)
    }
}
