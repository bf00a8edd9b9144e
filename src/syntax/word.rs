//! A word of digits or of letters, perhaps with a period at its end.
//!
//! ```text
//! word  = {block [power]} ["\overline{" word "}"]
//! block = label | "(" word ")"
//! power = "^" (count | "inf") | raised
//! ```
//!
//! Commas, quotes, `σ` and signs of composition may stand between blocks. Labels may run together
//! only if each is one character; otherwise a run of letters and digits is one label.
//! Where a label is several numbers with commas between them, a comma never ends it.

use super::characters::GREEK_LETTERS;
use super::cursor::Cursor;
use super::token::{Cause, Kind, Token, Tokens, fault};
use crate::error::{Error, Result, ensure, error, quote};
use crate::limits::MAX_WORD_DIGITS;
use std::collections::BTreeMap;

pub const MAX_LETTERS: usize = 1_000_000;
const MAX_NESTING: usize = 32;
const INFINITY: [&str; 5] = ["infinity", "infty", "inf", "omega", "oo"];

/// How the labels of a word are written.
pub enum Spelling<'a> {
    Listed(Vec<&'a str>),
    /// Whole numbers, with this mark between those of one label.
    Numbers(Option<char>),
    /// One digit or Latin letter of the first sixteen; or, if `any`, any Latin or Greek letter too.
    Letters {
        any: bool,
    },
}

pub struct Label {
    pub text: String,
    at: usize,
}

impl Label {
    /// An error at its first use.
    pub fn fault(&self, message: impl Cause) -> Error {
        fault(self.at, message)
    }
}

/// A word as indices among its different labels, with its period from `start` on.
pub struct Spelled {
    pub labels: Vec<Label>,
    pub word: Vec<u32>,
    pub start: usize,
}

/// Whether the text has a period, and so is meant as a directive.
pub fn is_infinite(cursor: Cursor) -> bool {
    let tokens = cursor.rest();
    tokens.iter().enumerate().any(|(index, token)| match token.kind {
        Kind::Sign('^') => {
            let mut power = tokens[index + 1..]
                .iter()
                .take(2)
                .skip_while(|next| matches!(next.kind, Kind::Open(..)));
            power.next().is_some_and(|power| power.is_named(&INFINITY))
        }
        // After a decimal mark, a bar is over the period of a fraction.
        _ if token.is_named(&["overline"]) => {
            let mut before =
                tokens[..index].iter().rev().skip_while(|token| token.kind == Kind::Digits);
            !(token.is_tight()
                && before.next().is_some_and(|mark| mark.is_sign(".,") && mark.is_tight()))
        }
        _ => false,
    })
}

struct Reader<'a> {
    spelling: Spelling<'a>,
    labels: Vec<Label>,
    places: BTreeMap<String, u32>,
    limit: usize,
    word: Vec<u32>,
    /// How many were written and then removed by a power 0. They count towards the limit.
    dropped: usize,
    /// Where the period starts.
    period: Option<usize>,
}

fn is_label_part(token: &Token) -> bool {
    matches!(token.kind, Kind::Digits | Kind::Lowered | Kind::Name)
        && !token.is_named(&["sigma"])
        && !token.is_command
}

impl<'a> Reader<'a> {
    fn new(spelling: Spelling<'a>, limit: usize) -> Self {
        let (labels, places, word) = Default::default();
        Self { spelling, labels, places, limit, word, dropped: 0, period: None }
    }

    fn too_long(&self, at: Cursor) -> Error {
        let noun =
            if matches!(self.spelling, Spelling::Letters { .. }) { "letters" } else { "digits" };
        at.fault(error!(Limit, "A word may have {} {noun} at most.", self.limit))
    }

    fn unknown(&self, typed: &str) -> String {
        match &self.spelling {
            Spelling::Listed(labels) => {
                let hint = if self.runs_together() { "" } else { ", with spaces between them" };
                format!("Unknown digit {typed}: the digits are {}{hint}.", labels.join(", "))
            }
            Spelling::Numbers(_) => format!(
                "Unknown digit {typed}: the digits are made of whole numbers, with spaces between one and the next."
            ),
            Spelling::Letters { any: true } => {
                format!(
                    "Unknown letter {typed}: a letter is a digit, a Latin letter, or one of {GREEK_LETTERS}."
                )
            }
            Spelling::Letters { .. } => format!(
                "Unknown letter {typed}: the letters are 1, 2, 3, …, or 0, 1, 2, …, or a, b, c, …."
            ),
        }
    }

    fn is_listed(&self, name: &str) -> bool {
        matches!(&self.spelling, Spelling::Listed(labels) if labels.contains(&name))
    }

    /// Whether a `σ` only announces the label after it.
    fn skips_sigma(&self) -> bool {
        !self.is_listed("sigma") && !matches!(self.spelling, Spelling::Letters { any: true })
    }

    fn runs_together(&self) -> bool {
        match &self.spelling {
            Spelling::Listed(labels) => labels.iter().all(|label| label.len() == 1),
            spelling => matches!(spelling, Spelling::Letters { .. }),
        }
    }

    fn push(&mut self, typed: &str, at: usize) -> Result<()> {
        let label = match &self.spelling {
            Spelling::Listed(labels) => {
                labels.iter().copied().find(|own| own.eq_ignore_ascii_case(typed))
            }
            Spelling::Numbers(_) => Some(typed).filter(|text| {
                text.bytes().all(|own| own.is_ascii_digit() || b",.".contains(&own))
            }),
            Spelling::Letters { any } => {
                let symbol = typed.chars().next().filter(|own| *any || own.is_digit(26));
                self.word
                    .push(symbol.ok_or_else(|| fault(at, self.unknown(&quote(typed))))?.into());
                return Ok(());
            }
        };
        let label = label.ok_or_else(|| fault(at, self.unknown(&quote(typed))))?;
        if !self.places.contains_key(label) {
            self.places.insert(label.into(), self.labels.len() as u32);
            self.labels.push(Label { text: label.into(), at });
        }
        self.word.push(self.places[label]);
        Ok(())
    }

    /// Takes one label, or several that run together.
    fn labels(&mut self, cursor: &mut Cursor) -> Result<()> {
        let start = *cursor;
        if let Some(letter) =
            start.greek().filter(|_| matches!(self.spelling, Spelling::Letters { any: true }))
        {
            self.word.push(letter.into());
            *cursor = start.after(1);
            return Ok(());
        }
        // A name such as `σ` or `\tau` is a label by itself, unless an index follows.
        let has_index = start.rest().get(1).is_some_and(|next| {
            next.is_tight() && matches!(next.kind, Kind::Digits | Kind::Lowered)
        });
        if let Some(name) = cursor
            .take_if(|token| token.kind == Kind::Name && self.is_listed(&token.text) && !has_index)
        {
            return self.push(&name.text, name.at);
        }
        let Some(first) = cursor.take_if(is_label_part) else {
            return Err(start.fault(self.unknown(&start.quoted_to(&start.after(1)))));
        };
        if self.runs_together() {
            let mut characters = first.text.chars().enumerate();
            return characters
                .try_for_each(|(k, c)| self.push(c.encode_utf8(&mut [0; 4]), first.at + k));
        }
        let mut label = first.text.clone();
        while let Some(more) = cursor.take_if(|token| is_label_part(token) && token.is_tight()) {
            label += &more.text;
        }
        if let Spelling::Numbers(Some(mark)) = self.spelling {
            let take_part = |ahead: &mut Cursor| {
                ahead.take_kind(Kind::Sign(mark))?;
                ahead.take_if(is_label_part).map(|part| format!("{mark}{}", part.text))
            };
            label.extend(std::iter::from_fn(|| cursor.attempt(take_part)));
        }
        self.push(&label, first.at)
    }

    fn word(&mut self, mut cursor: Cursor, nesting: usize) -> Result<()> {
        if nesting > MAX_NESTING {
            return Err(
                cursor.fault(error!(Limit, "The nesting is deeper than {MAX_NESTING} levels."))
            );
        }
        let mut follows_bracket = false;
        loop {
            // To Python, `[1, 2]*3` is a power.
            if follows_bracket
                && matches!(cursor.rest(), [star, count, ..] if star.is_sign("*") && count.kind == Kind::Digits)
            {
                return Err(cursor.fault(
                    "“*” is ambiguous here: write a power with ^, and a product with a space.",
                ));
            }
            while cursor.take_sign("_,;*∘\"'")
                || cursor
                    .take_if(|token| token.is_named(&["sigma"]) && self.skips_sigma())
                    .is_some()
            {}
            let at = cursor;
            if cursor.is_done() {
                return Ok(());
            } else if self.period.is_some() {
                return Err(at.fault("Only the last block can repeat for ever."));
            }
            let is_barred =
                cursor.take_if(|token| token.is_command && token.is_named(&["overline"])).is_some();
            let (mut start, group) = (self.word.len(), cursor.take_group());
            follows_bracket = group.is_some();
            match group {
                Some((_, inner)) => self.word(inner, nesting + 1)?,
                None if is_barred => return Err(at.fault("The period must be in braces.")),
                None => {
                    self.labels(&mut cursor)?;
                    start = self.word.len() - 1;
                }
            }
            match if is_barred { None } else { take_power(&mut cursor)? } {
                Some(1) if self.word.len() + self.dropped <= self.limit => {}
                _ if self.period.is_some() => return Err(at.fault("A period cannot be repeated.")),
                Some(count) => self.repeat(start, count, at)?,
                None if start == self.word.len() => return Err(at.fault("The period is empty.")),
                None if self.word.len() > self.limit => return Err(self.too_long(at)),
                None => self.period = Some(start),
            }
        }
    }

    fn repeat(&mut self, start: usize, count: usize, at: Cursor) -> Result<()> {
        let block = self.word.len() - start;
        let length = block.saturating_mul(count).saturating_add(start);
        self.dropped += self.word.len().saturating_sub(length);
        if length > self.limit.saturating_sub(self.dropped) {
            return Err(self.too_long(at));
        }
        self.word.truncate(length);
        while self.word.len() < length {
            self.word.extend_from_within(start..start + block);
        }
        Ok(())
    }
}

/// The power that follows a block: 1 if none is written, `None` if it is infinite.
fn take_power(cursor: &mut Cursor) -> Result<Option<usize>> {
    let at = *cursor;
    let power = if cursor.take_sign("^") {
        match cursor.take_group() {
            Some((_, inner)) => inner.peek().filter(|_| inner.rest().len() == 1),
            None => cursor.take_if(|_| true),
        }
    } else if let Some(raised) = cursor.take_kind(Kind::Raised) {
        Some(raised)
    } else {
        return Ok(Some(1));
    };
    match power {
        Some(token) if token.is_named(&INFINITY) => Ok(None),
        Some(token)
            if matches!(token.kind, Kind::Digits | Kind::Raised)
                && token.text.bytes().all(|byte| byte.is_ascii_digit()) =>
        {
            Ok(Some(token.text.parse().unwrap_or(usize::MAX)))
        }
        _ => Err(at.fault("After ^ comes a whole number or inf.")),
    }
}

pub fn parse_directive(text: &str, spelling: Spelling) -> Result<Spelled> {
    ensure!(
        text.len() <= 10 * MAX_WORD_DIGITS,
        Limit,
        "A word may have {MAX_WORD_DIGITS} digits at most."
    );
    let (mut reader, tokens) = (Reader::new(spelling, MAX_WORD_DIGITS), Tokens::new(text)?);
    reader.word(Cursor::new(&tokens), 0)?;
    Ok(Spelled {
        start: reader.period.unwrap_or(reader.word.len()),
        labels: reader.labels,
        word: reader.word,
    })
}

fn finite<'a>(cursor: Cursor, spelling: Spelling<'a>) -> Result<Reader<'a>> {
    let mut reader = Reader::new(spelling, MAX_LETTERS);
    reader.word(cursor, 0)?;
    ensure!(reader.period.is_none(), "A finite word is needed here: leave out ^inf.");
    Ok(reader)
}

/// A finite word, as the characters of its letters.
pub(super) fn symbols(cursor: Cursor, any: bool) -> Result<Vec<char>> {
    Ok(finite(cursor, Spelling::Letters { any })?
        .word
        .into_iter()
        .filter_map(char::from_u32)
        .collect())
}

/// The same where the letters are numbers, which then stand apart. From 10 on they become A, B, C, ….
pub(super) fn numbered_symbols(cursor: Cursor) -> Result<Vec<char>> {
    let Reader { labels, word, .. } = finite(cursor, Spelling::Numbers(None))?;
    let symbol = |label: &Label| {
        let symbol = label.text.parse().ok().and_then(|number| char::from_digit(number, 36));
        symbol.map(|symbol| symbol.to_ascii_uppercase()).ok_or_else(|| {
            label.fault(format!(
                "{} is no letter. Where a letter has two digits, put spaces or commas between the letters.",
                quote(&label.text)
            ))
        })
    };
    let symbols = labels.iter().map(symbol).collect::<Result<Vec<_>>>()?;
    Ok(word.into_iter().map(|index| symbols[index as usize]).collect())
}
