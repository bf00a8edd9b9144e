//! The paper's bound: the cocycle `D`, and the terms of its sum L2.

use super::method::Norm;
use super::rounding::{SLACK, ln_above};
use super::tree::{Column, Node, Summand, add, largest};
use std::array::from_fn;
use wide::f64x2;

pub struct Paper<const SORTED: bool>(pub Norm);

impl<const SORTED: bool> Paper<SORTED> {
    /// The vertices' rays, and what each is divided by: its sum, or its first entry if sorted.
    #[inline(always)]
    fn vertices(node: &Node) -> ([Column; 3], Column) {
        let [a, b, c] = node.columns;
        let rays = [a, add(a, b), add(add(a, b), c)];
        if SORTED { (rays, rays.map(|ray| ray[0])) } else { (node.columns, node.sums()) }
    }

    /// The largest norm of `D` on the cylinder. It is convex, so that is at a vertex.
    #[inline(always)]
    pub fn norm(&self, node: &Node) -> f64x2 {
        let (b, (rays, scales)) = (&node.columns, Self::vertices(node));
        // Row k of D is (constant[c] - slope · x_c) for c = 1, 2.
        let rows = [1, 2].map(|k| match SORTED {
            true => ([b[k][1], b[k][2]], b[k][0]),
            false => ([b[k][1] - b[0][1], b[k][2] - b[0][2]], scales[k] - scales[0]),
        });
        largest(from_fn(|j| {
            let [[p, q], [r, s]] = rows.map(|(constant, slope)| {
                [0, 1].map(|c| (constant[c] * scales[j] - slope * rays[j][c + 1]).abs())
            });
            let norm = if self.0 == Norm::Column {
                (p + r).fast_max(q + s)
            } else {
                (p + q).fast_max(r + s)
            };
            norm * (f64x2::ONE / scales[j])
        }))
    }
}

impl<const SORTED: bool> Summand for Paper<SORTED> {
    const SORTED: bool = SORTED;

    /// `h · area · max log ‖D‖`, with each factor of `h` at its largest if the logarithm is positive
    /// and at its smallest if not. A corner cylinder, where `h` has a pole, gives 0 here.
    #[inline(always)]
    fn bound(&self, node: &Node) -> f64x2 {
        let (rays, scales) = Self::vertices(node);
        let inverse = scales.map(|scale| f64x2::ONE / scale);
        let (mut least, mut most) = (f64x2::ONE, f64x2::ONE);
        for i in 0..3 {
            let [a, b, c]: Column =
                from_fn(|j| (rays[j][(i + 1) % 3] + rays[j][(i + 2) % 3]) * inverse[j]);
            (least, most) = (least * a.fast_min(b).fast_min(c), most * largest([a, b, c]));
        }
        let logarithm = ln_above(self.norm(node));
        let divisor = logarithm.simd_gt(f64x2::ZERO).bitselect(least, most);
        let term = node.determinant * (inverse[0] * inverse[1] * inverse[2]) / divisor * logarithm;
        (term + term.abs() * SLACK) & least.simd_gt(f64x2::ZERO)
    }
}
