//! The visible part of one cylinder.
//!
//! A cell carries the matrix that sends a pixel to where its point is after the cell's word. The
//! inequalities of a branch, pulled back by it, are lines on the screen that cut out a child.
//! So no vertex far off the screen is ever needed, and shapes are true for any algorithm.

use super::camera::{MARGIN, to_integer};
use super::{Camera, Pixel};
use crate::algorithm::{Branch, Bundle, Domain};
use crate::number::{Matrix3, Polygon, Vector, most_bits, quotient, sides};
use dashu_int::IBig;

/// Floats take over below this condition number. Their rounding then moves a line by 1e-4 pixels.
const MAX_CONDITION: f64 = 1e9;

#[derive(Clone)]
enum Pull {
    Exact(Box<Matrix3<IBig>>),
    Float(Matrix3<f64>),
}

#[derive(Clone)]
pub struct Cell {
    /// With vertices `(x, y, 1)` in pixels.
    polygon: Polygon<f64>,
    pull: Pull,
    pub area: f64,
    /// The area over the longest side.
    pub width: f64,
}

fn largest(matrix: &Matrix3<f64>) -> f64 {
    matrix.entries().fold(0.0, |most, entry| entry.abs().max(most))
}

impl Pull {
    fn exact(matrix: Matrix3<IBig>) -> Self {
        let rounded = matrix.scaled_down();
        // Measure pixels in thousands, so that the three columns weigh alike.
        let balanced = Matrix3::from_fn(|i, j| rounded.0[i][j] * if j < 2 { 1e3 } else { 1.0 });
        if largest(&balanced).powi(3) < MAX_CONDITION * balanced.determinant().abs() {
            Self::Float(rounded)
        } else {
            Self::Exact(Box::new(matrix))
        }
    }

    fn line(&self, form: &Vector<i64>) -> Vector<f64> {
        match self {
            Self::Float(matrix) => matrix.pull_back(form),
            Self::Exact(matrix) => {
                let line = matrix.pull_back(form);
                let scale = IBig::ONE << most_bits(&line.0);
                line.map(|entry| quotient(entry, &scale))
            }
        }
    }

    fn step(&self, branch: &Branch) -> Self {
        match self {
            Self::Exact(matrix) => Self::exact(matrix.after(&branch.inverse)),
            Self::Float(matrix) => {
                let next = matrix.after(&branch.inverse);
                let scale = largest(&next).recip();
                Self::Float(next.map(|entry| entry * scale))
            }
        }
    }
}

impl Cell {
    /// The visible part of the domain.
    pub fn root(camera: &Camera, domain: Domain) -> Option<Self> {
        Self::within(camera, &camera.to_simplex, domain)
    }

    /// The visible part of the cylinder of the camera's cover.
    pub fn covering(camera: &Camera, domain: Domain) -> Option<Self> {
        Self::within(camera, &camera.past_cover, domain)
    }

    fn within(camera: &Camera, pull: &Matrix3<IBig>, domain: Domain) -> Option<Self> {
        let corners = camera.viewport.corners(MARGIN).map(|[x, y]| Vector([x, y, 1.0]));
        let (screen, pull) = (Polygon(corners.into()), Pull::exact(pull.clone()));
        Some(Self::new(screen.clip_all(domain.forms().iter().map(|form| pull.line(form)))?, pull))
    }

    fn new(polygon: Polygon<f64>, pull: Pull) -> Self {
        let edge = |a: &Vector<f64>, b: &Vector<f64>| [b[0] - a[0], b[1] - a[1]];
        let doubled: f64 = polygon
            .triangles()
            .map(|Matrix3([a, b, c])| (edge(&a, &b), edge(&a, &c)))
            .map(|(u, v)| u[0] * v[1] - u[1] * v[0])
            .sum();
        let edges = sides(&polygon.0).map(|(a, b)| edge(a, b));
        let longest = edges.map(|[x, y]| x * x + y * y).fold(f64::MIN_POSITIVE, f64::max).sqrt();
        let area = doubled.abs() / 2.0;
        Self { polygon, pull, area, width: area / longest }
    }

    /// The visible part of the child that takes `branch` next.
    pub fn child(&self, branch: &Branch) -> Option<Self> {
        let polygon =
            self.polygon.clip_all(branch.cone.iter().map(|side| self.pull.line(&side.form)))?;
        Some(Self::new(polygon, self.pull.step(branch)))
    }

    /// The visible part that takes a branch of `bundle` next.
    pub fn among(&self, bundle: &Bundle) -> Option<Self> {
        let polygon =
            self.polygon.clip_all(bundle.forms().iter().map(|form| self.pull.line(form)))?;
        Some(Self::new(polygon, self.pull.clone()))
    }

    /// How much the quotient of two forms varies over the cell.
    pub fn spread(&self, forms: &[Vector<i64>; 2]) -> f64 {
        let value = |vertex: &Vector<f64>| match &self.pull {
            Pull::Float(matrix) => {
                let point = matrix.image(vertex);
                point.weighted(&forms[0]) / point.weighted(&forms[1])
            }
            Pull::Exact(matrix) => {
                let point = matrix.image(&vertex.map(|value| to_integer(value * 4096.0)));
                quotient(&point.weighted(&forms[0]), &point.weighted(&forms[1]))
            }
        };
        let values = || self.polygon.0.iter().map(value);
        values().fold(f64::MIN, f64::max) - values().fold(f64::MAX, f64::min)
    }

    /// The outline when the sides of the child for `branch` have come `share` of their way in.
    pub fn narrowed(&self, branch: &Branch, share: f64) -> Vec<Pixel> {
        let lines = branch.cone.iter().map(|side| {
            let mut line = self.pull.line(&side.form);
            let farthest = self.polygon.0.iter().map(|x| x.dot(&line)).fold(0.0, f64::min);
            line.0[2] -= (1.0 - share) * farthest;
            line
        });
        let vertices = self.polygon.clip_all(lines).map_or_else(Vec::new, |polygon| polygon.0);
        vertices.iter().map(|vertex| [vertex[0], vertex[1]]).collect()
    }

    pub fn outline(&self) -> Vec<Pixel> {
        self.polygon.0.iter().map(|vertex| [vertex[0], vertex[1]]).collect()
    }

    pub fn contains(&self, [x, y]: Pixel) -> bool {
        sides(&self.polygon.0)
            .all(|(a, b)| (b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]) >= -1e-9)
    }
}
