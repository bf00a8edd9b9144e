//! The paper's cocycle `D` along an orbit, beside the singular values of `A` and the cylinder's diameter.
//!
//! `D = Π·A·H(x)` is `A` on the plane orthogonal to `x`, in the coordinates `(w2 - w1, w3 - w1)`.
//! That plane is one of those over which the second singular value is a minimum. The coordinates
//! stretch by √3 at most, and `H` undoes them with a norm of φ at most, so `δ2(A) ≤ √3·φ·δ1(D)`.

use super::Point;
use crate::algorithm::{Algorithm, Digit};
use crate::cylinder::Cylinder;
use crate::error::Result;
use crate::limits::MAX_COCYCLE_STEPS;
use crate::number::{Matrix3, Polygon, Vector, log2};
use dashu_int::IBig;
use serde::Serialize;
use std::f64::consts::LOG10_2;

const MAX_BITS: usize = 4096;

/// All after so many steps. Sizes are decimal logarithms, rounded from exact matrices.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Sizes {
    /// The singular values of `A`, from the largest down.
    pub singular: [f64; 3],
    /// The largest singular value of `D`.
    pub reduced: f64,
    /// `D` is these entries times 10 to this power.
    pub entries: [[f64; 2]; 2],
    pub power: i32,
    /// Absent once the digits have no cylinder, as on a tie.
    pub diameter: Option<f64>,
}

/// The binary logarithm of the largest singular value. The trace of a high power of `MᵀM` is that of
/// its largest eigenvalue, within a factor 3.
fn log2_norm(matrix: &Matrix3<IBig>) -> f64 {
    let own = matrix.scaled_down();
    let (mut power, mut logarithm) = (own.transpose().times(&own), matrix.bits() as f64);
    for squarings in 1..50 {
        let trace: f64 = (0..3).map(|i| power.0[i][i]).sum();
        logarithm += trace.log2() / f64::from(squarings).exp2();
        power = power.times(&power).map(|entry| entry / (trace * trace));
    }
    logarithm
}

/// The binary logarithm of the largest Euclidean distance between two vertices, in the simplex.
fn log2_diameter(polygon: &Polygon<IBig>) -> f64 {
    let distance = |p: &Vector<IBig>, q: &Vector<IBig>| {
        let gap = Vector::from_fn(|i| &p[i] * q.sum() - &q[i] * p.sum());
        log2(&gap.dot(&gap)) / 2.0 - log2(&p.sum()) - log2(&q.sum())
    };
    let pairs = polygon
        .0
        .iter()
        .enumerate()
        .flat_map(|(k, p)| polygon.0[..k].iter().map(move |q| distance(p, q)));
    pairs.fold(f64::MIN, f64::max)
}

impl Sizes {
    fn new(product: &Matrix3<IBig>, x: &Vector<IBig>, image: Option<&Polygon<IBig>>) -> Self {
        let (rows, sum) = (product.columns(), x.sum());
        let reduced = Matrix3::from_fn(|i, j| match i.min(j) {
            0 => IBig::ZERO,
            _ => (&rows[i][j] - &rows[0][j]) * &sum - (rows[i].sum() - rows[0].sum()) * &x[j],
        });
        // The norm of the adjugate is the product of the two largest singular values.
        let [first, both, all] =
            [log2_norm(product), log2_norm(&product.adjugate()), log2(&product.determinant())];
        let (size, entries) = ((log2_norm(&reduced) - log2(&sum)) * LOG10_2, reduced.scaled_down());
        let power = (size + 1e-9).floor();
        let unit = 10f64.powf((reduced.bits() as f64 - log2(&sum)) * LOG10_2 - power);
        let vertices = |image: &Polygon<IBig>| {
            Polygon(image.0.iter().map(|vertex| product.image(vertex)).collect())
        };
        Self {
            singular: [first, both - first, all - both].map(|own| own * LOG10_2),
            reduced: size,
            entries: [1, 2].map(|i| [1, 2].map(|j| entries.0[i][j] * unit)),
            power: power as i32,
            diameter: image.map(|image| log2_diameter(&vertices(image)) * LOG10_2),
        }
    }

    /// Before the point's first digit and after each, for 1,000 of them at most, and while the
    /// entries of `A` have 4,096 bits at most.
    pub fn along(algorithm: &Algorithm, point: &Point, digits: &[Digit]) -> Result<Vec<Self>> {
        algorithm.check_planar("The cocycle D")?;
        let rule = &algorithm.rule;
        let mut levels = vec![(Matrix3::<IBig>::identity(), Some(algorithm.domain().polygon()))];
        for digit in digits.iter().take(MAX_COCYCLE_STEPS) {
            let (product, image) = &levels[levels.len() - 1];
            let next = product.times(&rule.product(std::slice::from_ref(digit)).matrix3());
            if next.bits() > MAX_BITS {
                break;
            }
            let image = image.as_ref().and_then(|image| Cylinder::image_after(rule, image, digit));
            levels.push((next, image));
        }
        // `D` is at least `δ2 ≥ 1/δ1` over a constant, and an error in the point is multiplied by `δ1`.
        let x = Vector::of(&point.approximate(2 * levels[levels.len() - 1].0.bits() + 96)?);
        Ok(levels.iter().map(|(product, image)| Self::new(product, &x, image.as_ref())).collect())
    }
}
