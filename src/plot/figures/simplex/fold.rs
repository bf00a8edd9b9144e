//! A step in motion: the point's branch is lifted, carried over the simplex and laid down on it.

use super::colouring::Colouring;
use super::drawing::{Drawing, Projection};
use super::partition::Cylinders;
use crate::cylinder::{Cell, Fold, Pixel, View, Viewport};
use crate::easing::eased;
use crate::error::Result;
use crate::number::{Polygon, Vector, distance, middle, sides};
use crate::plot::layout::{Anchor, Colour, Ink, Mark, Scene, Stroke, width_of};
use serde::Deserialize;
use tsify::Tsify;

/// The phases at which the branch has been lifted, and at which it has arrived.
const LIFTED: f64 = 0.2;
const ARRIVED: f64 = 0.8;
/// Of a longer word, only so many last cones are applied.
const MAX_PASSED: usize = 8;
/// The carried cylinders are cut out in a viewport of their own.
const SHEET: Viewport = Viewport { width: 700.0, height: 700.0 };

#[derive(Deserialize, Tsify)]
pub struct Folding {
    /// One digit, or those of a jump or a run.
    #[serde(with = "serde_bytes")]
    #[tsify(type = "Uint8Array")]
    word: Vec<u8>,
    /// Where the point is after the step.
    image: [f64; 3],
    /// From 0 to 1.
    phase: f64,
    cylinders: Cylinders,
}

impl Folding {
    /// How far the lifted branch has put all else out of sight, from 0 to 1.
    pub(super) fn cover(&self) -> f64 {
        eased(self.phase, 0.0, LIFTED) * staying(self.phase)
    }
}

fn staying(phase: f64) -> f64 {
    1.0 - eased(phase, ARRIVED + 0.04, 0.97)
}

impl Drawing<'_> {
    /// The cylinders of the whole domain as they will lie after the step, with their colours.
    fn carried(&self, cylinders: &Cylinders) -> Result<Vec<(Polygon<f64>, Colour)>> {
        let (depth, colouring) = match cylinders.colouring {
            Colouring::Digit => (cylinders.depth.unwrap_or(1).clamp(1, 3), Colouring::Digit),
            Colouring::Gasket | Colouring::Jump => {
                (cylinders.depth.unwrap_or(5).clamp(1, 5), cylinders.colouring)
            }
            colouring => (cylinders.depth.unwrap_or(2).clamp(2, 3), colouring),
        };
        let camera = View::home(self.algorithm).camera(self.algorithm, SHEET);
        let mut scene = Scene::new(SHEET, self.scene.style);
        let cylinders = Cylinders { depth: Some(depth), colouring, coarse: true, flowing: false };
        Drawing { algorithm: self.algorithm, camera: &camera, scene: &mut scene }
            .partition(&cylinders)?;
        let [origin, right, down] =
            [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]].map(|at| camera.ray_at(at).position());
        let point = |&[x, y]: &Pixel| {
            Vector::from_fn(|i| origin[i] + x * (right[i] - origin[i]) + y * (down[i] - origin[i]))
        };
        let tiles = scene.tiles.iter();
        Ok(tiles
            .map(|tile| (Polygon(tile.points.iter().map(point).collect()), tile.fill))
            .collect())
    }

    pub(super) fn fold(&mut self, folding: &Folding, project: Projection) -> Result<()> {
        let (algorithm, style, phase) = (self.algorithm, self.scene.style, folding.phase);
        let (rule, word) = (&algorithm.rule, &algorithm.rule.decode(&folding.word)?[..]);
        let Some(last) = word.last().filter(|_| rule.drawable(word).len() == word.len()) else {
            return Ok(());
        };
        // Where the earlier branches are not onto, their cones cut the image too.
        let passed = if algorithm.is_full { 1 } else { MAX_PASSED };
        let mut walls: Vec<Vector<f64>> = Vec::new();
        for digit in &word[word.len().saturating_sub(passed)..] {
            let branch = rule.branch(digit);
            walls.extend(branch.forms().chain(algorithm.domain().forms().map(|form| form.lift())));
            walls.iter_mut().for_each(|wall| *wall = branch.matrix.transpose().apply(wall));
        }
        let (lifted, travelled) = (eased(phase, 0.0, LIFTED), eased(phase, LIFTED, ARRIVED));
        let staying = staying(phase);
        let fold = Fold::new(algorithm, word, travelled);
        let whole = Polygon::spanned_by(&algorithm.domain().corners());
        // What lies in the branch's image, on its way there.
        let place = |polygon: &Polygon<f64>| -> Option<Vec<Pixel>> {
            let kept = polygon.clip_all(walls.iter().copied())?;
            Some(kept.0.iter().map(|vertex| project(&fold.place(vertex).0)).collect())
        };
        let Some(piece) = place(&whole) else { return Ok(()) };

        let veil = style.colour(Ink::Paper).faded(0.78 * lifted * staying);
        if let Some(root) = Cell::root(self.camera, algorithm.domain()) {
            self.scene.fill(root.outline(), veil);
        }
        let height = 7.0 * style.emphasis * lifted * (1.0 - eased(phase, ARRIVED - 0.15, ARRIVED));
        let shadow = piece.iter().map(|[x, y]| [x + 0.7 * height, y + height]).collect();
        self.scene.fill(shadow, style.colour(Ink::Dark).faded(0.035 * height / style.emphasis));
        let tint = style.colour(Ink::Tint(rule.tone(&word[0])));
        // Only colours that stand for digits start as the branch's.
        let is_by_digit = folding.cylinders.colouring.is_by_digit();
        let recoloured = if is_by_digit { lifted } else { 1.0 };
        let opacity = eased(phase, 0.0, 0.05) * staying;
        self.scene
            .fill(piece.clone(), tint.mixed(style.colour(Ink::Paper), recoloured).faded(opacity));
        for (polygon, colour) in self.carried(&folding.cylinders)? {
            let fill = Some(tint.mixed(colour, recoloured).faded(opacity));
            let stroke =
                Some(Stroke { colour: style.seam().faded(0.7 * lifted * staying), width: 0.8 });
            let mark =
                place(&polygon).map(|points| Mark::Path { points, closed: true, fill, stroke });
            self.scene.marks.extend(mark);
        }
        self.scene.outline(piece, style.colour(Ink::Dark).faded(lifted * staying), 1.8);

        // A step drops the first digit of every word.
        for next in rule.examples().iter().filter(|_| is_by_digit && word.len() == 1) {
            let next = rule.branch(next);
            let Some(points) = whole.clip_all(next.forms()).and_then(|cone| place(&cone)) else {
                continue;
            };
            let head = rule.label(last) + rule.gap();
            let [leaving, left] = [&head, &next.label].map(|text| width_of(text) * style.emphasis);
            let width = leaving * (1.0 - travelled) + left;
            let size = (1.1 * breadth(&points) / width)
                .min(0.3 * breadth(&points) / style.emphasis + 4.0)
                .min(30.0);
            if size >= 10.0 {
                let [x, y] = middle(&points);
                let at = [x + size * (width / 2.0 - left), y];
                let ink = |opacity: f64| style.colour(Ink::Dark).faded(opacity * lifted * staying);
                self.scene.text(at, head, size, ink(1.0 - eased(travelled, 0.0, 0.7)), Anchor::End);
                self.scene.text(at, &next.label, size, ink(1.0), Anchor::Start);
            }
        }
        self.scene.disc(project(&fold.place(&Vector(folding.image)).0), 6.5);
        Ok(())
    }
}

/// A polygon's area over its longest side.
fn breadth(points: &[Pixel]) -> f64 {
    let area: f64 = sides(points).map(|(a, b)| a[0] * b[1] - a[1] * b[0]).sum();
    area.abs() / 2.0 / sides(points).map(|(&a, &b)| distance(a, b)).fold(1e-9, f64::max)
}
