//! What part of the simplex is on the screen, at any magnification.
//!
//! ```text
//!          e3 (0, 1)          A point of the simplex has the plane
//!          /   \              coordinates (x2 - x1, x3).
//!  e1 (-1, 0) — e2 (1, 0)
//! ```

use super::Cylinder;
use super::camera::{Camera, HEIGHT, Pixel, Viewport, to_integer};
use crate::algorithm::{Algorithm, Digit, Directive, MAX_DRAWN_QUOTIENT};
use crate::error::{Result, ensure, error};
use crate::limits::MAX_DEPTH;
use crate::number::{Matrix2, Matrix3, Polygon, Vector, log2};
use crate::sorting::sort_few;
use crate::syntax::{decimal, parse_decimal};
use dashu_int::IBig;
use std::f64::consts::LOG10_2;

/// The largest magnification, as a power of two.
const MAX_ZOOM: f64 = 1500.0;
const MIN_ZOOM: f64 = -2.0;
/// A cylinder this many times longer than wide, as a power of two, is straightened to be shown.
const MAX_THINNESS: f64 = 4.0;
const MAX_WARP: f64 = 1e5;
/// The plane coordinates as forms.
const AXES: [Vector<i64>; 2] = [Vector([-1, 1, 0]), Vector([0, 0, 1])];

/// A centre and a magnification, in the plane of the simplex or of a straightened cylinder.
#[derive(Debug, Clone)]
pub struct View {
    /// The cylinder whose triangle is drawn in the place of the simplex; usually the empty word.
    frame: Vec<Digit>,
    /// In units of `2^-bits_for(zoom)`.
    centre: [IBig; 2],
    /// The binary logarithm of the magnification.
    zoom: f64,
    /// Turns and shears a pixel's offset from the middle of the screen, and keeps areas.
    warp: Matrix2,
}

fn bits_for(zoom: f64) -> usize {
    (zoom.ceil() + 64.0) as usize
}

/// A zoom within the limits that the text of a view holds exactly.
fn allowed(zoom: f64) -> f64 {
    (zoom.clamp(MIN_ZOOM, MAX_ZOOM) * 1e4).round() / 1e4
}

fn is_usable(warp: Matrix2) -> bool {
    warp.largest() <= MAX_WARP && (0.01..100.0).contains(&warp.determinant().abs())
}

impl View {
    /// The whole domain.
    pub fn home(algorithm: &Algorithm) -> Self {
        Self::fitting(Vec::new(), &algorithm.domain().polygon(), 1.0)
    }

    /// Reads `a,b,zoom` or `a,b,zoom,frame`, and then perhaps `:` and the four entries of the
    /// warp. The empty text shows the whole domain.
    pub fn parse(text: &str, algorithm: &Algorithm) -> Result<Self> {
        algorithm.check_planar("The simplex")?;
        if text.is_empty() {
            return Ok(Self::home(algorithm));
        }
        let damaged = || error!("The view is not of the form a,b,zoom.");
        ensure!(text.len() <= 20_000, Limit, "The view is too long.");
        let (text, warp) = match text.split_once(':') {
            Some((text, warp)) => (text, parse_warp(warp).ok_or_else(damaged)?),
            None => (text, Matrix2::IDENTITY),
        };
        let mut parts = text.splitn(4, ',');
        let mut next = || parts.next().and_then(parse_decimal).ok_or_else(damaged);
        let (centre, zoom) = ([next()?, next()?], next()?.to_f64_fast());
        ensure!(
            (MIN_ZOOM..=MAX_ZOOM).contains(&zoom),
            Limit,
            "The zoom must be from {MIN_ZOOM} to {MAX_ZOOM}."
        );
        let frame = Directive::parse_word(parts.next().unwrap_or_default(), algorithm)?;
        ensure!(
            frame.len() <= MAX_DEPTH,
            Limit,
            "A view can straighten a cylinder of depth {MAX_DEPTH} at most."
        );
        Self::check_drawable(algorithm, &frame)?;
        let centre =
            centre.map(|value| (value.numerator() << bits_for(zoom)) / value.denominator());
        Ok(Self { frame, centre, zoom, warp }.clamped())
    }

    pub fn check_drawable(algorithm: &Algorithm, word: &[Digit]) -> Result<()> {
        ensure!(
            algorithm.rule.drawable(word).len() == word.len(),
            Limit,
            "A cylinder can be drawn only if its quotients are {MAX_DRAWN_QUOTIENT} at most."
        );
        Ok(())
    }

    pub fn text(&self, algorithm: &Algorithm) -> String {
        let places = (self.zoom.max(0.0) * LOG10_2 + self.warp.largest().log10()) as usize + 6;
        let [a, b] = self
            .centre
            .each_ref()
            .map(|value| decimal(value, &(IBig::ONE << bits_for(self.zoom)), places));
        let mut text = format!("{a},{b},{:.4}", self.zoom);
        if !self.frame.is_empty() {
            text += &format!(",{}", algorithm.rule.spell(&self.frame));
        }
        if self.warp != Matrix2::IDENTITY {
            let places = 6 + self.warp.largest().log10() as usize;
            let entries = self.warp.0.as_flattened().iter().map(|x| format!("{x:.places$}"));
            text += &format!(":{}", entries.collect::<Vec<_>>().join(","));
        }
        text
    }

    /// The view that shows `cylinder` whole, and whether it is still thin there. Deep cylinders are
    /// slivers far thinner than a pixel at any zoom that shows their length, so a thin one is drawn in
    /// the plane of its matrix's triangle.
    pub(super) fn of_cylinder(cylinder: &Cylinder) -> (Self, bool) {
        if cylinder.polygon.log2_thinness() < MAX_THINNESS {
            return (Self::fitting(Vec::new(), &cylinder.polygon, 0.85), false);
        }
        let sums = cylinder.matrix.column_sums();
        let framed =
            cylinder.image.0.iter().map(|vertex| Vector::from_fn(|j| &vertex[j] * &sums[j]));
        let framed = Polygon(framed.collect());
        (
            Self::fitting(cylinder.word.clone(), &framed, 0.85),
            framed.log2_thinness() >= MAX_THINNESS,
        )
    }

    /// The view of the triangle of `frame` with `centre` in the middle, drawn through `shape`.
    /// Both are in the units of [`super::camera::on_plane`]. Floats cannot hold every such view.
    pub(super) fn shaped(frame: &[Digit], centre: [f64; 2], shape: Matrix2) -> Option<Self> {
        let zoom = allowed(shape.determinant().abs().log2() / 2.0);
        let warp = shape.inverse().scaled(zoom.exp2());
        let unit = (bits_for(zoom) as f64).exp2();
        (is_usable(warp) && zoom < 32.0).then(|| Self {
            frame: frame.into(),
            centre: [2.0 * centre[0], -centre[1] / HEIGHT].map(|value| to_integer(value * unit)),
            zoom,
            warp,
        })
    }

    fn fitting(frame: Vec<Digit>, polygon: &Polygon<IBig>, fill: f64) -> Self {
        let bits = bits_for(MAX_ZOOM);
        let [(a, across), (b, up)] = AXES.map(|axis| {
            let mut values: Vec<IBig> =
                polygon.0.iter().map(|x| (x.weighted(&axis) << bits) / x.sum()).collect();
            sort_few(&mut values, Clone::clone);
            let (low, high) = (&values[0], &values[values.len() - 1]);
            ((low + high) / 2, log2(&(high - low)) - bits as f64)
        });
        let zoom = (fill.log2() - (across - 1.0).max(up)).clamp(MIN_ZOOM, MAX_ZOOM);
        let centre = [a, b].map(|value: IBig| value >> (bits - bits_for(zoom)));
        Self { frame, centre, zoom, warp: Matrix2::IDENTITY }
    }

    /// The plain view of `ray` at a magnification of `2^zoom`.
    pub fn centred_on(ray: &Vector<IBig>, zoom: f64) -> Self {
        let zoom = allowed(zoom);
        let centre = AXES.map(|axis| (ray.weighted(&axis) << bits_for(zoom)) / ray.sum());
        Self { frame: Vec::new(), centre, zoom, warp: Matrix2::IDENTITY }.clamped()
    }

    /// Keeps the centre near the triangle, so that it cannot be lost.
    fn clamped(mut self) -> Self {
        let limit = IBig::from(3) << bits_for(self.zoom);
        self.centre = self.centre.map(|value| value.clamp(-&limit, limit.clone()));
        self
    }

    pub fn zoom(&self) -> f64 {
        self.zoom
    }

    /// How far the two plane coordinates move with an offset in pixels.
    fn shift(&self, viewport: Viewport, offset: Pixel) -> [IBig; 2] {
        let unit = (bits_for(self.zoom) as f64 - self.zoom).exp2() / viewport.side();
        let [right, down] = self.warp.apply(offset);
        [2.0 * unit * right, -unit / HEIGHT * down].map(to_integer)
    }

    /// The plane coordinates at a pixel.
    fn under(&self, viewport: Viewport, pixel: Pixel) -> [IBig; 2] {
        let shift = self.shift(viewport, [0, 1].map(|k| pixel[k] - viewport.middle()[k]));
        [0, 1].map(|k| &self.centre[k] + &shift[k])
    }

    /// The view in which what was at `from` is at `to`, magnified `2^zoom` times.
    pub fn moved(&self, viewport: Viewport, from: Pixel, to: Pixel, zoom: f64) -> Self {
        let mut next = Self { zoom: allowed(self.zoom + zoom), ..self.clone() };
        let anchor = self.under(viewport, from);
        let back = next.shift(viewport, [0, 1].map(|k| viewport.middle()[k] - to[k]));
        next.centre =
            [0, 1].map(|k| ((&anchor[k] << bits_for(next.zoom)) >> bits_for(self.zoom)) + &back[k]);
        next.clamped()
    }

    /// The straightened word, if zooming by `2^zoom` would leave its cylinder too small to see.
    pub fn outgrown(&self, zoom: f64) -> Option<&[Digit]> {
        (!self.frame.is_empty() && self.zoom + zoom < MIN_ZOOM).then_some(&self.frame)
    }

    pub fn camera(&self, algorithm: &Algorithm, viewport: Viewport) -> Camera {
        let [right, down] = [[1.0, 0.0], [0.0, 1.0]].map(|step| self.shift(viewport, step));
        let origin = self.under(viewport, [0.0; 2]);
        let row = |k: usize| Vector([&right[k], &down[k], &origin[k]].map(IBig::clone));
        let one = Vector([IBig::ZERO, IBig::ZERO, IBig::ONE << bits_for(self.zoom)]);
        let to_triangle = Matrix3([Vector([-1, -1, 1]), Vector([1, -1, 1]), Vector([0, 2, 0])]);
        let to_frame = Matrix3([row(0), row(1), one]).after(&to_triangle);
        Camera::new(algorithm, viewport, &self.frame, &to_frame)
    }
}

fn parse_warp(text: &str) -> Option<Matrix2> {
    let entries = text.split(',').map(|entry| Some(parse_decimal(entry)?.to_f64_fast()));
    let [a, b, c, d] = entries.collect::<Option<Vec<f64>>>()?.try_into().ok()?;
    Some(Matrix2([[a, b], [c, d]])).filter(|&warp| is_usable(warp))
}
