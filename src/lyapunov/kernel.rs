//! The loop around every SIMD kernel: start the orbits, advance them in blocks, refill, record.
//!
//! A point is three 32-bit integers, so four orbits share a register and every subtraction is
//! exact. Each integer stands for a unit cell of reals. After a block, the point is multiplied by
//! a whole number `k` and moved to a random one of the `k³` smaller cells that make up its own.
//! So no orbit runs out of digits, and none lingers beside a fraction with a small denominator,
//! which would lead it into a corner and bias λ1 downwards.

use super::moments::Moments;
use super::schedule::{BURN_IN, ORBITS, Totals, early_steps};
use crate::algorithm::Domain;
use crate::number::{Random, Vector};
use crate::orbit::FloatMap;
use bytemuck::cast;
use std::array::from_fn;
use std::f64::consts::LN_2;
use wide::{f32x4, i32x4, u32x4};

/// The largest `k`. With 16 random bits, its product with them fits a lane.
const MAX_FACTOR: f32 = 32_767.0;
const QUADS: usize = ORBITS / 4;
/// Eight factors fit the range of an `f32`, and eight such products that of an `f64`.
const STRETCH: u32 = 8;

/// Four orbits side by side: each a point `x` and a covector `w` orthogonal to it.
#[derive(Debug, Clone, Copy, Default)]
#[repr(C)]
pub struct Quad {
    pub x: [i32x4; 3],
    pub w: [f32x4; 3],
    /// The sum of `log2 |det M|`.
    pub volume: i32x4,
}

/// How a kernel keeps its points.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Layout {
    pub domain: Domain,
    /// The sum of a point, times this, must fit an `i32`.
    pub headroom: i64,
}

pub trait Kernel {
    fn layout(&self) -> Layout;

    /// Applies `x ↦ M⁻¹x` and `w ↦ Mᵀw` and adds to `volume`, at least once and `steps` times.
    fn advance(&self, quads: &mut [Quad], steps: u32);
}

impl Layout {
    /// The largest sum of a point, with a margin for rounding.
    fn top(self) -> f32 {
        0.99 * i32::MAX as f32 / self.headroom as f32
    }

    /// The steps in a block: so many that a typical point keeps 23 bits, given a rough λ1. Too
    /// few bias λ1 downwards.
    pub fn block(self, growth: f64) -> u32 {
        ((f64::from(self.top()).ln() - 23.0 * LN_2) / growth).min(48.0) as u32
    }
}

impl Quad {
    pub fn start(map: &mut FloatMap, layout: Layout) -> Self {
        let points: [Vector<f64>; 4] = from_fn(|_| layout.domain.fold(map.start()));
        let covectors =
            points.map(|point| point.cross(&Vector::from_fn(|_| map.random.unit() - 0.5)));
        Self {
            x: from_fn(|i| {
                i32x4::new(points.map(|point| (point[i] * f64::from(layout.top())).ceil() as i32))
            }),
            w: from_fn(|i| f32x4::new(covectors.map(|covector| covector[i] as f32))),
            volume: i32x4::ZERO,
        }
    }

    fn sum(&self) -> f32x4 {
        f32x4::from_i32x4(self.x[0] + self.x[1] + self.x[2])
    }

    /// Multiplies the point by `k`, and returns `k`.
    #[inline(always)]
    fn refill(&mut self, layout: Layout, random: &mut Random) -> f32x4 {
        let factor = (f32x4::splat(layout.top()) / (self.sum() + 2.0)).floor();
        let factor = factor.fast_max(f32x4::ONE).fast_min(f32x4::splat(MAX_FACTOR));
        // Adding 2²³ leaves a small whole number in the low bits, sooner than a conversion would.
        let k = cast::<_, i32x4>(factor + 8_388_608.0) & i32x4::splat(0xffff);
        let (first, second): (u32x4, u32x4) =
            (cast([random.bits(), random.bits()]), cast([random.bits(), random.bits()]));
        let refined = |entry: i32x4, bits: u32x4| {
            let offset: i32x4 = ((cast::<_, i32x4>(bits) * k) >> 16) - (k >> 1);
            (entry * k + offset).max(i32x4::ONE)
        };
        let [a, b, c] = self.x;
        let mut x =
            [refined(a, first >> 16), refined(b, first << 16 >> 16), refined(c, second >> 16)];
        if layout.domain == Domain::Sorted {
            x[1] = x[1].min(x[0]);
            x[2] = x[2].min(x[1]);
        }
        self.x = x;
        factor
    }

    /// Makes the covector orthogonal to the point again, and of size 1. Returns the size it had.
    #[inline(always)]
    fn renormalise(&mut self) -> f32x4 {
        let ([a, b, c], [u, v, w]) = (self.x.map(f32x4::from_i32x4), self.w);
        let along = (a * u + b * v + c * w) / (a + b + c);
        let [u, v, w] = [u - along, v - along, w - along];
        let size = u.abs() + v.abs() + w.abs();
        let scale = f32x4::ONE / size;
        self.w = [u * scale, v * scale, w * scale];
        size
    }
}

/// Runs one shard: orbits of `length` steps, refilled every `block`.
pub fn sample(kernel: &dyn Kernel, mut map: FloatMap, length: u32, block: u32) -> Moments {
    let mut quads = [(); QUADS].map(|()| Quad::start(&mut map, kernel.layout()));
    let (mut totals, mut left) = ([Totals::default(); ORBITS], BURN_IN);
    for is_recorded in [false, true] {
        let (before, mut sums) = (quads, [[0.0; 2]; ORBITS]);
        let mut early = early_steps(length).filter(|_| is_recorded);
        // The point's own shrinking since the start completes the sum for λ1.
        let shrinking = |quads: &[Quad], orbit: usize| {
            f64::from((before[orbit / 4].sum() / quads[orbit / 4].sum()).as_array()[orbit % 4]).ln()
        };
        while left > 0 {
            // Logarithms are slow, so factors are first multiplied: in an f32, then in an f64.
            let mut products = [[1.0; 2]; ORBITS];
            for _ in 0..STRETCH {
                let steps = left.min(block * STRETCH);
                let factors = run(kernel, &mut quads, &mut map.random, steps, block);
                for (orbit, product) in products.iter_mut().enumerate() {
                    *product = from_fn(|k| {
                        product[k] * f64::from(factors[orbit / 4][k].as_array()[orbit % 4])
                    });
                }
                left -= steps;
            }
            for (sum, product) in sums.iter_mut().zip(products) {
                *sum = from_fn(|k| sum[k] + f64::ln(product[k]));
            }
            if early.take_if(|early| length - left >= *early).is_some() {
                for (orbit, total) in totals.iter_mut().enumerate() {
                    total.early = (sums[orbit][0] + shrinking(&quads, orbit), length - left);
                }
            }
        }
        for (orbit, total) in totals.iter_mut().enumerate() {
            let volume = (quads[orbit / 4].volume - before[orbit / 4].volume).as_array()[orbit % 4];
            total.sums = [
                sums[orbit][0] + shrinking(&quads, orbit),
                sums[orbit][1],
                f64::from(volume) * LN_2,
            ];
            if !is_recorded {
                total.burn_in = total.sums[0];
            }
        }
        left = length;
    }
    Moments::of(&totals, length)
}

/// Makes `steps` steps. Returns the products of each quad's factors and of its sizes.
#[inline(never)]
fn run(
    kernel: &dyn Kernel,
    quads: &mut [Quad],
    random: &mut Random,
    mut steps: u32,
    block: u32,
) -> [[f32x4; 2]; QUADS] {
    let (mut products, layout) = ([[f32x4::ONE; 2]; QUADS], kernel.layout());
    while steps > 0 {
        kernel.advance(quads, steps.min(block));
        // One loop for each half of the work keeps both short enough for the processor to overlap quads.
        for (quad, product) in quads.iter_mut().zip(&mut products) {
            product[0] *= quad.refill(layout, random);
        }
        for (quad, product) in quads.iter_mut().zip(&mut products) {
            product[1] *= quad.renormalise();
        }
        steps = steps.saturating_sub(block);
    }
    products
}
