//! What a corrector looks like on the simplex.

use super::profile::Profiler;
use super::spline::{Spline, turn};
use crate::algorithm::Density;
use crate::number::Vector;
use std::f64::consts::{PI, TAU};

/// The balls stand in this many rows.
const ROWS: usize = 9;
const VERTICES: usize = 96;
const DIRECTIONS: usize = 180;

/// A point of the support, seen in the model.
struct Local<'a> {
    density: &'a Density,
    point: Vector<f64>,
}

/// The vector of the simplex's plane at this angle on the screen, of length 1 where a side has that.
fn heading(angle: f64) -> Vector<f64> {
    let up = angle.sin() / 0.75f64.sqrt();
    Vector([-angle.cos() - up / 2.0, angle.cos() - up / 2.0, up])
}

impl Local<'_> {
    /// The place `(r, t)`, and `(α, β)` of a vector.
    fn of(&self, vector: &Vector<f64>) -> ([f64; 2], [f64; 2]) {
        let inverse = self.density.sheet_of(&self.point).inverse;
        let (y, v) = (inverse.apply(&self.point), inverse.apply(vector));
        let [r, t] = [1, 2].map(|k| (y[k] / y[k - 1].max(1e-300)).clamp(0.0, 1.0));
        ([r, t], [v[1] - r * v[0], v[2] - t * v[1]])
    }
}

/// The sets `N(y, v) ≤ 0` around the points of a lattice in the support, each scaled to the same reach.
pub fn unit_balls(density: &Density, u: &Spline) -> Vec<(Vector<f64>, Vec<[f64; 3]>)> {
    let corners = density.support.lift().columns().map(|ray: Vector<f64>| ray.normalised());
    let side = |k: usize| Vector::from_fn(|i| corners[k][i] - corners[(k + 1) % 3][i]);
    let shortest = (0..3).map(|k| (side(k).dot(&side(k)) / 2.0).sqrt()).fold(1.0, f64::min);
    let reach = 0.46 * shortest / (ROWS as f64 + 0.8);
    let ball = |counts: [usize; 3]| {
        let weighted = |i: usize| (0..3).map(|k| (counts[k] as f64 + 0.6) * corners[k][i]).sum();
        let local = Local { density, point: Vector::from_fn(weighted).normalised() };
        let spoke = |k: usize| {
            let heading = heading(TAU * k as f64 / VERTICES as f64);
            let (place, v) = local.of(&heading);
            (heading, (-u.value(place, turn(v))).exp() / v[0].hypot(v[1]))
        };
        let spokes: Vec<_> = (0..VERTICES).map(spoke).collect();
        let scale = reach / spokes.iter().map(|spoke| spoke.1).fold(0.0, f64::max);
        let vertex = |(heading, length): &(Vector<f64>, f64)| {
            Vector::from_fn(|i| local.point[i] + scale * length * heading[i]).0
        };
        (local.point, spokes.iter().map(vertex).collect())
    };
    let lattice = (0..ROWS).flat_map(|a| (0..ROWS - a).map(move |b| [a, b, ROWS - 1 - a - b]));
    lattice.map(ball).collect()
}

/// `R` at a point against the direction on the screen, in degrees; `None` where the density is 0.
pub fn directions(density: &Density, u: &Spline, point: Vector<f64>) -> Option<Vec<[f64; 2]>> {
    let is_inside = density.support.ray_inverse().apply(&point).iter().all(|&side| side >= -1e-12);
    let (local, chain) = (Local { density, point }, density.model.chain());
    let mut profiler = Profiler::new(&chain, 4096);
    let values = profiler.at(u, local.of(&point).0);
    let at = |degrees: usize| {
        let (_, v) = local.of(&heading(PI * degrees as f64 / DIRECTIONS as f64));
        [degrees as f64, values[(turn(v) * values.len() as f64) as usize % values.len()].into()]
    };
    is_inside.then(|| (0..=DIRECTIONS).map(at).collect())
}
