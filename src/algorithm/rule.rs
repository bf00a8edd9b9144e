//! What orbits, words and exponents need of an algorithm: a point's digit, and that digit's cone,
//! matrix and substitution.

use super::division::Division;
use super::order::Order;
use super::table::Table;
use super::{Choice, Digit, Substitution};
use crate::number::{BigMatrix, Coordinate, FormTerm, SparseMatrix};
use dashu_int::UBig;
use std::borrow::Cow;
use std::cmp::Ordering;
use std::sync::Arc;

/// Digits that no table lists share so many colours.
const TONES: usize = 8;

#[derive(Debug, Clone)]
pub enum Rule {
    Table(Arc<Table>),
    Order(Order),
    Division(Division),
}

impl Rule {
    pub fn coordinates(&self) -> usize {
        match self {
            Self::Table(_) => 3,
            Self::Order(order) => order.size,
            Self::Division(division) => division.size(),
        }
    }

    /// The digit of a point whose coordinates are positive. `sign` gets each linear form that the
    /// choice turns on, with its value at the point, and gives its sign if it can tell.
    #[inline]
    pub fn choose<T: Coordinate>(
        &self,
        point: &[T],
        sign: impl FnMut(&[FormTerm], T) -> Option<Ordering>,
    ) -> Choice {
        match self {
            Self::Table(table) => table.choose(point, sign),
            Self::Order(order) => order.choose(point, sign),
            Self::Division(division) => division.choose(point, sign),
        }
    }

    /// The forms that are not negative on the digit's cone.
    pub fn cone(&self, digit: &Digit) -> Vec<Vec<FormTerm>> {
        match self {
            Self::Table(table) => {
                table.branches[digit.index()].cone.iter().map(|side| side.form.terms()).collect()
            }
            Self::Order(order) => order.cone(digit),
            Self::Division(division) => division.cone(digit),
        }
    }

    /// The matrix `M`, which gives a point back from its image.
    #[inline]
    pub fn matrix(&self, digit: &Digit) -> Cow<'_, SparseMatrix> {
        match self {
            Self::Table(table) => Cow::Borrowed(&table.steps[digit.index()][0]),
            Self::Order(order) => Cow::Owned(order.matrix(digit)),
            Self::Division(division) => Cow::Owned(division.matrix(digit)),
        }
    }

    /// The least integer matrix that acts on rays as `M⁻¹` does. For Reverse's branch 4 it is twice
    /// the inverse, as in the paper.
    #[inline]
    pub fn inverse(&self, digit: &Digit) -> Cow<'_, SparseMatrix> {
        match self {
            Self::Table(table) => Cow::Borrowed(&table.steps[digit.index()][1]),
            Self::Order(order) => Cow::Owned(order.inverse(digit)),
            Self::Division(division) => Cow::Owned(division.inverse(digit)),
        }
    }

    /// `|det M|`
    pub fn determinant(&self, digit: &Digit) -> i64 {
        if let Self::Table(table) = self { table.branches[digit.index()].determinant } else { 1 }
    }

    /// What [`Self::inverse`] is `M⁻¹` times.
    pub fn excess(&self, digit: &Digit) -> i64 {
        if let Self::Table(table) = self { table.excesses[digit.index()] } else { 1 }
    }

    pub fn substitution(&self, digit: &Digit) -> Cow<'_, Substitution> {
        match self {
            Self::Table(table) => Cow::Borrowed(&table.branches[digit.index()].substitution),
            _ => Cow::Owned(Substitution::of_columns(&self.matrix(digit))),
        }
    }

    /// The product `M[a0] ⋯ M[a(n-1)]`.
    pub fn product(&self, word: &[Digit]) -> BigMatrix {
        BigMatrix::of_steps(self.coordinates(), 0..word.len(), &|back| {
            self.matrix(&word[word.len() - 1 - back])
        })
    }

    /// What the steps of a word do to a point, one after the other.
    pub fn passage(&self, word: &[Digit]) -> BigMatrix {
        BigMatrix::of_steps(self.coordinates(), 0..word.len(), &|index| self.inverse(&word[index]))
    }

    /// The digits of a table. Of any other rule, a few whose substitutions have among them all the
    /// ways in which its images can start.
    pub fn examples(&self) -> Vec<Digit> {
        match self {
            Self::Table(table) => (0..table.branches.len() as u8).map(Digit::listed).collect(),
            Self::Order(order) => {
                let rising: Vec<usize> = (0..order.size).collect();
                [rising.clone(), rising.into_iter().rev().collect()]
                    .map(|own| Order::digit(&own))
                    .into()
            }
            Self::Division(division) => {
                let count = division.quotients();
                let base = if count == 1 { TONES } else { 3 };
                let quotients = |code: usize| {
                    (0..count).rev().map(move |k| {
                        UBig::from(if k < 2 { code / base.pow(k as u32) % base } else { 0 })
                    })
                };
                (0..base.pow(count.min(2) as u32))
                    .map(|code| Digit::of(&quotients(code).collect::<Vec<_>>()))
                    .collect()
            }
        }
    }

    /// The number of the digit's colour, below [`Self::tones`]. Branches that touch have different ones.
    pub fn tone(&self, digit: &Digit) -> usize {
        match self {
            Self::Table(_) => digit.index(),
            Self::Order(order) => order.rising(digit)[order.size - 1],
            Self::Division(division) => digit
                .numbers(division.quotients())
                .fold(0, |tone, own| (3 * tone + own % TONES) % TONES),
        }
    }

    pub fn tones(&self) -> usize {
        match self {
            Self::Table(table) => table.branches.len(),
            Self::Order(order) => order.size,
            Self::Division(_) => TONES,
        }
    }
}
