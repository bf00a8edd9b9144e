//! The permutations of the coordinates that only rename an algorithm's digits.

use super::automaton::{ImageAutomaton, signature};
use crate::algorithm::Algorithm;
use crate::number::{Matrix3, Polygon, Vector};
use dashu_int::IBig;

const ORDERS: [[usize; 3]; 6] = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];

/// It carries each cylinder onto one of the same area, measure and distortion.
pub struct Symmetry {
    /// Coordinate `i` of the new point is coordinate `order[i]` of the old.
    pub order: [usize; 3],
    /// The place of the digit that each one becomes.
    pub digits: Vec<usize>,
}

impl Symmetry {
    /// The identity comes first.
    pub fn all(
        algorithm: &Algorithm,
        ImageAutomaton { branches, .. }: &ImageAutomaton,
    ) -> Vec<Self> {
        let domain = algorithm.domain().polygon::<IBig>();
        let shape = |place: usize, order: [usize; 3]| {
            let branch = &branches[place];
            let cone = domain.clip_all(branch.forms()).map_or_else(Vec::new, |cone| cone.0);
            let moved = cone.iter().map(|vertex| Vector(order.map(|i| vertex[i].clone())));
            let matrix = Matrix3::from_fn(|i, j| branch.matrix.0[order[i]][order[j]]);
            (signature(&Polygon(moved.collect())), matrix)
        };
        let shapes: Vec<_> = (0..branches.len()).map(|place| shape(place, ORDERS[0])).collect();
        let symmetry = |order| {
            let twin = |place| {
                let moved = shape(place, order);
                shapes.iter().position(|own| *own == moved)
            };
            Some(Self { order, digits: (0..branches.len()).map(twin).collect::<Option<_>>()? })
        };
        let keeps_domain =
            |order: &[usize; 3]| algorithm.domain().copies() == 1 || *order == ORDERS[0];
        ORDERS.into_iter().filter(keeps_domain).filter_map(symmetry).collect()
    }
}
