//! Which letters a limit word comes from.
//!
//! A limit word is a chain of letters, one at each level, in which each is the first letter of the
//! next one's image. A substitution may send two letters to one first letter, and then chains die
//! out. Which survive depends on digits that may lie far ahead.

use crate::algorithm::{Algorithm, Digit, Letter, spell};
use crate::error::{Result, error};

/// The first letter of each letter's image.
pub type Firsts = [Letter; 3];

fn of_digit(algorithm: &Algorithm, digit: Digit) -> Firsts {
    [0, 1, 2].map(|letter| algorithm.branch(digit).substitution.image(letter)[0])
}

fn composed(outer: Firsts, inner: Firsts) -> Firsts {
    inner.map(|letter| outer[usize::from(letter)])
}

pub fn firsts(algorithm: &Algorithm, digits: &[Digit]) -> Firsts {
    digits.iter().fold([0, 1, 2], |outer, &digit| composed(outer, of_digit(algorithm, digit)))
}

/// Whether no further digits, whatever they are, can remove a letter from `survivors`.
pub fn is_settled(algorithm: &Algorithm, survivors: Firsts) -> bool {
    let (mut reached, mut next) = (vec![survivors], 0);
    while let Some(&outer) = reached.get(next) {
        for digit in algorithm.digits() {
            let further = composed(outer, of_digit(algorithm, digit));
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
    algorithm: &Algorithm,
    digits: &[Digit],
    survivors: &[Letter],
    first: Option<Letter>,
) -> Result<Letter> {
    let mut alive = vec![[0, 1, 2].map(|letter| survivors.contains(&letter))];
    for &digit in digits.iter().rev() {
        let (above, own) = (alive[alive.len() - 1], of_digit(algorithm, digit));
        alive.push([0, 1, 2].map(|letter| (0..3).any(|k| above[k] && own[k] == letter)));
    }
    alive.reverse();
    let starts: Vec<Letter> = (0..3).filter(|&letter| alive[0][usize::from(letter)]).collect();
    let Some(&start) = starts.iter().find(|&&start| first.is_none_or(|first| first == start))
    else {
        let possible: Vec<String> = starts.iter().map(|&start| spell(&[start])).collect();
        return Err(error!(
            "No limit word of this sequence starts with that letter: they start with {}.",
            possible.join(" or ")
        ));
    };
    Ok(digits.iter().zip(&alive[1..]).fold(start, |below, (&digit, alive)| {
        (0..3)
            .zip(of_digit(algorithm, digit))
            .find(|&(k, own)| alive[usize::from(k)] && own == below)
            .map_or(below, |found| found.0)
    }))
}
