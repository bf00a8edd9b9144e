//! The domain cut into equal triangles.
//!
//! ```text
//!    /\        Row r holds 2(SIDE - r) - 1 triangles,
//!   /\/\       pointing up and down in turn.
//!  /\/\/\
//! ```

use crate::algorithm::Domain;
use crate::number::{Matrix, Vector};

const SIDE: usize = 36;

pub struct Grid {
    corners: Matrix<f64>,
    to_grid: Matrix<f64>,
}

impl Grid {
    pub const CELLS: usize = SIDE * SIDE;

    pub fn on(domain: Domain) -> Self {
        let corners = domain.corners();
        let scale = SIDE as f64 / corners.determinant();
        Self { corners, to_grid: corners.adjugate().map(|entry| entry * scale) }
    }

    /// The index of the triangle that holds a point of the domain.
    pub fn cell_of(&self, point: &Vector<f64>) -> usize {
        let Vector([_, across, up]) = self.to_grid.image(point);
        let row = (up as usize).min(SIDE - 1);
        let place = 2 * across as usize + usize::from(across.fract() + up.fract() > 1.0);
        row * (2 * SIDE - row) + place.min(2 * (SIDE - row - 1))
    }

    /// The triangles in the order of their indices, with vertices as rows.
    pub fn triangles(&self) -> impl Iterator<Item = Matrix<f64>> {
        let vertex = |across: usize, up: usize| {
            self.corners.image(
                &Vector([SIDE - across - up, across, up]).map(|&count| count as f64 / SIDE as f64),
            )
        };
        let places = (0..SIDE).flat_map(|row| {
            (0..2 * (SIDE - row) - 1).map(move |place| (row, place / 2, place % 2))
        });
        places.map(move |(row, k, down)| {
            Matrix([vertex(k + down, row + down), vertex(k + 1, row), vertex(k, row + 1)])
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithm::Density;

    #[test]
    fn triangles_hold_their_centres_and_the_whole_measure() {
        for domain in [Domain::Simplex, Domain::Sorted] {
            let grid = Grid::on(domain);
            let cells =
                grid.triangles().map(|triangle| grid.cell_of(&triangle.column_sums().normalised()));
            assert!(cells.eq(0..Grid::CELLS));
            let total: f64 =
                grid.triangles().map(|triangle| Density::on(domain).mean(&triangle)).sum();
            assert!((total / Grid::CELLS as f64 - 1.0).abs() < 1e-12);
        }
    }
}
