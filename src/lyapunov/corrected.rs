//! λ2 as the mean of `R` along the chain that runs the algorithm backwards.
//!
//! That mean is λ2 whatever the corrector `u` is. With a good `u`, `R` is nearly a function `g` of the
//! point alone. So `g` is integrated by quadrature, and only the small `R - g` is sampled.

use super::baseline::Baseline;
use super::moments::Estimate;
use super::schedule::ORBITS;
use crate::algorithm::{Chain, Density, Integrals, MAX_MOVES, Move};
use crate::corrector::{Spline, turn};
use crate::error::{Result, ensure};
use crate::limits::LEAST_ERROR;
use crate::number::logarithm;
use crate::random::Random;
use serde::{Deserialize, Serialize};
use wide::f64x2;

/// The first stage is at least this sharp, and each later one ten times as sharp.
const FIRST_ERROR: f64 = 1e-4;
/// Steps before recording, in which the direction forgets its start.
const BURN_IN: u32 = 500;
/// A standard error from fewer orbits than these shards hold is too rough to stop on.
const LEAST_SHARDS: u32 = 12;

/// One of the ever sharper runs that lead to a wanted standard error.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub struct Refinement {
    index: u32,
    pub error: f64,
    /// The gap of the corrector for which finding it and sampling take about as long.
    pub gap: f64,
    /// The recorded steps of each orbit.
    length: u32,
    /// The fewest shards that it has.
    shards: u32,
}

/// Over the orbits so far, the sums of their means of `R - g` and of the squares of those.
#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
pub struct Residues {
    pub shards: u32,
    sums: [f64; 2],
}

impl Refinement {
    pub fn all(error: f64) -> Result<Vec<Self>> {
        ensure!(
            (LEAST_ERROR..=1.0).contains(&error),
            Limit,
            "The standard error must be from {LEAST_ERROR:e} to 1."
        );
        let earlier = (FIRST_ERROR / error * 1.001).log10().max(0.0) as u32;
        let run = |index: u32| {
            let error = error * 10f64.powi((earlier - index) as i32);
            let length = (2e-4 / error).clamp(2e3, 1e5) as u32;
            Self { index, error, gap: 0.6 * error.sqrt(), length, shards: LEAST_SHARDS }
        };
        Ok((0..=earlier).map(run).collect())
    }

    /// How many shards the run needs in all, as far as those so far tell.
    pub fn shards(&self, residues: &Residues) -> u32 {
        if residues.shards < self.shards {
            return self.shards;
        }
        let excess = (residues.error() / self.error).powi(2);
        (f64::from(residues.shards) * if excess <= 1.0 { 1.0 } else { 1.02 * excess }).ceil() as u32
    }

    /// One shard's orbits, which depend on the seed and the indices of the run and the shard alone.
    pub fn shard(
        &self,
        density: &Density,
        u: &Spline,
        g: &Baseline,
        [seed, index]: [u64; 2],
    ) -> Residues {
        let mut random = Random::new(seed, u64::from(self.index) << 32 | index);
        let chain = density.model.chain();
        let mut walkers = [(); ORBITS].map(|()| {
            let (y, _) = density.model.sample(&mut random);
            let (place, angle) = ([y[1] / y[0], y[2] / y[1]], random.unit() * std::f64::consts::PI);
            let vector = [angle.cos(), angle.sin()];
            Walker { place, vector, own: u.value(place, turn(vector)) }
        });
        // The orbits take turns, so that the processor can overlap their waits for memory.
        let mut advance = |steps: u32| {
            let mut sums = [0.0; ORBITS];
            for _ in 0..steps {
                for (walker, sum) in walkers.iter_mut().zip(&mut sums) {
                    *sum += -g.value(walker.place) + walker.step(&chain, u, random.unit());
                }
            }
            sums.map(|sum| sum / f64::from(steps))
        };
        advance(BURN_IN);
        let means = advance(self.length);
        Residues { shards: 1, sums: [1, 2].map(|k| means.iter().map(|mean| mean.powi(k)).sum()) }
    }

    /// `integral` is that of the baseline.
    pub fn estimate(&self, density: &Density, integral: f64, residues: &Residues) -> Estimate {
        let Integrals { lambda1, sum } = density.integrals();
        let (lambda2, error) = (integral + residues.sums[0] / residues.orbits(), residues.error());
        Estimate {
            lambda: [lambda1, lambda2, sum - lambda1 - lambda2],
            stderr: [Integrals::ERROR, error, error],
            eta: [1.0 - lambda2 / lambda1, error / lambda1],
            sum: [sum, Integrals::ERROR],
            refined: Some([lambda2, error]),
            steps: residues.orbits() * f64::from(self.length),
            settled: true,
            known: 3,
        }
    }
}

struct Walker {
    place: [f64; 2],
    /// `(α, β)`, of length 1.
    vector: [f64; 2],
    /// `u` there.
    own: f64,
}

impl Walker {
    /// Returns `R`, and takes the branch that `chance`, uniform in (0, 1), picks.
    #[inline(always)]
    fn step(&mut self, chain: &Chain, u: &Spline, chance: f64) -> f64 {
        let ([x, y], moves) = (self.vector, chain.moves(self.place));
        let mut images = [[0.0; 2]; MAX_MOVES];
        for (image, Move { tangent: [a, b], .. }) in images.iter_mut().zip(&moves) {
            *image = [a[0] * x + a[1] * y, b[0] * x + b[1] * y];
        }
        let mut values = [0.0; MAX_MOVES];
        let (mut total, mut below, mut taken) = (-self.own, 0.0, 0);
        let square = |k: usize| images[k][0] * images[k][0] + images[k][1] * images[k][1];
        let squares = |k: usize| f64x2::new([square(k), square(k + 1)]);
        let logs: [f64; MAX_MOVES] = bytemuck::cast([logarithm(squares(0)), logarithm(squares(2))]);
        for (k, Move { chance: own, place, .. }) in moves[..chain.len()].iter().enumerate() {
            values[k] = u.value(*place, turn(images[k]));
            total += own * (0.5 * logs[k] + values[k]);
            taken += usize::from(k > 0 && below < chance);
            below += own;
        }
        let scale = 1.0 / square(taken).sqrt();
        let vector = [images[taken][0] * scale, images[taken][1] * scale];
        *self = Self { place: moves[taken].place, vector, own: values[taken] };
        total
    }
}

impl Residues {
    pub fn merged(self, other: Self) -> Self {
        Self {
            shards: self.shards + other.shards,
            sums: [0, 1].map(|k| self.sums[k] + other.sums[k]),
        }
    }

    fn orbits(&self) -> f64 {
        f64::from(self.shards) * ORBITS as f64
    }

    fn error(&self) -> f64 {
        let [mean, square] = self.sums.map(|sum| sum / self.orbits());
        ((square - mean * mean).max(0.0) / (self.orbits() - 1.0)).sqrt()
    }
}
