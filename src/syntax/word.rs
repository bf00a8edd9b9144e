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

use super::cursor::Cursor;
use super::token::{Kind, Token, Tokens, fault};
use super::wrapping::unwrapped;
use crate::error::{Error, Result, ensure, quote};

/// The most digits in a typed word, once its powers are written out.
const MAX_DIGITS: usize = 100_000;
const MAX_LETTERS: usize = 1_000_000;
const MAX_NESTING: usize = 32;
const INFINITY: [&str; 5] = ["infinity", "infty", "inf", "omega", "oo"];
/// All the letters of all alphabets.
const LETTERS: [&str; 7] = ["0", "1", "2", "3", "a", "b", "c"];

/// How three letters are written.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Alphabet {
    FromOne,
    FromZero,
    Latin,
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
    labels: &'a [&'a str],
    /// What the message about an unknown label calls one, and how it lists them.
    noun: &'a str,
    listed: String,
    limit: usize,
    word: Vec<u8>,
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

impl Reader<'_> {
    fn too_long(&self, at: Cursor) -> Error {
        at.fault(format!("A word may have {} {}s at most.", self.limit, self.noun))
    }

    fn push(&mut self, label: &str, at: usize) -> Result<()> {
        let found = self.labels.iter().position(|own| own.eq_ignore_ascii_case(label));
        let unknown = || {
            fault(
                at,
                format!("Unknown {0} {1}: the {0}s are {2}.", self.noun, quote(label), self.listed),
            )
        };
        self.word.push(found.ok_or_else(unknown)? as u8);
        Ok(())
    }

    /// Takes one label, or several that run together.
    fn labels(&mut self, cursor: &mut Cursor) -> Result<()> {
        let start = *cursor;
        let Some(first) = cursor.take_if(is_label_part) else {
            let typed = start.quoted_to(&start.after(1));
            return Err(start
                .fault(format!("Unknown {0} {typed}: the {0}s are {1}.", self.noun, self.listed)));
        };
        if self.labels.iter().all(|label| label.len() == 1) {
            let mut characters = first.text.chars().enumerate();
            return characters
                .try_for_each(|(k, c)| self.push(c.encode_utf8(&mut [0; 4]), first.at + k));
        }
        let mut label = first.text.clone();
        while let Some(more) = cursor.take_if(|token| is_label_part(token) && token.is_tight()) {
            label += &more.text;
        }
        self.push(&label, first.at)
    }

    fn word(&mut self, mut cursor: Cursor, nesting: usize) -> Result<()> {
        if nesting > MAX_NESTING {
            return Err(cursor.fault(format!("The nesting is deeper than {MAX_NESTING} levels.")));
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
                || cursor.take_if(|token| token.is_named(&["sigma"])).is_some()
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

/// The indices in `labels` of a directive's prefix and of its period, which may be empty.
pub fn parse_directive(text: &str, labels: &[&str]) -> Result<[Vec<u8>; 2]> {
    ensure!(text.len() <= 10 * MAX_DIGITS, "A word may have {MAX_DIGITS} digits at most.");
    let hint =
        if labels.iter().all(|label| label.len() == 1) { "" } else { ", with spaces between them" };
    let listed = labels.join(", ") + hint;
    let mut reader = Reader {
        labels,
        noun: "digit",
        listed,
        limit: MAX_DIGITS,
        word: Vec::new(),
        dropped: 0,
        period: None,
    };
    let tokens = Tokens::new(text)?;
    reader.word(Cursor::new(&tokens), 0)?;
    let period = reader.word.split_off(reader.period.unwrap_or(reader.word.len()));
    Ok([reader.word, period])
}

/// A finite word as indices in [`LETTERS`].
pub(super) fn symbols(cursor: Cursor) -> Result<Vec<u8>> {
    let listed = "1, 2 and 3, or 0, 1 and 2, or a, b and c".into();
    let mut reader = Reader {
        labels: &LETTERS,
        noun: "letter",
        listed,
        limit: MAX_LETTERS,
        word: Vec::new(),
        dropped: 0,
        period: None,
    };
    reader.word(cursor, 0)?;
    ensure!(reader.period.is_none(), "A finite word is needed here: leave out ^inf.");
    Ok(reader.word)
}

impl Alphabet {
    /// The index in [`LETTERS`] of its first letter.
    fn first(self) -> u8 {
        match self {
            Self::FromZero => 0,
            Self::FromOne => 1,
            Self::Latin => 4,
        }
    }

    fn holds(self, symbol: u8) -> bool {
        (self.first()..self.first() + 3).contains(&symbol)
    }

    /// The first alphabet that has all the symbols, with `self` tried before the others.
    pub(super) fn fitting<'a>(self, symbols: impl Iterator<Item = &'a u8> + Clone) -> Result<Self> {
        let mut alphabets = [self, Self::FromOne, Self::FromZero, Self::Latin].into_iter();
        let found =
            alphabets.find(|alphabet| symbols.clone().all(|&symbol| alphabet.holds(symbol)));
        found.ok_or_else(|| {
            let used =
                (0..).zip(LETTERS).filter(|(k, _)| symbols.clone().any(|symbol| symbol == k));
            let used: Vec<&str> = used.map(|letter| letter.1).collect();
            Error(format!(
                "The letters {} are not of one alphabet: use 1, 2, 3, or 0, 1, 2, or a, b, c.",
                used.join(", ")
            ))
        })
    }

    /// The letters, counted from 0.
    pub(super) fn letters(self, symbols: &[u8]) -> Vec<u8> {
        symbols.iter().map(|symbol| symbol - self.first()).collect()
    }

    /// Reads a word such as `1213`, `word: 0102` or `Word("abac")`, in this alphabet if it fits. Gives
    /// its letters counted from 0, and the alphabet that they were in.
    pub fn read(self, text: &str) -> Result<(Vec<u8>, Self)> {
        ensure!(text.len() <= 8 * MAX_LETTERS, "A word may have {MAX_LETTERS} letters at most.");
        let tokens = Tokens::new(text)?;
        let cursor = unwrapped(Cursor::new(&tokens), &["word", "array", "list"], &[]);
        // Sage prints only the start of a long word, and then dots.
        let symbols = symbols(
            cursor.shortened(cursor.rest().last().is_some_and(|last| last.is_sign("…")).into()),
        )?;
        let alphabet = self.fitting(symbols.iter())?;
        Ok((alphabet.letters(&symbols), alphabet))
    }
}
