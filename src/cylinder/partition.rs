//! The cylinders down to a depth, as finely as a view can show them.

use super::{Camera, Cell, Pixel, Shape};
use crate::algorithm::{Algorithm, Digit};

pub const MAX_DEPTH: usize = 1000;
/// A guard for definitions whose cells never get small.
const MAX_CELLS: usize = 300_000;

pub struct Partition<'a> {
    pub algorithm: &'a Algorithm,
    pub camera: &'a Camera,
    pub depth: usize,
    /// Whether to divide only cylinders of Arnoux-Rauzy branches, as the gasket and the jump map do.
    pub gasket: bool,
    /// Whether to stop at larger cells, as a picture in motion may.
    pub coarse: bool,
}

/// One visible cylinder.
pub struct Visit<'a> {
    pub word: &'a [Digit],
    pub cell: &'a Cell,
    pub shape: Option<&'a Shape>,
    pub is_leaf: bool,
}

impl Partition<'_> {
    /// The test for cells that are not divided further, given the visible part of the domain.
    fn leaf_test(&self, root: &Cell) -> impl Fn(&[Digit], &Cell) -> bool + use<'_> {
        // The more of the screen the domain fills, the larger the cells, so their number is bounded.
        let (area, width) =
            if self.coarse { (root.area / 600.0, 4.0) } else { (root.area / 5000.0, 1.2) };
        let (area, width) = if self.gasket { (area / 10.0, width / 4.0) } else { (area, width) };
        move |word: &[Digit], cell: &Cell| {
            let is_hole =
                |&digit: &Digit| self.gasket && !self.algorithm.branch(digit).is_arnoux_rauzy();
            word.len() >= self.depth
                || word.last().is_some_and(is_hole)
                || cell.area < area.max(2.0)
                || cell.width < width
        }
    }

    /// Visits every visible cylinder, parents first; with `measured`, each with its [`Shape`].
    pub fn walk(&self, measured: bool, mut visit: impl FnMut(Visit)) {
        let Some(root) = Cell::root(self.camera, self.algorithm.domain()) else { return };
        let is_leaf = self.leaf_test(&root);
        let mut pending = vec![(0, None, root, measured.then(|| Shape::root(self.algorithm)))];
        let (mut word, mut count) = (Vec::new(), 0);
        while let Some((length, digit, cell, shape)) = pending.pop() {
            word.truncate(length);
            word.extend(digit);
            count += 1;
            let is_leaf = count > MAX_CELLS || is_leaf(&word, &cell);
            visit(Visit { word: &word, cell: &cell, shape: shape.as_ref(), is_leaf });
            let mut unclaimed = if is_leaf { 0.0 } else { cell.area };
            for digit in self.algorithm.digits() {
                if unclaimed <= 0.0 {
                    break;
                }
                let branch = self.algorithm.branch(digit);
                if let Some(child) = cell.child(branch) {
                    unclaimed -= child.area;
                    let shape = shape.as_ref().map(|shape| shape.child(self.algorithm, branch));
                    pending.push((word.len(), Some(digit), child, shape));
                }
            }
        }
    }

    /// The word of the drawn cylinder at `pixel`.
    pub fn locate(&self, pixel: Pixel) -> Option<Vec<Digit>> {
        let mut cell =
            Cell::root(self.camera, self.algorithm.domain()).filter(|root| root.contains(pixel))?;
        let is_leaf = self.leaf_test(&cell);
        let mut word = Vec::new();
        while !is_leaf(&word, &cell) {
            let mut children = self
                .algorithm
                .digits()
                .filter_map(|digit| Some((digit, cell.child(self.algorithm.branch(digit))?)));
            let (digit, child) = children.find(|(_, child)| child.contains(pixel))?;
            word.push(digit);
            cell = child;
        }
        Some(word)
    }
}

impl Camera {
    /// The visible parts of the cylinders of ever longer prefixes of `word`, from the empty one,
    /// up to the first that is off the screen or far thinner than a pixel.
    pub fn nest(&self, algorithm: &Algorithm, word: &[Digit]) -> Vec<Cell> {
        let mut digits = word.iter().take(2 * MAX_DEPTH);
        let next = |cell: &Cell| {
            cell.child(algorithm.branch(*digits.next().filter(|_| cell.width > 0.02)?))
        };
        std::iter::successors(Cell::root(self, algorithm.domain()), next).collect()
    }
}
