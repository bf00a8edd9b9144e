//! A flight through the nested cylinders of a word.
//!
//! Each level stretches the picture along the two axes of the next cylinder until that is as round
//! as the simplex. A pure stretch turns nothing, so the picture does not spin at Reverse's branch 4.

use super::camera::on_plane;
use super::{Cylinder, View};
use crate::algorithm::{Algorithm, Digit};
use crate::easing::eased;
use crate::error::{Result, within};
use crate::limits::MAX_DEPTH;
use crate::number::{Matrix2, Matrix3, Polygon, Vector, middle};

/// The variance of the vertices of an equilateral triangle of side 1, along any axis.
const UNIT_SPREAD: f64 = 1.0 / 6.0;
/// The point drifts to the middle of the screen over this many levels.
const DRIFT: f64 = 3.0;

/// The side of the cylinder on the screen, as a share of the simplex's. At the last value it fits
/// wherever the point lies in it.
fn fill(level: usize) -> f64 {
    [1.0, 0.58, 0.57, 0.56][level.min(3)]
}

/// One cylinder of the flight, in the plane of its matrix's triangle.
struct DiveLevel {
    /// The column sums of the word's matrix, up to scale.
    sums: Vector<f64>,
    /// Where the cylinder's points are after the word.
    image: Polygon<f64>,
    /// From this plane to the screen.
    shape: Matrix2,
}

impl DiveLevel {
    fn place(&self, ray: &Vector<f64>) -> [f64; 2] {
        on_plane(&Vector::from_fn(|i| self.sums[i] * ray[i]))
    }

    fn outline(&self) -> Vec<[f64; 2]> {
        self.image.0.iter().map(|vertex| self.place(vertex)).collect()
    }

    /// The next level, and the square of the stretch that leads to it.
    fn child(&self, algorithm: &Algorithm, digit: &Digit, fill: f64) -> (Self, Matrix2) {
        let branch = &algorithm.rule.branch(digit);
        let corners = Matrix3::<f64>::identity().0.map(|corner| on_plane(&corner));
        let inner = branch.matrix.lift().columns().map(|column| self.place(&column));
        let mut child = Self {
            sums: branch.matrix.transpose().apply(&self.sums).normalised(),
            image: algorithm.image_after(&self.image, branch),
            shape: self.shape.times(Matrix2::between(corners, inner)),
        };
        let seen: Vec<_> = child.outline().into_iter().map(|x| child.shape.apply(x)).collect();
        let stretch = Matrix2::spread(&seen).inverse().scaled(UNIT_SPREAD * fill * fill);
        child.shape = stretch.power(0.5).times(child.shape);
        (child, stretch)
    }
}

pub struct Dive {
    pub view: View,
    /// The binary logarithm of the mean magnification that the next level adds.
    pub gain: f64,
}

impl Dive {
    /// The view at the cylinder of `word`, or `share` of the way on to its child `next`. It holds
    /// still the point that is at `position` after the word's steps; by default, the cylinder's middle.
    pub fn new(
        algorithm: &Algorithm,
        word: &[Digit],
        next: Option<(&Digit, f64)>,
        position: Option<Vector<f64>>,
    ) -> Result<Self> {
        within("The depth of a dive", word.len(), 0, MAX_DEPTH)?;
        let mut level = DiveLevel {
            sums: Vector([1.0; 3]),
            image: Polygon::spanned_by(&algorithm.domain().corners()),
            shape: Matrix2::IDENTITY.scaled(View::home(algorithm).zoom().exp2()),
        };
        let (home, outline) = (level.shape, level.outline());
        for (index, digit) in word.iter().enumerate() {
            level = level.child(algorithm, digit, fill(index + 1)).0;
        }
        let (stretch, share) = next.map_or((Matrix2::IDENTITY, 0.0), |(digit, share)| {
            (level.child(algorithm, digit, fill(word.len() + 1)).1, share)
        });
        let shape = stretch.power(share / 2.0).times(level.shape);

        let mut centre = position.map_or_else(|| middle(&level.outline()), |x| level.place(&x));
        let lag = 1.0 - eased(word.len() as f64 + share, 0.0, DRIFT);
        if let Some(position) = position.filter(|_| lag > 0.0) {
            let start = on_plane(&algorithm.rule.product(word).rounded().image(&position));
            let offset = [0, 1].map(|k| {
                let values = || outline.iter().map(|vertex| vertex[k]);
                let ends = values().fold(f64::MAX, f64::min) + values().fold(f64::MIN, f64::max);
                lag * (start[k] - ends / 2.0)
            });
            let offset = shape.inverse().times(home).apply(offset);
            centre = [0, 1].map(|k| centre[k] - offset[k]);
        }
        let view = match View::shaped(word, centre, shape) {
            Some(view) => view,
            None => View::of_cylinder(&Cylinder::of(algorithm, word)?).0,
        };
        Ok(Self { view, gain: (stretch.determinant().log2() / 4.0).max(0.0) })
    }

    /// The view that shows `cylinder` whole. One that is thin even within its matrix's triangle, as a
    /// large quotient leaves it, is made round as in a dive.
    pub fn onto(algorithm: &Algorithm, cylinder: &Cylinder) -> Result<View> {
        match View::of_cylinder(cylinder) {
            (view, false) => Ok(view),
            _ => Ok(Self::new(algorithm, &cylinder.word, None, None)?.view),
        }
    }

    /// The view of an ancestor of `word` that is about twice as large, to zoom out to.
    pub fn back_from(algorithm: &Algorithm, word: &[Digit]) -> Result<View> {
        // Past a long run no ancestor is much larger, so this leaves the run in a few strides.
        let run = word.iter().rev().take_while(|&digit| Some(digit) == word.last()).count();
        match word.len().saturating_sub(run.div_ceil(2).max(2)) {
            ..3 => Ok(View::home(algorithm)),
            depth => Ok(Self::new(algorithm, &word[..depth], None, None)?.view),
        }
    }
}
