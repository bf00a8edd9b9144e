//! A substitution on the letters 1, 2 and 3.

use crate::error::{Result, ensure, error, quote};
use crate::number::{Matrix, plain};

/// A letter, counted from 0: the letter written `1` is 0.
pub type Letter = u8;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Substitution([Vec<Letter>; 3]);

/// Reads a word over 1, 2 and 3. Spaces, line breaks and commas are passed over.
pub fn parse_letters(text: &str) -> Result<Vec<Letter>> {
    let marks = text.chars().filter(|c| !c.is_whitespace() && !",\u{feff}\u{200b}".contains(*c));
    marks
        .map(|mark| match mark {
            '1'..='3' => Ok(mark as Letter - b'1'),
            _ => Err(error!(
                "Unknown letter {}: the letters are 1, 2 and 3.",
                quote(&mark.to_string())
            )),
        })
        .collect()
}

/// Writes a word with the letters 1, 2 and 3.
pub fn spell(word: &[Letter]) -> String {
    String::from_utf8(word.iter().map(|letter| b'1' + letter).collect()).unwrap_or_default()
}

impl Substitution {
    /// Reads `1, 21, 31` or `1→1, 2→21, 3→31`.
    pub fn parse(text: &str) -> Result<Self> {
        let arrows = ["|->", "->", "=>", "→", "↦", ":"];
        let mut text = arrows.iter().fold(plain(text), |text, arrow| text.replace(arrow, ">"));
        text = text.split('>').map(str::trim).collect::<Vec<_>>().join(">");
        let rules: Vec<&str> =
            text.split([',', ';', ' ']).filter(|rule| !rule.is_empty()).collect();
        ensure!(
            rules.len() == 3,
            "A substitution has three images, as in 1, 21, 31; this has {}.",
            rules.len()
        );
        let mut images = <[Vec<Letter>; 3]>::default();
        for (place, rule) in rules.into_iter().enumerate() {
            let (letter, image) = match rule.split_once('>') {
                Some((letter, image)) => (parse_letters(letter)?, image),
                None => (vec![place as Letter], rule),
            };
            ensure!(letter.len() == 1, "{} does not start with one letter.", quote(rule));
            images[usize::from(letter[0])] = parse_letters(image)?;
        }
        ensure!(images.iter().all(|image| !image.is_empty()), "Each letter needs an image.");
        Ok(Self(images))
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
