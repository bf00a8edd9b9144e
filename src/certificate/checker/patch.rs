//! The means of `max F` and `max -F` over one cell of places, from above. Boxes are cut for as long
//! as they may hold a maximum and are not yet sharp.

use super::bend::bends;
use super::field::CheckedField;
use super::interval::Interval;
use super::vertex::{directions, values};
use crate::algorithm::Model;
use std::array::from_fn;
use wide::f64x2;

/// A bound of `F` and one of `-F`, both from above.
pub type BothSides = f64x2;

/// A box is cut into about this many at once, and at most this many times.
const PARTS: usize = 16;
const MAX_DEPTH: u32 = 4;
/// Below every value of `F` and `-F`.
const NOTHING: BothSides = BothSides::new([-1000.0; 2]);

/// A box over a patch of places.
#[derive(Clone, Copy)]
pub struct Sector {
    /// Its index along the turn.
    index: usize,
    /// How far `F` and `-F` may rise above their interpolants on it, by the bend along each axis.
    pub slack: [BothSides; 3],
}

/// A rectangle of places, and the boxes over it that still matter.
struct Rectangle {
    /// Its boxes are those of a grid with so many parts along each axis.
    grid: [usize; 3],
    index: [usize; 2],
    sectors: Vec<Sector>,
    /// In all other directions, `F` and `-F` are below the bilinear functions with these values at the corners.
    settled: [BothSides; 4],
}

pub struct Checker<'a> {
    pub model: &'a Model,
    pub u: CheckedField<'a>,
    /// A box is sharp once its slack is this small. It decides the work, never the soundness.
    pub tolerance: f64,
}

impl Checker<'_> {
    /// The boxes over a cell; `None` if intervals cannot bound the derivatives there.
    pub fn sectors(&self, cell: [usize; 2]) -> Option<Vec<Sector>> {
        let sector = |(index, bends): (usize, [Interval; 3])| {
            let slack = from_fn(|d| {
                let [low, high] = bends[d].ends();
                BothSides::new([-low, high]).fast_max(BothSides::ZERO)
                    * ((1.0 + 1e-12) / (8 * self.u.cells[d].pow(2)) as f64)
            });
            bends.iter().all(|bend| bend.magnitude() < 1e12).then_some(Sector { index, slack })
        };
        bends(self.model, &self.u, cell).into_iter().enumerate().map(sector).collect()
    }

    pub fn means(&self, cell: [usize; 2]) -> Option<BothSides> {
        let (grid, sectors) = (self.u.cells, self.sectors(cell)?);
        Some(self.refined(&Rectangle { grid, index: cell, sectors, settled: [NOTHING; 4] }, 1))
    }

    /// Into how many parts to cut along each axis: the more, the more slack comes from it. Any answer is sound.
    fn cuts(&self, sectors: &[Sector]) -> [usize; 3] {
        let size = |slack: BothSides| slack.as_array()[0].max(slack.as_array()[1]);
        let means: [f64; 3] = from_fn(|d| {
            sectors.iter().map(|sector| size(sector.slack[d])).sum::<f64>() / sectors.len() as f64
        });
        let mut cuts = [1; 3];
        loop {
            let left: [f64; 3] = from_fn(|d| means[d] / (cuts[d] * cuts[d]) as f64);
            let count: usize = cuts.iter().product();
            if count >= PARTS || (count > 1 && left.iter().sum::<f64>() < 0.7 * self.tolerance) {
                return cuts;
            }
            cuts[(0..3).fold(0, |most, d| if left[d] > left[most] { d } else { most })] += 1;
        }
    }

    fn refined(&self, patch: &Rectangle, depth: u32) -> BothSides {
        let cuts = self.cuts(&patch.sectors);
        let grid: [usize; 3] = from_fn(|d| patch.grid[d] * cuts[d]);
        let at = |index: usize, axis: usize| index as f64 / grid[axis] as f64;
        // Each part of a sector, with its whole slack and the place of its first end among the turns.
        let (mut turns, mut parts) = (Vec::new(), Vec::new());
        for sector in &patch.sectors {
            let slack: [BothSides; 3] = from_fn(|d| sector.slack[d] / (cuts[d] * cuts[d]) as f64);
            for index in cuts[2] * sector.index..cuts[2] * (sector.index + 1) {
                if turns.last() != Some(&at(index, 2)) {
                    turns.push(at(index, 2));
                }
                parts.push((
                    Sector { index, slack },
                    slack[0] + slack[1] + slack[2],
                    turns.len() - 1,
                ));
                turns.push(at(index + 1, 2));
            }
        }

        // At each vertex of the smaller patches: the values, what is settled, and a height below
        // which a box does not matter.
        let (directions, [down, across, _]) = (directions(&turns), cuts);
        let vertex = |(a, b): (usize, usize)| {
            let place = [at(down * patch.index[0] + a, 0), at(across * patch.index[1] + b, 1)];
            let values = values(self.model, &self.u, place, &directions).into_iter();
            let pairs: Vec<_> = values.map(|two| BothSides::transpose([two, -two])).collect();
            let (pairs, [p, q, r, s]) = (pairs.into_flattened(), patch.settled);
            let (x, y) = (a as f64 / down as f64, b as f64 / across as f64);
            let settled = (p * (1.0 - y) + q * y) * (1.0 - x) + (r * (1.0 - y) + s * y) * x;
            let best = pairs.iter().fold(NOTHING, |best, &pair| best.fast_max(pair));
            (pairs, settled, (best + self.tolerance).fast_max(settled))
        };
        let vertices: Vec<_> = pairs_below(down + 1, across + 1).map(vertex).collect();

        let mean = |(a, b): (usize, usize)| {
            let corners =
                [0, 1, across + 1, across + 2].map(|k| &vertices[a * (across + 1) + b + k]);
            let (mut settled, mut sectors) = (corners.map(|corner| corner.1), Vec::new());
            for &(sector, slack, k) in &parts {
                let tops = corners.map(|(pairs, ..)| pairs[k].fast_max(pairs[k + 1]) + slack);
                let rise =
                    (0..4).map(|c| tops[c] - corners[c].2).fold(NOTHING, BothSides::fast_max);
                let matters = rise.fast_min(slack - self.tolerance).simd_gt(BothSides::ZERO).any();
                if matters && depth < MAX_DEPTH {
                    sectors.push(sector);
                } else {
                    settled = from_fn(|c| settled[c].fast_max(tops[c]));
                }
            }
            if sectors.is_empty() {
                return settled.into_iter().sum::<BothSides>() * 0.25;
            }
            let index = [down * patch.index[0] + a, across * patch.index[1] + b];
            self.refined(&Rectangle { grid, index, sectors, settled }, depth + 1)
        };
        pairs_below(down, across).map(mean).sum::<BothSides>() / (down * across) as f64
    }
}

fn pairs_below(rows: usize, columns: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..rows * columns).map(move |k| (k / columns, k % columns))
}
