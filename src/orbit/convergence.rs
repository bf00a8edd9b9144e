//! Whether an algorithm's cylinders shrink to points, by sampling.

use super::float::FloatMap;
use crate::algorithm::Algorithm;
use crate::error::{Result, ensure};
use crate::number::Random;

const PROBES: usize = 32;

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
