//! A real number as an expression, folded to a fraction where it is one.

use crate::error::{Result, ensure, error};
use crate::number::ratio::log2;
use crate::number::roots::Solution;
use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use std::cmp::Ordering;
use std::sync::Arc;

/// The largest numerator or denominator, in bits: about 120,000 decimal digits.
pub const MAX_EXACT_BITS: usize = 400_000;
/// A root of a higher degree is enclosed through the logarithm.
const MAX_ROOT: usize = 4096;
pub const OUTSIDE_SINES: &str = "An inverse sine or cosine needs a number from -1 to 1.";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Function {
    Root(usize),
    Ln,
    Exp,
    Sin,
    Cos,
    Tan,
    Arcsin,
    Arccos,
    Arctan,
}

impl Function {
    /// Its name in both Sage and TeX, unless it is a root.
    pub fn name(self) -> String {
        format!("{self:?}").to_ascii_lowercase()
    }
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
    Solution(Arc<Solution>),
    /// The unknown, while an equation is read.
    Variable,
    Scaled(IBig, Box<Real>),
    Call(Function, Box<Real>),
    Binary(Operator, Box<Real>, Box<Real>),
    /// The greater or the lesser of two.
    Extreme(Ordering, Box<[Real; 2]>),
}

fn size(value: &RBig) -> usize {
    value.numerator().bit_len().max(value.denominator().bit_len())
}

fn exact_root(value: &RBig, degree: usize) -> Option<RBig> {
    // A number with fewer bits than the degree has a root below 2.
    let root = |n: UBig| match n.bit_len() {
        ..=1 => Some(n),
        bits if bits <= degree => None,
        _ => Some(n.nth_root(degree)).filter(|root| root.pow(degree) == n),
    };
    let top = root(value.numerator().unsigned_abs())? * value.numerator().sign();
    Some(RBig::from_parts(top, root(value.denominator().clone())?))
}

fn exact_power(base: &RBig, exponent: &IBig) -> Result<RBig> {
    let negative = *exponent < IBig::ZERO;
    ensure!(!(negative && base.is_zero()), "Division by zero.");
    let growth = log2(base.numerator()).max(log2(base.denominator().as_ibig()));
    let count = match usize::try_from(exponent.unsigned_abs()) {
        Ok(count) if count as f64 * growth <= MAX_EXACT_BITS as f64 => count,
        _ if growth == 0.0 => 2 + usize::from(exponent.bit(0)),
        _ => return Err(too_large()),
    };
    let power = RBig::from_parts(base.numerator().pow(count), base.denominator().pow(count));
    Ok(if negative { RBig::ONE / power } else { power })
}

/// The logarithm of a positive fraction to a positive base other than 1, if it is a fraction.
pub fn exact_logarithm(base: &RBig, value: &RBig) -> Option<RBig> {
    // Both would be powers of one fraction, so Euclid's algorithm on the exponents finds their ratio.
    let above_one = |x: &RBig| if *x < RBig::ONE { RBig::ONE / x } else { x.clone() };
    let (mut larger, mut smaller, mut quotients) = (above_one(value), above_one(base), Vec::new());
    while !smaller.is_one() {
        let times = (log2(larger.numerator()) / log2(smaller.numerator()) + 1e-9) as usize;
        let parts = |x: &RBig| [x.numerator().unsigned_abs(), x.denominator().clone()];
        let ([top, bottom], [over, under]) =
            (parts(&larger), parts(&smaller).map(|part| part.pow(times)));
        let is_divided = (&top % &over).is_zero() && (&bottom % &under).is_zero();
        let rest = RBig::from_parts((top / over).into(), (bottom / under).max(UBig::ONE));
        if !is_divided || rest < RBig::ONE || quotients.len() > 64 {
            return None;
        }
        quotients.push(RBig::from(times));
        (larger, smaller) = (smaller, rest);
    }
    let ratio = quotients.into_iter().rev().reduce(|tail, quotient| quotient + RBig::ONE / tail)?;
    Some(if (*value < RBig::ONE) == (*base < RBig::ONE) { ratio } else { -ratio })
}

pub fn too_large() -> crate::Error {
    error!(
        Limit,
        "A number is too large: the limit is 120,000 digits for fractions and 10^4900 otherwise."
    )
}

impl Real {
    pub fn integer(value: i64) -> Self {
        Self::Exact(value.into())
    }

    pub fn e() -> Self {
        Self::Call(Function::Exp, Box::new(Self::integer(1)))
    }

    /// The golden ratio.
    pub fn phi() -> Result<Self> {
        let sum = Self::binary(
            Operator::Add,
            Self::integer(1),
            Self::call(Function::Root(2), Self::integer(5))?,
        )?;
        Self::binary(Operator::Divide, sum, Self::integer(2))
    }

    pub fn solution(root: Solution) -> Self {
        root.rational().map_or_else(|| Self::Solution(Arc::new(root)), Self::Exact)
    }

    pub fn logarithm(base: Self, argument: Self) -> Result<Self> {
        ensure!(!base.exact().is_some_and(RBig::is_one), "A logarithm cannot have the base 1.");
        let [top, bottom] = [&argument, &base].map(|x| Self::call(Function::Ln, x.clone()));
        let (top, bottom) = (top?, bottom?);
        match base
            .exact()
            .zip(argument.exact())
            .and_then(|(base, value)| exact_logarithm(base, value))
        {
            Some(value) => Ok(Self::Exact(value)),
            None => Self::binary(Operator::Divide, top, bottom),
        }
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
                Function::Arcsin | Function::Arccos if *x > RBig::ONE || *x < RBig::NEG_ONE => {
                    return Err(error!("{OUTSIDE_SINES}"));
                }
                // At ±1 the slope is infinite, so no ball would do.
                Function::Arcsin if x.is_int() && !x.is_zero() => {
                    return Self::binary(
                        Operator::Multiply,
                        Self::Exact(x / RBig::from(2)),
                        Self::Pi,
                    );
                }
                Function::Arccos if *x == RBig::NEG_ONE => return Ok(Self::Pi),
                Function::Ln | Function::Arccos => x.is_one().then_some(RBig::ZERO),
                Function::Sin | Function::Tan | Function::Arcsin | Function::Arctan => {
                    x.is_zero().then_some(RBig::ZERO)
                }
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
            (Power, _, Exact(b)) if !b.is_int() => {
                let degree = usize::try_from(b.denominator()).unwrap_or(usize::MAX);
                let is_exact = left
                    .exact()
                    .is_some_and(|a| degree < usize::MAX && exact_root(a, degree).is_some());
                if degree > MAX_ROOT && !is_exact {
                    return Ok(Self::Binary(operator, Box::new(left), Box::new(right)));
                }
                let root = Self::call(Function::Root(degree), left)?;
                if b.numerator().is_one() {
                    return Ok(root);
                }
                return Self::binary(Power, root, Exact(b.numerator().clone().into()));
            }
            _ => return Ok(Self::Binary(operator, Box::new(left), Box::new(right))),
        };
        if size(&value) > MAX_EXACT_BITS { Err(too_large()) } else { Ok(Exact(value)) }
    }
}

pub fn check_domain(function: Function, sign: Ordering) -> Result<()> {
    let even_root = matches!(function, Function::Root(degree) if degree % 2 == 0);
    ensure!(
        !(even_root && sign.is_lt()),
        "A negative number has no real square root, nor any other of even degree."
    );
    ensure!(function != Function::Ln || sign.is_gt(), "A logarithm needs a positive number.");
    Ok(())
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
            Self::Variable => write!(out, "x"),
            Self::Solution(root) => {
                let list: Vec<_> =
                    root.polynomial.coefficients().iter().map(IBig::to_string).collect();
                let roots =
                    format!("ZZ['x']([{}]).roots(AA, multiplicities=False)", list.join(", "));
                write!(out, "SR(sorted({roots})[{}])", root.index)
            }
            Self::Scaled(factor, value) => write!(out, "({factor}*{value})"),
            Self::Call(Function::Root(2), x) => write!(out, "sqrt({x})"),
            // Sage's powers are principal roots, and it cannot evaluate its real ones of a constant.
            Self::Call(Function::Root(degree), x) => match x.sign(0) {
                Ok(Some(Ordering::Less)) => write!(out, "(-(-{x})^(1/{degree}))"),
                Ok(Some(_)) => write!(out, "({x}^(1/{degree}))"),
                _ => write!(out, "(sgn({x})*abs({x})^(1/{degree}))"),
            },
            Self::Call(function, x) => write!(out, "{}({x})", function.name()),
            Self::Extreme(side, pair) => {
                write!(
                    out,
                    "{}_symbolic({}, {})",
                    if side.is_gt() { "max" } else { "min" },
                    pair[0],
                    pair[1]
                )
            }
            Self::Binary(operator, a, b) => {
                write!(out, "({a}{}{b})", ['+', '-', '*', '/', '^'][*operator as usize])
            }
        }
    }
}
