//! The part of `R` that depends on the point alone, and so can be left to quadrature.

use crate::algorithm::Density;
use crate::corrector::{Profiler, Spline, basis};
use crate::number::five_point_rule;
use serde::{Deserialize, Serialize};

/// `g`: a quadratic B-spline through the means of `R` over the directions.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Baseline {
    cells: usize,
    coefficients: Vec<f64>,
    /// `∫ g dμ`
    pub integral: f64,
}

impl Baseline {
    pub fn new(density: &Density, u: &Spline) -> Self {
        let (chain, cells) = (density.model.chain(), u.cells[0].min(48));
        let (mut profiler, side) = (Profiler::new(&chain, u.cells[2]), cells + 2);
        // `g` takes the means at the centres of the cells and on the edges of the square.
        let node = |index: usize| ((index as f64 - 0.5) / cells as f64).clamp(0.0, 1.0);
        let places: Vec<_> = (0..side * side).map(|k| [node(k / side), node(k % side)]).collect();
        let mean = |&place: &[f64; 2]| {
            profiler.at(u, place).iter().map(|&value| f64::from(value)).sum::<f64>()
                / u.cells[2] as f64
        };
        let means: Vec<f64> = places.iter().map(mean).collect();
        let mut g = Self { cells, coefficients: means.clone(), integral: 0.0 };
        for _ in 0..80 {
            for (k, &place) in places.iter().enumerate() {
                g.coefficients[k] += means[k] - g.value(place);
            }
        }
        let rule = five_point_rule(cells);
        let across = |r: f64| {
            rule.iter().map(|&(t, w)| w * g.value([r, t]) * chain.density([r, t])).sum::<f64>()
        };
        Self { integral: rule.iter().map(|&(r, weight)| weight * across(r)).sum(), ..g }
    }

    #[inline(always)]
    pub fn value(&self, [r, t]: [f64; 2]) -> f64 {
        let [(i, down), (j, across)] = [basis(r, self.cells), basis(t, self.cells)];
        let along = |a: usize| {
            let row = &self.coefficients[(i + a) * (self.cells + 2) + j..][..3];
            down[a] * (across[0] * row[0] + across[1] * row[1] + across[2] * row[2])
        };
        along(0) + along(1) + along(2)
    }
}
