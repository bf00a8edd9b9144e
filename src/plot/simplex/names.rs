//! The words of the cylinders, written on those that have room.

use super::colouring::Colouring;
use super::{Cylinders, Drawing};
use crate::algorithm::Digit;
use crate::cylinder::{Cell, Partition, Pixel};
use crate::error::Result;
use crate::number::middle;
use crate::plot::palette::Ink;
use crate::plot::scene::Anchor;
use crate::plot::typeset::width_of;

/// A cell narrower than this has no room for a label.
const ROOM: f64 = 17.0;
/// Of a long word, only the end is written.
const MAX_DIGITS: usize = 4;

impl Drawing<'_> {
    /// Names the drawn cylinders. Where those are too many or too small, the nested colouring
    /// names the ones that have a hue of their own.
    pub(super) fn names(&mut self, cylinders: &Cylinders) -> Result<()> {
        if !cylinders.colouring.is_by_digit() {
            return Ok(());
        }
        let partition = cylinders.partition(self.algorithm, self.camera)?;
        let (room, is_nested) =
            (ROOM * self.scene.style.emphasis, cylinders.colouring == Colouring::Nested);
        let (mut leaves, mut leads, mut open) = (Vec::new(), Vec::new(), None);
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
            if visit.cell.width <= room {
                return false;
            }
            for (list, _) in [(&mut leaves, visit.is_leaf), (&mut leads, is_lead)]
                .into_iter()
                .filter(|pair| pair.1)
            {
                list.push((visit.word.to_vec(), visit.cell.clone()));
            }
            is_open || !(is_nested && partition.is_automatic())
        });
        let area =
            |cells: &[(Vec<Digit>, Cell)]| cells.iter().map(|(_, cell)| cell.area).sum::<f64>();
        let by_lead = is_nested
            && (partition.is_automatic()
                || partition.is_close
                || area(&leaves) < 0.8 * area(&leads));
        // The largest choose their places first, and labels of one size come together.
        let mut named = if by_lead { leads } else { leaves };
        named.sort_unstable_by(|a, b| b.1.width.total_cmp(&a.1.width));
        for (word, cell) in named {
            self.name(&word, &cell, &partition);
        }
        Ok(())
    }

    fn name(&mut self, word: &[Digit], cell: &Cell, partition: &Partition) {
        let size = (0.3 * cell.width / self.scene.style.emphasis)
            .clamp(11.0, if word.len() > 2 { 21.0 } else { 30.0 });
        let texts = (1..=word.len().min(MAX_DIGITS)).rev().map(|count| {
            let cut = if count < word.len() { "…" } else { "" };
            format!("{cut}{}", self.algorithm.rule.spell(&word[word.len() - count..]))
        });
        let fits =
            |text: &String| width_of(text) * size * self.scene.style.emphasis < 1.1 * cell.width;
        let Some(text) = texts.into_iter().find(fits) else { return };
        // The label stays on the screen, and steps aside for a dot.
        let viewport = self.scene.viewport;
        let outline: Vec<Pixel> = (cell.outline().into_iter())
            .map(|[x, y]| [x.clamp(0.0, viewport.width), y.clamp(0.0, viewport.height)])
            .collect();
        let centre = middle(&outline);
        let aside =
            outline.iter().map(|vertex| [0, 1].map(|k| centre[k] + 0.3 * (vertex[k] - centre[k])));
        let mut places =
            std::iter::once(centre).chain(aside).map(|at| self.scene.patch(at, &text, size));
        let place = places.find(|patch| {
            let ends =
                [-1.0, 1.0].map(|side| [patch.centre[0] + side * patch.reach[0], patch.centre[1]]);
            let is_seen = ends.iter().all(|end| (0.0..viewport.width).contains(&end[0]));
            let is_in_gap = || {
                self.algorithm.has_gap() && {
                    let corner = |[a, b]: [f64; 2]| {
                        [patch.centre[0] + a * patch.reach[0], patch.centre[1] + b * patch.reach[1]]
                    };
                    [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]]
                        .map(corner)
                        .iter()
                        .any(|&at| partition.locate(at).is_none())
                }
            };
            is_seen
                && !is_in_gap()
                && cell.contains(patch.centre)
                && self.scene.space.is_free(patch)
        });
        if let Some(patch) = place {
            self.scene.space.labels.push(patch);
            self.scene.label(patch.centre, text, size, Ink::Dark, Anchor::Middle);
        }
    }
}
