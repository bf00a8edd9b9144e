//! The trusted part of the enclosure of λ2. Given any `u` as data, it bounds `∫ min R dμ` from below
//! and `∫ max R dμ` from above. It shares no code with the search for `u`. `docs/corrector.md` has the
//! argument and the error analysis.

mod bend;
mod field;
mod interval;
mod jet;
mod patch;
mod term;
#[cfg(test)]
mod tests;
mod vertex;

use crate::algorithm::Model;
use crate::error::{Result, ensure, error};
use field::Field;
use patch::{Checker, Pair};
use std::f64::consts::PI;
use std::ops::Range;

/// More than all the rounding errors of a mean of `F`.
const ROUNDING: f64 = 1e-7;

/// The shares of the lower and the upper bound that come from each of the `rows` of cells along `r`.
pub fn shares(
    model: &Model,
    (cells, coefficients): ([usize; 3], &[u8]),
    tolerance: f64,
    rows: Range<usize>,
) -> Result<Vec<[f64; 2]>> {
    let (u, scale) = (Field::new(cells, coefficients)?, model.scale as f64 / (PI * PI));
    ensure!(rows.end <= cells[0], "The corrector has no such row.");
    let checker = Checker { model, u, tolerance: tolerance / scale };
    let share = |i: usize| {
        let sum = (0..cells[1]).map(|j| checker.means([i, j])).sum::<Option<Pair>>();
        let sum =
            sum.ok_or_else(|| error!("The corrector's cells are too large to be checked."))?;
        let [upper, lower] =
            ((sum / cells[1] as f64 + ROUNDING) * (scale / cells[0] as f64)).to_array();
        Ok([-lower, upper])
    };
    rows.map(share).collect()
}
