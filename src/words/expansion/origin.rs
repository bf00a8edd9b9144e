//! Which letters a limit word comes from.
//!
//! A limit word is a chain of letters, one at each level, in which each is the first letter of the
//! next one's image. A substitution may send two letters to one first letter, and then chains die
//! out. Which survive depends on digits that may lie far ahead.

use super::substitutions::Substitutions;
use crate::algorithm::{Digit, Directive, Letter, Rule};
use crate::error::{Result, error};

/// The first letter of each letter's image.
pub type Firsts = Vec<Letter>;

fn of_digit(all: Substitutions, digit: &Digit) -> Firsts {
    let substitution = all.of(digit);
    substitution.letters().map(|letter| substitution.ends(letter)[0]).collect()
}

fn composed(outer: &[Letter], inner: Firsts) -> Firsts {
    inner.into_iter().map(|letter| outer[usize::from(letter)]).collect()
}

pub fn firsts(all: Substitutions, digits: &[Digit]) -> Firsts {
    let letters = (0..all.letters() as Letter).collect();
    digits.iter().fold(letters, |outer: Firsts, digit| composed(&outer, of_digit(all, digit)))
}

/// Whether no further digits, whatever they are, can remove a letter from `survivors`.
pub fn is_settled(rule: &Rule, survivors: &[Letter]) -> bool {
    let (mut reached, mut next) = (vec![survivors.to_vec()], 0);
    while let Some(outer) = reached.get(next).cloned() {
        for digit in rule.examples() {
            let further = composed(&outer, of_digit(rule.into(), &digit));
            if !reached.contains(&further) {
                reached.push(further);
            }
        }
        next += 1;
    }
    reached.iter().all(|own| survivors.iter().all(|letter| own.contains(letter)))
}

/// The letter after `digits` of the chain that starts with `first`, or with the least letter
/// possible, and ends among `survivors`. Of several such chains it is the first in dictionary
/// order, so more digits never lead to another word.
pub fn chosen(
    all: Substitutions,
    digits: &[Digit],
    survivors: &[Letter],
    first: Option<Letter>,
) -> Result<Letter> {
    let letters = 0..all.letters() as Letter;
    let among = |set: u32| letters.clone().filter(move |letter| set >> letter & 1 == 1);
    let mut alive = vec![survivors.iter().fold(0, |set, letter| set | 1 << letter)];
    for digit in digits.iter().rev() {
        let own = of_digit(all, digit);
        alive.push(
            among(alive[alive.len() - 1])
                .fold(0, |set, letter| set | 1 << own[usize::from(letter)]),
        );
    }
    alive.reverse();
    let Some(start) = among(alive[0]).find(|&start| first.is_none_or(|first| first == start))
    else {
        let possible: Vec<String> =
            among(alive[0]).map(|start| all.alphabet().spell(&[start])).collect();
        return Err(error!(
            "No limit word of this sequence starts with that letter: they start with {}.",
            possible.join(" or ")
        ));
    };
    Ok(digits.iter().zip(&alive[1..]).fold(start, |below, (digit, &alive)| {
        let own = of_digit(all, digit);
        among(alive).find(|&letter| own[usize::from(letter)] == below).unwrap_or(below)
    }))
}

/// Where a limit word of a periodic directive comes from: a periodic point of the period.
#[derive(Debug, Clone, Copy)]
pub struct Origin {
    /// That point's first letter, which stands after the prefix.
    pub letter: Letter,
    /// The number of periods after which the letter's image starts with it again.
    pub order: usize,
}

impl Origin {
    /// In the order of their letters.
    pub fn all(all: Substitutions, period: &[Digit]) -> Vec<Self> {
        let next = firsts(all, period);
        let origin = |letter: Letter| {
            let later = std::iter::successors(Some(letter), |&own| Some(next[usize::from(own)]));
            let place = later.skip(1).take(next.len()).position(|other| other == letter)?;
            Some(Self { letter, order: place + 1 })
        };
        (0..next.len() as Letter).filter_map(origin).collect()
    }

    /// The one whose letter [`chosen`] gives.
    pub fn of(all: Substitutions, directive: &Directive, first: Option<Letter>) -> Result<Self> {
        let origins = Self::all(all, &directive.period);
        let letters: Vec<Letter> = origins.iter().map(|own| own.letter).collect();
        let letter = chosen(all, &directive.prefix, &letters, first)?;
        Ok(origins[letters.partition_point(|&own| own < letter)])
    }
}
