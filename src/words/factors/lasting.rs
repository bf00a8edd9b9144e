//! The letters that last at each level of a directive: those in the images from every deeper level.

use crate::algorithm::{Digit, Directive, Letter};
use crate::words::expansion::Substitutions;

/// Letters as bits.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct LetterSet(pub u16);

impl LetterSet {
    pub fn all(letters: usize) -> Self {
        Self(u16::MAX >> (16 - letters))
    }

    pub fn has(self, letter: Letter) -> bool {
        self.0 >> letter & 1 == 1
    }

    pub fn of(letters: impl IntoIterator<Item = Letter>) -> Self {
        Self(letters.into_iter().fold(0, |set, letter| set | 1 << letter))
    }

    /// The entries of its own letters, from a list with one for each letter.
    pub fn picked<T: Clone>(self, entries: &[T]) -> Vec<T> {
        self.iter().map(|letter| entries[usize::from(letter)].clone()).collect()
    }

    pub fn iter(self) -> impl Iterator<Item = Letter> + Clone {
        let rest = std::iter::successors(Some(self.0), |bits| Some(bits & bits.wrapping_sub(1)));
        rest.take_while(|&bits| bits != 0).map(|bits| bits.trailing_zeros() as Letter)
    }
}

pub struct Lasting {
    /// For the levels of the prefix and of one period.
    levels: Vec<LetterSet>,
    start: usize,
}

impl Lasting {
    /// With a `seed`, a letter that occurs in its own image under the period, only those that it leads to last.
    pub fn new(
        all: Substitutions,
        Directive { prefix, period }: &Directive,
        seed: Option<Letter>,
    ) -> Self {
        let mut deepest =
            seed.map_or(LetterSet::all(all.letters()), |letter| LetterSet::of([letter]));
        // An algorithm's matrices are invertible, so its substitutions lose no letter.
        if matches!(all, Substitutions::Rule(_)) {
            return Self { levels: vec![deepest], start: 0 };
        }
        let before = |after: LetterSet, digit: &Digit| {
            let substitution = all.of(digit);
            let runs = after.iter().flat_map(|letter| substitution.image(letter));
            LetterSet::of(runs.map(|run| run.letter))
        };
        while let Some(other) =
            Some(period.iter().rev().fold(deepest, before)).filter(|&own| own != deepest)
        {
            deepest = other;
        }
        let mut levels = Vec::new();
        for digit in prefix.iter().chain(period).rev() {
            deepest = before(deepest, digit);
            levels.push(deepest);
        }
        levels.reverse();
        Self { levels, start: prefix.len() }
    }

    pub fn at(&self, level: usize) -> LetterSet {
        let turns = level.saturating_sub(self.start) / (self.levels.len() - self.start);
        self.levels[level - turns * (self.levels.len() - self.start)]
    }
}
