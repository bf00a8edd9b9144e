//! Counts of decimal logarithms, in bands whose ends are round.

use serde::Serialize;

/// Values are counted in so many cells to a power of ten, and bands are made of whole cells.
const CELLS: f64 = 20.0;
const MAX_BANDS: i64 = 24;

/// The values from `10^from` up to, but without, `10^to`.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Band {
    pub from: f64,
    pub to: f64,
    pub count: usize,
}

/// A power of ten that was rounded down still falls into the cell that it starts.
pub fn cell_of(logarithm: f64) -> i64 {
    (logarithm * CELLS + 1e-7).floor() as i64
}

#[derive(Default)]
pub struct Histogram {
    first: i64,
    counts: Vec<usize>,
}

impl Histogram {
    #[inline]
    pub fn add(&mut self, logarithm: f64, copies: usize) {
        let cell = cell_of(logarithm);
        if self.counts.is_empty() {
            self.first = cell;
        } else if cell < self.first {
            self.counts.splice(..0, (cell..self.first).map(|_| 0));
            self.first = cell;
        }
        let place = (cell - self.first) as usize;
        if place >= self.counts.len() {
            self.counts.resize(place + 1, 0);
        }
        self.counts[place] += copies;
    }

    /// Bands of one width, from the least value to the greatest.
    pub fn bands(&self) -> Vec<Band> {
        let (first, last) = (self.first, self.first + self.counts.len() as i64 - 1);
        let widths = [1, 2, 5, 10]
            .into_iter()
            .chain((0..6).flat_map(|k| [20, 40, 100].map(|own| own * 10i64.pow(k))));
        let mut widths =
            widths.filter(|&width| last.div_euclid(width) - first.div_euclid(width) < MAX_BANDS);
        let Some(width) = widths.next().filter(|_| !self.counts.is_empty()) else {
            return Vec::new();
        };
        let band = |index: i64| {
            let cells = (index * width).max(first)..=((index + 1) * width - 1).min(last);
            let [from, to] = [index, index + 1].map(|own| (own * width) as f64 / CELLS);
            Band { from, to, count: cells.map(|cell| self.counts[(cell - first) as usize]).sum() }
        };
        (first.div_euclid(width)..=last.div_euclid(width)).map(band).collect()
    }
}
