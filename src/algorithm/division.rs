//! Rules with infinitely many branches. The digit is a list of whole quotients.
//!
//! ```text
//! Jacobi-Perron   (x2 mod x1, …, xn mod x1, x1)    1→2, …, n→1 2^a 3^b …
//! triangle        (x2, x3, (x1 - x2) mod x3)       1→12, 2→1^k 3, 3→1
//! ```

use super::{Choice, Digit};
use crate::number::{Coordinate, FormTerm, SparseMatrix, Weight};
use dashu_int::{IBig, UBig};
use std::cmp::Ordering;

#[derive(Debug, Clone, Copy)]
pub enum Division {
    /// In so many coordinates.
    JacobiPerron(usize),
    Triangle,
}

impl Division {
    pub fn size(self) -> usize {
        if let Self::JacobiPerron(size) = self { size } else { 3 }
    }

    pub fn quotients(self) -> usize {
        if let Self::JacobiPerron(size) = self { size - 1 } else { 1 }
    }

    /// The coordinate that is divided by.
    pub fn divisor(self) -> usize {
        if let Self::JacobiPerron(_) = self { 0 } else { 2 }
    }

    /// What is left of dividend `index` once the divisor has been taken from it so many `times`.
    pub fn remainder(self, index: usize, times: &UBig) -> Vec<FormTerm> {
        let taken = (self.divisor(), Weight::from(-IBig::from(times.clone())));
        match self {
            Self::JacobiPerron(_) => vec![(index + 1, 1.into()), taken],
            Self::Triangle => vec![(0, 1.into()), (1, (-1).into()), taken],
        }
    }

    /// The form that is positive where quotient `index` is below `bound`.
    pub fn below(self, index: usize, bound: &UBig) -> Vec<FormTerm> {
        self.remainder(index, bound)
            .into_iter()
            .map(|(own, weight)| (own, (-weight.whole()).into()))
            .collect()
    }

    /// Each quotient is guessed, and then proved by the signs of two remainders.
    pub fn choose<T: Coordinate>(
        self,
        point: &[T],
        mut sign: impl FnMut(&[FormTerm], T) -> Option<Ordering>,
    ) -> Choice {
        let quotient = |index: usize| {
            let dividend = T::value_of(&self.remainder(index, &UBig::ZERO), point);
            let guess = dividend.guess_quotient(&point[self.divisor()])?;
            if T::IS_ROUNDED {
                return Some(guess);
            }
            let mut fits = |times: &UBig| {
                let form = self.remainder(index, times);
                sign(&form, T::value_of(&form, point)).map(Ordering::is_ge)
            };
            let least = if fits(&guess)? {
                guess
            } else {
                Some(guess.max(UBig::ONE) - 1u8).filter(|less| fits(less) == Some(true))?
            };
            let next = &least + 1u8;
            if fits(&next)? { (!fits(&(&next + 1u8))?).then_some(next) } else { Some(least) }
        };
        let quotients: Option<Vec<UBig>> = (0..self.quotients()).map(quotient).collect();
        quotients.map_or(Choice::Undecided, |quotients| Choice::Branch(Digit::of(&quotients)))
    }

    pub fn cone(self, digit: &Digit) -> Vec<Vec<FormTerm>> {
        let sides = |(index, own): (usize, UBig)| {
            [self.remainder(index, &own), self.below(index, &(own + 1u8))]
        };
        digit.numbers(self.quotients()).enumerate().flat_map(sides).collect()
    }

    /// The entries of each column stand in the order of the letters in its image.
    pub fn matrix(self, digit: &Digit) -> SparseMatrix {
        let quotients = digit.numbers(self.quotients()).map(|own| Weight::from(IBig::from(own)));
        let once = |(letter, of): (usize, usize)| (letter, of, Weight::Small(1));
        match self {
            Self::JacobiPerron(size) => {
                let shifted = (0..size).map(|letter| ((letter + 1) % size, letter)).map(once);
                SparseMatrix::new(
                    size,
                    shifted
                        .chain((1..).zip(quotients).map(|(letter, own)| (letter, size - 1, own))),
                )
            }
            Self::Triangle => {
                let rest = [(2, 1), (0, 0), (1, 0), (0, 2)].map(once);
                SparseMatrix::new(3, quotients.map(|own| (0, 1, own)).chain(rest))
            }
        }
    }

    pub fn inverse(self, digit: &Digit) -> SparseMatrix {
        let (first, kept): (usize, &[(usize, usize)]) = match self {
            Self::JacobiPerron(size) => (0, &[(size - 1, 0)]),
            Self::Triangle => (2, &[(0, 1), (1, 2)]),
        };
        let remainders = digit.numbers(self.quotients()).enumerate().flat_map(|(index, own)| {
            self.remainder(index, &own)
                .into_iter()
                .map(move |(column, weight)| (first + index, column, weight))
        });
        SparseMatrix::new(
            self.size(),
            remainders.chain(kept.iter().map(|&(row, column)| (row, column, 1.into()))),
        )
    }
}
