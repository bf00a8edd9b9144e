//! The cylinders in view, down to a depth or to a size on the screen.

use super::camera::HEIGHT;
use super::{Camera, Cell, Pixel, Shape, View};
use crate::algorithm::{Algorithm, Bundle, BundlePart, Digit};
use crate::easing::eased;
use crate::limits::MAX_FOLLOWED;

/// A guard for definitions whose cells never get small.
const MAX_CELLS: usize = 300_000;
const FULL_LEVELS: usize = 7;
/// Branches of less area, or of less width, are not told apart.
const LEAST_BRANCH: [f64; 2] = [5.0, 0.8];

pub struct Partition<'a> {
    pub algorithm: &'a Algorithm,
    pub camera: &'a Camera,
    /// Without one, a cylinder is divided if it is large on the screen.
    depth: Option<usize>,
    /// Whether to divide only cylinders of Arnoux-Rauzy branches, as the gasket and the jump map do.
    gasket: bool,
    /// The visible part of the cylinder of the camera's cover.
    root: Option<Cell>,
    /// A cell of less area, or of less width, is not divided.
    least: [f64; 2],
    /// The area of the domain that is in view.
    seen: f64,
    /// The area from which a cell fills the view.
    filling: f64,
    /// Whether the view is so far in that it no longer shows the domain whole.
    pub is_close: bool,
}

/// One visible cylinder.
pub struct Visit<'a> {
    pub word: &'a [Digit],
    pub cell: &'a Cell,
    pub shape: Option<&'a Shape>,
    pub is_leaf: bool,
    /// Whether the cell is not that of `word`, but of so many of its children that none can be seen.
    pub is_crowd: bool,
}

impl<'a> Partition<'a> {
    /// With `coarse`, division stops at larger cells, as it may in a picture that moves.
    pub fn new(
        algorithm: &'a Algorithm,
        camera: &'a Camera,
        depth: Option<usize>,
        gasket: bool,
        coarse: bool,
    ) -> Self {
        let (root, home) =
            (Cell::covering(camera, algorithm.domain()), View::home(algorithm).zoom());
        let whole = HEIGHT / 2.0 * (camera.viewport.side() * home.exp2()).powi(2)
            / algorithm.domain().copies() as f64;
        let closeness = (camera.log2_magnification() - home).max(0.0);
        // The more of the screen the domain fills, the larger the cells, so their number is bounded.
        let seen = root.as_ref().map_or(0.0, |root| root.area);
        let [area, width] = if coarse { [seen / 600.0, 4.0] } else { [seen / 5000.0, 1.2] };
        let least = match depth {
            _ if gasket => [area / 10.0, width / 4.0],
            // A few levels of a finite list are few enough to be drawn in full.
            Some(depth)
                if !coarse
                    && algorithm.table().is_some()
                    && depth <= camera.cover.len() + FULL_LEVELS =>
            {
                [area / 8.0, width / 2.0]
            }
            Some(_) => [area, width],
            // The whole domain shows its branches alone, and detail comes in over the first zoom.
            None => [(whole * (-2.4 * closeness).exp2()).max(seen / 300.0), width + 4.0],
        };
        let filling = whole * (0.6 - 0.38 * eased(closeness, 0.0, 1.0));
        Self {
            algorithm,
            camera,
            depth,
            gasket,
            root,
            least,
            seen,
            filling,
            is_close: closeness > 0.4,
        }
    }

    /// The digits that everything in view shares, as far as they are drawn.
    fn cover(&self) -> &[Digit] {
        let cover = &self.camera.cover;
        let hole = cover.iter().position(|digit| self.is_hole(digit)).map(|place| place + 1);
        &cover[..[self.depth, hole].into_iter().flatten().fold(cover.len(), usize::min)]
    }

    fn is_hole(&self, digit: &Digit) -> bool {
        self.gasket && !self.algorithm.rule.branch(digit).is_arnoux_rauzy()
    }

    fn is_leaf(&self, word: &[Digit], cell: &Cell) -> bool {
        let is_small = cell.area < self.least[0].max(2.0) || cell.width < self.least[1];
        word.len() >= self.depth.unwrap_or(MAX_FOLLOWED)
            || word.last().is_some_and(|digit| self.is_hole(digit))
            || (is_small && !word.is_empty())
    }

    pub fn is_automatic(&self) -> bool {
        self.depth.is_none()
    }

    /// How strongly to draw a cell's children: at an automatic depth they fade in as it grows.
    pub fn strength(&self, cell: &Cell) -> f64 {
        let ratio = cell.area / self.least[0];
        if self.is_automatic() { 0.3 + 0.7 * eased(ratio, 1.0, 3.0) } else { 1.0 }
    }

    /// Above 1, a cylinder fills so much of the view that it is its children that are seen.
    pub fn prominence(&self, visit: &Visit) -> f64 {
        if visit.word.len() <= self.camera.cover.len() {
            return f64::INFINITY;
        }
        visit.cell.area / self.filling
    }

    /// Visits the visible cylinders from the cover down, parents first; with `measured`, each with
    /// its [`Shape`]. `visit` says whether to go on into a cylinder.
    pub fn walk(&self, measured: bool, mut visit: impl FnMut(&Visit) -> bool) {
        let Some(root) = self.root.clone() else { return };
        let (algorithm, mut word, mut count) = (self.algorithm, self.cover().to_vec(), 0);
        let shape = measured.then(|| {
            let branches = word.iter().map(|digit| algorithm.rule.branch(digit));
            branches.fold(Shape::root(algorithm), |shape, branch| shape.child(algorithm, &branch))
        });
        let all = algorithm.rule.parts();
        let mut pending = vec![(word.len(), None, root, shape)];
        while let Some((length, digit, cell, shape)) = pending.pop() {
            word.truncate(length);
            word.extend(digit);
            count += 1;
            let is_leaf = count > MAX_CELLS || self.is_leaf(&word, &cell);
            let goes_on = visit(&Visit {
                word: &word,
                cell: &cell,
                shape: shape.as_ref(),
                is_leaf,
                is_crowd: false,
            });
            let mut unclaimed = if is_leaf || !goes_on { 0.0 } else { cell.area };
            let mut bundles = Vec::new();
            let mut parts = all.iter();
            while unclaimed > 0.0 {
                let split = bundles.pop();
                match split.as_ref().or_else(|| parts.next()) {
                    None => break,
                    Some(BundlePart::Branch(digit)) => {
                        let branch = algorithm.rule.branch(digit);
                        let Some(child) = cell.child(&branch) else { continue };
                        unclaimed -= child.area;
                        let shape = shape.as_ref().map(|shape| shape.child(algorithm, &branch));
                        pending.push((word.len(), Some(digit.clone()), child, shape));
                    }
                    Some(BundlePart::Bundle(bundle)) => {
                        let Some(cell) = cell.among(bundle) else { continue };
                        let halves = if self.is_crowded(bundle, &cell) {
                            Vec::new()
                        } else {
                            bundle.halves()
                        };
                        if halves.is_empty() {
                            count += 1;
                            visit(&Visit {
                                word: &word,
                                cell: &cell,
                                shape: None,
                                is_leaf: true,
                                is_crowd: true,
                            });
                        }
                        bundles.extend(halves);
                    }
                }
            }
        }
    }

    /// Whether the branches of a bundle are too small to see, where `cell` is its visible part.
    fn is_crowded(&self, bundle: &Bundle, cell: &Cell) -> bool {
        // At a corner where all the branches meet, a quotient is 0/0 and its spread is noise.
        let seen = |(forms, most): ([_; 2], u64)| cell.spread(&forms).min(most as f64).max(1.0);
        let counts: Vec<f64> = bundle
            .counts()
            .map_or(vec![1.0], |counts| bundle.fractions().zip(counts).map(seen).collect());
        let count: f64 = counts.iter().product();
        let across = count.powf(1.0 / counts.len() as f64);
        cell.area / count < LEAST_BRANCH[0].max(self.least[0] / 12.0).min(self.seen / 4000.0)
            || cell.width / across < LEAST_BRANCH[1]
    }

    /// The word of the drawn cylinder at `pixel`.
    pub fn locate(&self, pixel: Pixel) -> Option<Vec<Digit>> {
        let mut found = None;
        self.walk(false, |visit| {
            let is_here = found.is_none() && visit.cell.contains(pixel);
            if is_here && visit.is_leaf {
                found = Some(visit.word.to_vec());
            }
            is_here
        });
        found
    }

    /// The word of the smallest cylinder at `pixel` that still fills the view.
    pub fn trail(&self, pixel: Pixel) -> Vec<Digit> {
        let mut trail = Vec::new();
        self.walk(false, |visit| {
            let is_on = visit.word.len() <= self.camera.cover.len()
                || (visit.cell.contains(pixel) && self.prominence(visit) > 1.0);
            if is_on && !visit.is_crowd {
                trail = visit.word.to_vec();
            }
            is_on
        });
        trail
    }
}

impl Camera {
    /// The visible parts of the cylinders of ever longer prefixes of `word`, each with its depth,
    /// from the cover up to the first that is off the screen or far thinner than a pixel.
    pub fn nest(&self, algorithm: &Algorithm, word: &[Digit]) -> Vec<(usize, Cell)> {
        let word = algorithm.rule.drawable(word);
        let shared = self.cover.len().min(word.len());
        let root = Cell::covering(self, algorithm.domain())
            .filter(|_| self.cover[..shared] == word[..shared]);
        let next = |(depth, cell): &(usize, Cell)| {
            let digit = word.get(*depth).filter(|_| cell.width > 0.02 && *depth < MAX_FOLLOWED)?;
            Some((depth + 1, cell.child(&algorithm.rule.branch(digit))?))
        };
        std::iter::successors(root.map(|root| (shared, root)), next).collect()
    }
}
