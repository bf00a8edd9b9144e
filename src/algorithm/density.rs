//! The invariant density of the Reverse algorithm, `4 / (π² (1-x1)(1-x2)(1-x3))`.

use super::Domain;
use crate::number::{Matrix, Random, Vector};
use std::f64::consts::PI;
use std::sync::LazyLock;

/// The density on a domain. On the sorted domain it is six times as large.
#[derive(Debug, Clone, Copy)]
pub struct Density(Domain);

/// Nodes and weights on [0, 1].
type Rule = Vec<(f64, f64)>;

static FINE: LazyLock<Rule> = LazyLock::new(|| gauss_legendre(24));
static COARSE: LazyLock<Rule> = LazyLock::new(|| gauss_legendre(2));

/// Newton's method on the Legendre polynomial of this degree.
fn gauss_legendre(degree: usize) -> Rule {
    let n = degree as f64;
    let node = |index: usize| {
        let (mut x, mut slope) = ((PI * (index as f64 + 0.75) / (n + 0.5)).cos(), 1.0);
        for _ in 0..8 {
            let (before, value) = (2..=degree).fold((1.0, x), |(before, value), k| {
                (value, ((2 * k - 1) as f64 * x * value - (k - 1) as f64 * before) / k as f64)
            });
            slope = n * (x * value - before) / (x * x - 1.0);
            x -= value / slope;
        }
        ((1.0 + x) / 2.0, 1.0 / ((1.0 - x * x) * slope * slope))
    };
    (0..degree).map(node).collect()
}

/// `1 - x` entry by entry, as sums, so that nothing cancels near a corner.
fn complements(x: &Vector<f64>) -> Vector<f64> {
    Vector([x[1] + x[2], x[0] + x[2], x[0] + x[1]])
}

impl Density {
    pub fn on(domain: Domain) -> Self {
        Self(domain)
    }

    /// A cylinder's measure over its share of the domain's area, to a relative error of about
    /// 1e-14. The rows of `triangle` are its vertices, as points of the simplex.
    ///
    /// The rule is Gauss-Legendre on the square, collapsed onto the vertex nearest a corner.
    /// That cancels the pole of a cylinder `i^n`. On any other, each `1 - x` varies by a factor
    /// of 3 at most, so the rule converges geometrically.
    pub fn mean(self, triangle: &Matrix<f64>) -> f64 {
        if triangle.0.iter().filter(|vertex| vertex.max() == 1.0).count() > 1 {
            let [a, b, c] = triangle.0;
            let middle = |p: Vector<f64>, q: Vector<f64>| Vector::from_fn(|i| (p[i] + q[i]) / 2.0);
            let (ab, bc, ca) = (middle(a, b), middle(b, c), middle(c, a));
            let quarters = [[a, ab, ca], [b, bc, ab], [c, ca, bc], [ab, bc, ca]];
            return quarters.iter().map(|&quarter| mean_by(&FINE, &Matrix(quarter))).sum::<f64>()
                / 4.0;
        }
        mean_by(&FINE, triangle)
    }

    /// The same within a few percent, for choosing a colour.
    pub fn rough_mean(self, triangle: &Matrix<f64>) -> f64 {
        mean_by(&COARSE, triangle)
    }

    /// A point with this density, by rejection. Beside the corner `x1 = 1`, write
    /// `x2 = r·t` and `x3 = r·(1 - t)`: the area element `r` cancels the pole, and what is left,
    /// `1 / ((1 - x2)(1 - x3))`, is below 4 wherever `x1` is the largest coordinate.
    pub fn sample(self, random: &mut Random) -> Vector<f64> {
        loop {
            let (r, t) = (random.unit() * 2.0 / 3.0, random.unit());
            let mut x = Vector([1.0 - r, r * t, r * (1.0 - t)]);
            if x[0] == x.max() && 4.0 * random.unit() * (1.0 - x[1]) * (1.0 - x[2]) < 1.0 {
                x.0.rotate_right(random.below(3));
                return self.0.fold(x);
            }
        }
    }
}

fn mean_by(rule: &Rule, triangle: &Matrix<f64>) -> f64 {
    let mut vertices = triangle.0;
    vertices.sort_unstable_by(|a, b| b.max().total_cmp(&a.max()));
    let [apex, left, right] = vertices.map(|vertex| complements(&vertex));
    let mut total = 0.0;
    for &(s, across) in rule {
        let base = Vector::from_fn(|i| (1.0 - s) * left[i] + s * right[i]);
        for &(t, along) in rule {
            total += across * along * t
                / (0..3).map(|i| (1.0 - t) * apex[i] + t * base[i]).product::<f64>();
        }
    }
    // The simplex has area 1/2 and the collapsed square has Jacobian 2t times the area.
    total * 4.0 / (PI * PI)
}
