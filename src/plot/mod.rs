//! Figures, each written once for the screen and for export.
//!
//! A chart is drawn on any of plotters' backends. Dense geometry becomes a [`Scene`], which has
//! writers for the canvas, SVG and TikZ.

mod axis;
mod bars;
mod canvas;
mod chart;
mod faces;
mod fitting;
mod fractal;
mod graph;
mod key;
mod legend;
mod lettering;
mod number_line;
mod palette;
mod ranking;
mod raster;
mod ribbons;
mod scene;
mod segment;
mod simplex;
mod space;
mod staircase;
mod strip;
mod svg;
mod tag;
mod tetrahedron;
mod tikz;
mod trail;
mod turn;
mod typeset;
mod word;

pub use chart::{Chart, Probe, Reading};
pub use graph::Graph;
pub use palette::{Ink, Style};
pub use segment::span;
pub use simplex::Cylinders;
pub use strip::Strip;
pub use tetrahedron::point_inside;
pub use turn::Turn;

use crate::algorithm::Algorithm;
use crate::cylinder::Viewport;
use crate::error::{Result, error};
use crate::words::Cells;
use plotters::prelude::SVGBackend;
use plotters_canvas::CanvasBackend;
use scene::{Scene, Target};
use serde::Deserialize;
use tsify::Tsify;
use web_sys::HtmlCanvasElement;

/// Charts have integer coordinates, so an SVG is drawn this much larger and scaled back.
const SVG_SCALE: f64 = 4.0;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Figure {
    Chart(Chart),
    Bars(bars::Bars),
    Word(word::Word),
    /// Names with their approximation exponents.
    Ranking(Vec<(String, f64)>),
    Ribbons(Vec<ribbons::Ribbon>),
    NumberLines(number_line::NumberLines),
    Simplex(simplex::Simplex),
    Segment(segment::Segment),
    Tetrahedron(tetrahedron::Tetrahedron),
    Strip(Strip),
    Graph(Graph),
    Stairs(staircase::Stairs),
    Fractal(Cells),
    Plane(faces::SteppedPlane),
    Patch(faces::GrownPatch),
}

impl Figure {
    fn scene(&self, algorithm: &Algorithm, viewport: Viewport, style: Style) -> Result<Scene> {
        let mut scene = Scene::new(viewport, style);
        match self {
            Self::Chart(_) => return Err(error!("Charts are exported as SVG or PNG.")),
            Self::Simplex(simplex) => simplex.draw(algorithm, &mut scene)?,
            Self::Bars(bars) => bars.draw(&algorithm.rule, &mut scene)?,
            Self::Segment(segment) => segment.draw(&algorithm.rule, &mut scene)?,
            Self::Tetrahedron(solid) => solid.draw(&algorithm.rule, &mut scene)?,
            Self::Word(word) => word.draw(&mut scene),
            Self::Ranking(entries) => ranking::draw(entries, &mut scene),
            Self::Ribbons(ribbons) => ribbons::draw(ribbons, &mut scene),
            Self::NumberLines(lines) => lines.draw(&mut scene),
            Self::Strip(strip) => strip.draw(&mut scene),
            Self::Graph(graph) => graph.draw(&mut scene),
            Self::Stairs(stairs) => stairs.draw(&mut scene)?,
            Self::Fractal(cells) => fractal::draw(cells, &mut scene)?,
            Self::Plane(plane) => plane.draw(&mut scene)?,
            Self::Patch(patch) => patch.draw(&mut scene)?,
        }
        Ok(scene)
    }

    /// Paints over the canvas, whose size in device pixels may be any multiple of the viewport's.
    /// Gives the dots that stand for steps.
    pub fn paint(
        &self,
        canvas: &HtmlCanvasElement,
        algorithm: &Algorithm,
        viewport: Viewport,
        style: Style,
    ) -> Result<Vec<Target>> {
        let Self::Chart(chart) = self else {
            let scene = self.scene(algorithm, viewport, style)?;
            return canvas::paint(&scene, canvas).map(|()| scene.targets);
        };
        let backend =
            CanvasBackend::with_canvas_object(canvas.clone()).ok_or_else(canvas::unavailable)?;
        let scale = f64::from(canvas.width()) / viewport.width;
        canvas::paint(&chart.draw(backend, viewport, scale, style)?, canvas).map(|()| Vec::new())
    }

    /// A complete SVG document, `printed` points wide, with `note` as its description.
    pub fn svg(
        &self,
        algorithm: &Algorithm,
        viewport: Viewport,
        style: Style,
        printed: f64,
        note: &str,
    ) -> Result<String> {
        let body = if let Self::Chart(chart) = self {
            let mut document = String::new();
            let size = ((viewport.width * SVG_SCALE) as u32, (viewport.height * SVG_SCALE) as u32);
            let backend = SVGBackend::with_string(&mut document, size);
            let text = svg::body(&chart.draw(backend, viewport, SVG_SCALE, style)?);
            format!("<g transform=\"scale({})\">\n{document}</g>\n{text}", 1.0 / SVG_SCALE)
        } else {
            svg::body(&self.scene(algorithm, viewport, style)?)
        };
        Ok(svg::document(&body, viewport, style, printed, note))
    }

    /// A LaTeX document with one TikZ picture and `note` as a comment.
    pub fn tikz(
        &self,
        algorithm: &Algorithm,
        viewport: Viewport,
        style: Style,
        printed: f64,
        note: &str,
    ) -> Result<String> {
        Ok(tikz::document(self.scene(algorithm, viewport, style)?, printed, note))
    }
}
