//! λ2 from both sides: the stages that lead to a wanted width, and what the checker's sums prove.

use super::checker::Checker;
use crate::algorithm::{Algorithm, Density, Integrals};
use crate::corrector::{Corrector, Search, density_of};
use crate::error::{Result, ensure, error};
use crate::random::Random;
use serde::{Deserialize, Serialize};
use std::ops::Range;

const LEAST_WIDTH: f64 = 5e-5;
/// The first stage is at most this wide, and each later one this many times narrower.
const FIRST_WIDTH: f64 = 0.15;
const NARROWING: f64 = 3.2;
/// Past a fixed cost, which it equals at 0.01, a stage's time grows like its width to this power.
const EFFORT: f64 = -1.2;
const TRIAL_SECONDS: f64 = 0.25;
/// The tolerances that a check may have.
const TOLERANCES: Range<f64> = 1e-6..1.0;

/// One of the ever narrower enclosures that lead to a wanted one.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Stage {
    pub width: f64,
    /// The gap of the corrector that is the quickest way there.
    pub gap: f64,
    /// Its time, in an arbitrary unit; 0 for a spare stage, which runs only if the last one fell short.
    pub effort: f64,
}

/// Certified bounds. Each pair is a lower and an upper one.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Enclosure {
    /// λ2 is above this.
    pub lower: f64,
    /// λ2 is below this.
    pub upper: f64,
    /// λ1, from its integral.
    pub lambda1: [f64; 2],
    /// λ3, from the integral for λ1 + λ2 + λ3.
    pub lambda3: [f64; 2],
    /// η* = 1 - λ2/λ1.
    pub eta: [f64; 2],
    /// Whether the bounds prove λ1 > 0 > λ2 > λ3.
    pub ordered: bool,
}

/// All that the checker is given.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Check {
    pub algorithm: String,
    /// How far the checker refines its boxes. It changes the width and the time, never the soundness.
    pub tolerance: f64,
    pub corrector: Corrector,
}

/// What one row of cells along `r` adds to the lower and the upper bound.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Share {
    row: usize,
    bounds: [f64; 2],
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

impl Check {
    /// The density, once the check is known to be within its limits.
    pub fn density(&self) -> Result<&'static Density> {
        let Range { start, end } = TOLERANCES;
        ensure!(
            TOLERANCES.contains(&self.tolerance),
            Limit,
            "The tolerance must be from {start} to {end}."
        );
        density_of(&Algorithm::built_in(&self.algorithm)?)
    }

    fn checker(&self) -> Result<Checker<'_>> {
        let Corrector { cells, coefficients } = &self.corrector;
        Checker::new(self.density()?.model, (*cells, coefficients), self.tolerance)
    }

    pub fn shares(&self, rows: Range<usize>) -> Result<Vec<Share>> {
        let checker = self.checker()?;
        rows.map(|row| Ok(Share { row, bounds: checker.share(row)? })).collect()
    }

    /// About how many seconds the whole check takes on this thread. Random cells are checked for a
    /// moment, by a `clock` in seconds.
    pub fn forecast(&self, mut clock: impl FnMut() -> f64) -> Result<f64> {
        let (checker, [rows, columns, _]) = (self.checker()?, self.corrector.cells);
        let (start, mut random, mut tried) = (clock(), Random::new(0, 0), 0);
        while tried == 0 || (tried < rows * columns && clock() - start < TRIAL_SECONDS) {
            let cell = [rows, columns].map(|count| (random.unit() * count as f64) as usize);
            std::hint::black_box(checker.means(cell));
            tried += 1;
        }
        Ok((clock() - start) * (rows * columns) as f64 / tried as f64)
    }

    /// Adds up `shares`, which must be those of all rows in order.
    pub fn finished(&self, shares: &[Share]) -> Result<Enclosure> {
        ensure!(
            !shares.is_empty()
                && shares.iter().map(|share| share.row).eq(0..self.corrector.cells[0]),
            "The partial sums do not cover the corrector's rows."
        );
        let sum = |side: usize| shares.iter().map(|share| share.bounds[side]).sum();
        Ok(Enclosure::new(self.density()?, [0, 1].map(sum)))
    }

    pub fn enclosure(&self) -> Result<Enclosure> {
        self.finished(&self.shares(0..self.corrector.cells[0])?)
    }
}

impl Enclosure {
    fn new(density: &Density, [lower, upper]: [f64; 2]) -> Self {
        let Integrals { lambda1, sum } = density.integrals();
        // As λ1 > 0.18, this covers the error of the integrals, and the rounding below many times.
        let margin = 100.0 * Integrals::ERROR * (1.0 + lower.abs().max(upper.abs()));
        let falling = |of: &dyn Fn(f64) -> f64| [of(upper) - margin, of(lower) + margin];
        let lambda3 = falling(&|lambda2| sum - lambda1 - lambda2);
        let eta = falling(&|lambda2| 1.0 - lambda2 / lambda1);
        let lambda1 = [lambda1 - Integrals::ERROR, lambda1 + Integrals::ERROR];
        let ordered = lambda1[0] > 0.0 && upper < 0.0 && lower > lambda3[1];
        Self { lower, upper, lambda1, lambda3, eta, ordered }
    }

    /// Goes through the stages on the calling thread.
    pub(crate) fn compute(algorithm: &Algorithm, width: f64) -> Result<Self> {
        let model = density_of(algorithm)?.model;
        let mut search = Search::new(model);
        for stage in Stage::all(width)? {
            search = search.completed(model, stage.gap);
            let check = Check {
                algorithm: algorithm.id().unwrap_or_default().into(),
                tolerance: stage.tolerance(search.gap),
                corrector: search.u.clone(),
            };
            let enclosure = check.enclosure()?;
            if enclosure.upper - enclosure.lower <= width {
                return Ok(enclosure);
            }
        }
        Err(error!("No corrector was found that gives this width."))
    }

    pub(super) fn named(&self) -> [(&'static str, [f64; 2]); 4] {
        [
            ("λ₂", [self.lower, self.upper]),
            ("λ₁", self.lambda1),
            ("λ₃", self.lambda3),
            ("η*", self.eta),
        ]
    }

    /// What `saved` states that does not follow from these bounds; `None` if all of it does.
    pub(crate) fn objection(&self, saved: &Self) -> Option<String> {
        // A later release may round in another order.
        let follows = |stated: [f64; 2], [low, high]: [f64; 2]| {
            stated[0] <= low + 1e-14 && high - 1e-14 <= stated[1]
        };
        let mut pairs = saved.named().into_iter().zip(self.named());
        match pairs.find(|(stated, computed)| !follows(stated.1, computed.1)) {
            Some(((name, [a, b]), (_, [low, high]))) => Some(format!(
                "it states that {name} is between {a} and {b}, but its corrector gives {low} and {high}"
            )),
            None => (saved.ordered && !self.ordered)
                .then(|| "its corrector does not prove the order of the exponents".into()),
        }
    }
}
