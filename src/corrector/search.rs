//! Sweeps on ever finer cells, until the gap is small enough.

use super::spline::{Corrector, Spline};
use super::sweep::{gap, sweep};
use crate::algorithm::Model;
use serde::{Deserialize, Serialize};

/// The least and the largest size of the grid. At the largest, a corrector takes 46 MB.
const SIZES: [usize; 2] = [8, 112];
/// On one size, the gap settles near a constant times the size to this power.
const DECAY: f64 = -1.75;
/// A sweep that leaves this much of the gap has stalled.
const STALLED: f64 = 0.97;

#[derive(Debug, Clone, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Search {
    pub u: Corrector,
    /// `∫ (max R - min R) dμ`, sampled.
    pub gap: f64,
    /// Whether more sweeps on these cells would gain little.
    has_stalled: bool,
}

/// `u` varies least along `r`. With fewer cells than these least ones, the checker's intervals would be needlessly wide.
fn cells(size: usize) -> [usize; 3] {
    [size.max(20), 2 * size, 4 * size.max(24)]
}

impl Search {
    /// At `u = 0`.
    pub fn new(model: &Model) -> Self {
        let u = Spline::zero(cells(SIZES[0]));
        Self { gap: gap(&model.chain(), &u), u: (&u).into(), has_stalled: false }
    }

    /// Whether the gap is at most `wanted`, or as small as it can get.
    pub fn reaches(&self, wanted: f64) -> bool {
        self.gap <= wanted || (self.has_stalled && self.u.cells == cells(SIZES[1]))
    }

    /// After one more sweep. If the last one stalled, it is on finer cells: as fine as `wanted` needs,
    /// and at most twice as fine.
    pub fn advanced(self, model: &Model, wanted: f64) -> Self {
        let Self { u: saved, gap: before, has_stalled } = self;
        let (mut u, chain) = (Spline::from(&saved), model.chain());
        drop(saved);
        if has_stalled {
            let factor = (1.04 * (wanted / before).powf(1.0 / DECAY)).clamp(1.1, 2.0);
            u = u.resampled(cells(
                (((u.cells[1] / 2) as f64 * factor).ceil() as usize).min(SIZES[1]),
            ));
        }
        sweep(&chain, &mut u);
        let gap = gap(&chain, &u);
        // Resampling blurs `u`, so the sweep after it is not judged.
        let has_stalled = !has_stalled && gap > STALLED * before;
        Self { u: (&u).into(), gap, has_stalled }
    }

    /// Goes on until [`Self::reaches`].
    pub fn completed(mut self, model: &Model, wanted: f64) -> Self {
        while !self.reaches(wanted) {
            self = self.advanced(model, wanted);
        }
        self
    }
}
