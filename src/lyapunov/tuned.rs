//! Branch-free SIMD steps for the built-in algorithms.
//!
//! An algorithm that commutes with permutations has the exponents of its sorted form, and there
//! one formula serves all its branches.

use super::kernel::{Kernel, PAIRS, Pair};
use bytemuck::cast;
use wide::{f64x2, i64x2};

pub trait Rule {
    const SORTED: bool = true;

    /// One step. Returns a mask of the lanes in which the determinant was 2.
    fn step(pair: &mut Pair) -> f64x2;
}

pub struct Tuned<R>(pub R);

impl<R: Rule> Kernel for Tuned<R> {
    fn is_sorted(&self) -> bool {
        R::SORTED
    }

    #[inline(always)]
    fn advance(&self, pairs: &mut [Pair; PAIRS], steps: u32) -> [f64x2; PAIRS] {
        let (mut local, mut doublings) = (*pairs, [i64x2::ZERO; PAIRS]);
        for _ in 0..steps {
            for k in 0..PAIRS {
                doublings[k] -= cast::<f64x2, i64x2>(R::step(&mut local[k]));
            }
        }
        *pairs = local;
        doublings.map(|counts| {
            f64x2::new(counts.to_array().map(|count| count as f64)) * std::f64::consts::LN_2
        })
    }
}

/// A coordinate of the point with its entry of the covector.
type Entry = (f64x2, f64x2);

/// The larger and the smaller.
#[inline(always)]
fn order((a, u): Entry, (b, v): Entry) -> (Entry, Entry) {
    let exchange = (u ^ v) & a.simd_lt(b);
    ((a.fast_max(b), u ^ exchange), (b.fast_min(a), v ^ exchange))
}

/// Sorts `new` in among `high ≥ low`.
#[inline(always)]
fn insert(new: Entry, high: Entry, low: Entry) -> Pair {
    let (rest, third) = order(low, new);
    let (first, second) = order(high, rest);
    Pair { x: [first.0, second.0, third.0], w: [first.1, second.1, third.1] }
}

pub struct Reverse;

impl Rule for Reverse {
    /// With `d = x - y - z`, the step gives `(d, y, z)` if `d > 0` and `(-d/2, y + d/2, z + d/2)`
    /// if not. The last two entries of the covector are `u + v` and `u + w` either way.
    #[inline(always)]
    fn step(pair: &mut Pair) -> f64x2 {
        let Pair { x: [x, y, z], w: [u, v, w] } = *pair;
        let d = x - (y + z);
        let half = d * -0.5;
        let reversed = d.simd_lt(half);
        let taken = half & reversed;
        *pair = insert(
            (d.fast_max(half), reversed.bitselect(v + w, u)),
            (y - taken, u + v),
            (z - taken, u + w),
        );
        reversed
    }
}

pub struct Brun;

impl Rule for Brun {
    #[inline(always)]
    fn step(pair: &mut Pair) -> f64x2 {
        let Pair { x: [x, y, z], w: [u, v, w] } = *pair;
        *pair = insert((x - y, u), (y, v + u), (z, w));
        f64x2::ZERO
    }
}

pub struct Selmer;

impl Rule for Selmer {
    #[inline(always)]
    fn step(pair: &mut Pair) -> f64x2 {
        let Pair { x: [x, y, z], w: [u, v, w] } = *pair;
        *pair = insert((x - z, u), (y, v), (z, w + u));
        f64x2::ZERO
    }
}

pub struct Cassaigne;

impl Rule for Cassaigne {
    const SORTED: bool = false;

    /// The algorithm commutes with exchanging the outer coordinates, so they are kept with the
    /// larger first, and the first branch always applies.
    #[inline(always)]
    fn step(pair: &mut Pair) -> f64x2 {
        let Pair { x: [x, y, z], w: [u, v, w] } = *pair;
        let ((x, u), (z, w)) = order((x, u), (z, w));
        *pair = Pair { x: [x - z, z, y], w: [u, u + w, v] };
        f64x2::ZERO
    }
}

pub struct ArnouxRauzyPoincare;

impl Rule for ArnouxRauzyPoincare {
    /// `(x - y - z, y, z)` if that is positive, else `(x - y, y - z, z)`.
    #[inline(always)]
    fn step(pair: &mut Pair) -> f64x2 {
        let Pair { x: [x, y, z], w: [u, v, w] } = *pair;
        let poincare = (x - y).simd_lt(z);
        let moved = z & poincare;
        let (high, low) = order((y - moved, u + v), (z, u + w + (v & poincare)));
        *pair = insert((x - y - (z ^ moved), u), high, low);
        f64x2::ZERO
    }
}
