//! A real number as an expression: folded to a fraction where it is one, else enclosed on demand.

use super::{Ball, Precision, log2};
use crate::error::{Result, ensure, error};
use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use std::cmp::Ordering;

/// The largest numerator or denominator, in bits: about 120,000 decimal digits.
pub const MAX_EXACT_BITS: usize = 400_000;
/// The largest irrational value met in an expression, in bits: about 10^4900.
const MAX_REAL_BITS: usize = 16_384;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Function {
    Root(usize),
    Ln,
    Exp,
    Sin,
    Cos,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Real {
    Exact(RBig),
    Pi,
    Scaled(IBig, Box<Real>),
    Call(Function, Box<Real>),
    Binary(Operator, Box<Real>, Box<Real>),
}

fn size(value: &RBig) -> usize {
    value.numerator().bit_len().max(value.denominator().bit_len())
}

fn exact_root(value: &RBig, degree: usize) -> Option<RBig> {
    let root = |n: UBig| Some(n.nth_root(degree)).filter(|root| root.pow(degree) == n);
    let top = root(value.numerator().unsigned_abs())? * value.numerator().sign();
    Some(RBig::from_parts(top, root(value.denominator().clone())?))
}

fn exact_power(base: &RBig, exponent: &IBig) -> Result<RBig> {
    let negative = *exponent < IBig::ZERO;
    ensure!(!(negative && base.is_zero()), "Division by zero.");
    let growth = log2(base.numerator()).max(log2(&base.denominator().clone().into()));
    let count = match usize::try_from(exponent.unsigned_abs()) {
        Ok(count) if count as f64 * growth <= MAX_EXACT_BITS as f64 => count,
        _ if growth == 0.0 => 2 + usize::from(exponent.bit(0)),
        _ => return Err(too_large()),
    };
    let power = RBig::from_parts(base.numerator().pow(count), base.denominator().pow(count));
    Ok(if negative { RBig::ONE / power } else { power })
}

pub fn too_large() -> crate::Error {
    error!(
        "A number is too large: the limit is 120,000 digits for fractions and 10^4900 otherwise."
    )
}

impl Real {
    pub fn integer(value: i64) -> Self {
        Self::Exact(value.into())
    }

    pub fn exact(&self) -> Option<&RBig> {
        if let Self::Exact(value) = self { Some(value) } else { None }
    }

    pub fn scaled(self, factor: &UBig) -> Self {
        match self {
            Self::Exact(value) => Self::Exact(value * factor),
            _ if factor.is_one() => self,
            _ => Self::Scaled(factor.clone().into(), Box::new(self)),
        }
    }

    pub fn call(function: Function, argument: Self) -> Result<Self> {
        if let Self::Exact(x) = &argument {
            check_domain(function, x.cmp(&RBig::ZERO))?;
            let folded = match function {
                Function::Root(degree) => exact_root(x, degree),
                Function::Ln => x.is_one().then_some(RBig::ZERO),
                Function::Sin => x.is_zero().then_some(RBig::ZERO),
                Function::Exp | Function::Cos => x.is_zero().then_some(RBig::ONE),
            };
            if let Some(value) = folded {
                return Ok(Self::Exact(value));
            }
        }
        Ok(Self::Call(function, Box::new(argument)))
    }

    pub fn binary(operator: Operator, left: Self, right: Self) -> Result<Self> {
        use {Operator::*, Real::Exact};
        let value = match (operator, &left, &right) {
            (Divide, _, Exact(b)) if b.is_zero() => return Err(error!("Division by zero.")),
            (Add, Exact(a), Exact(b)) => a + b,
            (Subtract, Exact(a), Exact(b)) => a - b,
            (Multiply, Exact(a), Exact(b)) => a * b,
            (Divide, Exact(a), Exact(b)) => a / b,
            (Power, Exact(a), Exact(b)) if b.denominator().is_one() => {
                exact_power(a, b.numerator())?
            }
            (Power, _, Exact(b))
                if (UBig::from(2u8)..UBig::from(9u8)).contains(b.denominator()) =>
            {
                let degree = usize::try_from(b.denominator()).unwrap_or(1);
                let root = Self::call(Function::Root(degree), left)?;
                return Self::binary(Power, root, Exact(b.numerator().clone().into()));
            }
            _ => return Ok(Self::Binary(operator, Box::new(left), Box::new(right))),
        };
        if size(&value) > MAX_EXACT_BITS { Err(too_large()) } else { Ok(Exact(value)) }
    }

    /// A ball around the number, or `None` if this precision is too low to give one.
    pub fn enclose(&self, precision: Precision) -> Result<Option<Ball>> {
        let value = match self {
            Self::Exact(value) => return Ok(Some(precision.rational(value))),
            Self::Scaled(factor, value) => {
                return Ok(value.enclose(precision)?.map(|ball| ball.scaled(factor)));
            }
            Self::Pi => Some(precision.pi()),
            Self::Call(function, argument) => match argument.enclose(precision)? {
                Some(x) => apply(*function, &x, precision)?,
                None => None,
            },
            Self::Binary(operator, left, right) => {
                let (Some(a), Some(b)) = (left.enclose(precision)?, right.enclose(precision)?)
                else {
                    return Ok(None);
                };
                match operator {
                    Operator::Add => Some(a.plus(1, &b)),
                    Operator::Subtract => Some(a.plus(-1, &b)),
                    Operator::Multiply => Some(precision.multiply(&a, &b)),
                    Operator::Divide => precision.divide(&a, &b),
                    Operator::Power => power(&a, right, &b, precision)?,
                }
            }
        };
        value.map_or(Ok(None), |ball| bounded(ball, precision))
    }
}

/// Passes a ball of allowed size. One that is large only through its radius needs more precision.
fn bounded(ball: Ball, precision: Precision) -> Result<Option<Ball>> {
    match ball.magnitude().bit_len() > precision.0 + MAX_REAL_BITS {
        false => Ok(Some(ball)),
        true if ball.is_sharp(1) => Err(too_large()),
        true => Ok(None),
    }
}

fn check_domain(function: Function, sign: Ordering) -> Result<()> {
    let even_root = matches!(function, Function::Root(degree) if degree % 2 == 0);
    ensure!(!(even_root && sign.is_lt()), "A negative number has no real square root.");
    ensure!(function != Function::Ln || sign.is_gt(), "A logarithm needs a positive number.");
    Ok(())
}

fn apply(function: Function, x: &Ball, precision: Precision) -> Result<Option<Ball>> {
    if let Some(sign) = x.sign() {
        check_domain(function, sign)?;
    }
    Ok(match function {
        Function::Root(degree) => {
            let sign = x.middle.signum();
            precision.root(&x.scaled(&sign), degree).map(|root| root.scaled(&sign))
        }
        Function::Ln => precision.ln(x),
        Function::Cos => precision.cos_sin(x).map(|pair| pair.0),
        Function::Sin => precision.cos_sin(x).map(|pair| pair.1),
        Function::Exp => match precision.bounds(x) {
            [low, _] if low > MAX_REAL_BITS as f64 => return Err(too_large()),
            [_, high] if high < -(precision.0 as f64) => Some(Ball::default().widened(UBig::ONE)),
            [low, high] if high - low < 1.0 => precision.exp(x),
            _ => None,
        },
    })
}

fn power(base: &Ball, exponent: &Real, ball: &Ball, precision: Precision) -> Result<Option<Ball>> {
    let small = match exponent {
        Real::Exact(n) if n.denominator().is_one() => i32::try_from(n.numerator()).ok(),
        _ => None,
    };
    let Some(count) = small else {
        let negative = base.sign().is_some_and(Ordering::is_le);
        ensure!(!negative, "This power needs a positive base.");
        let Some(logarithm) = precision.ln(base) else { return Ok(None) };
        return apply(Function::Exp, &precision.multiply(&logarithm, ball), precision);
    };
    let mut value = precision.integer(1);
    for bit in (0..count.unsigned_abs().bit_len()).rev() {
        let Some(square) = bounded(precision.multiply(&value, &value), precision)? else {
            return Ok(None);
        };
        value =
            if count.unsigned_abs().bit(bit) { precision.multiply(&square, base) } else { square };
    }
    Ok(if count < 0 { precision.divide(&precision.integer(1), &value) } else { Some(value) })
}

/// The syntax of Sage, fully bracketed.
impl std::fmt::Display for Real {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Exact(value) if value.denominator().is_one() && *value >= RBig::ZERO => {
                write!(out, "{value}")
            }
            Self::Exact(value) => write!(out, "({value})"),
            Self::Pi => write!(out, "pi"),
            Self::Scaled(factor, value) => write!(out, "({factor}*{value})"),
            Self::Call(Function::Root(2), x) => write!(out, "sqrt({x})"),
            Self::Call(Function::Root(degree), x) => write!(out, "real_nth_root({x}, {degree})"),
            Self::Call(function, x) => {
                write!(out, "{}({x})", format!("{function:?}").to_ascii_lowercase())
            }
            Self::Binary(operator, a, b) => {
                write!(out, "({a}{}{b})", ['+', '-', '*', '/', '^'][*operator as usize])
            }
        }
    }
}
