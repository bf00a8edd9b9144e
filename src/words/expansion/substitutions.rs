//! Where the word engine finds the substitution of a digit.

use crate::algorithm::{Digit, Rule, Substitution};
use crate::syntax::{Alphabet, Alphabets};
use std::borrow::Cow;

#[derive(Clone, Copy)]
pub enum Substitutions<'a> {
    Rule(&'a Rule),
    /// A digit is a place in the list.
    Listed(&'a [Substitution], &'a Alphabets),
}

impl<'a> From<&'a Rule> for Substitutions<'a> {
    fn from(rule: &'a Rule) -> Self {
        Self::Rule(rule)
    }
}

impl<'a> Substitutions<'a> {
    pub fn of(self, digit: &Digit) -> Cow<'a, Substitution> {
        match self {
            Self::Rule(rule) => rule.substitution(digit),
            Self::Listed(list, _) => Cow::Borrowed(&list[digit.index()]),
        }
    }

    pub fn letters(self) -> usize {
        match self {
            Self::Rule(rule) => rule.coordinates(),
            Self::Listed(list, _) => list[0].letters().len(),
        }
    }

    /// The letters of the words. Typed substitutions may have more, which come after these.
    pub fn alphabet(self) -> Alphabet {
        match self {
            Self::Rule(rule) => Alphabet::from_one(rule.coordinates()),
            Self::Listed(_, alphabets) => alphabets.word.clone(),
        }
    }

    pub fn every_letter(self) -> Alphabet {
        match self {
            Self::Rule(_) => self.alphabet(),
            Self::Listed(_, alphabets) => alphabets.every.clone(),
        }
    }
}
