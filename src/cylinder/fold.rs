//! A step or a jump as one motion: a cylinder on its way to its image.
//!
//! The triangle that the word's matrix spans turns and stretches onto the domain, or flips over
//! like a card if the word reverses orientation. Inside it, the perspective changes evenly. At
//! every moment the map is projective, so cylinders keep straight sides.

use super::camera::{off_plane, on_plane};
use crate::algorithm::{Algorithm, Digit};
use crate::number::{Matrix2, Matrix3, Vector, middle};
use std::f64::consts::PI;

/// Sends a point of the cylinder's image to where it is on the way there.
pub struct Fold(Matrix3<f64>);

impl Fold {
    /// At `share` 0 this is the word's matrix, and at 1 the identity.
    pub fn new(algorithm: &Algorithm, word: &[Digit], share: f64) -> Self {
        let rays = algorithm.domain().rays();
        let (source, target) =
            (algorithm.rule.product(word).rounded().then(&rays), rays.lift::<f64>());
        let [from, to] = [source, target].map(|rays| rays.columns().map(|ray| on_plane(&ray)));
        let (turn, stretch) = Matrix2::between(from, to).polar();
        let turned = if turn.determinant() < 0.0 {
            Matrix2::IDENTITY.mixed(turn, (1.0 - (PI * share).cos()) / 2.0)
        } else {
            // The bias makes a half turn go the same way whatever the rounding.
            Matrix2::rotation(share * (turn.0[1][0] - 1e-12).atan2(turn.0[0][0]))
        };
        let linear = turned.times(Matrix2::IDENTITY.mixed(stretch, share));
        let (start, end) = (middle(&from), middle(&to));
        let vertex = |j: usize| {
            let offset = linear.apply([0, 1].map(|k| from[j][k] - start[k]));
            let at = [0, 1].map(|k| start[k] + share * (end[k] - start[k]) + offset[k]);
            let weight =
                source.column_sums()[j].powf(1.0 - share) * target.column_sums()[j].powf(share);
            off_plane(at).map(|entry| entry * weight)
        };
        Self(Matrix3([0, 1, 2].map(vertex)).transpose().then(&rays.ray_inverse()))
    }

    pub fn place(&self, image: &Vector<f64>) -> Vector<f64> {
        self.0.image(image).normalised()
    }
}
