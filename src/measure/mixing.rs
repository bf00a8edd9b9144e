//! Clouds of points under the map, and the natural extension.

use crate::algorithm::{Algorithm, Digit};
use crate::number::{Random, Vector};
use crate::orbit::FloatMap;

const CLOUD_SIZE: usize = 3000;
/// The patch is the domain shrunk by this factor towards its centre.
const PATCH: f64 = 0.005;

/// Where points from a small patch around `centre` are after `steps` steps. Those that meet a gap are dropped.
pub fn cloud(algorithm: &Algorithm, centre: Vector<f64>, steps: usize) -> Vec<[f64; 3]> {
    let follow = |index: usize| {
        let mut map = FloatMap { algorithm, random: Random::new(0, index as u64) };
        let offset = algorithm.domain().fold(map.random.point());
        let start = Vector::from_fn(|i| (1.0 - PATCH) * centre[i] + PATCH * offset[i]);
        (0..steps).try_fold(start, |point, _| Some(map.step(&point)?.point)).map(|point| point.0)
    };
    (0..CLOUD_SIZE).filter_map(follow).collect()
}

/// The dual vector before each digit and after the last: `a ↦ transpose(M)·a` from `(1, 1, 1)`.
pub fn dual_orbit(algorithm: &Algorithm, digits: &[Digit]) -> Vec<[f64; 3]> {
    let mut duals = vec![[1.0 / 3.0; 3]];
    for &digit in digits {
        let last = Vector(duals[duals.len() - 1]);
        duals.push(algorithm.branch(digit).matrix.transpose().apply(&last).normalised().0);
    }
    duals
}

/// Points of typical orbits, the dual vectors that go with them, and the digit that led to each.
pub fn natural_extension(algorithm: &Algorithm) -> Vec<([f64; 3], [f64; 3], Digit)> {
    let mut map = FloatMap { algorithm, random: Random::new(1, 0) };
    let mut samples = Vec::new();
    for _ in 0..40 {
        let start = map.start();
        let moves: Vec<_> = std::iter::successors(map.step(&start), |last| map.step(&last.point))
            .take(120)
            .collect();
        let duals = dual_orbit(algorithm, &moves.iter().map(|step| step.digit).collect::<Vec<_>>());
        let skipped = if algorithm.has_gap { 0 } else { 20 };
        samples.extend(
            moves
                .iter()
                .zip(&duals[1..])
                .skip(skipped)
                .map(|(step, dual)| (step.point.0, *dual, step.digit)),
        );
    }
    samples
}
