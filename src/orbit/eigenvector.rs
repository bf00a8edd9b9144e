//! The leading eigenvector of a non-negative integer matrix, to any precision.

use crate::number::{Ball, Matrix, Precision, Vector};
use dashu_base::BitTest;
use dashu_int::{IBig, UBig};

/// The polynomial `t³ - a·t² + b·t - c`, none of whose roots has a real part above its largest real root.
struct Cubic([IBig; 3]);

impl Cubic {
    fn value(&self, t: &IBig) -> IBig {
        ((t - &self.0[0]) * t + &self.0[1]) * t - &self.0[2]
    }

    fn slope(&self, t: &IBig) -> IBig {
        (t * 3 - &self.0[0] * 2) * t + &self.0[1]
    }

    /// `t` is at least the largest root exactly when no derivative is negative there.
    fn is_above_roots(&self, t: &IBig) -> bool {
        t * 3 >= self.0[0] && self.slope(t) >= IBig::ZERO && self.value(t) >= IBig::ZERO
    }

    /// The largest root rounded up, by Newton's method from `t` above it. The polynomial is convex
    /// there, so a step that is rounded down never passes the root.
    fn ceiling_root(&self, mut t: IBig) -> IBig {
        while self.is_above_roots(&(&t - 1)) {
            t -= (self.value(&t) / self.slope(&t)).max(IBig::ONE);
        }
        t
    }
}

/// The direction that `matrix^n · (1, 1, 1)` takes, in the mean if it cycles.
///
/// It is the leading term of `adj(t - matrix) · (1, 1, 1)` at the spectral radius `t`. An integer
/// radius gives an exact answer, also when it is a multiple root; any other is a simple root.
pub fn leading_eigenvector(matrix: &Matrix<IBig>, bits: usize) -> Vector<Ball> {
    let (adjugate, trace) = (matrix.adjugate(), matrix.trace());
    let cubic = Cubic([trace.clone(), adjugate.trace(), matrix.determinant()]);
    let ceiling = cubic.ceiling_root(matrix.entries().sum());
    // adj(t - matrix) · (1, 1, 1) = t² + t · linear + constant
    let linear = Vector::from_fn(|i| matrix.0[i].sum() - &trace);
    let constant = Vector::from_fn(|i| adjugate.0[i].sum());

    if cubic.value(&ceiling).is_zero() {
        let value = Vector::from_fn(|i| (&ceiling + &linear[i]) * &ceiling + &constant[i]);
        let slope = linear.map(|entry| &ceiling * 2 + entry);
        let leading = [value, slope].into_iter().find(|term| *term != Vector::default());
        return leading.unwrap_or(Vector([1; 3]).lift()).map(|entry| Ball::exact(entry.clone()));
    }
    let precision = Precision(bits + 2 * ceiling.bit_len() + 64);
    let shift = precision.0;
    let scaled = Cubic(std::array::from_fn(|k| &cubic.0[k] << (shift * (k + 1))));
    let root = Ball::exact(scaled.ceiling_root(ceiling << shift)).widened(UBig::ONE);
    Vector::from_fn(|i| {
        let inner = root.clone().plus(1, &Ball::exact(&linear[i] << shift));
        precision.multiply(&inner, &root).plus(1, &Ball::exact(&constant[i] << shift))
    })
}
