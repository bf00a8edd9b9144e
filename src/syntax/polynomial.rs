//! A polynomial in one letter, and its roots as SymPy and Mathematica number them.
//!
//! ```text
//! root = "CRootOf" "(" sum ["," letter] "," index ")"                      from 0
//!      | "Root" "[" (sum ["&"] | "Function" "[" letter "," sum "]") "," index ["," flag] "]"   from 1
//! ```
//!
//! Both count the real roots first, from the least up.

use super::characters::GREEK;
use super::cursor::Cursor;
use super::expression::{Commas, Parser};
use super::names::{is_letter, meaning_of};
use super::reading::{Binding, Level, Reading};
use super::token::Kind;
use crate::error::Result;
use crate::number::{Equation, Real};

/// Enough for every term of the highest degree.
const MAX_OPERATIONS: usize = 600;

impl Binding {
    pub fn new(name: &str, value: Real, operations: usize) -> Self {
        let tex = match name {
            "#" => "x".into(),
            _ if GREEK.contains(&name) => format!("{{\\{name}}}"),
            _ => name.into(),
        };
        Self { name: name.into(), reading: Reading::atom(value, tex), operations }
    }
}

/// The letters in a stretch that could be unknowns, in order. `S(1)` is SymPy's number.
pub fn letters<'a>(cursor: Cursor<'a>) -> impl Iterator<Item = &'a str> {
    let tokens = cursor.rest();
    tokens.iter().enumerate().filter_map(|(index, token)| {
        let is_called = matches!(tokens.get(index + 1).map(|next| next.kind), Some(Kind::Open(..)));
        let is_free = is_letter(token) && !(is_called && meaning_of(&token.text).is_some());
        if token.is_sign("#") { Some("#") } else { is_free.then_some(token.text.as_str()) }
    })
}

/// Reads all of `cursor` as one value, at this depth of nesting. It also gives the count of operations.
pub fn read_side(cursor: Cursor, nesting: usize) -> Result<(Reading, usize)> {
    let mut parser = Parser::new(cursor, Commas::Decimal, false);
    (parser.nesting, parser.most_operations) = (nesting, MAX_OPERATIONS);
    Ok((parser.inside(cursor)?, parser.operations))
}

impl<'a> Parser<'a> {
    /// Whether brackets follow that hold a letter without a value.
    pub(super) fn is_at_polynomial(&self) -> bool {
        let is_free = |name: &str| self.cursor.bindings.iter().all(|known| known.name != name);
        self.cursor.clone().take_group().is_some_and(|(_, inner)| letters(inner).any(is_free))
    }

    /// Reads the arguments of a call that starts at `at`. Its least root has the number `first`.
    pub(super) fn numbered_root(&mut self, at: Cursor<'a>, first: usize) -> Result<Reading> {
        let example = ["CRootOf(x**3 - x - 1, 0)", "Root[#^3 - # - 1 &, 1]"][first];
        let misshapen = || at.fault(format!("A root of a polynomial is written as in {example}."));
        let (_, mut inner) = self.cursor.take_group().ok_or_else(misshapen)?;
        // TeX puts braces around the brackets.
        inner = inner
            .attempt(|ahead| ahead.take_group().filter(|_| ahead.is_done()))
            .map_or(inner, |group| group.1);
        let mut parts = inner.split_at(",");
        parts.retain(|part| {
            !matches!(part.rest(), [only] if is_letter(only))
                || part.rest().as_ptr() == inner.rest().as_ptr()
        });
        let (&[mut body, index] | &[mut body, index, _]) = &parts[..] else {
            return Err(misshapen());
        };
        if body.take_if(|token| token.is_named(&["function"])).is_some() {
            body = body
                .take_group()
                .and_then(|group| group.1.split_at(",").pop())
                .ok_or_else(misshapen)?;
        }
        body = body.shortened(body.rest().last().is_some_and(|last| last.is_sign("&")).into());
        let variable =
            [Binding::new(letters(body).next().ok_or_else(misshapen)?, Real::Variable, 0)];
        let (polynomial, _) = read_side(body.with(&variable), self.nesting + 1)?;
        let number = match index.rest() {
            [digits] if digits.kind == Kind::Digits => digits.text.parse().unwrap_or(usize::MAX),
            _ => {
                return Err(
                    index.fault("The number of the root must be a whole number, without a sign.")
                );
            }
        };
        let Equation { solutions, has_repeated_root } =
            Equation::solve(&polynomial.value).map_err(|cause| at.fault(cause))?;
        if has_repeated_root {
            return Err(at.fault("The polynomial has a repeated root, so the roots' numbers are ambiguous: write each factor once."));
        }
        let Some(value) = number.checked_sub(first).and_then(|place| solutions.get(place)) else {
            return Err(index.fault(match solutions.len() {
                1 => format!("The only real root has the number {first}."),
                count => {
                    format!("The real roots have the numbers {first} to {}.", first + count - 1)
                }
            }));
        };
        let which = match solutions.len() {
            1 => "the real root".into(),
            count => format!("real root {} of {count}", number + 1 - first),
        };
        let tex = format!("\\left[\\text{{{which}: }}{}=0\\right]", polynomial.tex);
        self.operate(at, || Ok(Reading { value: value.clone(), tex, level: Level::Atom }))
    }
}
