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
use field::CheckedField;
use patch::BothSides;
pub use patch::Checker;
use std::f64::consts::PI;

/// More than all the rounding errors of a mean of `F`.
const ROUNDING: f64 = 1e-7;

fn scale(model: &Model) -> f64 {
    model.scale as f64 / (PI * PI)
}

impl<'a> Checker<'a> {
    pub fn new(
        model: &'a Model,
        (cells, coefficients): ([usize; 3], &'a [u8]),
        tolerance: f64,
    ) -> Result<Self> {
        Ok(Self {
            model,
            u: CheckedField::new(cells, coefficients)?,
            tolerance: tolerance / scale(model),
        })
    }

    /// The shares of the lower and the upper bound that come from one row of cells along `r`.
    pub fn share(&self, row: usize) -> Result<[f64; 2]> {
        let [rows, columns, _] = self.u.cells;
        ensure!(row < rows, "The corrector has no such row.");
        let sum = (0..columns).map(|column| self.means([row, column])).sum::<Option<BothSides>>();
        let sum =
            sum.ok_or_else(|| error!("The corrector's cells are too large to be checked."))?;
        let [upper, lower] =
            ((sum / columns as f64 + ROUNDING) * (scale(self.model) / rows as f64)).to_array();
        Ok([-lower, upper])
    }
}
