//! A cylinder's size and distortion in floating point, good enough to choose its colour.

use crate::algorithm::{Algorithm, Branch};
use crate::number::{Matrix, Polygon, Vector};

#[derive(Clone)]
pub struct Shape {
    /// The product of the word's matrices, rescaled.
    product: Matrix<f64>,
    /// The decimal logarithm of the determinant of `product`, which rounding would lose.
    log_determinant: f64,
    image: Polygon<f64>,
    /// Where the density is 0 on part of the domain: the image of the rest, which may have no vertices.
    supported: Option<Polygon<f64>>,
}

impl Shape {
    pub fn root(algorithm: &Algorithm) -> Self {
        let image = Polygon::spanned_by(&algorithm.domain().corners());
        let support = algorithm.density.map(|density| density.support);
        let supported = support
            .filter(|support| *support != algorithm.domain().rays())
            .map(|support| Polygon::spanned_by(&support.lift()));
        Self { product: Matrix::identity(), log_determinant: 0.0, image, supported }
    }

    pub fn child(&self, algorithm: &Algorithm, branch: &Branch) -> Self {
        let product = self.product.then(&branch.matrix);
        let scale = product.column_sums().max();
        Self {
            product: product.map(|entry| entry / scale),
            log_determinant: self.log_determinant
                + (branch.determinant as f64 / scale.powi(3)).log10(),
            image: algorithm.image_after(&self.image, branch),
            supported: self.supported.as_ref().map(|region| {
                let kept = region.clip_all(branch.forms());
                kept.map_or(Polygon(Vec::new()), |kept| kept.mapped(&branch.inverse))
            }),
        }
    }

    /// The decimal logarithm of the invariant measure if the density is known, else of the share of area.
    pub fn log_measure(&self, algorithm: &Algorithm) -> f64 {
        let pieces = self.supported.as_ref().unwrap_or(&self.image).triangles().map(|triangle| {
            let vertices = triangle.0.map(|vertex| self.product.image(&vertex));
            let mean = algorithm
                .density
                .map(|density| density.rough_mean(&Matrix(vertices.map(|x| x.normalised()))));
            mean.unwrap_or(1.0) * triangle.determinant().abs()
                / vertices.iter().map(Vector::sum).product::<f64>()
        });
        self.log_determinant + (pieces.sum::<f64>() * algorithm.domain().copies() as f64).log10()
    }

    /// The decimal logarithm of the distortion.
    pub fn log_distortion(&self) -> f64 {
        let sums = self.product.column_sums();
        let stretches = self.image.0.iter().map(|vertex| vertex.dot(&sums));
        let (least, most) =
            stretches.fold((f64::MAX, 0.0f64), |(least, most), s| (least.min(s), most.max(s)));
        3.0 * (most / least).log10()
    }
}
