//! The map in floating point. It serves statistics, never the digits of a given point.

use crate::algorithm::{Algorithm, Choice, Digit};
use crate::number::{Matrix, Random, Vector};

/// The size of the noise that keeps orbits off the boundary and out of cycles, where exact
/// subtraction would otherwise take them.
const NOISE: f64 = 1.0 / (1u64 << 50) as f64;

pub struct FloatMap<'a> {
    pub algorithm: &'a Algorithm,
    pub random: Random,
}

/// One step: the branch taken and the new point.
pub struct Move {
    pub digit: Digit,
    pub point: Vector<f64>,
}

impl FloatMap<'_> {
    /// A random point: with the invariant density where it is known, else uniform.
    pub fn start(&mut self) -> Vector<f64> {
        match self.algorithm.density {
            Some(density) => density.sample(&mut self.random),
            None => self.algorithm.domain().fold(self.random.point()),
        }
    }

    /// The step from a point of the simplex; `None` where there is no branch.
    pub fn step(&mut self, point: &Vector<f64>) -> Option<Move> {
        let Choice::Branch(digit) = self.algorithm.choose(point, |value| value.partial_cmp(&0.0))
        else {
            return None;
        };
        let branch = self.algorithm.branch(digit);
        let image =
            branch.inverse.apply(point).map(|entry| entry.abs() + NOISE * self.random.unit());
        Some(Move { digit, point: image.normalised() })
    }

    /// Follows a random point for `steps` steps. Returns the diameter of its cylinder and the
    /// mean growth of the logarithm of the denominators, or `None` if the orbit ends.
    pub fn shrink_cylinder(&mut self, steps: usize) -> Option<(f64, f64)> {
        let (mut point, mut product, mut growth) = (self.start(), Matrix::<f64>::identity(), 0.0);
        for _ in 0..steps {
            let step = self.step(&point)?;
            product = product.then(&self.algorithm.branch(step.digit).matrix);
            let scale = product.column_sums().max();
            (point, product, growth) =
                (step.point, product.map(|entry| entry / scale), growth + scale.ln());
        }
        let [a, b, c] = product.columns().map(|column| column.normalised());
        let diameter = Vector::from_fn(|i| (a[i] - b[i]).abs().max((a[i] - c[i]).abs())).max();
        Some((diameter, growth / steps as f64))
    }
}
