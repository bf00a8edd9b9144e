//! SIMD steps for the rules with quotients, in `f64` with two orbits to a register.
//!
//! A point is scaled so that one coordinate is 1, and the covector's entry there follows from its
//! being orthogonal to the point. So no quotient is ever multiplied out and cancelled again.
//!
//! A quotient `q` leaves a remainder that lacks its last `log2 q` bits. Random bits take their place,
//! all of them if `q` is past 2⁵². So no quotient is cut off or avoided, which would bias λ1.

use super::schedule::{ORBITS, Orbits, Sums};
use crate::orbit::FloatMap;
use crate::random::Random;
use bytemuck::cast;
use std::array::from_fn;
use std::f64::consts::LN_2;
use wide::{f64x2, i64x2, u64x2};

/// So many factors fit the range of an `f64`.
const BLOCK: u32 = 8;
const LAST_BIT: f64x2 = f64x2::splat(f64::EPSILON);

/// Two orbits: the `M` coordinates that are not 1, and the covector's entries for them.
#[derive(Clone, Copy)]
pub struct OrbitPair<const M: usize> {
    x: [f64x2; M],
    w: [f64x2; M],
    /// The product of the factors by which the point was scaled up.
    growth: f64x2,
    /// A uniform random number, for the lost bits.
    filler: f64x2,
    /// The powers of two that have been taken out of `growth` and of `w`.
    powers: [i64x2; 2],
}

/// With the last coordinate 1.
#[inline(always)]
pub fn jacobi_perron<const M: usize>(pair: &mut OrbitPair<M>) {
    let OrbitPair { x, w, .. } = *pair;
    let scale = f64x2::ONE / x[0];
    let lost = pair.filler * (scale * LAST_BIT).fast_min(f64x2::ONE);
    let last = (1..M).fold(-w[0] * x[0], |sum, i| sum - w[i] * x[i]);
    for i in 0..M {
        let (ratio, entry) = if i + 1 < M { (x[i + 1] * scale, w[i + 1]) } else { (scale, last) };
        (pair.x[i], pair.w[i]) = (ratio - ratio.floor() + lost, entry);
    }
    pair.growth *= scale;
}

/// With the first coordinate 1.
#[inline(always)]
pub fn triangle(pair: &mut OrbitPair<2>) {
    let OrbitPair { x: [a, b], w: [v, w], .. } = *pair;
    let both = f64x2::ONE / (a * b);
    let (scale, steepness) = (both * b, both * a);
    let ratio = (f64x2::ONE - a) * steepness;
    let lost = pair.filler * (steepness * LAST_BIT).fast_min(f64x2::ONE);
    let (first, next) = (-(a * v + b * w), b * scale);
    pair.x = [next, next * (ratio - ratio.floor() + lost)];
    pair.w = [ratio.floor() * first + w, first];
    pair.growth *= scale;
}

impl<const M: usize> OrbitPair<M> {
    fn sizes(&self) -> [f64x2; 2] {
        [self.growth, self.w.iter().fold(f64x2::ZERO, |sum, entry| sum + entry.abs())]
    }

    #[inline(always)]
    fn rescale(&mut self) {
        let fields = self.sizes().map(|size| cast::<_, u64x2>(size) >> 52);
        let [up, across]: [f64x2; 2] = fields.map(|field| cast((u64x2::splat(2046) - field) << 52));
        self.powers =
            from_fn(|k| self.powers[k] + cast::<_, i64x2>(fields[k]) - i64x2::splat(1023));
        self.growth *= up;
        self.w.iter_mut().for_each(|entry| *entry *= across);
    }
}

pub struct OrbitPairs<const M: usize, Step> {
    pairs: [OrbitPair<M>; ORBITS / 2],
    random: Random,
    step: Step,
}

impl<const M: usize, Step: Fn(&mut OrbitPair<M>)> OrbitPairs<M, Step> {
    /// `unit` is the coordinate that `step` keeps at 1: the first or the last.
    pub fn new(mut map: FloatMap, unit: usize, step: Step) -> Self {
        let pairs = from_fn(|_| {
            let points = [map.start(), map.start()];
            let x = from_fn(|i| {
                f64x2::new(
                    points.each_ref().map(|point| point[i + usize::from(unit == 0)] / point[unit]),
                )
            });
            let w = from_fn(|_| f64x2::new(from_fn(|_| map.random.unit())));
            OrbitPair { x, w, growth: f64x2::ONE, filler: f64x2::ZERO, powers: [i64x2::ZERO; 2] }
        });
        Self { pairs, random: map.random, step }
    }

    fn logarithms(&self) -> Sums {
        from_fn(|orbit| {
            let pair = &self.pairs[orbit / 2];
            let of = |k: usize| {
                pair.sizes()[k].to_array()[orbit % 2].ln()
                    + pair.powers[k].to_array()[orbit % 2] as f64 * LN_2
            };
            [of(0), of(1), 0.0]
        })
    }

    #[inline(never)]
    fn run(&mut self, steps: u32) {
        for pair in &mut self.pairs {
            // Two numbers between 1 and 2, each with 32 random bits and then a 1.
            let bits = self.random.bits();
            let lanes = u64x2::new([bits >> 32, bits & 0xffff_ffff]) << 20;
            pair.filler =
                cast::<_, f64x2>(lanes | u64x2::splat(1f64.to_bits() | 1 << 19)) - f64x2::ONE;
        }
        for _ in 0..steps {
            self.pairs.iter_mut().for_each(&self.step);
        }
        self.pairs.iter_mut().for_each(OrbitPair::rescale);
    }
}

impl<const M: usize, Step: Fn(&mut OrbitPair<M>)> Orbits for OrbitPairs<M, Step> {
    #[inline(never)]
    fn advance(&mut self, steps: u32) -> Sums {
        let before = self.logarithms();
        (0..steps).step_by(BLOCK as usize).for_each(|done| self.run(BLOCK.min(steps - done)));
        let after = self.logarithms();
        from_fn(|orbit| from_fn(|k| after[orbit][k] - before[orbit][k]))
    }
}
