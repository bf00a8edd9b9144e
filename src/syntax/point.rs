//! A point: its coordinates, a directive, or a random sequence.
//!
//! Semicolons, colons and TeX's row marks separate the coordinates if there are any, else commas,
//! else tabs and line ends, else spaces. Where that leaves commas between digits, they are decimal commas.
//! A text that can be read as three coordinates is read so, unless a program wrote it.

use super::cursor::Cursor;
use super::doubts::{comma_pieces, has_tight_commas, is_continued_fraction, is_irrational_pair};
use super::expression::{Commas, Parser};
use super::names::{has_program_name, is_free_name, is_letter};
use super::polynomial::letters;
use super::reading::Reading;
use super::token::{Gap, Kind, Tokens};
use super::unknowns::{Clauses, Unknown};
use super::word::is_infinite;
use super::wrapping::{untransposed, unwrapped};
use crate::error::{Error, Result, ensure, error};
use crate::limits::MAX_COORDINATES;
use crate::number::{Operator, Real, Vector};

/// The longest point that is read, in characters.
const MAX_CHARACTERS: usize = 100_000;
const DECIMAL_COMMA: &str = "A comma between digits was read as a decimal comma. To separate coordinates, put a space after each comma.";
const FRACTION: &str = "This was read as coordinates, although it looks like a continued fraction.";
/// numpy breaks a line only when it is at least this long.
const WRAPPED: usize = 50;
const CONTAINERS: [&str; 8] =
    ["vector", "array", "asarray", "matrix", "tuple", "list", "point", "tensor"];

/// How coordinates were read.
#[derive(Debug, Clone, Default)]
pub struct Written {
    /// The formula of the whole point.
    pub tex: String,
    /// The index of each coordinate's first character.
    pub starts: Vec<usize>,
    /// The equation of each letter, in TeX too.
    pub equations: Vec<String>,
    /// The letters that stand for roots of polynomials.
    pub unknowns: Vec<Unknown>,
    pub warning: Option<&'static str>,
    /// Whether [`other_meaning`](super::other_meaning) may find one.
    pub is_doubtful: bool,
}

/// Coordinates, each after the index of its first character.
type Readings = Vec<(usize, Reading)>;

pub enum TypedPoint {
    Coordinates(Vec<Real>, Written),
    /// It ends in a period, so it is for the grammar of words. It may look like `[1; 2, …]` too.
    Directive(bool),
    /// `bernoulli(seed)` or `bernoulli(seed, index)`.
    Bernoulli([u64; 2]),
}

pub fn parse_point(text: &str) -> Result<TypedPoint> {
    // A directive is spelled with spaces or names, so it may be longer than its limit of digits.
    ensure!(
        text.len() <= 10 * MAX_CHARACTERS,
        Limit,
        "A point may have 100,000 characters at most."
    );
    let mut tokens = Tokens::new(text)?;
    if is_infinite(Cursor::new(&tokens)) {
        return Ok(TypedPoint::Directive(is_continued_fraction(Cursor::new(&tokens))));
    }
    if tokens.list.iter().any(|token| token.is_named(&["where", "with"])) {
        tokens.join_indices(|name| is_letter(name) || is_free_name(name));
    }
    let mut cursor = Cursor::new(&tokens);
    ensure!(
        tokens.characters.len() <= MAX_CHARACTERS,
        Limit,
        "A point may have 100,000 characters at most."
    );
    if cursor.take_named(&["bernoulli"]).is_some() {
        return bernoulli(cursor);
    }
    let (list, Clauses { bindings, equations, unknowns }) = Clauses::take(cursor)?;
    let readings = scaled(list.with(&bindings)).map_err(|cause| {
        let is_equation =
            |piece: &&Cursor| piece.split_at("=").len() > 1 && letters(**piece).count() > 1;
        let pieces = list.split_at(",;");
        let equation = pieces[1..].iter().find(is_equation);
        equation.map_or(cause, |piece| {
            piece.fault("Write “where” before an equation, as in 1, a, a^2 where a^3 = a + 1.")
        })
    })?;
    let (starts, values, formulas): (Vec<_>, Vec<_>, Vec<_>) =
        readings.into_iter().map(|(start, own)| (start, own.value, own.tex)).collect();
    let tex = format!("\\left({}\\right)", formulas.join(" : "));
    let has_lost = values.len() < comma_pieces(unlisted(over(list).0)).len();
    let warning =
        has_lost.then_some(DECIMAL_COMMA).or(is_continued_fraction(cursor).then_some(FRACTION));
    let is_doubtful = warning.is_some() || is_irrational_pair(&values);
    let written = Written { tex, starts, equations, unknowns, warning, is_doubtful };
    Ok(TypedPoint::Coordinates(values, written))
}

fn bernoulli(start: Cursor) -> Result<TypedPoint> {
    let whole = |part: &Cursor| match part.rest() {
        [digits] if digits.kind == Kind::Digits => digits.text.parse().ok(),
        _ => None,
    };
    let mut cursor = start;
    let parts = cursor
        .take_group()
        .and_then(|(_, inner)| inner.split_at(",").iter().map(whole).collect::<Option<Vec<u64>>>());
    match parts.as_deref().filter(|_| cursor.is_done()) {
        Some(&[seed]) => Ok(TypedPoint::Bernoulli([seed, 0])),
        Some(&[seed, index]) => Ok(TypedPoint::Bernoulli([seed, index])),
        _ => Err(start
            .fault("A random sequence is written with a whole number as its seed: bernoulli(7).")),
    }
}

/// Three positive whole numbers, written as any point is. Those past `i32` become its largest value.
pub fn parse_counts(text: &str) -> Result<Vector<i64>> {
    let TypedPoint::Coordinates(values, _) = parse_point(text)? else {
        return Err(error!("Type three whole numbers, such as 18, 1, 1."));
    };
    ensure!(values.len() == 3, "Type three whole numbers, not {}.", values.len());
    let mut counts = Vector([0; 3]);
    for (index, value) in values.iter().enumerate() {
        let value = value.exact().ok_or_else(|| error!("Write count {} in digits.", index + 1))?;
        ensure!(
            value.is_int() && *value.numerator() > 0.into(),
            "Count {} is not a positive whole number.",
            index + 1
        );
        counts.0[index] = i32::try_from(value.numerator()).unwrap_or(i32::MAX).into();
    }
    Ok(counts)
}

fn miscounted(count: usize) -> Error {
    match count {
        ..2 => error!(
            "A point has three coordinates, or for some algorithms 2 to {MAX_COORDINATES}, but this has {count}. (The ordinary continued fraction of x is the orbit of 1, x under Jacobi-Perron. A directive ends in a period, as in 4 (123)^inf.)"
        ),
        _ => error!(
            Limit,
            "A point may have {MAX_COORDINATES} coordinates at most, and this has more."
        ),
    }
}

pub(super) fn unlisted(cursor: Cursor) -> Cursor {
    unwrapped(untransposed(cursor).0, &CONTAINERS, &["3"])
}

/// The list and its common divisor, as in `(1, 2, 3)/6`.
pub(super) fn over(cursor: Cursor) -> (Cursor, Option<Cursor>) {
    match cursor.split_at("/")[..] {
        [list, below]
            if list.split_at(",;:").len() == 1 && unlisted(list).split_at(",").len() > 1 =>
        {
            (list, Some(below))
        }
        _ => (cursor, None),
    }
}

fn scaled(cursor: Cursor) -> Result<Readings> {
    let (list, Some(below)) = over(cursor) else { return coordinates(cursor) };
    let divisor = Parser::new(below, Commas::Separate, false).divisor()?;
    let divided = |(start, value)| {
        let quotient = Reading::binary(Operator::Divide, value, divisor.clone());
        Ok((start, quotient.map_err(|cause| below.fault(cause))?))
    };
    coordinates(list)?.into_iter().map(divided).collect()
}

/// Whether it is a list as programs write one: in a call such as `vector(…)`, with a program's names,
/// or in square or curly brackets with no space after any comma.
fn is_from_program(list: Cursor) -> bool {
    let (inner, tokens) = (unlisted(list), list.rest());
    let wrapping = &tokens
        [..tokens.partition_point(|token| inner.peek().is_some_and(|first| token.at < first.at))];
    let is_list = matches!(wrapping.last().map(|last| last.kind), Some(Kind::Open('[' | '{', _)));
    wrapping.iter().any(|token| token.is_named(&CONTAINERS) && !token.is_named(&["point"]))
        || has_program_name(tokens)
        || (is_list && has_tight_commas(inner))
}

fn coordinates(list: Cursor) -> Result<Readings> {
    let cursor = unlisted(list);
    // After digits, a sentence's full stop is read as their decimal point.
    let has_stop = matches!(cursor.rest(), [.., last, stop] if stop.is_sign(".") && matches!(last.kind, Kind::Name | Kind::Close));
    let cursor = cursor.shortened(has_stop.into());
    ensure!(!cursor.is_done(), "Type three coordinates, such as 1, e, pi.");
    let (marked, by_comma) = (cursor.split_at(";:&\n"), cursor.split_at(","));
    let by_free_comma = cursor.split_between_numbers(",");
    let by_line =
        cursor.split(true, |before, rest| before.is_some() && rest.rest()[0].gap == Gap::Break);
    let has_decimal_comma = by_free_comma.len() < by_comma.len();
    let commas = if has_decimal_comma { Commas::Unclear } else { Commas::Separate };
    if marked.len() > 1 {
        return separated(
            &marked,
            if has_decimal_comma { Commas::Decimal } else { Commas::Unclear },
        );
    }
    if by_comma.len() > 1 && is_from_program(list) {
        return separated(&by_comma, Commas::Program);
    }
    if by_free_comma.len() == 3 {
        return separated(&by_free_comma, commas);
    }
    let is_spaced =
        by_comma[1..].iter().any(|part| part.rest().first().is_some_and(|first| !first.is_tight()));
    if by_free_comma.len() > 1 && has_decimal_comma && by_comma.len() != 3 && is_spaced {
        return Err(cursor.fault(format!(
            "It is ambiguous whether this has {} coordinates or {}: put a space after each comma between two, and write decimals with a point.",
            by_free_comma.len(),
            by_comma.len()
        )));
    }
    if by_free_comma.len() > 1 {
        return separated(&by_comma, Commas::Separate);
    }
    let by_blanks = || {
        let by_spaces = spaced(cursor, commas);
        let is_by_line = by_line.len() == 3
            || (by_line.len() > 1 && !by_spaces.as_ref().is_ok_and(|own| own.len() == 3));
        // What numpy prints is in brackets, and goes on in the next line.
        let is_array = by_spaces.is_ok()
            && list.rest().iter().any(|token| matches!(token.kind, Kind::Open('[', _)));
        let is_plain =
            cursor.rest().iter().all(|token| token.kind != Kind::Name || token.text == "e");
        match is_by_line {
            true if is_array && is_plain && by_line[0].typed()[1].len() >= WRAPPED => by_spaces,
            true => separated(&by_line, commas)
                .or_else(|cause| if is_array { by_spaces } else { Err(cause) }),
            false => by_spaces,
        }
    };
    let has_blanks =
        cursor.split(true, |before, rest| before.is_some() && !rest.rest()[0].is_tight()).len() > 1;
    match by_comma.len() {
        1 => by_blanks(),
        // `1,5 2,5 3` has three pieces between its commas too, but they are not numbers.
        3 => separated(&by_comma, Commas::Separate).or_else(|cause| by_blanks().map_err(|_| cause)),
        _ if has_blanks => {
            by_blanks().or_else(|cause| separated(&by_comma, Commas::Separate).map_err(|_| cause))
        }
        _ => separated(&by_comma, Commas::Separate),
    }
}

fn separated(parts: &[Cursor], commas: Commas) -> Result<Readings> {
    if let Some(index) = parts.iter().position(Cursor::is_done) {
        return Err(parts[index].fault(format!("Coordinate {} is empty.", index + 1)));
    }
    let read = |part: Cursor| {
        let is_quoted = |at: usize| part.rest().get(at).is_some_and(|token| token.is_sign("'\""));
        let part =
            part.after(is_quoted(0).into()).shortened(is_quoted(part.rest().len() - 1).into());
        Ok((part.position(), Parser::new(part, commas, false).coordinate()?.0))
    };
    if !(2..=MAX_COORDINATES).contains(&parts.len()) {
        return Err(miscounted(parts.len()));
    }
    parts.iter().copied().map(read).collect()
}

fn spaced(mut cursor: Cursor, commas: Commas) -> Result<Readings> {
    let mut values = Vec::new();
    while !cursor.is_done() {
        if values.len() == MAX_COORDINATES {
            return Err(miscounted(MAX_COORDINATES + 1));
        }
        let (value, rest) = Parser::new(cursor, commas, true).coordinate()?;
        values.push((cursor.position(), value));
        cursor = rest;
    }
    if values.len() < 2 { Err(miscounted(values.len())) } else { Ok(values) }
}
