//! The loop around the SIMD kernels that only subtract: advance the orbits in blocks, and refill them.
//!
//! A point is a few 32-bit integers, so four orbits share a register and every subtraction is
//! exact. Each integer stands for a unit cell of reals. After a block, the point is multiplied by
//! a whole number `k` and moved to a random one of the `kⁿ` smaller cells that make up its own.
//! So no orbit runs out of digits, and none lingers beside a fraction with a small denominator,
//! which would lead it into a corner and bias λ1 downwards.

use super::schedule::{ORBITS, Orbits, Sums};
use crate::algorithm::Domain;
use crate::orbit::FloatMap;
use crate::random::Random;
use bytemuck::cast;
use std::array::from_fn;
use std::f64::consts::LN_2;
use wide::{f32x4, i32x4, u32x4};

/// The largest `k`. With 16 random bits, its product with them fits a lane.
const MAX_FACTOR: f32 = 32_767.0;
pub const QUADS: usize = ORBITS / 4;
/// Eight factors fit the range of an `f32`, and eight such products that of an `f64`.
const STRETCH: u32 = 8;

/// Four orbits side by side: each a point `x` and a covector `w` orthogonal to it.
#[derive(Debug, Clone, Copy)]
#[repr(C)]
pub struct Quad<const N: usize = 3> {
    pub x: [i32x4; N],
    pub w: [f32x4; N],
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

pub trait Kernel<const N: usize = 3> {
    fn layout(&self) -> Layout;

    /// Applies `x ↦ M⁻¹x` and `w ↦ Mᵀw` and adds to `volume`, at least once and `steps` times.
    fn advance(&self, quads: &mut [Quad<N>; QUADS], steps: u32);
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

fn total<T: std::ops::Add<Output = T> + Copy, const N: usize>(entries: [T; N]) -> T {
    entries[1..].iter().fold(entries[0], |sum, &entry| sum + entry)
}

impl<const N: usize> Quad<N> {
    pub fn start(map: &mut FloatMap, layout: Layout) -> Self {
        let points: [Vec<f64>; 4] = from_fn(|_| {
            let mut point = map.start();
            if layout.domain == Domain::Sorted {
                point.sort_unstable_by(|a, b| b.total_cmp(a));
            }
            point
        });
        let covectors: [[f32; N]; 4] = from_fn(|_| from_fn(|_| map.random.unit() as f32 - 0.5));
        let mut quad = Self {
            x: from_fn(|i| {
                i32x4::new(
                    points
                        .each_ref()
                        .map(|point| (point[i] * f64::from(layout.top())).ceil() as i32),
                )
            }),
            w: from_fn(|i| f32x4::new(covectors.map(|covector| covector[i]))),
            volume: i32x4::ZERO,
        };
        // A nearly constant covector loses its bits the first time.
        (0..2).for_each(|_| _ = quad.renormalise());
        quad
    }

    fn sum(&self) -> f32x4 {
        f32x4::from_i32x4(total(self.x))
    }

    /// Multiplies the point by `k`, and returns `k`.
    #[inline(always)]
    fn refill(&mut self, layout: Layout, random: &mut Random) -> f32x4 {
        let factor = (f32x4::splat(layout.top()) / (self.sum() + 2.0)).floor();
        let factor = factor.fast_max(f32x4::ONE).fast_min(f32x4::splat(MAX_FACTOR));
        // Adding 2²³ leaves a small whole number in the low bits, sooner than a conversion would.
        let k = cast::<_, i32x4>(factor + 8_388_608.0) & i32x4::splat(0xffff);
        let mut bits = u32x4::ZERO;
        for i in 0..N {
            bits = if i % 2 == 0 { cast([random.bits(), random.bits()]) } else { bits << 16 };
            let offset: i32x4 = ((cast::<_, i32x4>(bits >> 16) * k) >> 16) - (k >> 1);
            self.x[i] = (self.x[i] * k + offset).max(i32x4::ONE);
        }
        if layout.domain == Domain::Sorted {
            (1..N).for_each(|i| self.x[i] = self.x[i].min(self.x[i - 1]));
        }
        factor
    }

    /// Makes the covector orthogonal to the point again, and of size 1. Returns the size it had.
    #[inline(always)]
    fn renormalise(&mut self) -> f32x4 {
        let x: [f32x4; N] = from_fn(|i| f32x4::from_i32x4(self.x[i]));
        let along = total::<_, N>(from_fn(|i| x[i] * self.w[i])) / total(x);
        let w: [f32x4; N] = from_fn(|i| self.w[i] - along);
        let size = total::<_, N>(from_fn(|i| w[i].abs()));
        let scale = f32x4::ONE / size;
        self.w = from_fn(|i| w[i] * scale);
        size
    }
}

/// The orbits of one shard in a kernel. They are refilled every `block` steps.
pub struct Quads<'a, const N: usize, K: ?Sized> {
    kernel: &'a K,
    quads: [Quad<N>; QUADS],
    random: Random,
    block: u32,
}

impl<'a, const N: usize, K: Kernel<N> + ?Sized> Quads<'a, N, K> {
    pub fn new(kernel: &'a K, mut map: FloatMap, block: u32) -> Self {
        let quads = from_fn(|_| Quad::start(&mut map, kernel.layout()));
        Self { kernel, quads, random: map.random, block }
    }

    /// Makes `steps` steps. Returns the products of each quad's factors and of its sizes.
    #[inline(never)]
    fn run(&mut self, mut steps: u32) -> [[f32x4; 2]; QUADS] {
        let (mut products, layout) = ([[f32x4::ONE; 2]; QUADS], self.kernel.layout());
        while steps > 0 {
            self.kernel.advance(&mut self.quads, steps.min(self.block));
            // One loop for each half of the work keeps both short enough for the processor to overlap quads.
            for (quad, product) in self.quads.iter_mut().zip(&mut products) {
                product[0] *= quad.refill(layout, &mut self.random);
            }
            for (quad, product) in self.quads.iter_mut().zip(&mut products) {
                product[1] *= quad.renormalise();
            }
            steps = steps.saturating_sub(self.block);
        }
        products
    }
}

impl<const N: usize, K: Kernel<N> + ?Sized> Orbits for Quads<'_, N, K> {
    fn stride(&self) -> u32 {
        self.block * STRETCH * STRETCH
    }

    #[inline(never)]
    fn advance(&mut self, mut left: u32) -> Sums {
        let (before, mut sums) = (self.quads, [[0.0; 2]; ORBITS]);
        while left > 0 {
            // Logarithms are slow, so factors are first multiplied: in an f32, then in an f64.
            let mut products = [[1.0; 2]; ORBITS];
            for _ in 0..STRETCH {
                let steps = left.min(self.block * STRETCH);
                let factors = self.run(steps);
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
        }
        from_fn(|orbit| {
            let (old, new, lane) = (&before[orbit / 4], &self.quads[orbit / 4], orbit % 4);
            // The point's own shrinking completes the sum for λ1.
            let shrinking = f64::from((old.sum() / new.sum()).as_array()[lane]).ln();
            [
                sums[orbit][0] + shrinking,
                sums[orbit][1],
                f64::from((new.volume - old.volume).as_array()[lane]) * LN_2,
            ]
        })
    }
}
