//! A substitution on the letters 1, 2 and 3.

use crate::error::Result;
use crate::number::Matrix;
use crate::syntax::{Alphabet, parse_images};

/// A letter, counted from 0: the letter written `1` is 0.
pub type Letter = u8;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Substitution([Vec<Letter>; 3]);

/// Reads a word over 1, 2 and 3, or over 0, 1 and 2, or a, b and c.
pub fn parse_letters(text: &str) -> Result<Vec<Letter>> {
    Ok(Alphabet::FromOne.read(text)?.0)
}

/// Writes a word with the letters 1, 2 and 3.
pub fn spell(word: &[Letter]) -> String {
    String::from_utf8(word.iter().map(|letter| b'1' + letter).collect()).unwrap_or_default()
}

impl Substitution {
    /// Reads `1, 21, 31` or `1→1, 2→21, 3→31`.
    pub fn parse(text: &str) -> Result<Self> {
        parse_images(text).map(Self)
    }

    pub fn image(&self, letter: Letter) -> &[Letter] {
        &self.0[usize::from(letter)]
    }

    pub fn apply(&self, word: &[Letter]) -> Vec<Letter> {
        word.iter().flat_map(|&letter| self.image(letter)).copied().collect()
    }

    /// Entry `(i, j)` counts the letter `i` in the image of `j`.
    pub fn incidence(&self) -> Matrix<i64> {
        Matrix::from_fn(|i, j| {
            self.0[j].iter().filter(|&&letter| usize::from(letter) == i).count() as i64
        })
    }

    pub fn texts(&self) -> [String; 3] {
        self.0.each_ref().map(|image| spell(image))
    }
}
