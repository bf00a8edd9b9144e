//! The letters of a typed word.

use super::cursor::Cursor;
use super::token::Tokens;
use super::word::{MAX_LETTERS, symbols};
use super::wrapping::unwrapped;
use crate::error::{Error, Result, ensure};

/// The letters in order. Latin ones alone may be of either case.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Alphabet(&'static str);

const FROM_ONE: &str = "123456789ABCDEFG";
const OF_THREE: [Alphabet; 3] = [Alphabet("123"), Alphabet("012"), Alphabet("abc")];
const LARGER: [Alphabet; 3] =
    [Alphabet("abcdefghijklmnop"), Alphabet(FROM_ONE), Alphabet("0123456789")];

impl Alphabet {
    /// The first so many of 1 to 9 and A to G.
    pub fn from_one(count: usize) -> Self {
        Self(&FROM_ONE[..count.clamp(3, FROM_ONE.len())])
    }

    fn place(self, symbol: u8) -> Option<u8> {
        let symbol = if self.0.starts_with('a') { symbol.to_ascii_lowercase() } else { symbol };
        self.0.bytes().position(|own| own == symbol).map(|place| place as u8)
    }

    fn first_fitting(alphabets: impl IntoIterator<Item = Self>, symbols: &[u8]) -> Result<Self> {
        let mut is_used = [false; 256];
        symbols.iter().for_each(|&symbol| is_used[usize::from(symbol)] = true);
        let used: Vec<u8> = (0..=u8::MAX).filter(|&symbol| is_used[usize::from(symbol)]).collect();
        let found = alphabets
            .into_iter()
            .find(|own| used.iter().all(|&symbol| own.place(symbol).is_some()));
        found.ok_or_else(|| {
            let used: Vec<String> = used.iter().map(|&symbol| char::from(symbol).into()).collect();
            Error(format!(
                "The letters {} are not of one alphabet: use 1, 2, 3, or 0, 1, 2, or a, b, c.",
                used.join(", ")
            ))
        })
    }

    /// The first alphabet of three letters that has all the symbols.
    pub(super) fn of_three(symbols: &[u8]) -> Result<Self> {
        Self::first_fitting(OF_THREE, symbols)
    }

    /// The letters, counted from 0.
    pub(super) fn letters(self, symbols: &[u8]) -> Vec<u8> {
        symbols.iter().filter_map(|&symbol| self.place(symbol)).collect()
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
        let alphabet =
            Self::first_fitting([self].into_iter().chain(OF_THREE).chain(LARGER), &symbols)?;
        Ok((alphabet.letters(&symbols), alphabet))
    }
}
