//! The largest eigenvalue of a matrix without negative entries, and its eigenvector, exactly.

use super::polynomial::Polynomial;
use super::solution::Solution;
use crate::number::balls::{Ball, Precision};
use crate::number::linear::{BigMatrix, sum};
use dashu_base::BitTest;
use dashu_int::IBig;

#[derive(Debug, Clone)]
pub struct Perron {
    pub characteristic: Polynomial,
    /// The spectral radius, which is the largest real root.
    pub radius: Solution,
    /// The direction that `matrix^n · (1, …, 1)` takes, in the mean if it cycles, as polynomials in
    /// the radius. An entry that is zero is the zero polynomial, and a whole radius gives constants.
    pub direction: Vec<Polynomial>,
}

impl Perron {
    /// The method of Faddeev and LeVerrier gives the characteristic polynomial and `adj(t - matrix)`.
    /// The direction is the first term of `adj(t - matrix) · (1, …, 1)` at the radius that is not zero.
    pub fn of(matrix: &BigMatrix) -> Self {
        let size = matrix.size;
        let (mut part, mut coefficients) = (BigMatrix::identity(size), vec![IBig::ONE]);
        let mut rows = vec![Vec::new(); size];
        for k in 1..=size {
            rows.iter_mut().zip(part.rows()).for_each(|(own, row)| own.insert(0, sum(row)));
            let next = matrix.times(&part);
            let coefficient = -(0..size).map(|i| next.at(i, i)).sum::<IBig>() / k;
            part = BigMatrix::from_fn(size, |i, j| next.at(i, j) + &coefficient * u8::from(i == j));
            coefficients.insert(0, coefficient);
        }
        let characteristic = Polynomial::new(coefficients);
        let radius = Solution::largest(&characteristic);
        let mut direction: Vec<_> = rows.into_iter().map(Polynomial::new).collect();
        while direction.iter().all(|entry| radius.sign_of(entry).is_eq()) {
            direction = direction.iter().map(Polynomial::derivative).collect();
        }
        let whole = radius.rational().map(|root| Polynomial::new([-root.numerator(), IBig::ONE]));
        let simplest = |entry: &Polynomial| match &whole {
            Some(factor) => entry.divided(factor)[1].clone(),
            None if radius.sign_of(entry).is_eq() => Polynomial::default(),
            None => entry.clone(),
        };
        Self { direction: direction.iter().map(simplest).collect(), characteristic, radius }
    }

    /// The direction in balls, each exact or with a relative radius of 2^-bits at most.
    pub fn enclose(&self, bits: usize) -> Vec<Ball> {
        if self.direction.iter().all(|entry| entry.degree() == 0) {
            return self.direction.iter().map(|entry| Ball::exact(entry.leading())).collect();
        }
        let size = self.radius.enclose(Precision(0)).magnitude().bit_len();
        let mut precision = Precision(bits + 2 * size + 64);
        loop {
            let radius = self.radius.enclose(precision);
            let value = |entry: &Polynomial| entry.enclose(&radius, precision);
            let balls: Vec<Ball> = self.direction.iter().map(value).collect();
            if balls.iter().all(|ball| ball.is_sharp(bits)) {
                return balls;
            }
            precision.0 *= 2;
        }
    }
}
