//! The matrix of a word in floating point, and the sizes that it gives a cylinder.
//!
//! Each size takes the cylinder's `image`: where its points are after the word's steps.

use crate::algorithm::{Branch, Density};
use crate::number::{Matrix, Polygon, Vector};

/// Below this, the cube of a column sum is still a float after one more branch.
const LARGEST: f64 = 1e30;

#[derive(Clone, Copy)]
pub struct FloatProduct {
    matrix: Matrix<f64>,
    /// That of `matrix` is `determinant · 10^exponent`. Its entries would lose it to rounding.
    determinant: f64,
    exponent: f64,
}

impl FloatProduct {
    pub fn identity() -> Self {
        Self { matrix: Matrix::identity(), determinant: 1.0, exponent: 0.0 }
    }

    pub fn then(&self, branch: &Branch) -> Self {
        let matrix = self.matrix.then(&branch.matrix);
        let (determinant, scale) =
            (self.determinant * branch.determinant as f64, matrix.column_sums().max());
        if scale < LARGEST {
            return Self { matrix, determinant, ..*self };
        }
        Self {
            matrix: matrix.map(|entry| entry / scale),
            determinant: 1.0,
            exponent: self.exponent + determinant.log10() - 3.0 * scale.log10(),
        }
    }

    /// The cylinder's vertices, as points of the simplex.
    pub fn vertices(&self, image: &Polygon<f64>) -> Vec<[f64; 3]> {
        image.0.iter().map(|vertex| self.matrix.image(vertex).normalised().0).collect()
    }

    fn corners(&self, triangle: &Matrix<f64>) -> Matrix<f64> {
        Matrix(triangle.0.map(|vertex| self.matrix.image(&vertex).normalised()))
    }

    /// The decimal logarithm of the area of weighted triangles of the image, as a share of the simplex.
    fn log_weighted(&self, pieces: impl Iterator<Item = (f64, Matrix<f64>)>) -> f64 {
        let sums = self.matrix.column_sums();
        let areas = pieces.map(|(weight, triangle)| {
            weight * triangle.determinant().abs() / triangle.image(&sums).iter().product::<f64>()
        });
        self.exponent + (self.determinant * areas.sum::<f64>()).log10()
    }

    /// The decimal logarithm of the share of a domain, of which `copies` fill the simplex.
    pub fn log_area(&self, image: &Polygon<f64>, copies: f64) -> f64 {
        self.log_weighted(image.triangles().map(|triangle| (copies, triangle)))
    }

    /// The decimal logarithm of the measure within a few percent, for an image whose cylinder lies
    /// in the density's support.
    pub fn rough_log_measure(&self, image: &Polygon<f64>, density: &Density) -> f64 {
        let copies = density.domain.copies() as f64;
        let mean = |triangle| (copies * density.rough_mean(&self.corners(&triangle)), triangle);
        self.log_weighted(image.triangles().map(mean))
    }

    /// The same to about five digits, for any cylinder.
    pub fn log_measure(&self, image: &Polygon<f64>, density: &Density) -> f64 {
        let (copies, mut pieces) = (density.domain.copies() as f64, Vec::with_capacity(2));
        for sheet in &density.sheets {
            let sides = sheet.sides.0.map(|side| self.matrix.pull_back(&side));
            let is_met = |side: &Vector<f64>| image.0.iter().any(|vertex| vertex.dot(side) > 0.0);
            let part = sides.iter().all(is_met).then(|| image.clip_all(sides)).flatten();
            pieces.extend(part.iter().flat_map(Polygon::triangles).map(|triangle| {
                (copies * density.fair_mean(sheet, &self.corners(&triangle)), triangle)
            }));
        }
        self.log_weighted(pieces.into_iter())
    }

    /// The decimal logarithm of the distortion. The image's vertices have the sum 1.
    pub fn log_distortion(&self, image: &Polygon<f64>) -> f64 {
        let sums = self.matrix.column_sums();
        let stretches = image.0.iter().map(|vertex| vertex.dot(&sums));
        let (least, most) =
            stretches.fold((f64::MAX, 0.0f64), |(least, most), s| (least.min(s), most.max(s)));
        3.0 * (most / least).log10()
    }
}
