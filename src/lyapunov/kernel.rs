//! The loop around every kernel: start the orbits, advance them in blocks, renormalise, record.

use super::moments::Moments;
use super::plan::Plan;
use crate::number::{Random, Vector};
use crate::orbit::{FloatMap, NOISE};
use wide::{f64x2, u64x2};

pub const PAIRS: usize = 4;
pub const ORBITS: usize = 2 * PAIRS;
/// Steps before recording, in which the covector finds the direction of λ2 and, where the density
/// is not known, the point forgets its uniform start.
const BURN_IN: u32 = 2048;
/// Blocks between logarithms. Their product stays far inside the range of a float.
const BLOCKS_PER_LOGARITHM: u32 = 12;

/// Two orbits side by side: each a point `x` and a covector `w` orthogonal to it.
#[derive(Debug, Clone, Copy, Default)]
pub struct Pair {
    pub x: [f64x2; 3],
    pub w: [f64x2; 3],
}

pub trait Kernel {
    /// Whether points are kept in descending order.
    fn is_sorted(&self) -> bool;

    /// Applies `x ↦ M⁻¹x` and `w ↦ Mᵀw`, `steps` times. Returns each orbit's sum of `log |det M|`.
    fn advance(&self, pairs: &mut [Pair; PAIRS], steps: u32) -> [f64x2; PAIRS];
}

impl Pair {
    pub fn start(map: &mut FloatMap, sorted: bool) -> Self {
        let points = [0, 1].map(|_| {
            let point = map.start();
            if sorted { crate::algorithm::Domain::Sorted.fold(point) } else { point }
        });
        let covectors =
            points.map(|point| point.cross(&Vector::from_fn(|_| map.random.unit() - 0.5)));
        let pack = |[a, b]: [Vector<f64>; 2]| [0, 1, 2].map(|i| f64x2::new([a[i], b[i]]));
        Self { x: pack(points), w: pack(covectors) }
    }

    /// Scales both vectors to size 1 and returns their sizes. It also removes the part of the
    /// covector along the point, which rounding lets in.
    ///
    /// Subtraction is exact, so a block leaves the point on the grid it started on, with fewer
    /// significant bits. The noise has that grid's size and goes in before scaling, so that it fills
    /// all the lost bits. Less would leave the point beside a fraction with a small denominator,
    /// whose orbit runs into a corner, and λ1 would come out too low.
    #[inline(always)]
    pub fn renormalise(&mut self, random: &mut Random) -> [f64x2; 2] {
        let bits = u64x2::new([random.bits(), random.bits()]);
        let refreshed = |entry: f64x2, shift: u32| {
            let between_one_and_two: f64x2 =
                bytemuck::cast((bits << shift >> 12) | u64x2::splat(1f64.to_bits()));
            (entry + (between_one_and_two - 1.5) * NOISE).abs()
        };
        let [a, b, c] =
            [refreshed(self.x[0], 0), refreshed(self.x[1], 18), refreshed(self.x[2], 36)];
        let sum = a + b + c;
        let scale = f64x2::ONE / sum;
        let x = [a * scale, b * scale, c * scale];
        let along = x[0] * self.w[0] + x[1] * self.w[1] + x[2] * self.w[2];
        let w = self.w.map(|entry| entry - along);
        let size = w[0].abs() + w[1].abs() + w[2].abs();
        let scale = f64x2::ONE / size;
        *self = Self { x, w: w.map(|entry| entry * scale) };
        [sum, size]
    }
}

/// Runs one shard.
pub fn sample(kernel: &impl Kernel, mut map: FloatMap, plan: &Plan) -> Moments {
    let mut pairs = [(); PAIRS].map(|()| Pair::start(&mut map, kernel.is_sorted()));
    let mut totals_over = |mut left: u32| {
        let mut totals = [Vector([0.0; 3]); ORBITS];
        while left > 0 {
            let stretch = left.min(plan.block * BLOCKS_PER_LOGARITHM);
            let records = run(kernel, &mut pairs, &mut map.random, stretch, plan.block);
            for (orbit, total) in totals.iter_mut().enumerate() {
                let [sum, size, volume] =
                    records[orbit / 2].map(|lanes| lanes.to_array()[orbit % 2]);
                total.0 = [total[0] - sum.ln(), total[1] + size.ln(), total[2] + volume];
            }
            left -= stretch;
        }
        totals
    };
    totals_over(BURN_IN);
    Moments::of(&totals_over(plan.length), plan.length)
}

/// For each pair: the product of the points' sums, that of the covectors' sizes, and the sum of `log |det M|`.
#[inline(never)]
fn run(
    kernel: &impl Kernel,
    pairs: &mut [Pair; PAIRS],
    random: &mut Random,
    mut steps: u32,
    block: u32,
) -> [[f64x2; 3]; PAIRS] {
    let mut records = [[f64x2::ONE, f64x2::ONE, f64x2::ZERO]; PAIRS];
    while steps > 0 {
        let volumes = kernel.advance(pairs, steps.min(block));
        for ((pair, record), volume) in pairs.iter_mut().zip(&mut records).zip(volumes) {
            let [sum, size] = pair.renormalise(random);
            *record = [record[0] * sum, record[1] * size, record[2] + volume];
        }
        steps = steps.saturating_sub(block);
    }
    records
}

#[cfg(test)]
mod tests {
    use super::super::table::Table;
    use super::super::tuned::*;
    use super::*;
    use crate::algorithm::Algorithm;

    /// Compares twelve steps of a kernel with the plain, general map in scalar arithmetic.
    fn assert_matches_plain(id: &str, kernel: &impl Kernel) {
        let algorithm = &Algorithm::built_in(id).unwrap();
        let mut map = FloatMap { algorithm, random: Random::new(5, 0) };
        for _ in 0..200 {
            let start = [(); PAIRS].map(|()| Pair::start(&mut map, kernel.is_sorted()));
            let mut pairs = start;
            let volumes = kernel.advance(&mut pairs, 12);
            for orbit in 0..ORBITS {
                let lane =
                    |vector: [f64x2; 3]| Vector(vector.map(|lanes| lanes.to_array()[orbit % 2]));
                let (mut x, mut w, mut scale, mut volume) =
                    (lane(start[orbit / 2].x), lane(start[orbit / 2].w), 1.0, 0.0);
                for _ in 0..12 {
                    let step = map.step(&x).unwrap();
                    let branch = algorithm.branch(step.digit);
                    (x, w) = (step.point, branch.matrix.transpose().apply(&w));
                    scale *= branch.matrix.apply(&x).sum().recip();
                    volume += (branch.determinant as f64).ln();
                }
                let ordered = |x: Vector<f64>, w: Vector<f64>| {
                    let mut entries = [0, 1, 2].map(|i| [x[i], w[i]]);
                    entries.sort_by(|a, b| a[0].total_cmp(&b[0]));
                    entries.concat()
                };
                let got = ordered(lane(pairs[orbit / 2].x), lane(pairs[orbit / 2].w));
                for (got, expected) in got.iter().zip(ordered(x.map(|entry| entry * scale), w)) {
                    assert!((got - expected).abs() < 1e-9, "{id}: {got} against {expected}");
                }
                assert!((volumes[orbit / 2].to_array()[orbit % 2] - volume).abs() < 1e-12, "{id}");
            }
        }
    }

    #[test]
    fn every_kernel_follows_the_plain_map() {
        assert_matches_plain("reverse", &Tuned(Reverse));
        assert_matches_plain("sorted-reverse", &Tuned(Reverse));
        assert_matches_plain("brun", &Tuned(Brun));
        assert_matches_plain("selmer", &Tuned(Selmer));
        assert_matches_plain("cassaigne", &Tuned(Cassaigne));
        assert_matches_plain("arp", &Tuned(ArnouxRauzyPoincare));
        for id in
            ["reverse", "sorted-reverse", "brun", "selmer", "cassaigne", "arp", "fully-subtractive"]
        {
            assert_matches_plain(id, &Table::new(&Algorithm::built_in(id).unwrap()));
        }
    }
}
