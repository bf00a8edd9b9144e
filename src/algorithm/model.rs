//! An algorithm with its symmetries taken out: full branches on `y1 ≥ y2 ≥ y3`, and the formula of
//! their invariant density.
//!
//! A point is written `y = (1, r, r·t)` with `r` and `t` in [0, 1]. That opens the corner `(1, 0, 0)`,
//! where the density has its pole, into the edge `r = 0`. A vector `v` modulo `y` is written
//! `(α, β) = (v2 - r·v1, v3 - t·v2)`.

use crate::number::{Matrix3, Vector};
use crate::random::Random;
use std::f64::consts::{LN_2, PI};

/// The most branches that a model has.
pub const MAX_MOVES: usize = 4;

#[derive(Debug)]
pub struct Model {
    /// The inverse branches. Only the first keeps the corner.
    pub matrices: &'static [Matrix3<i64>],
    /// The density `H` is 1 over the product of these rows. Only the last vanishes at the corner.
    pub forms: Matrix3<i64>,
    /// `H` has the mass `π²` over this.
    pub scale: i64,
    /// `(y2 + y3) · H` is at most this where the coordinates add up to 1.
    ceiling: f64,
}

pub(super) const fn rows([a, b, c]: [[i64; 3]; 3]) -> Matrix3<i64> {
    Matrix3([Vector(a), Vector(b), Vector(c)])
}

pub const REVERSE: Model = Model {
    matrices: &[
        rows([[1, 1, 1], [0, 1, 0], [0, 0, 1]]),
        rows([[1, 1, 1], [1, 0, 0], [0, 0, 1]]),
        rows([[1, 1, 1], [1, 0, 0], [0, 1, 0]]),
        rows([[1, 1, 0], [1, 0, 1], [0, 1, 1]]),
    ],
    forms: rows([[1, 1, 0], [1, 0, 1], [0, 1, 1]]),
    scale: 24,
    ceiling: 4.0,
};

pub const BRUN: Model = Model {
    matrices: &[
        rows([[1, 1, 0], [0, 1, 0], [0, 0, 1]]),
        rows([[1, 1, 0], [1, 0, 0], [0, 0, 1]]),
        rows([[1, 0, 1], [1, 0, 0], [0, 1, 0]]),
    ],
    forms: rows([[1, 0, 0], [1, 0, 1], [0, 1, 0]]),
    scale: 12,
    ceiling: 9.0,
};

/// The model of Cassaigne's algorithm, and of Selmer's.
pub const CASSAIGNE: Model = Model {
    matrices: &[rows([[1, 0, 1], [0, 1, 0], [0, 1, -1]]), rows([[1, 0, 1], [1, 0, 0], [0, 1, -1]])],
    ..BRUN
};

/// One step backwards, from `y` to `M·y`.
#[derive(Debug, Clone, Copy, Default)]
pub struct Move {
    /// The probability `|det M| · H(M·y) / H(y)`.
    pub chance: f64,
    /// The new `r` and `t`.
    pub place: [f64; 2],
    /// The first coordinate of `M·y`.
    pub growth: f64,
    /// What `M` does to `(α, β)`, by rows.
    pub tangent: [[f64; 2]; 2],
}

/// A model in floats, ready for many evaluations.
pub struct Chain {
    /// Each branch's matrix, the density's forms after it, and `|det M|`.
    branches: Vec<(Matrix3<f64>, Matrix3<f64>, f64)>,
    forms: Matrix3<f64>,
    mass: f64,
}

/// A linear form at `(1, r, r·t)`; over `r`, if it vanishes at the corner and `opened` asks for that.
#[inline(always)]
fn at(form: &Vector<f64>, [r, t]: [f64; 2], opened: bool) -> f64 {
    let slope = form[1] + form[2] * t;
    if opened { slope } else { form[0] + r * slope }
}

/// The product of the forms, with the last over `r` if `opened`.
#[inline(always)]
fn product(forms: &Matrix3<f64>, place: [f64; 2], opened: bool) -> f64 {
    at(&forms.0[0], place, false) * at(&forms.0[1], place, false) * at(&forms.0[2], place, opened)
}

impl Model {
    pub fn chain(&self) -> Chain {
        let branch = |matrix: &Matrix3<i64>| {
            (matrix.lift(), self.forms.times(matrix).lift(), matrix.determinant().abs() as f64)
        };
        Chain {
            branches: self.matrices.iter().map(branch).collect(),
            forms: self.forms.lift(),
            mass: PI * PI / self.scale as f64,
        }
    }

    /// A point with the invariant density, and a fair coin.
    ///
    /// It is drawn by rejection as `(1 - s, s·u, s·(1 - u))`, where the area element `s` cancels
    /// the pole. The coin tells whether the last two coordinates had to be exchanged.
    pub fn sample(&self, random: &mut Random) -> (Vector<f64>, bool) {
        loop {
            let (s, u) = (random.unit() * 2.0 / 3.0, random.unit());
            let y = Vector([1.0 - s, s * u.max(1.0 - u), s * u.min(1.0 - u)]);
            let product: f64 = self.forms.apply(&y).iter().product();
            if y[0] >= y[1] && self.ceiling * random.unit() * product < s {
                return (y, u < 0.5);
            }
        }
    }
}

impl Chain {
    pub fn len(&self) -> usize {
        self.branches.len()
    }

    /// `log |det M|` of each branch.
    pub fn log_determinants(&self) -> impl Iterator<Item = f64> {
        self.branches.iter().map(|branch| (branch.2 as u64).ilog2() as f64 * LN_2)
    }

    /// The density of the invariant probability in the coordinates `(r, t)`.
    pub fn density(&self, place: [f64; 2]) -> f64 {
        1.0 / (self.mass * product(&self.forms, place, true))
    }

    /// The steps back from a point. The first is the corner's, and those past [`Self::len`] are empty.
    #[inline(always)]
    pub fn moves(&self, place: [f64; 2]) -> [Move; MAX_MOVES] {
        let (own, mut moves) = (product(&self.forms, place, true), [Move::default(); MAX_MOVES]);
        for (index, (slot, (matrix, forms, determinant))) in
            moves.iter_mut().zip(&self.branches).enumerate()
        {
            let (is_corner, [first, second, third]) = (index == 0, &matrix.0);
            let growth = at(first, place, false);
            let r = at(second, place, false) / growth;
            let t = at(third, place, is_corner) / at(second, place, is_corner);
            // Here and in the other hot loops, an array's `map` would not be inlined.
            let slopes = |row: &Vector<f64>| [at(row, place, true), row[2]];
            let (v1, v2, v3) = (slopes(first), slopes(second), slopes(third));
            *slot = Move {
                chance: determinant * own * if is_corner { 1.0 } else { place[0] }
                    / product(forms, place, is_corner),
                place: [r, t],
                growth,
                tangent: [
                    [v2[0] - r * v1[0], v2[1] - r * v1[1]],
                    [v3[0] - t * v2[0], v3[1] - t * v2[1]],
                ],
            };
        }
        moves
    }
}
