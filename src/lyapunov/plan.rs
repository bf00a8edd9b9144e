//! How a run is cut into shards, and which kernel runs them.

use super::kernel::{self, Kernel};
use super::moments::Moments;
use super::plain;
use super::tuned::tuned;
use crate::algorithm::Algorithm;
use crate::error::{Result, ensure};
use crate::number::Random;
use crate::orbit::FloatMap;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// The orbits in one shard.
pub const ORBITS: usize = 20;
/// Steps before recording, in which the covector finds the direction of λ2 and, where the density
/// is not known, the point forgets its uniform start.
pub const BURN_IN: u32 = 2048;
const MAX_STEPS: u64 = 10_000_000_000_000;
/// Shards come in batches of this many, so that every run has 1,000 orbits or more.
const BATCH: u64 = 50;
const PROBES: usize = 32;

#[derive(Debug, Clone, Copy, Serialize, Deserialize, Tsify)]
pub struct Plan {
    pub shards: u32,
    /// The steps of each orbit.
    pub length: u32,
    /// A rough λ1, which sets how often a kernel refills its points.
    pub growth: f64,
}

impl Plan {
    pub fn new(algorithm: &Algorithm, steps: u64) -> Result<Self> {
        ensure!((1..=MAX_STEPS).contains(&steps), "The number of steps must be from 1 to 10^13.");
        // What an orbit keeps of its start falls like 1/length, and the standard error like
        // 1/√steps. So orbits grow with the root of the steps, and that bias stays below the error.
        let longest = (10 * steps.isqrt()).max(1_000_000);
        let shards = BATCH * steps.div_ceil(BATCH * ORBITS as u64 * longest);
        let length = steps.div_ceil(shards * ORBITS as u64) as u32;
        Ok(Self { shards: shards as u32, length, growth: probe(algorithm)? })
    }

    /// One shard's orbits, which depend on the seed and the index alone. They run in the algorithm's
    /// tuned kernel, else in the `compiled` one, else in the plain one.
    pub fn shard(
        &self,
        algorithm: &Algorithm,
        compiled: Option<&dyn Kernel>,
        seed: u64,
        index: u32,
    ) -> Moments {
        let map = FloatMap { algorithm, random: Random::new(seed, index.into()) };
        let kernel = algorithm.id.and_then(tuned).or(compiled);
        match kernel.map(|kernel| (kernel, kernel.layout().block(self.growth))) {
            Some((kernel, block @ 1..)) => kernel::sample(kernel, map, self.length, block),
            _ => plain::sample(map, self.length),
        }
    }
}

/// A rough λ1, or the reason why exponents would mean nothing. An algorithm counts as convergent
/// if three in four random cylinders of depth 1,000 are smaller than 1e-4.
pub fn probe(algorithm: &Algorithm) -> Result<f64> {
    algorithm.growth.get_or_init(|| sample_growth(algorithm)).clone()
}

fn sample_growth(algorithm: &Algorithm) -> Result<f64> {
    ensure!(
        !algorithm.has_gap,
        "The algorithm is partial: a typical orbit falls into its gap and ends, so it has no exponents."
    );
    let mut map = FloatMap { algorithm, random: Random::new(0, 0) };
    let samples = (0..PROBES).filter_map(|_| map.shrink_cylinder(1000));
    let growths: Vec<f64> =
        samples.filter(|(diameter, _)| *diameter < 1e-4).map(|(_, growth)| growth).collect();
    ensure!(
        4 * growths.len() >= 3 * PROBES,
        "The algorithm is not convergent: {} of {PROBES} random cylinders had not shrunk to a point after 1,000 steps. Its exponents would mean nothing.",
        PROBES - growths.len()
    );
    Ok(growths.iter().sum::<f64>() / growths.len() as f64)
}
