//! How long a proof will take, from a short trial. Each `clock` reads in seconds.

use super::enclosing::{SEARCHING, Stage, close_in};
use super::{Check, Summation};
use crate::algorithm::Algorithm;
use crate::error::Result;
use crate::job::Threads;
use crate::random::Random;

const TRIAL_SECONDS: f64 = 0.25;
const TRIAL_WIDTH: f64 = 0.008;
const TRIAL_LEVELS: usize = 10;

fn timed<T>(clock: fn() -> f64, work: impl FnOnce() -> Result<T>) -> Result<f64> {
    let start = clock();
    std::hint::black_box(work()?);
    Ok(clock() - start)
}

/// The seconds for each cylinder of a sum, on one thread.
pub fn sum_pace(job: Summation, clock: fn() -> f64) -> Result<f64> {
    let trial = Summation { depth: TRIAL_LEVELS + 1, cutoff: 0, ..job };
    // The fastest of a few tries, since the first runs before a browser has optimised the code.
    let least = (0..4).try_fold(f64::MAX, |least, _| {
        timed(clock, || trial.part("4")).map(|own| own.min(least))
    })?;
    Ok(least / 4f64.powi(TRIAL_LEVELS as i32))
}

/// The seconds for each unit of [`enclosure_effort`].
pub fn enclosure_pace(algorithm: &Algorithm, clock: fn() -> f64) -> Result<f64> {
    let thread = Threads::new(1);
    let (_, check) = thread.finish(close_in(&thread, algorithm, TRIAL_WIDTH))?;
    // The check is timed a second time, when a browser has optimised its code.
    let effort = Stage::all(TRIAL_WIDTH)?.iter().fold(0.0, |most, stage| stage.effort.max(most));
    Ok(timed(clock, || check.shares(0..check.corrector.cells[0]))? / effort)
}

/// The effort of all the stages that lead to a width, with the checks spread over so many `lanes`.
pub fn enclosure_effort(width: f64, lanes: f64) -> Result<f64> {
    Ok(Stage::all(width)?.iter().map(|stage| stage.effort).sum::<f64>() * (SEARCHING + 1.0 / lanes))
}

impl Check {
    /// About how many seconds the whole check takes on this thread. Random cells are checked for a
    /// moment.
    pub fn forecast(&self, clock: fn() -> f64) -> Result<f64> {
        let (checker, [rows, columns, _]) = (self.checker()?, self.corrector.cells);
        let (start, mut random, mut tried) = (clock(), Random::new(0, 0), 0);
        while tried == 0 || (tried < rows * columns && clock() - start < TRIAL_SECONDS) {
            let cell = [rows, columns].map(|count| (random.unit() * count as f64) as usize);
            std::hint::black_box(checker.means(cell));
            tried += 1;
        }
        Ok((clock() - start) * (rows * columns) as f64 / tried as f64)
    }
}
