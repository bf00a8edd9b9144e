//! The leading eigenvector of a non-negative integer matrix: exactly, and to any precision.

use super::cubic::Cubic;
use crate::number::{Ball, Matrix, Polynomial, Precision, Vector};
use dashu_base::BitTest;
use dashu_int::IBig;

/// The direction that `matrix^n · (1, 1, 1)` takes, in the mean if it cycles, as polynomials in
/// the spectral radius `t`.
///
/// It is the leading term of `adj(t - matrix) · (1, 1, 1)` there. An integer radius gives constants,
/// also when it is a multiple root; any other is a simple root.
pub fn eigenvector_in_radius(matrix: &Matrix<IBig>, cubic: &Cubic) -> Vector<Polynomial> {
    let (adjugate, t) = (matrix.adjugate(), &cubic.ceiling);
    // adj(t - matrix) · (1, 1, 1) = t² + t · linear + constant
    let linear = Vector::from_fn(|i| matrix.0[i].sum() - &cubic.terms[0]);
    let constant = Vector::from_fn(|i| adjugate.0[i].sum());
    if !cubic.has_whole_radius() {
        return Vector::from_fn(|i| {
            Polynomial::new([constant[i].clone(), linear[i].clone(), IBig::ONE])
        });
    }
    let value = Vector::from_fn(|i| (t + &linear[i]) * t + &constant[i]);
    let slope = linear.map(|entry| t * 2 + entry);
    let leading = [value, slope].into_iter().find(|term| *term != Vector::default());
    leading.unwrap_or(Vector([1; 3]).lift()).map(|entry| Polynomial::new([entry.clone()]))
}

/// The same in balls. They are exact if the radius is an integer.
pub fn leading_eigenvector(matrix: &Matrix<IBig>, bits: usize) -> Vector<Ball> {
    let cubic = Cubic::of(matrix);
    let direction = eigenvector_in_radius(matrix, &cubic);
    if cubic.has_whole_radius() {
        return direction.map(|entry| Ball::exact(entry.leading()));
    }
    let precision = Precision(bits + 2 * cubic.ceiling.bit_len() + 64);
    let radius = cubic.radius(precision);
    direction.map(|entry| entry.enclose(&radius, precision))
}
