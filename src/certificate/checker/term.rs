//! The integrand `F = w·R` as a sum of terms `weight · N(place, tangent · v)`, where `w = r·H` is the
//! density in the coordinates `(r, t)`. The formulas serve floats and jets alike.

use crate::algorithm::Model;
use crate::number::{Matrix3, Vector};
use std::ops::{Add, Div, Mul, Sub};

pub trait Number:
    Copy + From<f64> + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>
{
}

impl<T> Number for T where
    T: Copy + From<f64> + Add<Output = T> + Sub<Output = T> + Mul<Output = T> + Div<Output = T>
{
}

pub struct BranchTerm<T> {
    /// `r · |det M| · H(M·y)`
    pub weight: T,
    /// The `r` and `t` of `M·y`.
    pub place: [T; 2],
    /// What `M` does to `(α, β)`, by rows.
    pub tangent: [[T; 2]; 2],
}

impl<T: Number> BranchTerm<T> {
    /// The term of the matrix `M` at `y = (1, r, r·t)`.
    pub fn new(model: &Model, matrix: &Matrix3<i64>, [r, t]: [T; 2]) -> Self {
        let of = |entry: i64| T::from(entry as f64);
        // A form's value at `y` is `form[0] + r·slope`, so `r` cancels exactly where `form[0]` is 0.
        let slope = |form: &Vector<i64>| of(form[1]) + of(form[2]) * t;
        let value = |form: &Vector<i64>| of(form[0]) + r * slope(form);

        let [f, g, h] = &model.forms.times(matrix).0;
        let outer = of(matrix.determinant().abs()) / (value(f) * value(g));
        let weight = if h[0] == 0 { outer / slope(h) } else { outer * r / value(h) };

        let [a, b, c] = &matrix.0;
        let has_corner = b[0] == 0 && c[0] == 0;
        let place = [
            value(b) / value(a),
            if has_corner { slope(c) / slope(b) } else { value(c) / value(b) },
        ];

        // `M·(0, α, t·α + β)` has the entries `slope·α + row[2]·β`.
        let row = |upper: &Vector<i64>, lower: &Vector<i64>, ratio: T| {
            [slope(lower) - ratio * slope(upper), of(lower[2]) - ratio * of(upper[2])]
        };
        Self { weight, place, tangent: [row(a, b, place[0]), row(b, c, place[1])] }
    }

    /// The terms of the branches.
    pub fn all(model: &Model, place: [T; 2]) -> impl Iterator<Item = Self> {
        model.matrices.iter().map(move |matrix| Self::new(model, matrix, place))
    }

    /// `w`
    pub fn density(model: &Model, place: [T; 2]) -> T {
        Self::new(model, &Matrix3::identity(), place).weight
    }
}

/// The vector `(α, β)` that stands for a turn in [0, 1].
pub fn direction(turn: f64) -> [f64; 2] {
    let alpha = 1.0 - 2.0 * turn;
    [alpha, 1.0 - alpha.abs()]
}

/// The turn of the line through `(α, β)`.
#[inline(always)]
pub fn turn_of([alpha, beta]: [f64; 2]) -> f64 {
    0.5 - 0.5 * 1f64.copysign(beta) * alpha / (alpha.abs() + beta.abs())
}
