//! A directive sequence: a finite word of digits, then perhaps a period repeated for ever.

use super::{Algorithm, Digit};
use crate::error::{Result, ensure, error, quote};
use crate::number::plain;

/// The most digits in a typed word, once its powers are written out.
pub const MAX_DIGITS: usize = 100_000;
const MAX_NESTING: usize = 32;
const INFINITY: [&str; 5] = ["infinity", "infty", "inf", "omega", "oo"];

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Directive {
    pub prefix: Vec<Digit>,
    /// Empty in a finite directive.
    pub period: Vec<Digit>,
}

impl Directive {
    /// Reads text such as `4 1^3 (123)^9` or `4 (123)^inf`.
    ///
    /// Labels may run together only if each of the algorithm's labels is one character. Otherwise
    /// a run of letters and digits is one label, so `123` and `1 2 3` differ.
    pub fn parse(text: &str, algorithm: &Algorithm) -> Result<Self> {
        ensure!(text.len() <= 10 * MAX_DIGITS, "A word may have {MAX_DIGITS} digits at most.");
        let text =
            plain(text).replace("sigma", " ").replace(['σ', '_', ',', ';', '*', '∘', '"'], " ");
        let mut rest = text.as_str();
        let (mut word, mut openings, mut dropped) = (Vec::new(), Vec::new(), 0);
        loop {
            rest = rest.trim_start();
            let start = match rest.chars().next() {
                None => break,
                Some('(') => {
                    ensure!(
                        openings.len() < MAX_NESTING,
                        "The nesting is deeper than {MAX_NESTING} levels."
                    );
                    openings.push(word.len());
                    rest = &rest[1..];
                    continue;
                }
                Some(')') => {
                    rest = &rest[1..];
                    openings.pop().ok_or_else(|| error!("A closing bracket has no opening one."))?
                }
                Some(_) => {
                    word.push(take_label(&mut rest, algorithm)?);
                    word.len() - 1
                }
            };
            let Some(count) = take_power(&mut rest)? else {
                ensure!(
                    openings.is_empty() && rest.trim().is_empty(),
                    "Only the last block can repeat for ever."
                );
                ensure!(start < word.len(), "The period is empty.");
                return Ok(Self { period: word.split_off(start), prefix: word });
            };
            let length = (word.len() - start).saturating_mul(count).saturating_add(start);
            dropped += word.len().saturating_sub(length);
            ensure!(
                length <= MAX_DIGITS.saturating_sub(dropped),
                "A word may have {MAX_DIGITS} digits at most."
            );
            let block = word.len() - start;
            word.truncate(length);
            while word.len() < length {
                word.extend_from_within(start..start + block);
            }
        }
        ensure!(openings.is_empty(), "A bracket is not closed.");
        Ok(Self { prefix: word, period: Vec::new() })
    }

    /// Reads a finite word.
    pub fn parse_word(text: &str, algorithm: &Algorithm) -> Result<Vec<Digit>> {
        let directive = Self::parse(text, algorithm)?;
        ensure!(directive.period.is_empty(), "A finite word is needed here: leave out ^inf.");
        Ok(directive.prefix)
    }

    /// Whether `text` has an infinite power, and so is meant as a directive.
    pub fn is_written_in(text: &str) -> bool {
        let is_infinite = |power: &str| {
            INFINITY.iter().any(|name| power.trim_start_matches([' ', '(']).starts_with(name))
        };
        plain(text).split('^').skip(1).any(is_infinite)
    }

    /// The digits in order; endless if there is a period.
    pub fn digits(&self) -> impl Iterator<Item = Digit> + Clone {
        self.prefix.iter().chain(self.period.iter().cycle()).copied()
    }
}

fn take_label(rest: &mut &str, algorithm: &Algorithm) -> Result<Digit> {
    let first = rest.chars().next().map_or(0, char::len_utf8);
    let short = algorithm.has_short_labels();
    let length =
        if short { first } else { rest.find(|c: char| !c.is_alphanumeric()).unwrap_or(rest.len()) };
    let (label, tail) = rest.split_at(length.max(first));
    *rest = tail;
    algorithm
        .digits()
        .find(|&digit| algorithm.branch(digit).label.eq_ignore_ascii_case(label))
        .ok_or_else(|| {
            let hint = if short { "" } else { ", with spaces between them" };
            error!(
                "Unknown digit {}: the digits are {}{hint}.",
                quote(label),
                algorithm.labels().join(", ")
            )
        })
}

/// The power that follows a block: 1 if none is written, `None` if it is infinite.
fn take_power(rest: &mut &str) -> Result<Option<usize>> {
    let Some(power) = rest.trim_start().strip_prefix('^').map(str::trim_start) else {
        return Ok(Some(1));
    };
    let (power, tail) = match power.strip_prefix('(').and_then(|inner| inner.split_once(')')) {
        Some(bracketed) => bracketed,
        None => {
            let is_number = power.starts_with(|c: char| c.is_ascii_digit());
            let belongs = |c: char| if is_number { c.is_ascii_digit() } else { c.is_alphabetic() };
            power.split_at(power.find(|c| !belongs(c)).unwrap_or(power.len()))
        }
    };
    let power = power.trim();
    *rest = tail;
    if INFINITY.contains(&power) {
        return Ok(None);
    }
    let is_count = !power.is_empty() && power.bytes().all(|byte| byte.is_ascii_digit());
    ensure!(is_count, "After ^ comes a whole number or inf.");
    Ok(Some(power.parse().unwrap_or(usize::MAX)))
}
