//! The matrix of a word in floating point, and the sizes that it gives a cylinder.
//!
//! Each size takes the cylinder's `image`: where its points are after the word's steps.

use crate::algorithm::{Branch, Density};
use crate::number::{Matrix3, Polygon, Vector, logarithm};
use std::f64::consts::LOG10_E;
use wide::f64x2;

/// Below this, the cube of a column sum is still a float after one more branch.
const LARGEST: f64 = 1e30;

#[derive(Clone, Copy)]
pub struct FloatProduct {
    matrix: Matrix3<f64>,
    /// Its column sums.
    sums: [f64; 3],
    /// That of `matrix` is `determinant · 10^exponent`. Its entries would lose it to rounding.
    determinant: f64,
    exponent: f64,
}

/// A word's last branch with the image that it leads to, prepared once for all the words before it.
pub struct Ending {
    /// Each vertex of the image under the branch's matrix. From the third on, each comes with the
    /// determinant of the triangle that it closes.
    vertices: Vec<(Vector<f64>, f64)>,
}

impl Ending {
    /// Areas are shares of a domain, of which `copies` fill the simplex.
    pub fn new(branch: &Branch, image: &Polygon<f64>, copies: f64) -> Self {
        let factor = copies * branch.determinant as f64;
        let determinants = image.triangles().map(|own| factor * own.determinant().abs());
        let vertices = image.0.iter().map(|vertex| branch.matrix.apply(vertex));
        Self { vertices: vertices.zip([0.0; 2].into_iter().chain(determinants)).collect() }
    }
}

impl FloatProduct {
    pub fn identity() -> Self {
        Self { matrix: Matrix3::identity(), sums: [1.0; 3], determinant: 1.0, exponent: 0.0 }
    }

    /// A census calls this millions of times, so it is written out in plain loops.
    #[inline]
    pub fn then(&self, branch: &Branch) -> Self {
        let (mut matrix, mut sums) = (Matrix3([Vector([0.0; 3]); 3]), [0.0; 3]);
        for (k, row) in branch.matrix.0.iter().enumerate() {
            for (j, &entry) in row.iter().enumerate() {
                for i in 0..3 {
                    matrix.0[i].0[j] += self.matrix.0[i][k] * entry as f64;
                }
                sums[j] += self.sums[k] * entry as f64;
            }
        }
        let determinant = self.determinant * branch.determinant as f64;
        if sums[0] + sums[1] + sums[2] < LARGEST {
            return Self { matrix, sums, determinant, ..*self };
        }
        let scale = Vector(sums).max();
        Self {
            matrix: matrix.map(|entry| entry / scale),
            sums: sums.map(|sum| sum / scale),
            determinant: 1.0,
            exponent: self.exponent + determinant.log10() - 3.0 * scale.log10(),
        }
    }

    /// The cylinder's vertices, as points of the simplex.
    pub fn vertices(&self, image: &Polygon<f64>) -> Vec<[f64; 3]> {
        image.0.iter().map(|vertex| self.matrix.image(vertex).normalised().0).collect()
    }

    fn corners(&self, triangle: &Matrix3<f64>) -> Matrix3<f64> {
        Matrix3(triangle.0.map(|vertex| self.matrix.image(&vertex).normalised()))
    }

    /// The sum of the coordinates of the point that has this image.
    #[inline]
    fn stretch(&self, Vector([x, y, z]): &Vector<f64>) -> f64 {
        self.sums[0] * x + self.sums[1] * y + self.sums[2] * z
    }

    /// The area of the points with a triangle as their image, but for the factor that `logarithm` adds.
    #[inline]
    fn area(&self, Matrix3([a, b, c]): &Matrix3<f64>) -> f64 {
        let minor = |j: usize, k: usize| b[j] * c[k] - b[k] * c[j];
        let determinant = a[0] * minor(1, 2) + a[1] * minor(2, 0) + a[2] * minor(0, 1);
        determinant.abs() / (self.stretch(a) * self.stretch(b) * self.stretch(c))
    }

    fn logarithm(&self, areas: f64) -> f64 {
        self.exponent + (self.determinant * areas).log10()
    }

    /// The decimal logarithm of the share of a domain, of which `copies` fill the simplex.
    #[inline]
    pub fn log_area(&self, image: &Polygon<f64>, copies: f64) -> f64 {
        self.logarithm(copies * image.triangles().map(|own| self.area(&own)).sum::<f64>())
    }

    /// What [`Self::log_area`] and [`Self::log_distortion`] give after one more branch, far faster.
    #[inline]
    pub fn log_sizes(&self, Ending { vertices }: &Ending) -> [f64; 2] {
        let first = self.stretch(&vertices[0].0);
        let (mut least, mut most, mut last, mut area) = (first, first, first, 0.0);
        for (vertex, determinant) in &vertices[1..] {
            let stretch = self.stretch(vertex);
            area += determinant / (first * last * stretch);
            least = if stretch < least { stretch } else { least };
            most = if stretch > most { stretch } else { most };
            last = stretch;
        }
        let both = logarithm(f64x2::new([self.determinant * area, most / least])) * LOG10_E;
        let [area, ratio] = both.to_array();
        [self.exponent + area, 3.0 * ratio]
    }

    /// The decimal logarithm of the measure within a few percent, for an image whose cylinder lies
    /// in the density's support.
    pub fn rough_log_measure(&self, image: &Polygon<f64>, density: &Density) -> f64 {
        let mass = |own| density.rough_mean(&self.corners(&own)) * self.area(&own);
        self.logarithm(density.domain.copies() as f64 * image.triangles().map(mass).sum::<f64>())
    }

    /// The same to about five digits, for any cylinder.
    pub fn log_measure(&self, image: &Polygon<f64>, density: &Density) -> f64 {
        let mut total = 0.0;
        for sheet in &density.sheets {
            let mass = |own| density.fair_mean(sheet, &self.corners(&own)) * self.area(&own);
            let sides = sheet.sides.0.map(|side| self.matrix.pull_back(&side));
            let values = |side: Vector<f64>| image.0.iter().map(move |vertex| vertex.dot(&side));
            if sides.into_iter().flat_map(values).all(|value| value >= 0.0) {
                total += image.triangles().map(mass).sum::<f64>();
                break;
            } else if sides.into_iter().all(|side| values(side).any(|value| value > 0.0))
                && let Some(part) = image.clip_all(sides)
            {
                total += part.triangles().map(mass).sum::<f64>();
            }
        }
        self.logarithm(density.domain.copies() as f64 * total)
    }

    /// The decimal logarithm of the distortion. The image's vertices have the sum 1.
    #[inline]
    pub fn log_distortion(&self, image: &Polygon<f64>) -> f64 {
        let (mut least, mut most) = (f64::MAX, 0.0);
        for stretch in image.0.iter().map(|vertex| self.stretch(vertex)) {
            least = if stretch < least { stretch } else { least };
            most = if stretch > most { stretch } else { most };
        }
        3.0 * (most / least).log10()
    }
}
