//! A square matrix of integers in any number of coordinates, and long products of steps.

use super::matrix3::Matrix3;
use super::sparse::{FormTerm, MatrixEntry, SparseMatrix, Weighable, Weight};
use super::vector::Vector;
use crate::number::ratio::{most_bits, quotient};
use dashu_int::IBig;
use std::borrow::Cow;
use std::ops::Range;

/// A product in machine integers takes no further step once an entry is above this.
const MAX_ENTRY: i64 = 1 << 40;
/// A longer product is taken by halves.
const LONG: usize = 2048;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct BigMatrix {
    pub size: usize,
    /// By rows.
    entries: Vec<IBig>,
}

/// The product of a few steps with small weights, in machine integers.
pub struct SmallProduct {
    size: usize,
    entries: Vec<i64>,
    spare: Vec<i64>,
    is_full: bool,
}

impl SmallProduct {
    pub fn new(size: usize) -> Self {
        let entries: Vec<i64> = (0..size * size).map(|k| (k % (size + 1) == 0).into()).collect();
        Self { size, spare: entries.clone(), entries, is_full: false }
    }

    /// Multiplies by `step` on the left, if there is room for that.
    #[inline]
    pub fn take(&mut self, step: &SparseMatrix) -> bool {
        if self.is_full {
            return false;
        }
        self.spare.fill(0);
        for MatrixEntry { row, column, weight } in &step.entries {
            let Weight::Small(weight) = weight else { return false };
            let [to, from] = [row, column].map(|index| index * self.size..(index + 1) * self.size);
            self.spare[to]
                .iter_mut()
                .zip(&self.entries[from])
                .for_each(|(sum, own)| *sum += weight * own);
        }
        std::mem::swap(&mut self.entries, &mut self.spare);
        self.is_full = self.entries.iter().any(|entry| entry.abs() > MAX_ENTRY);
        true
    }

    pub fn finish(&self) -> BigMatrix {
        BigMatrix {
            size: self.size,
            entries: self.entries.iter().map(|&entry| entry.into()).collect(),
        }
    }
}

impl From<&SparseMatrix> for BigMatrix {
    fn from(step: &SparseMatrix) -> Self {
        let mut square = Self::from_fn(step.size, |_, _| IBig::ZERO);
        for MatrixEntry { row, column, weight } in &step.entries {
            square.entries[row * step.size + column] += weight.whole();
        }
        square
    }
}

impl BigMatrix {
    pub fn from_fn(size: usize, mut entry: impl FnMut(usize, usize) -> IBig) -> Self {
        Self { size, entries: (0..size * size).map(|k| entry(k / size, k % size)).collect() }
    }

    pub fn identity(size: usize) -> Self {
        SmallProduct::new(size).finish()
    }

    /// The steps with these indices, one after the other: the last stands on the left.
    pub fn of_steps<'a>(
        size: usize,
        indices: Range<usize>,
        step: &dyn Fn(usize) -> Cow<'a, SparseMatrix>,
    ) -> Self {
        if indices.len() > LONG {
            let middle = indices.start.midpoint(indices.end);
            let [early, late] = [indices.start..middle, middle..indices.end]
                .map(|half| Self::of_steps(size, half, step));
            return late.times(&early);
        }
        let (mut done, mut stretch) = (Vec::new(), SmallProduct::new(size));
        for step in indices.map(step) {
            if !stretch.take(&step) {
                done.push(std::mem::replace(&mut stretch, SmallProduct::new(size)).finish());
                done.extend((!stretch.take(&step)).then(|| Self::from(&*step)));
            }
        }
        done.push(stretch.finish());
        while done.len() > 1 {
            let joined = |pair: &[Self]| {
                pair.get(1).map_or_else(|| pair[0].clone(), |late| late.times(&pair[0]))
            };
            done = done.chunks(2).map(joined).collect();
        }
        done.swap_remove(0)
    }

    pub fn rows(&self) -> std::slice::Chunks<'_, IBig> {
        self.entries.chunks(self.size)
    }

    pub fn at(&self, row: usize, column: usize) -> &IBig {
        &self.entries[row * self.size + column]
    }

    pub fn transpose(&self) -> Self {
        Self::from_fn(self.size, |i, j| self.at(j, i).clone())
    }

    pub fn times(&self, other: &Self) -> Self {
        Self::from_fn(self.size, |i, j| {
            (0..self.size).map(|k| self.at(i, k) * other.at(k, j)).sum()
        })
    }

    /// `self · vector`
    pub fn image<T: Weighable>(&self, vector: &[T]) -> Vec<T> {
        let of_row = |row: &[IBig]| {
            let mut value = T::default();
            let terms = row.iter().zip(vector).filter(|(weight, _)| !weight.is_zero());
            terms.for_each(|(weight, entry)| value.add_large(weight, entry));
            value
        };
        self.rows().map(of_row).collect()
    }

    /// The coefficients of the linear form `x ↦ form · (self · x)`.
    pub fn pull_back(&self, form: &[FormTerm]) -> Vec<IBig> {
        self.transpose().rows().map(|column| IBig::value_of(form, column)).collect()
    }

    /// By the elimination of Bareiss, whose divisions are exact.
    pub fn determinant(&self) -> IBig {
        let mut rows: Vec<Vec<IBig>> = self.rows().map(Vec::from).collect();
        let (mut pivot, mut sign) = (IBig::ONE, 1i8);
        for k in 0..self.size {
            let Some(place) = rows.iter().position(|row| !row[k].is_zero()) else {
                return IBig::ZERO;
            };
            let top = rows.remove(place);
            sign *= if place % 2 == 1 { -1 } else { 1 };
            for row in &mut rows {
                *row = row
                    .iter()
                    .zip(&top)
                    .map(|(own, above)| (own * &top[k] - above * &row[k]) / &pivot)
                    .collect();
            }
            pivot = top[k].clone();
        }
        pivot * sign
    }

    /// The matrix with 1 for each entry that is not zero.
    pub fn pattern(&self) -> Self {
        Self::from_fn(self.size, |i, j| self.at(i, j).signum())
    }

    /// Whether some power is positive, for a matrix without negative entries. By Wielandt's bound,
    /// the power `size²` then is.
    pub fn is_primitive(&self) -> bool {
        let squarings = 0..=2 * (self.size.ilog2() + 1);
        let power = squarings.fold(self.pattern(), |power, _| power.times(&power).pattern());
        power.entries.iter().all(IBig::is_one)
    }

    /// Whether some power has a column without a zero, for a matrix without negative entries. The
    /// powers up to `size²` are tried.
    pub fn has_full_column(&self) -> bool {
        let pattern = self.pattern();
        let powers =
            std::iter::successors(Some(pattern.clone()), |own| Some(own.times(&pattern).pattern()));
        let mut powers = powers.take(self.size.pow(2));
        powers.any(|own| own.transpose().rows().any(|column| column.iter().all(IBig::is_one)))
    }

    /// The length of the largest entry.
    pub fn bits(&self) -> usize {
        most_bits(&self.entries)
    }

    pub fn texts(&self) -> Vec<Vec<String>> {
        self.rows().map(|row| row.iter().map(IBig::to_string).collect()).collect()
    }

    /// A matrix in three coordinates, as plane geometry takes it.
    pub fn matrix3(&self) -> Matrix3<IBig> {
        Matrix3::from_fn(|i, j| self.at(i, j).clone())
    }

    pub fn rounded(&self) -> Matrix3<f64> {
        Matrix3::from_fn(|i, j| quotient(self.at(i, j), &IBig::ONE))
    }
}

impl From<&Matrix3<i64>> for SparseMatrix {
    fn from(matrix: &Matrix3<i64>) -> Self {
        Self::new(3, (0..9).map(|k| (k / 3, k % 3, matrix.0[k / 3][k % 3].into())))
    }
}

impl Vector<i64> {
    pub fn terms(&self) -> Vec<FormTerm> {
        (0..3).filter(|&i| self[i] != 0).map(|i| (i, self[i].into())).collect()
    }
}
