//! Sweeps on ever finer cells, until the gap is small enough.

use super::spline::{Corrector, Spline};
use super::sweep::{gap, sweep};
use crate::algorithm::{Algorithm, AlgorithmKey, Density, Model};
use crate::error::Result;
use crate::job::{Carrier, Task};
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

/// The algorithm's density, or the reason why it can have no corrector.
pub fn density_of(algorithm: &Algorithm) -> Result<&'static Density> {
    algorithm.density_for("The corrector")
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
    pub fn advanced(&self, model: &Model, wanted: f64) -> Self {
        let (before, has_stalled) = (self.gap, self.has_stalled);
        let (mut u, chain) = (Spline::from(&self.u), model.chain());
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

    /// Goes on from `search`, or from the start, until it [reaches](Self::reaches) the `gap`.
    pub async fn improved(
        carrier: &impl Carrier,
        algorithm: &AlgorithmKey,
        mut search: Option<Self>,
        gap: f64,
        on_sweep: impl Fn(&Self),
    ) -> Result<Self> {
        loop {
            if let Some(found) = search.take_if(|own| own.reaches(gap)) {
                return Ok(found);
            }
            search =
                Some(carrier.once(&Sweep { algorithm: algorithm.clone(), search, gap }).await?);
            search.iter().for_each(&on_sweep);
        }
    }

    #[cfg(test)]
    pub fn completed(self, model: &Model, wanted: f64) -> Self {
        if self.reaches(wanted) {
            self
        } else {
            self.advanced(model, wanted).completed(model, wanted)
        }
    }
}

/// The start of a search, or one more sweep.
#[derive(Serialize, Deserialize)]
pub struct Sweep {
    algorithm: AlgorithmKey,
    search: Option<Search>,
    gap: f64,
}

impl Task for Sweep {
    const NAME: &str = "sweep";
    type Part = Search;

    fn shard(&self, _: usize) -> Result<Search> {
        let model = density_of(&*self.algorithm.algorithm()?)?.model;
        Ok(self
            .search
            .as_ref()
            .map_or_else(|| Search::new(model), |own| own.advanced(model, self.gap)))
    }
}
