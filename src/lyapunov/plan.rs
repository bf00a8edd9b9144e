//! How a run is cut into shards, and which kernel runs them.

use super::kernel::{ORBITS, sample};
use super::moments::Moments;
use super::table::Table;
use super::tuned::{ArnouxRauzyPoincare, Brun, Cassaigne, Reverse, Selmer, Tuned};
use crate::algorithm::Algorithm;
use crate::error::{Result, ensure};
use crate::number::Random;
use crate::orbit::FloatMap;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

const MAX_STEPS: u64 = 10_000_000_000_000;
/// Shards come in batches of this many, so that every run has 400 orbits or more.
const BATCH: u64 = 50;
const MAX_LENGTH: u64 = 2_500_000;
const PROBES: usize = 32;

#[derive(Debug, Clone, Copy, Serialize, Deserialize, Tsify)]
pub struct Plan {
    pub shards: u32,
    /// The steps of each orbit.
    pub length: u32,
    /// The steps between renormalisations.
    pub block: u32,
}

impl Plan {
    pub fn new(algorithm: &Algorithm, steps: u64) -> Result<Self> {
        ensure!((1..=MAX_STEPS).contains(&steps), "The number of steps must be from 1 to 10^13.");
        // A block may use up about half of a float's 53 bits. A step uses (λ1 - λ3)/log 2 of them,
        // and λ1 - λ3 is near 1.5·λ1 across the family.
        let block = (26.0 * std::f64::consts::LN_2 / (1.5 * probe(algorithm)?)).clamp(1.0, 48.0);
        let shards = BATCH * steps.div_ceil(BATCH * ORBITS as u64 * MAX_LENGTH);
        Ok(Self {
            shards: shards as u32,
            length: steps.div_ceil(shards * ORBITS as u64) as u32,
            block: block as u32,
        })
    }

    /// One shard's orbits. They depend on the seed and the index alone.
    pub fn shard(&self, algorithm: &Algorithm, seed: u64, index: u32) -> Moments {
        let map = FloatMap { algorithm, random: Random::new(seed, index.into()) };
        match algorithm.id {
            Some("reverse" | "sorted-reverse") => sample(&Tuned(Reverse), map, self),
            Some("brun") => sample(&Tuned(Brun), map, self),
            Some("selmer") => sample(&Tuned(Selmer), map, self),
            Some("cassaigne") => sample(&Tuned(Cassaigne), map, self),
            Some("arp") => sample(&Tuned(ArnouxRauzyPoincare), map, self),
            _ => sample(&Table::new(algorithm), map, self),
        }
    }
}

/// A rough λ1, or the reason why exponents would mean nothing. An algorithm counts as convergent
/// if three in four random cylinders of depth 1,000 are smaller than 1e-4.
pub fn probe(algorithm: &Algorithm) -> Result<f64> {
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
