//! The letters of a point, as in `1, a, a^2 where a^3 = a + 1`.
//!
//! ```text
//! clauses   = ("where" | "with") clause {("," | ";" | "and") clause}
//! clause    = sum "=" sum | letter "is" {word} "root" "of" (sum | sum "=" sum) | condition
//! ```
//!
//! A letter takes one real solution of its equation. If it stands alone on the left and not on the
//! right, it is only a name for the right side.

use super::characters::letter_of;
use super::choice::{choose, is_condition, rounded};
use super::cursor::Cursor;
use super::polynomial::{names, read_side};
use super::reading::Binding;
use super::token::Kind;
use super::wrapping::trimmed;
use crate::error::{Result, ensure};
use crate::number::{Operator, Real};
use serde::Serialize;

const MAX_CLAUSES: usize = 24;

/// A letter that stands for a root of a polynomial.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Unknown {
    pub name: String,
    /// The real solutions in rising order, rounded and written as `1.25e-3`.
    pub values: Vec<String>,
    /// The one that was taken.
    pub chosen: usize,
    /// This text and then one of the `hints` is the same point with that solution.
    pub stem: String,
    pub hints: Vec<String>,
}

#[derive(Default)]
pub struct Clauses {
    pub bindings: Vec<Binding>,
    /// In TeX.
    pub equations: Vec<String>,
    pub unknowns: Vec<Unknown>,
}

/// How many tokens at the front are one of these words, perhaps in TeX's `\text{…}`.
fn word_length(cursor: Cursor, words: &[&str]) -> Option<usize> {
    match cursor.rest() {
        [word, ..] if word.is_named(words) => Some(1),
        [text, open, word, close, ..]
            if text.is_command
                && matches!(open.kind, Kind::Open(..))
                && close.kind == Kind::Close =>
        {
            word.is_named(words).then_some(4)
        }
        _ => None,
    }
}

/// The pieces between these words.
fn split_at_words<'a>(cursor: Cursor<'a>, words: &[&str]) -> Vec<Cursor<'a>> {
    let pieces = cursor.split(true, |_, rest| word_length(rest, words).is_some());
    pieces.into_iter().map(|piece| piece.after(word_length(piece, words).unwrap_or(0))).collect()
}

pub fn split_at_where(point: Cursor) -> Vec<Cursor> {
    split_at_words(point, &["where", "with"])
}

impl Clauses {
    /// The coordinates of a point, and what its clauses say.
    pub fn take(point: Cursor) -> Result<(Cursor, Self)> {
        let (list, tail) = match split_at_where(point)[..] {
            [] | [_] => return Ok((point, Self::default())),
            [list, tail] => (list, trimmed(tail)),
            [_, _, third, ..] => {
                return Err(third.fault("Write “where” once, with commas between the equations."));
            }
        };
        let tail = tail.without_last(".");
        let pieces = tail.split_between_numbers(",;");
        let clauses: Vec<Cursor> =
            (pieces.into_iter().flat_map(|piece| split_at_words(piece, &["and"])))
                .filter(|clause| !clause.is_done())
                .collect();
        ensure!(
            clauses.len() <= MAX_CLAUSES,
            Limit,
            "There may be {MAX_CLAUSES} clauses after “where” at most."
        );
        let mut result = Self::default();
        for clause in clauses.iter().filter(|clause| !is_condition(clause)) {
            result.define(*clause, &clauses, tail)?;
        }
        let is_known =
            |name: &str| result.unknowns.iter().any(|known| known.name == letter_of(name));
        let is_idle = |clause: &&Cursor| {
            is_condition(clause) && !names(**clause).next().is_some_and(is_known)
        };
        match clauses.iter().find(is_idle).or(result.bindings.is_empty().then_some(&tail)) {
            Some(clause) => {
                Err(clause.fault("An equation is missing: write one such as a^3 = a + 1."))
            }
            None => Ok((list, result)),
        }
    }

    fn define(&mut self, clause: Cursor, all: &[Cursor], tail: Cursor) -> Result<()> {
        let is_bound = |name: &str| self.bindings.iter().any(|known| known.name == name);
        // Letters that run together are a product.
        let is_product = |name: &str| name.chars().all(|letter| is_bound(&letter.to_string()));
        let is_new = |name: &&str| *name != "#" && !is_bound(name) && !is_product(name);
        let first = clause.peek().map_or("", |token| token.text.as_str());
        // In `lam = CRootOf(x^3 - 2, 0)`, the new name is not the new letter.
        let leads = |name: &&str| {
            *name == first
                && clause
                    .after(1)
                    .peek()
                    .is_some_and(|next| next.is_sign("=") || next.is_named(&["is"]))
        };
        let new = || names(clause).filter(is_new);
        let Some(name) = new().find(leads).or_else(|| new().next()) else {
            return Err(clause.fault("An equation needs a new letter or name, other than those of constants and functions. To choose among a letter's roots, write as in a ≈ 1.3 or a < 0."));
        };
        let (letter, sides) = (name, Sides::of(clause, name)?);
        let name = letter_of(letter);
        if let Some(value) = sides.definition() {
            let (value, operations) = read_side(value.with(&self.bindings), 0)?;
            let mut binding = Binding::new(letter, value.value, operations);
            binding.reading.principal = value.principal;
            self.equations.push(format!("{}={}", binding.reading.tex, value.tex));
            self.bindings.push(binding);
            return Ok(());
        }
        self.bindings.push(Binding::new(sides.variable, Real::Variable, 0));
        let read = |side: Cursor| read_side(side.with(&self.bindings), 0).map(|read| read.0);
        let (left, right) = (read(sides.left)?, sides.right.map(read).transpose()?);
        self.bindings.pop();
        let (right, right_tex) =
            right.map_or((Real::integer(0), "0".into()), |side| (side.value, side.tex));
        let solutions = Real::binary(Operator::Subtract, left.value, right)
            .and_then(|difference| clause.solve(&difference))
            .map_err(|cause| clause.fault(cause))?
            .solutions;
        let is_own = |other: &&Cursor| is_condition(other) && names(**other).next() == Some(letter);
        let conditions: Vec<Cursor> =
            all.iter().filter(is_own).map(|own| own.with(&self.bindings)).collect();
        let chosen = choose(&solutions, letter, &conditions, sides.is_least)?;
        let others = all
            .iter()
            .filter(|other| !is_own(other))
            .map(|other| other.typed()[1].trim().to_string());
        let stem =
            format!("{}{}, {name} ≈ ", tail.typed()[0], others.collect::<Vec<_>>().join(", "));
        let (values, hints) = rounded(&solutions)?;
        let binding = Binding::new(letter, solutions[chosen].clone(), 0);
        let about = if sides.variable == letter {
            String::new()
        } else {
            format!("{}\\text{{ solves }}", binding.reading.tex)
        };
        self.equations.push(format!("{about}{}={right_tex}", left.tex));
        self.unknowns.push(Unknown { name, values, chosen, stem, hints });
        self.bindings.push(binding);
        Ok(())
    }
}

/// The two sides of an equation. Without a right one, that is 0.
struct Sides<'a> {
    variable: &'a str,
    left: Cursor<'a>,
    right: Option<Cursor<'a>>,
    /// Whether the smallest root is asked for.
    is_least: bool,
}

impl<'a> Sides<'a> {
    fn of(clause: Cursor<'a>, letter: &'a str) -> Result<Self> {
        let mut words = clause.after(1);
        let mut is_least = false;
        let is_phrase = words.take_named(&["is"]).is_some() && {
            let known =
                ["a", "the", "real", "only", "unique", "largest", "greatest", "smallest", "least"];
            while let Some(word) = words.take_named(&known) {
                is_least |= word.is_named(&known[7..]);
            }
            words.take_named(&["root", "solution"]).is_some() && words.take_named(&["of"]).is_some()
        };
        let body = if is_phrase { words } else { clause };
        let variable = if is_phrase { names(body).next().unwrap_or(letter) } else { letter };
        let sides = body.split_at("=");
        let (left, right) = match sides[..] {
            [left] if is_phrase => (left, None),
            [left, right] => (left, Some(right)),
            [left, between, right] if between.is_done() && right.peek().is_some() => {
                (left, Some(right))
            }
            _ => return Err(clause.fault("An equation needs one “=”, as in a^3 = a + 1.")),
        };
        Ok(Self { variable, left, right, is_least })
    }

    /// The right side, if the left is only a name for it.
    fn definition(&self) -> Option<Cursor<'a>> {
        let is_alone = matches!(self.left.rest(), [only] if only.text == self.variable);
        self.right.filter(|right| is_alone && names(*right).all(|other| other != self.variable))
    }
}
