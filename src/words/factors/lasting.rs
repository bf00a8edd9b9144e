//! The letters that last at each level of a directive: those in the images from every deeper level.

use crate::algorithm::{Digit, Directive, Letter};
use crate::words::expansion::Substitutions;

/// Letters as bits.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct LetterSet(pub u16);

impl LetterSet {
    pub fn all(letters: usize) -> Self {
        Self(u16::MAX >> (16 - letters))
    }

    pub fn has(self, letter: Letter) -> bool {
        self.0 >> letter & 1 == 1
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
    pub fn new(all: Substitutions, Directive { prefix, period }: &Directive) -> Self {
        let mut deepest = LetterSet::all(all.letters());
        // An algorithm's matrices are invertible, so its substitutions lose no letter.
        if matches!(all, Substitutions::Rule(_)) {
            return Self { levels: vec![deepest], start: 0 };
        }
        let before = |after: LetterSet, digit: &Digit| {
            let substitution = all.of(digit);
            let runs = after.iter().flat_map(|letter| substitution.image(letter));
            LetterSet(runs.fold(0, |set, run| set | 1 << run.letter))
        };
        while let Some(fewer) =
            Some(period.iter().rev().fold(deepest, before)).filter(|&own| own != deepest)
        {
            deepest = fewer;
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
