//! Figures on the screen and in files.

use super::{Fallible, Spec, send};
use crate::cylinder::Viewport;
use crate::plot::{self, Chart, ChartReading, Figure, Ink, OpeningFigure, Probe, Scene, Style};
use tsify::Ts;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

/// Gives four numbers for each dot that stands for a step: its place, its reach and that step.
fn painted(scene: &Scene, canvas: &HtmlCanvasElement) -> Fallible<Vec<f64>> {
    plot::paint(scene, canvas)?;
    let dots = scene.targets.iter();
    Ok(dots.flat_map(|own| [own.at[0], own.at[1], own.reach, own.step as f64]).collect())
}

fn scene(
    figure: Ts<Figure>,
    algorithm: &Spec,
    viewport: Ts<Viewport>,
    style: Ts<Style>,
) -> Fallible<Scene> {
    Ok(figure.to_rust()?.scene(&*algorithm.read()?, viewport.to_rust()?, style.to_rust()?)?)
}

#[wasm_bindgen]
pub fn paint(
    canvas: &HtmlCanvasElement,
    figure: Ts<Figure>,
    algorithm: &Spec,
    viewport: Ts<Viewport>,
    style: Ts<Style>,
) -> Fallible<Vec<f64>> {
    painted(&scene(figure, algorithm, viewport, style)?, canvas)
}

#[wasm_bindgen(js_name = paintOpening)]
pub fn paint_opening(
    canvas: &HtmlCanvasElement,
    figure: Ts<OpeningFigure>,
    algorithm: &Spec,
    viewport: Ts<Viewport>,
    style: Ts<Style>,
) -> Fallible<Vec<f64>> {
    let (viewport, style) = (viewport.to_rust()?, style.to_rust()?);
    painted(&figure.to_rust()?.scene(&*algorithm.read()?, viewport, style)?, canvas)
}

#[wasm_bindgen]
pub fn svg(
    figure: Ts<Figure>,
    algorithm: &Spec,
    viewport: Ts<Viewport>,
    style: Ts<Style>,
    printed: f64,
    note: &str,
) -> Fallible<String> {
    Ok(plot::svg(&scene(figure, algorithm, viewport, style)?, printed, note))
}

#[wasm_bindgen]
pub fn tikz(
    figure: Ts<Figure>,
    algorithm: &Spec,
    viewport: Ts<Viewport>,
    style: Ts<Style>,
    printed: f64,
    note: &str,
) -> Fallible<String> {
    Ok(plot::tikz(scene(figure, algorithm, viewport, style)?, printed, note))
}

/// A colour of the figures as `#rrggbb`, so that the page can use the same.
#[wasm_bindgen]
pub fn colour(ink: Ts<Ink>, style: Ts<Style>) -> Fallible<String> {
    Ok(style.to_rust()?.colour(ink.to_rust()?).hex())
}

#[wasm_bindgen(js_name = readChart)]
pub fn read_chart(
    chart: Ts<Chart>,
    viewport: Ts<Viewport>,
    style: Ts<Style>,
    probe: Ts<Probe>,
) -> Fallible<Option<Ts<ChartReading>>> {
    chart
        .to_rust()?
        .read(viewport.to_rust()?, style.to_rust()?, probe.to_rust()?)
        .map(send)
        .transpose()
}
