//! Brun's, Selmer's and Poincaré's rules in any number of coordinates. The digit is the order of the
//! coordinates, from the least to the largest. Of two that are equal, the earlier counts as the lesser.

use super::{Choice, Digit};
use crate::number::{Coordinate, FormTerm, SparseMatrix};
use dashu_int::UBig;
use std::cmp::Ordering;

/// What is taken from what.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Taking {
    /// The second largest from the largest: Brun.
    Second,
    /// The least from the largest: Selmer.
    Least,
    /// From each the next smaller: Poincaré.
    Each,
}

#[derive(Debug, Clone, Copy)]
pub struct Order {
    pub taking: Taking,
    pub size: usize,
}

fn above(lesser: usize, greater: usize) -> [FormTerm; 2] {
    [(greater, 1.into()), (lesser, (-1).into())]
}

impl Order {
    pub fn digit(rising: &[usize]) -> Digit {
        Digit::of(&rising.iter().map(|&index| UBig::from(index)).collect::<Vec<_>>())
    }

    pub fn rising(&self, digit: &Digit) -> Vec<usize> {
        digit.numbers(self.size).map(|index| index.try_into().unwrap_or_default()).collect()
    }

    /// Sorts by insertion, with a binary search for each place.
    pub fn choose<T: Coordinate>(
        &self,
        point: &[T],
        mut sign: impl FnMut(&[FormTerm], T) -> Option<Ordering>,
    ) -> Choice {
        let mut rising = Vec::with_capacity(self.size);
        for index in 0..self.size {
            let (mut low, mut high) = (0, index);
            while low < high {
                let form = above(rising[low.midpoint(high)], index);
                match sign(&form, T::value_of(&form, point)) {
                    None => return Choice::Undecided,
                    Some(Ordering::Less) => high = low.midpoint(high),
                    Some(_) => low = low.midpoint(high) + 1,
                }
            }
            rising.insert(low, index);
        }
        Choice::Branch(Self::digit(&rising))
    }

    pub fn cone(&self, digit: &Digit) -> Vec<Vec<FormTerm>> {
        self.rising(digit).windows(2).map(|pair| above(pair[0], pair[1]).into()).collect()
    }

    /// The places in the order of what is taken, and of what it is taken from.
    fn pairs(&self) -> Vec<[usize; 2]> {
        let last = self.size - 1;
        match self.taking {
            Taking::Second => vec![[last - 1, last]],
            Taking::Least => vec![[0, last]],
            Taking::Each => (0..last).map(|place| [place, place + 1]).collect(),
        }
    }

    /// The entries of each column stand in the order of the letters in its image: a letter, and
    /// then those that it was taken from.
    pub fn matrix(&self, digit: &Digit) -> SparseMatrix {
        let (rising, pairs) = (self.rising(digit), self.pairs());
        let from = |place: &usize| pairs.iter().find(|pair| pair[0] == *place).map(|pair| pair[1]);
        let image = |place: usize| {
            std::iter::successors(Some(place), from).map(move |letter| (letter, place))
        };
        SparseMatrix::new(
            self.size,
            (0..self.size)
                .flat_map(image)
                .map(|(letter, place)| (rising[letter], rising[place], 1.into())),
        )
    }

    pub fn inverse(&self, digit: &Digit) -> SparseMatrix {
        let rising = self.rising(digit);
        let taken = self
            .pairs()
            .into_iter()
            .map(|[taken, from]| (rising[from], rising[taken], (-1).into()));
        SparseMatrix::new(
            self.size,
            (0..self.size).map(|index| (index, index, 1.into())).chain(taken),
        )
    }
}
