//! A branch-free SIMD kernel for any algorithm: the signs of its lines index a table of matrices.

use super::kernel::{Kernel, ORBITS, PAIRS, Pair};
use crate::algorithm::{Algorithm, Choice};
use std::array::from_fn;
use std::cmp::Ordering;
use wide::f64x2;

/// More than the most branches, and a power of two, so that an index needs no bounds check.
const SLOTS: usize = 32;

#[derive(Clone, Copy, Default)]
struct Entry {
    /// `M⁻¹` in the first lane and `Mᵀ` in the second.
    matrices: [[f64x2; 3]; 3],
    log_determinant: f64,
}

pub struct Table {
    /// The lines' coefficients, two lines at a time.
    lines: Vec<[f64x2; 3]>,
    /// The branch for each pattern of signs; bit `k` is set where line `k` is negative.
    branches: Vec<u8>,
    entries: Box<[Entry; SLOTS]>,
}

impl Table {
    pub fn new(algorithm: &Algorithm) -> Self {
        let mut lines = algorithm.lines.clone();
        lines.resize(lines.len().next_power_of_two().max(2), Default::default());
        let branches = (0..1usize << algorithm.lines.len()).map(|pattern| {
            let signs: [_; 16] = from_fn(|k| {
                Some(if pattern >> k & 1 == 1 { Ordering::Less } else { Ordering::Greater })
            });
            if let Choice::Branch(digit) = algorithm.choose_by_signs(&signs) { digit } else { 0 }
        });
        let mut entries = Box::new([Entry::default(); SLOTS]);
        for (entry, branch) in entries.iter_mut().zip(&algorithm.branches) {
            let determinant = branch.determinant as f64;
            let lanes = |i: usize, j: usize| {
                f64x2::new([
                    branch.inverse.0[i][j] as f64 / determinant,
                    branch.matrix.0[j][i] as f64,
                ])
            };
            *entry = Entry {
                matrices: [0, 1, 2].map(|i| [0, 1, 2].map(|j| lanes(i, j))),
                log_determinant: determinant.ln(),
            };
        }
        let mut branches: Vec<u8> = branches.collect();
        branches.resize(1 << lines.len(), 0);
        let lines = lines
            .chunks(2)
            .map(|two| [0, 1, 2].map(|i| f64x2::new([two[0][i] as f64, two[1][i] as f64])));
        Self { lines: lines.collect(), branches, entries }
    }

    /// Each orbit is three vectors `(x[i], w[i])`, so one product serves the point and the covector.
    #[inline(always)]
    fn run<const LINES: usize>(
        &self,
        orbits: &mut [[f64x2; 3]; ORBITS],
        steps: u32,
    ) -> [f64; ORBITS] {
        let (lines, branches) = (&self.lines[..LINES], &self.branches[..1 << (2 * LINES)]);
        let mut volumes = [0.0; ORBITS];
        for _ in 0..steps {
            for (orbit, volume) in orbits.iter_mut().zip(&mut volumes) {
                let [a, b, c] = *orbit;
                let [x, y, z] = [a, b, c].map(|lanes| f64x2::splat(lanes.to_array()[0]));
                let mut pattern = 0;
                for (k, line) in lines.iter().enumerate() {
                    pattern |= ((line[0] * x + line[1] * y + line[2] * z).to_bitmask() as usize
                        & 3)
                        << (2 * k);
                }
                let entry = &self.entries[usize::from(branches[pattern]) % SLOTS];
                *orbit = entry.matrices.map(|row| row[0] * a + row[1] * b + row[2] * c);
                *volume += entry.log_determinant;
            }
        }
        volumes
    }
}

impl Kernel for Table {
    fn is_sorted(&self) -> bool {
        false
    }

    fn advance(&self, pairs: &mut [Pair; PAIRS], steps: u32) -> [f64x2; PAIRS] {
        let mut orbits = from_fn(|k| {
            from_fn(|i| f64x2::transpose([pairs[k / 2].x[i], pairs[k / 2].w[i]])[k % 2])
        });
        let volumes = match self.lines.len() {
            1 => self.run::<1>(&mut orbits, steps),
            2 => self.run::<2>(&mut orbits, steps),
            4 => self.run::<4>(&mut orbits, steps),
            _ => self.run::<8>(&mut orbits, steps),
        };
        *pairs = from_fn(|k| {
            let [x, w] = [0, 1].map(|half| {
                from_fn(|i| f64x2::transpose([orbits[2 * k][i], orbits[2 * k + 1][i]])[half])
            });
            Pair { x, w }
        });
        from_fn(|k| f64x2::new([volumes[2 * k], volumes[2 * k + 1]]))
    }
}
