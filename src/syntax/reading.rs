//! A number together with its formula in TeX, so that what was read can be shown. The formula is
//! built here from digits and fixed words, and none of the typed text is copied into it.

use crate::error::Result;
use crate::number::{Function, Operator, Real};

/// How tightly a formula holds together.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Sum,
    Product,
    /// A fraction, a root, a power or a call: a factor, but no base of a power.
    Factor,
    Atom,
}

#[derive(Debug, Clone)]
pub struct Reading {
    pub value: Real,
    pub tex: String,
    pub level: Level,
}

/// A letter that stands for a number.
pub struct Binding {
    pub name: String,
    pub reading: Reading,
    /// How many operations a use of it counts as.
    pub operations: usize,
}

/// Digits, of which only the ends are shown if there are many.
pub fn shortened(digits: &str) -> String {
    match digits.len() {
        ..=24 => digits.into(),
        count => format!("{}{{\\ldots}}{}", &digits[..10], &digits[count - 4..]),
    }
}

impl Reading {
    pub fn atom(value: Real, tex: impl Into<String>) -> Self {
        Self { value, tex: tex.into(), level: Level::Atom }
    }

    pub fn integer(value: i64) -> Self {
        Self::atom(Real::integer(value), value.to_string())
    }

    fn at(&self, level: Level) -> String {
        if self.level >= level { self.tex.clone() } else { format!("\\left({}\\right)", self.tex) }
    }

    pub fn negated(self) -> Result<Self> {
        let tex = format!("-{}", self.at(Level::Product));
        Ok(Self {
            value: Real::binary(Operator::Subtract, Real::integer(0), self.value)?,
            tex,
            level: Level::Sum,
        })
    }

    pub fn binary(operator: Operator, left: Self, right: Self) -> Result<Self> {
        let (tex, level) = match operator {
            Operator::Add => (format!("{}+{}", left.tex, right.at(Level::Product)), Level::Sum),
            Operator::Subtract => {
                (format!("{}-{}", left.tex, right.at(Level::Product)), Level::Sum)
            }
            Operator::Multiply => {
                let factor = right.at(Level::Product);
                let is_number = factor.starts_with(|c: char| c.is_ascii_digit())
                    || factor.starts_with("\\frac");
                let sign = if is_number { "\\cdot " } else { "\\," };
                (format!("{}{sign}{factor}", left.at(Level::Product)), Level::Product)
            }
            Operator::Divide => (format!("\\frac{{{}}}{{{}}}", left.tex, right.tex), Level::Factor),
            Operator::Power => {
                (format!("{}^{{{}}}", left.at(Level::Atom), right.tex), Level::Factor)
            }
        };
        let (left, right) = match operator {
            Operator::Divide => (left.value, right.value.unmasked()),
            Operator::Power => (left.value.unmasked(), right.value),
            _ => (left.value, right.value),
        };
        Ok(Self { value: Real::binary(operator, left, right)?, tex, level })
    }

    pub fn call(function: Function, argument: Self) -> Result<Self> {
        let tex = match function {
            Function::Root(2) => format!("\\sqrt{{{}}}", argument.tex),
            Function::Root(degree) => format!("\\sqrt[{degree}]{{{}}}", argument.tex),
            _ => format!("\\{}\\left({}\\right)", function.name(), argument.tex),
        };
        Ok(Self {
            value: Real::call(function, argument.value.unmasked())?,
            tex,
            level: Level::Factor,
        })
    }

    pub fn root(degree: Self, argument: Self) -> Result<Self> {
        let tex = format!("\\sqrt[{{{}}}]{{{}}}", degree.tex, argument.tex);
        Ok(Self {
            value: Real::root(degree.value, argument.value.unmasked())?,
            tex,
            level: Level::Factor,
        })
    }

    pub fn logarithm(base: Self, argument: Self) -> Result<Self> {
        let tex = format!("\\log_{{{}}}\\left({}\\right)", base.tex, argument.tex);
        Ok(Self { value: Real::logarithm(base.value, argument.value)?, tex, level: Level::Factor })
    }
}
