//! What part of the simplex is on the screen, at any magnification.
//!
//! ```text
//!          e3 (0, 1)          A point of the simplex has the plane
//!          /   \              coordinates (x2 - x1, x3).
//!  e1 (-1, 0) — e2 (1, 0)
//! ```

use super::{Cylinder, MAX_DEPTH};
use crate::algorithm::{Algorithm, Digit, Directive};
use crate::error::{Result, ensure, error};
use crate::number::{Matrix, Polygon, Vector, decimal, log2, parse_decimal, quotient};
use dashu_int::IBig;
use serde::Deserialize;
use std::f64::consts::LOG10_2;
use tsify::Tsify;

/// The largest magnification, as a power of two.
const MAX_ZOOM: f64 = 1500.0;
const MIN_ZOOM: f64 = -2.0;
/// A cylinder this many times longer than wide, as a power of two, is straightened to be shown.
const MAX_THINNESS: f64 = 4.0;
const HEIGHT: f64 = 0.866_025_403_784_438_6;

/// A position from the top left corner of a viewport, in CSS pixels.
pub type Pixel = [f64; 2];

#[derive(Debug, Clone, Copy, Deserialize, Tsify)]
pub struct Viewport {
    pub width: f64,
    pub height: f64,
}

impl Viewport {
    /// The length of the simplex's side at zoom 0, which leaves room for its labels.
    fn side(self) -> f64 {
        let margin = (0.13 * self.width.min(self.height)).max(44.0);
        (self.width - margin).min((self.height - margin) / HEIGHT).max(1.0)
    }
}

/// A centre and a magnification, in the plane of the simplex or of a straightened cylinder.
#[derive(Debug, Clone)]
pub struct View {
    /// The cylinder whose triangle is drawn in the place of the simplex; usually the empty word.
    frame: Vec<Digit>,
    /// In units of `2^-self.bits()`.
    centre: [IBig; 2],
    /// The binary logarithm of the magnification.
    zoom: f64,
}

fn bits_for(zoom: f64) -> usize {
    (zoom.ceil() + 64.0) as usize
}

fn to_integer(value: f64) -> IBig {
    IBig::from(value as i128)
}

/// The matrix of `cylinder` with its columns scaled to one sum: an affine map of the simplex onto it.
fn affine_frame(algorithm: &Algorithm, word: &[Digit]) -> Matrix<IBig> {
    let product: Matrix<IBig> = algorithm.product(word);
    let sums = product.column_sums();
    let scales = Vector::from_fn(|j| &sums[(j + 1) % 3] * &sums[(j + 2) % 3]);
    Matrix::from_fn(|i, j| &product.0[i][j] * &scales[j])
}

impl View {
    /// Reads `a,b,zoom` or `a,b,zoom,frame`. The empty text shows the whole domain.
    pub fn parse(text: &str, algorithm: &Algorithm) -> Result<Self> {
        if text.is_empty() {
            return Ok(Self::fitting(Vec::new(), &algorithm.domain().polygon(), 1.0));
        }
        let damaged = || error!("The view is not of the form a,b,zoom.");
        ensure!(text.len() <= 20_000, "The view is too long.");
        let mut parts = text.splitn(4, ',');
        let mut next = || parts.next().and_then(parse_decimal).ok_or_else(damaged);
        let (centre, zoom) = ([next()?, next()?], next()?.to_f64_fast());
        ensure!(
            (MIN_ZOOM..=MAX_ZOOM).contains(&zoom),
            "The zoom must be from {MIN_ZOOM} to {MAX_ZOOM}."
        );
        let frame = Directive::parse_word(parts.next().unwrap_or_default(), algorithm)?;
        ensure!(
            frame.len() <= MAX_DEPTH,
            "A view can straighten a cylinder of depth {MAX_DEPTH} at most."
        );
        let centre =
            centre.map(|value| (value.numerator() << bits_for(zoom)) / value.denominator());
        Ok(Self { frame, centre, zoom }.clamped())
    }

    pub fn text(&self, algorithm: &Algorithm) -> String {
        let places = (self.zoom.max(0.0) * LOG10_2) as usize + 6;
        let [a, b] = self
            .centre
            .each_ref()
            .map(|value| decimal(value, &(IBig::ONE << bits_for(self.zoom)), places));
        let frame = if self.frame.is_empty() {
            String::new()
        } else {
            format!(",{}", algorithm.spell(&self.frame))
        };
        format!("{a},{b},{:.4}{frame}", self.zoom)
    }

    /// The view that shows `cylinder` whole. Deep cylinders are slivers far thinner than a pixel
    /// at any zoom that shows their length, so a thin one is straightened by an affine map.
    pub fn of_cylinder(cylinder: &Cylinder) -> Self {
        if cylinder.log2_thinness() < MAX_THINNESS {
            return Self::fitting(Vec::new(), &cylinder.polygon, 0.85);
        }
        let sums = cylinder.matrix.column_sums();
        let framed =
            cylinder.image.0.iter().map(|vertex| Vector::from_fn(|j| &vertex[j] * &sums[j]));
        Self::fitting(cylinder.word.clone(), &Polygon(framed.collect()), 0.85)
    }

    fn fitting(frame: Vec<Digit>, polygon: &Polygon<IBig>, fill: f64) -> Self {
        let bits = bits_for(MAX_ZOOM);
        let [(a, across), (b, up)] = [Vector([-1, 1, 0]), Vector([0, 0, 1])].map(|axis| {
            let mut values: Vec<IBig> =
                polygon.0.iter().map(|x| (x.weighted(&axis) << bits) / x.sum()).collect();
            values.sort_unstable();
            let (low, high) = (&values[0], &values[values.len() - 1]);
            ((low + high) / 2, log2(&(high - low)) - bits as f64)
        });
        let zoom = (fill.log2() - (across - 1.0).max(up)).clamp(MIN_ZOOM, MAX_ZOOM);
        Self { frame, centre: [a, b].map(|value: IBig| value >> (bits - bits_for(zoom))), zoom }
    }

    /// Keeps the centre near the triangle, so that it cannot be lost.
    fn clamped(mut self) -> Self {
        let limit = IBig::from(3) << bits_for(self.zoom);
        self.centre = self.centre.map(|value| value.clamp(-&limit, limit.clone()));
        self
    }

    /// How far the two plane coordinates move with a step of one pixel right and down.
    fn pixel_steps(&self, viewport: Viewport) -> [f64; 2] {
        let unit = (bits_for(self.zoom) as f64 - self.zoom).exp2() / viewport.side();
        [2.0 * unit, -unit / HEIGHT]
    }

    /// The view in which what was at `from` is at `to`, magnified `2^zoom` times.
    pub fn moved(&self, viewport: Viewport, from: Pixel, to: Pixel, zoom: f64) -> Self {
        let zoom = ((self.zoom + zoom).clamp(MIN_ZOOM, MAX_ZOOM) * 1e4).round() / 1e4;
        let mut next = Self { zoom, ..self.clone() };
        let (before, after) = (self.pixel_steps(viewport), next.pixel_steps(viewport));
        let middle = [viewport.width / 2.0, viewport.height / 2.0];
        next.centre = std::array::from_fn(|k| {
            let anchor = &self.centre[k] + to_integer((from[k] - middle[k]) * before[k]);
            ((anchor << bits_for(zoom)) >> bits_for(self.zoom))
                - to_integer((to[k] - middle[k]) * after[k])
        });
        next.clamped()
    }

    pub fn is_straightened(&self) -> bool {
        !self.frame.is_empty()
    }

    pub fn camera(&self, algorithm: &Algorithm, viewport: Viewport) -> Camera {
        let [right, down] = self.pixel_steps(viewport);
        let a = &self.centre[0] - to_integer(right * viewport.width / 2.0);
        let b = &self.centre[1] - to_integer(down * viewport.height / 2.0);
        let plane = Matrix([
            Vector([to_integer(right), IBig::ZERO, a]),
            Vector([IBig::ZERO, to_integer(down), b]),
            Vector([IBig::ZERO, IBig::ZERO, IBig::ONE << bits_for(self.zoom)]),
        ]);
        let triangle =
            plane.after(&Matrix([Vector([-1, -1, 1]), Vector([1, -1, 1]), Vector([0, 2, 0])]));
        let to_simplex = affine_frame(algorithm, &self.frame).times(&triangle);
        Camera { to_screen: to_simplex.ray_inverse(), to_simplex, viewport }
    }
}

/// The exact affine map between the pixels of a viewport and the plane of the simplex.
pub struct Camera {
    pub viewport: Viewport,
    /// Sends `(x, y, 1)` to a ray.
    pub to_simplex: Matrix<IBig>,
    to_screen: Matrix<IBig>,
}

impl Camera {
    pub fn pixel_of(&self, ray: &Vector<IBig>) -> Pixel {
        let image = self.to_screen.image(ray);
        [quotient(&image[0], &image[2]), quotient(&image[1], &image[2])]
    }

    /// The same map for rounded points of the simplex, if rounding moves them by far less than a pixel.
    pub fn rounded(&self) -> Option<impl Fn(&[f64; 3]) -> Pixel + use<>> {
        let corners = Matrix::identity().0.map(|corner| self.pixel_of(&corner));
        let project =
            move |x: &[f64; 3]| [0, 1].map(|k| (0..3).map(|i| x[i] * corners[i][k]).sum());
        (self.log2_magnification() < 34.0).then_some(project)
    }

    /// The binary logarithm of the simplex's diameter on the screen, in pixels.
    fn log2_diameter(&self) -> f64 {
        let [x, y, scale] = &self.to_screen.0;
        let spans =
            [x, y].into_iter().flat_map(|row| (0..3).map(|i| log2(&(&row[i] - &row[(i + 1) % 3]))));
        spans.fold(f64::MIN, f64::max) - log2(&scale[0])
    }

    /// The binary logarithm of the largest magnification in any direction.
    pub fn log2_magnification(&self) -> f64 {
        self.log2_diameter() - self.viewport.side().log2()
    }

    /// Integers for the point at `pixel`, so large that a change of 3 in each moves it by well under a pixel.
    pub fn integers_at(&self, pixel: Pixel) -> Vector<IBig> {
        let ray = self
            .to_simplex
            .image(&Vector([pixel[0], pixel[1], 1.0]).map(|value| to_integer(value * 256.0)));
        let scale =
            IBig::from(10).pow(((self.log2_diameter() + 5.0) * LOG10_2).ceil().max(4.0) as usize);
        ray.map(|entry| entry * &scale / ray.sum())
    }
}
