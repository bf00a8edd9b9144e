//! The job of an enclosure: stages of ever narrower ones, each with a better corrector.

use super::enclosure::{Check, Enclosure, TOLERANCES};
use crate::algorithm::{Algorithm, AlgorithmKey};
use crate::corrector::{Search, density_of};
use crate::error::{Result, ensure, error};
use crate::job::{Carrier, Threads};
use crate::limits::LEAST_WIDTH;
use serde::Serialize;

/// The first stage is at most this wide, and each later one this many times narrower.
const FIRST_WIDTH: f64 = 0.15;
const NARROWING: f64 = 3.2;
/// Past a fixed cost, which it equals at 0.01, a stage's time grows like its width to this power.
const EFFORT: f64 = -1.2;
/// The share of a stage's time that goes to finding the corrector.
pub const SEARCHING: f64 = 0.1;

/// Certified bounds of λ2 that are at most `width` apart, and those of λ1, λ3 and η* that follow,
/// computed on every core.
///
/// `algorithm` is `reverse`, `sorted-reverse`, `brun`, `selmer` or `cassaigne`, and `width` is from
/// 0.00005 to 1. A tenth of the width takes about fifteen times as long.
///
/// For any bounded `u`, λ2 lies between the integrals of the least and the largest mean growth of
/// `log ‖v‖ + u(y, v)` in one step. A `u` that brings these close is found numerically, and a
/// separate checker bounds both integrals, with every rounding in the safe direction.
///
/// ```
/// let brun = reverse_explorer::Algorithm::built_in("brun")?;
/// let bounds = reverse_explorer::enclose(&brun, 0.01)?;
/// assert!(-0.1222 < bounds.lower && bounds.upper < -0.1021 && bounds.ordered);
/// # Ok::<(), reverse_explorer::Error>(())
/// ```
pub fn enclose(algorithm: &Algorithm, width: f64) -> Result<Enclosure> {
    Threads::all().enclose(algorithm, width)
}

impl Threads<'_> {
    /// As [`enclose`], on these threads.
    pub fn enclose(&self, algorithm: &Algorithm, width: f64) -> Result<Enclosure> {
        Ok(self.finish(close_in(self, algorithm, width))?.0)
    }
}

/// One of the ever narrower enclosures that lead to a wanted one.
#[derive(Debug, Clone, Copy)]
pub struct Stage {
    pub width: f64,
    /// The gap of the corrector that is the quickest way there.
    pub gap: f64,
    /// Its time, in an arbitrary unit; 0 for a spare stage, which runs only if the last one fell short.
    pub effort: f64,
}

impl Stage {
    pub fn all(width: f64) -> Result<Vec<Self>> {
        ensure!(
            (LEAST_WIDTH..=1.0).contains(&width),
            Limit,
            "The width must be from {LEAST_WIDTH} to 1."
        );
        let stage = |width: f64, effort: f64| Self { width, gap: width / 1.8, effort };
        let earlier = (FIRST_WIDTH / width).log(NARROWING).max(0.0) as i32;
        let planned = (0..=earlier).rev().map(|k| width * NARROWING.powi(k));
        let planned = planned.map(|width| stage(width, 1.0 + (width / 0.01).powf(EFFORT)));
        Ok(planned.chain([0.9, 0.7, 0.5].map(|share| stage(share * width, 0.0))).collect())
    }

    /// The tolerance with which a corrector of this gap should just give the stage's width.
    pub fn tolerance(&self, gap: f64) -> f64 {
        ((self.width - 1.15 * gap) / 1.9).max(gap / 20.0).max(TOLERANCES.start)
    }
}

/// The news of the job.
#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Narrowing<'a> {
    Swept(&'a Search),
    Checking,
    Enclosed(Enclosure, &'a Check),
}

/// The first enclosure that is at most `width` wide, and what proves it.
pub async fn close_in(
    carrier: &impl Carrier,
    algorithm: &Algorithm,
    width: f64,
) -> Result<(Enclosure, Check)> {
    density_of(algorithm)?;
    let (key, stages) = (AlgorithmKey::of(algorithm), Stage::all(width)?);
    let (total, mut spent, mut search) =
        (stages.iter().map(|own| own.effort).sum::<f64>(), 0.0, None);
    for stage in stages {
        let report =
            |own: f64, news: Narrowing| carrier.report((spent + own * stage.effort) / total, &news);
        let on_sweep = |next: &Search| report(0.0, Narrowing::Swept(next));
        let found = Search::improved(carrier, &key, search, stage.gap, on_sweep).await?;
        let check = Check {
            algorithm: algorithm.id().unwrap_or_default().into(),
            tolerance: stage.tolerance(found.gap),
            corrector: found.u.clone(),
        };
        let on_row = |done: f64| report(SEARCHING + (1.0 - SEARCHING) * done, Narrowing::Checking);
        let enclosure = check.run(carrier, on_row).await?;
        report(1.0, Narrowing::Enclosed(enclosure, &check));
        if enclosure.upper - enclosure.lower <= width {
            return Ok((enclosure, check));
        }
        (spent, search) = (spent + stage.effort, Some(found));
    }
    Err(error!("No corrector was found that gives this width."))
}
