//! Where the word engine finds the substitution of a digit.

use crate::algorithm::{Digit, Rule, Substitution};
use crate::syntax::Alphabet;
use std::borrow::Cow;

#[derive(Clone, Copy)]
pub enum Substitutions<'a> {
    Rule(&'a Rule),
    /// A digit is a place in the list.
    Listed(&'a [Substitution], &'a Alphabet),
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

    pub fn alphabet(self) -> Alphabet {
        match self {
            Self::Rule(rule) => Alphabet::from_one(rule.coordinates()),
            Self::Listed(_, alphabet) => alphabet.clone(),
        }
    }
}
