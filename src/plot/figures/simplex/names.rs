//! The words of the cylinders, written on those that have room.

use super::colouring::Colouring;
use super::drawing::Drawing;
use super::partition::Cylinders;
use crate::algorithm::Digit;
use crate::cylinder::{Cell, Partition, Pixel};
use crate::error::Result;
use crate::number::{distance, middle};
use crate::plot::layout::{Anchor, Footprint, Ink, width_of};

/// A cell of less width, or of less area, has no room for a label.
const ROOM: [f64; 2] = [5.0, 110.0];
const LEAST_SIZE: f64 = 9.0;
/// In a close view, a word that does not fit is given by so many last digits at most.
const MAX_ENDING: usize = 4;
const MAX_DIGITS: usize = 12;

type NamedCells = Vec<(Vec<Digit>, Cell)>;

/// A point well inside a convex polygon: for a triangle, the centre of its largest circle.
fn heart(outline: &[Pixel]) -> Pixel {
    let &[a, b, c] = outline else { return middle(outline) };
    let weights = [(b, c), (c, a), (a, b)].map(|(p, q)| distance(p, q));
    [0, 1].map(|k| {
        (weights[0] * a[k] + weights[1] * b[k] + weights[2] * c[k]) / weights.iter().sum::<f64>()
    })
}

impl Drawing<'_> {
    /// Names the cylinders of the chosen depth. Without one, or where none of those has room, the
    /// nested colouring names the ones that have a hue of their own.
    pub(super) fn names(&mut self, cylinders: &Cylinders) -> Result<()> {
        if cylinders.colouring == Colouring::Gasket {
            return Ok(());
        }
        let partition = cylinders.partition(self.algorithm, self.camera)?;
        let (unit, is_nested) =
            (self.scene.style.emphasis, cylinders.colouring == Colouring::Nested);
        let (mut leaves, mut leads, mut open) = (NamedCells::new(), NamedCells::new(), None);
        partition.walk(false, |visit| {
            if visit.is_crowd {
                return false;
            }
            let is_open = !visit.is_leaf && partition.prominence(visit) > 1.0;
            // The walk is depth first, so a cell below a lead is deeper than the last lead seen.
            let is_lead = !is_open && open.is_none_or(|depth| visit.word.len() <= depth);
            if is_lead || is_open {
                open = is_lead.then_some(visit.word.len());
            }
            if visit.cell.width < ROOM[0] * unit || visit.cell.area < ROOM[1] * unit * unit {
                return false;
            }
            let is_leaf = match cylinders.depth {
                _ if cylinders.colouring == Colouring::Jump => visit.is_leaf,
                Some(depth) => visit.word.len() == depth,
                None => visit.is_leaf && !is_nested,
            };
            for (list, is_wanted) in [(&mut leaves, is_leaf), (&mut leads, is_lead && is_nested)] {
                list.extend(is_wanted.then(|| (visit.word.to_vec(), visit.cell.clone())));
            }
            is_open || !(is_nested && partition.is_automatic())
        });
        let (taken, is_backed) =
            (self.scene.space.labels.len(), !cylinders.colouring.is_by_digit());
        for mut named in [leaves, leads] {
            // The largest choose their places first.
            named.sort_unstable_by(|a, b| b.1.width.total_cmp(&a.1.width));
            let labels: Vec<_> =
                named.iter().filter_map(|(word, cell)| self.name(word, cell, &partition)).collect();
            for (patch, ..) in labels.iter().filter(|_| is_backed) {
                self.scene.pill(patch.grown(0.5), self.scene.colour(Ink::Light).faded(0.72));
            }
            for (patch, text, size) in labels {
                self.scene.label(patch.centre, text, size, Ink::Dark, Anchor::Middle);
            }
            if self.scene.space.labels.len() > taken {
                break;
            }
        }
        Ok(())
    }

    /// Takes the place for a word on its cell, in the largest type that fits. Gives that place, the text and its size.
    fn name(
        &mut self,
        word: &[Digit],
        cell: &Cell,
        partition: &Partition,
    ) -> Option<(Footprint, String, f64)> {
        let (viewport, rule) = (self.scene.viewport, &self.algorithm.rule);
        let largest = (0.3 * cell.width / self.scene.style.emphasis)
            .clamp(12.0, if word.len() > 2 { 21.0 } else { 30.0 });
        let whole = (1..=MAX_DIGITS).contains(&word.len()).then(|| rule.spell(word));
        let endings = (1..word.len().min(MAX_ENDING + 1)).rev().filter(|_| partition.is_close);
        let endings = endings.map(|count| format!("…{}", rule.spell(&word[word.len() - count..])));
        // The label stays on the screen, and steps aside for a dot.
        let outline: Vec<Pixel> = (cell.outline().into_iter())
            .map(|[x, y]| [x.clamp(0.0, viewport.width), y.clamp(0.0, viewport.height)])
            .collect();
        let centre = heart(&outline);
        let aside =
            outline.iter().map(|vertex| [0, 1].map(|k| centre[k] + 0.3 * (vertex[k] - centre[k])));
        let places: Vec<Pixel> = std::iter::once(centre).chain(aside).collect();
        for text in whole.into_iter().chain(endings) {
            for size in
                [largest, 0.8 * largest, LEAST_SIZE].map(|size| size.max(LEAST_SIZE).round())
            {
                // The corners of figures are round, so a box a little smaller than the type's will do.
                let em = size * self.scene.style.emphasis;
                let reach = [0.43 * em * width_of(&text), 0.24 * em];
                let fits = |at: &&Pixel| {
                    let corners = [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]]
                        .map(|side: Pixel| [0, 1].map(|k| at[k] + side[k] * reach[k]));
                    let is_seen = |corner: &Pixel| (0.0..viewport.width).contains(&corner[0]);
                    corners.iter().all(|corner| is_seen(corner) && cell.contains(*corner))
                        && self.scene.space.is_free(&Footprint { centre: **at, reach })
                        && !(self.algorithm.has_gap()
                            && corners.iter().any(|&own| partition.locate(own).is_none()))
                };
                if let Some(&at) = places.iter().find(fits) {
                    let patch = self.scene.patch(at, &text, size);
                    self.scene.space.labels.push(patch);
                    return Some((patch, text, size));
                }
            }
        }
        None
    }
}
