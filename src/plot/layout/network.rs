//! The places of a graph's nodes, and the arrows between them.

use super::extent;
use super::palette::Colour;
use super::scene::Scene;
use crate::cylinder::Pixel;
use std::f64::consts::TAU;

/// Stress majorisation: places whose distances are near those in the graph. The best of a few starts is kept.
pub fn spread_out(count: usize, edges: impl Iterator<Item = [usize; 2]>) -> Vec<[f64; 2]> {
    let mut steps = vec![vec![(count as f64).sqrt() * 2.0; count]; count];
    for [from, to] in edges {
        (steps[from][to], steps[to][from]) = (1.0, 1.0);
    }
    for (via, from, to) in (0..count)
        .flat_map(|via| (0..count).flat_map(move |from| (0..count).map(move |to| (via, from, to))))
    {
        steps[from][to] = steps[from][to].min(steps[from][via] + steps[via][to]);
    }
    let settle = |start: u64| {
        let mut random = crate::random::Random::new(0, start);
        let mut places: Vec<[f64; 2]> =
            (0..count).map(|_| [2.0 * random.unit(), random.unit()]).collect();
        let mut stress = 0.0;
        for _ in 0..120 {
            stress = 0.0;
            for node in 0..count {
                let (mut pull, mut weights) = ([0.0; 2], 1e-9);
                for other in (0..count).filter(|&other| other != node) {
                    let (gap, wanted) =
                        ([0, 1].map(|k| places[node][k] - places[other][k]), steps[node][other]);
                    let (length, weight) =
                        ((gap[0] * gap[0] + gap[1] * gap[1]).sqrt().max(1e-9), wanted.powi(-2));
                    pull = [0, 1]
                        .map(|k| pull[k] + weight * (places[other][k] + wanted * gap[k] / length));
                    (weights, stress) =
                        (weights + weight, stress + weight * (length - wanted).powi(2));
                }
                places[node] = pull.map(|pull| pull / weights);
            }
        }
        (stress, places)
    };
    (0..8).map(settle).min_by(|a, b| a.0.total_cmp(&b.0)).map(|best| best.1).unwrap_or_default()
}

impl Scene {
    /// Stretches places over the picture, so far from its edges.
    pub fn fitted(&self, places: &[[f64; 2]], margin: f64) -> Vec<Pixel> {
        let (size, ranges) =
            (self.viewport.size(), [0, 1].map(|k| extent(places.iter().map(|at| at[k]))));
        let along = |at: f64, k: usize| {
            let [low, high] = ranges[k];
            size[k] / 2.0
                + (size[k] - 2.0 * margin) * (at - (low + high) / 2.0) / (high - low).max(0.5)
        };
        places.iter().map(|at| [0, 1].map(|k| along(at[k], k))).collect()
    }

    /// A bent arrow, or a loop, that stops at a box which reaches so far from `b`.
    pub fn link(&mut self, [a, b]: [Pixel; 2], reach: [f64; 2], colour: Colour, width: f64) {
        let emphasis = self.style.emphasis;
        let curve = (0..=24).map(|k| f64::from(k) / 24.0).map(|t| match a == b {
            true => [
                a[0] + 14.0 * emphasis * (TAU * t).sin(),
                a[1] - 16.0 * emphasis * (1.0 - (TAU * t).cos()),
            ],
            false => [0, 1].map(|k| {
                a[k] + t * (b[k] - a[k]) + 0.35 * t * (1.0 - t) * [b[1] - a[1], a[0] - b[0]][k]
            }),
        });
        let points: Vec<Pixel> =
            curve.filter(|point| (0..2).any(|k| (point[k] - b[k]).abs() > reach[k])).collect();
        if let [.., before, tip] = points[..] {
            self.line(points[..points.len() - 1].into(), colour, width);
            self.arrowhead(before, tip, colour);
        }
    }
}
