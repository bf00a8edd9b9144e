//! Reads one coordinate.
//!
//! ```text
//! sum     = product {("+" | "-") product}
//! product = signed {("*" | "/" | nothing) signed}
//! signed  = {"+" | "-"} atom ["^" signed]
//! atom    = decimal | constant | function atom | "(" sum ")"
//! ```

use super::real::{Function, MAX_EXACT_BITS, Operator, Real, too_large};
use crate::error::{Result, ensure, error, quote};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

const MAX_NESTING: usize = 64;
const MAX_OPERATIONS: usize = 200;
const FUNCTIONS: [(&str, Function); 9] = [
    ("sqrt", Function::Root(2)),
    ("√", Function::Root(2)),
    ("cbrt", Function::Root(3)),
    ("∛", Function::Root(3)),
    ("ln", Function::Ln),
    ("log", Function::Ln),
    ("exp", Function::Exp),
    ("sin", Function::Sin),
    ("cos", Function::Cos),
];

/// The number that `text` stands for; `text` is already [`super::plain`].
pub fn parse_expression(text: &str) -> Result<Real> {
    let mut parser = Parser { rest: text, nesting: 0, operations: 0 };
    let value = parser.sum()?;
    match parser.peek() {
        None => Ok(value),
        Some(')') => Err(error!("A closing bracket has no opening one.")),
        Some(_) => Err(error!("Cannot read {}.", quote(parser.rest))),
    }
}

/// The exact value of an optionally signed decimal without an exponent, such as `-0.25`.
pub fn parse_decimal(text: &str) -> Option<RBig> {
    let (whole, part) = text.split_once('.').unwrap_or((text, ""));
    let digits: IBig = format!("{whole}{part}").parse().ok()?;
    Some(RBig::from_parts(digits, UBig::from(10u8).pow(part.len())))
}

struct Parser<'a> {
    rest: &'a str,
    nesting: usize,
    operations: usize,
}

impl Parser<'_> {
    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next()
    }

    fn take(&mut self, token: &str) -> bool {
        self.peek();
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    /// Whether a factor follows with no sign between, as `pi` does in `2pi`.
    fn factor_follows(&mut self) -> bool {
        self.peek().is_some_and(|next| next.is_alphabetic() || "(√∛".contains(next))
    }

    fn count_operation(&mut self) -> Result<()> {
        self.operations += 1;
        ensure!(self.operations <= MAX_OPERATIONS, "More than {MAX_OPERATIONS} operations.");
        Ok(())
    }

    fn combine(&mut self, operator: Operator, left: Real, right: Real) -> Result<Real> {
        self.count_operation()?;
        Real::binary(operator, left, right)
    }

    fn nested(&mut self, read: fn(&mut Self) -> Result<Real>) -> Result<Real> {
        self.nesting += 1;
        ensure!(self.nesting <= MAX_NESTING, "The nesting is deeper than {MAX_NESTING} levels.");
        let value = read(self);
        self.nesting -= 1;
        value
    }

    fn sum(&mut self) -> Result<Real> {
        let mut value = self.product()?;
        loop {
            let operator = match () {
                () if self.take("+") => Operator::Add,
                () if self.take("-") => Operator::Subtract,
                () => return Ok(value),
            };
            let term = self.product()?;
            value = self.combine(operator, value, term)?;
        }
    }

    fn product(&mut self) -> Result<Real> {
        let mut value = self.signed()?;
        loop {
            let operator = match () {
                () if self.take("/") => Operator::Divide,
                () if self.take("*") || self.factor_follows() => Operator::Multiply,
                () => return Ok(value),
            };
            let factor = self.signed()?;
            ensure!(
                operator != Operator::Divide || !self.factor_follows(),
                "A product after “/” is ambiguous: add brackets, as in 1/(2pi) or (1/2)pi."
            );
            value = self.combine(operator, value, factor)?;
        }
    }

    fn signed(&mut self) -> Result<Real> {
        if self.take("+") {
            return self.nested(Self::signed);
        }
        if self.take("-") {
            let value = self.nested(Self::signed)?;
            return self.combine(Operator::Subtract, Real::integer(0), value);
        }
        let base = self.atom()?;
        if !self.take("^") {
            return Ok(base);
        }
        let exponent = self.nested(Self::signed)?;
        self.combine(Operator::Power, base, exponent)
    }

    fn atom(&mut self) -> Result<Real> {
        if self.take("(") {
            let value = self.nested(Self::sum)?;
            ensure!(self.peek().is_some(), "A bracket is not closed.");
            ensure!(self.take(")"), "Cannot read {}.", quote(self.rest));
            return Ok(value);
        }
        let start = self.rest;
        if let Some((name, function)) = FUNCTIONS.into_iter().find(|(name, _)| self.take(name)) {
            let bare = self.peek() != Some('(');
            let argument = self.nested(Self::atom)?;
            ensure!(
                !bare || matches!(function, Function::Root(_)) || !self.factor_follows(),
                "{} is ambiguous: put the argument of {name} in brackets.",
                quote(start)
            );
            self.count_operation()?;
            return Real::call(function, argument);
        }
        match self.peek() {
            Some('0'..='9' | '.') => self.decimal(),
            _ if self.take("pi") => Ok(Real::Pi),
            _ if self.take("phi") => parse_expression("(1+sqrt5)/2"),
            _ if self.take("e") => Real::call(Function::Exp, Real::integer(1)),
            Some(letter) if letter.is_alphabetic() => Err(error!(
                "Unknown name {}. The known ones are pi, e, phi, sqrt, cbrt, ln, log, exp, sin and cos.",
                quote(start.split(|c: char| !c.is_alphabetic()).next().unwrap_or(start))
            )),
            Some(_) => Err(error!("A number is missing before {}.", quote(self.rest))),
            None => Err(error!("A number is missing at the end.")),
        }
    }

    fn decimal(&mut self) -> Result<Real> {
        let (digits, rest) = span(self.rest, |c| c.is_ascii_digit() || c == '.');
        let value =
            parse_decimal(digits).ok_or_else(|| error!("{} is not a number.", quote(digits)))?;
        self.rest = rest;
        let Some(tail) = rest.strip_prefix('e') else { return Ok(Real::Exact(value)) };
        let (power, rest) =
            span(tail.strip_prefix(['+', '-']).unwrap_or(tail), |c| c.is_ascii_digit());
        if power.is_empty() {
            return Ok(Real::Exact(value));
        }
        self.rest = rest;
        let power = power.parse().ok().filter(|&power: &i64| power < MAX_EXACT_BITS as i64);
        let power = power.ok_or_else(too_large)? * if tail.starts_with('-') { -1 } else { 1 };
        let scale = Real::binary(Operator::Power, Real::integer(10), Real::integer(power))?;
        Real::binary(Operator::Multiply, Real::Exact(value), scale)
    }
}

fn span(text: &str, belongs: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !belongs(c)).unwrap_or(text.len()))
}
