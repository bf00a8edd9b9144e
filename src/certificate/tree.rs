//! The walk over cylinders, two at a time.
//!
//! Matrices are integers held in floats. A step at most doubles a column sum, so at depth 24 every
//! entry is at most 2²⁴, and the products of two that the bounds form are exact.

use std::array::from_fn;
use wide::f64x2;

/// The levels at the bottom of the tree that run without a test.
const TAIL: usize = 3;

pub type Column = [f64x2; 3];

#[inline(always)]
pub fn add(a: Column, b: Column) -> Column {
    from_fn(|i| a[i] + b[i])
}

#[inline(always)]
pub fn largest([a, b, c]: Column) -> f64x2 {
    a.fast_max(b).fast_max(c)
}

/// The matrices `B` of two cylinders, one in each lane.
#[derive(Clone, Copy)]
pub struct Node {
    pub columns: [Column; 3],
    pub determinant: f64x2,
}

/// A bound on the integral over one cylinder.
pub trait Summand {
    const SORTED: bool;

    /// An upper bound of `∫ log(norm) · h dx` over each lane's cylinder, for the density `h`
    /// without its constant factor and with the area doubled.
    fn bound(&self, node: &Node) -> f64x2;
}

impl Node {
    pub fn of(word: &[u8], sorted: bool) -> Self {
        let columns = from_fn(|j| from_fn(|i| f64x2::splat(f64::from(u8::from(i == j)))));
        let root = Self { columns, determinant: f64x2::ONE };
        word.iter().fold(root, |node, &digit| node.children(sorted)[usize::from(digit)])
    }

    #[inline(always)]
    fn children(&self, sorted: bool) -> [Self; 4] {
        let [a, b, c] = self.columns;
        let (ab, ac, bc) = (add(a, b), add(a, c), add(b, c));
        let (same, double) = (self.determinant, self.determinant + self.determinant);
        let node = |columns, determinant| Self { columns, determinant };
        if sorted {
            [
                node([a, ab, ac], same),
                node([ab, a, ac], same),
                node([ab, ac, a], same),
                node([ab, ac, bc], double),
            ]
        } else {
            [
                node([a, ab, ac], same),
                node([ab, b, bc], same),
                node([ac, bc, c], same),
                node([bc, ac, ab], double),
            ]
        }
    }

    /// The first lane of `self` beside the first lane of `other`.
    fn beside(&self, other: &Self) -> Self {
        let join = |a: f64x2, b: f64x2| f64x2::transpose([a, b])[0];
        Self {
            columns: from_fn(|j| from_fn(|i| join(self.columns[j][i], other.columns[j][i]))),
            determinant: join(self.determinant, other.determinant),
        }
    }

    #[inline(always)]
    pub fn sums(&self) -> Column {
        self.columns.map(|[a, b, c]| a + b + c)
    }

    /// Whether the walk goes only [`TAIL`] levels further: at the bottom, or in a small cylinder.
    fn is_last(&self, levels: usize, least_share: f64) -> bool {
        let [p, q, r] = self.sums();
        levels <= TAIL || self.determinant.to_array()[0] < least_share * (p * q * r).to_array()[0]
    }
}

/// The sum of the bounds over the cylinders `levels` below `node`. A cylinder whose share of the
/// area is below `least_share` is followed for [`TAIL`] more levels only.
pub fn sum<T: Summand>(term: &T, node: &Node, levels: usize, least_share: f64) -> f64 {
    if levels == 0 {
        return leaves(term, node, 0).to_array()[0];
    }
    let [a, b, c, d] = &node.children(T::SORTED);
    if node.is_last(levels, least_share) {
        let rest = levels.min(TAIL) - 1;
        return (leaves(term, &a.beside(b), rest) + leaves(term, &c.beside(d), rest)).reduce_add();
    }
    [a, b, c, d].iter().map(|child| sum(term, child, levels - 1, least_share)).sum()
}

#[inline(never)]
fn leaves<T: Summand>(term: &T, node: &Node, levels: usize) -> f64x2 {
    let children = node.children(T::SORTED);
    let (nodes, mut total) =
        (if levels == 0 { std::slice::from_ref(node) } else { &children }, f64x2::ZERO);
    for node in nodes {
        total += if levels <= 1 { term.bound(node) } else { leaves(term, node, levels - 1) };
    }
    total
}

/// An unbiased guess of how many cylinders [`sum`] visits, from one path chosen
/// with chances in proportion to the square root of area (Knuth's estimator).
pub fn guess_count(
    mut node: Node,
    mut levels: usize,
    least_share: f64,
    mut unit: impl FnMut() -> f64,
) -> f64 {
    let mut count = 1.0;
    while !node.is_last(levels, least_share) {
        let children = node.children(false);
        let weights = children.map(|child| {
            (child.determinant / child.sums().into_iter().product::<f64x2>()).to_array()[0].sqrt()
        });
        let total: f64 = weights.iter().sum();
        let mut left = unit() * total;
        let index = weights.iter().position(|weight| {
            left -= weight;
            left < 0.0
        });
        let index = index.unwrap_or(3);
        (node, levels, count) = (children[index], levels - 1, count * total / weights[index]);
    }
    count * 4f64.powi(levels.min(TAIL) as i32)
}
