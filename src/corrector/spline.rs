//! A corrector as a quadratic B-spline in the place `(r, t)` and the turn of the direction.

use serde::{Deserialize, Serialize};

/// A coefficient is stored as a whole multiple of this.
const UNIT: f32 = 1.0 / (1 << 22) as f32;

/// A corrector as it is sent and saved. `docs/formats.md` has the layout.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Corrector {
    /// The numbers of cells along `r`, `t` and the turn.
    pub cells: [usize; 3],
    /// Little-endian 32-bit integers.
    #[serde(with = "serde_bytes")]
    #[cfg_attr(feature = "web", tsify(type = "Uint8Array"))]
    pub coefficients: Vec<u8>,
}

/// The same in floats. `r` and `t` have two coefficients more than cells, and the turn is periodic.
#[derive(Debug, Clone)]
pub struct Spline {
    pub cells: [usize; 3],
    pub coefficients: Vec<f32>,
}

/// The place of the line through `(α, β)` among all lines, from 0 to 1. It takes the angle's part
/// and needs one division: the line through `(1 - 2σ, 1 - |1 - 2σ|)` has the turn `σ`.
#[inline(always)]
pub fn turn([alpha, beta]: [f64; 2]) -> f64 {
    0.5 - (0.5 * alpha / (alpha.abs() + beta.abs())) * 1f64.copysign(beta)
}

/// The cell of `x` in [0, 1], and the weights of its three coefficients.
#[inline(always)]
pub fn basis(x: f64, cells: usize) -> (usize, [f64; 3]) {
    // WebAssembly converts signed integers far sooner than unsigned ones.
    let position = x * f64::from(cells as i32);
    let cell = (position as i32).clamp(0, cells as i32 - 1);
    let f = position - f64::from(cell);
    (cell as usize, [0.5 * (1.0 - f) * (1.0 - f), 0.5 + f * (1.0 - f), 0.5 * f * f])
}

impl Spline {
    pub fn zero(cells: [usize; 3]) -> Self {
        Self { cells, coefficients: vec![0.0; (cells[0] + 2) * (cells[1] + 2) * cells[2]] }
    }

    /// The coefficients along the turn.
    #[inline(always)]
    pub fn row(&self, i: usize, j: usize) -> &[f32] {
        &self.coefficients[(i * (self.cells[1] + 2) + j) * self.cells[2]..][..self.cells[2]]
    }

    pub fn row_mut(&mut self, i: usize, j: usize) -> &mut [f32] {
        &mut self.coefficients[(i * (self.cells[1] + 2) + j) * self.cells[2]..][..self.cells[2]]
    }

    /// `u` at a place and a turn.
    #[inline(always)]
    pub fn value(&self, [r, t]: [f64; 2], turn: f64) -> f64 {
        let [(i, down), (j, across), (k, round)] =
            [basis(r, self.cells[0]), basis(t, self.cells[1]), basis(turn, self.cells[2])];
        let wrapped = |k: usize| if k < self.cells[2] { k } else { k - self.cells[2] };
        let ks = [k, wrapped(k + 1), wrapped(k + 2)];
        // The compiler would not unroll a loop over these three.
        let sums = self.added([0.0; 3], [i, j], down[0], across, ks);
        let sums = self.added(sums, [i + 1, j], down[1], across, ks);
        let sums = self.added(sums, [i + 2, j], down[2], across, ks);
        sums[0] * round[0] + sums[1] * round[1] + sums[2] * round[2]
    }

    /// `sums` with the weighted coefficients `ks` of three rows, from `[i, j]` on.
    #[inline(always)]
    fn added(
        &self,
        mut sums: [f64; 3],
        [i, j]: [usize; 2],
        down: f64,
        across: [f64; 3],
        ks: [usize; 3],
    ) -> [f64; 3] {
        for (j, across) in (j..).zip(across) {
            let (row, weight) = (self.row(i, j), down * across);
            let added = |c: usize| sums[c] + weight * f64::from(row[ks[c]]);
            sums = [added(0), added(1), added(2)];
        }
        sums
    }

    /// Nearly the same function on other cells.
    pub fn resampled(&self, cells: [usize; 3]) -> Self {
        let centre = |index: usize, count: usize| (index as f64 - 0.5) / count as f64;
        let mut finer = Self::zero(cells);
        for (i, j) in (0..cells[0] + 2).flat_map(|i| (0..cells[1] + 2).map(move |j| (i, j))) {
            let place = [centre(i, cells[0]), centre(j, cells[1])];
            for (k, slot) in finer.row_mut(i, j).iter_mut().enumerate() {
                *slot = self.value(place, centre(k, cells[2]).rem_euclid(1.0)) as f32;
            }
        }
        finer
    }
}

impl From<&Corrector> for Spline {
    fn from(corrector: &Corrector) -> Self {
        let (words, _) = corrector.coefficients.as_chunks();
        let coefficients = words.iter().map(|&word| i32::from_le_bytes(word) as f32 * UNIT);
        Self { cells: corrector.cells, coefficients: coefficients.collect() }
    }
}

impl From<&Spline> for Corrector {
    fn from(spline: &Spline) -> Self {
        let word = |value: &f32| ((value / UNIT).round_ties_even() as i32).to_le_bytes();
        let words: Vec<_> = spline.coefficients.iter().map(word).collect();
        Self { cells: spline.cells, coefficients: words.into_flattened() }
    }
}
