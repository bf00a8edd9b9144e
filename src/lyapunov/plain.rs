//! The plain scalar kernel, in `f64`. It serves any algorithm, and the others are tested against it.

use super::moments::Moments;
use super::schedule::{BURN_IN, ORBITS, Totals, early_steps};
use crate::number::Vector;
use crate::orbit::FloatMap;

/// A point of the simplex and a covector orthogonal to it.
#[derive(Clone, Copy)]
pub struct Tangent {
    pub x: Vector<f64>,
    pub w: Vector<f64>,
}

impl Tangent {
    /// Removes the part of the covector along the point, which rounding lets in, and scales it to
    /// size 1. Returns the size it had.
    pub fn renormalise(&mut self) -> f64 {
        let along = self.x.dot(&self.w);
        let w = self.w.map(|entry| entry - along);
        let size = w.map(|entry| entry.abs()).sum();
        self.w = w.map(|entry| entry / size);
        size
    }

    /// One step. Returns the logarithms of the point's shrinking, the covector's growth and the determinant.
    pub fn step(&mut self, map: &mut FloatMap) -> Vector<f64> {
        let Some(step) = map.step(&self.x) else { return Vector::default() };
        let branch = map.algorithm.branch(step.digit);
        *self = Self { x: step.point, w: branch.matrix.transpose().apply(&self.w) };
        Vector([branch.matrix.apply(&self.x).sum(), self.renormalise(), branch.determinant as f64])
            .map(|factor| factor.ln())
    }
}

/// Runs one shard: orbits of `length` steps.
pub fn sample(mut map: FloatMap, length: u32) -> Moments {
    let totals = [(); ORBITS].map(|()| {
        let mut tangent = Tangent { x: map.start(), w: map.random.point() };
        let mut advance = |sums: [f64; 3], steps: u32| {
            (0..steps)
                .map(|_| tangent.step(&mut map))
                .fold(sums, |sums, step| [0, 1, 2].map(|k| sums[k] + step[k]))
        };
        let (burn_in, early) = (advance([0.0; 3], BURN_IN)[0], early_steps(length).unwrap_or(0));
        let start = advance([0.0; 3], early);
        Totals { sums: advance(start, length - early), burn_in, early: (start[0], early) }
    });
    Moments::of(&totals, length)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::Random;

    #[test]
    fn it_agrees_with_the_simd_kernel() {
        let algorithm = &crate::Algorithm::built_in("reverse").unwrap();
        let shards = (0..10)
            .map(|index| sample(FloatMap { algorithm, random: Random::new(3, index) }, 10_000));
        let plain =
            shards.fold(Moments::default(), Moments::merged).estimate(algorithm).refined.unwrap();
        let simd = crate::lyapunov(algorithm, 20_000_000, 3).unwrap().refined.unwrap();
        assert!((plain[0] - simd[0]).abs() < 3.0 * plain[1].hypot(simd[1]), "{plain:?} {simd:?}");
    }
}
