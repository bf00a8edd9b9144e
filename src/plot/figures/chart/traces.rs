//! A chart's rules and traces, through plotters.

use super::backend::{Backend, SCALE};
use super::frame::Frame;
use super::{Chart, Trace, strokes};
use crate::cylinder::Pixel;
use crate::error::{Result, error};
use crate::plot::layout::{Ink, Scene, Style};
use plotters::prelude::*;

impl Chart {
    pub fn draw(&self, scene: &mut Scene) -> Result<()> {
        let (frame, style) = (Frame::new(self, scene.viewport, scene.style), scene.style);
        let drawn = frame.trace(Backend(scene).into_drawing_area(), style);
        drawn.map_err(|_| error!("The chart could not be drawn."))?;
        frame.annotate(scene);
        Ok(())
    }
}

impl Frame<'_> {
    fn trace<B: DrawingBackend>(
        &self,
        root: DrawingArea<B, plotters::coord::Shift>,
        style: Style,
    ) -> DrawResult<(), B> {
        let unit = SCALE * style.emphasis;
        let device = |[x, y]: Pixel| ((x * SCALE).round() as i32, (y * SCALE).round() as i32);
        let colour = |ink: Ink| {
            let [r, g, b] = style.colour(ink).rgb;
            RGBColor(r, g, b)
        };
        let rule = |points: &[Pixel], ink: Ink, width: f64| {
            let pen = colour(ink).stroke_width((width * unit).round() as u32);
            root.draw(&PathElement::new(
                points.iter().copied().map(device).collect::<Vec<_>>(),
                pen,
            ))
        };
        let dashes = |from: Pixel, to: Pixel, ink: Ink| {
            let strokes = strokes(&[from, to], &[5.0, 5.0], style.emphasis);
            strokes.iter().try_for_each(|stroke| rule(stroke, ink, 1.3))
        };
        let across = |place: f64| {
            let y = self.pixel([0.0, place])[1];
            [[self.left, y], [self.right, y]]
        };

        for (place, _) in &self.ticks[1] {
            rule(&across(*place), Ink::Rule, 0.7)?;
        }
        rule(&across(self.ranges[1][0]), Ink::Muted, 0.7)?;
        for (place, _) in &self.ticks[0] {
            let x = self.pixel([*place, 0.0])[0];
            rule(&[[x, self.bottom], [x, self.bottom + 4.0 * style.emphasis]], Ink::Muted, 0.7)?;
        }
        for series in &self.chart.series {
            let curve = |column: usize| -> Vec<Pixel> {
                series.points.iter().filter_map(|point| self.plot(point, column)).collect()
            };
            let (fill, points) = (colour(series.ink), curve(1));
            if matches!(series.kind, Trace::Line | Trace::Marked) {
                for stroke in strokes(&points, self.chart.pattern(series), style.emphasis) {
                    rule(&stroke, series.ink, 1.7)?;
                }
            }
            match series.kind {
                Trace::Line => {}
                Trace::Dots | Trace::Marked => {
                    let radius = (if points.len() > 60 { 1.7 } else { 3.2 } * unit).round() as i32;
                    for at in points {
                        root.draw(&Circle::new(device(at), radius, fill.filled()))?;
                    }
                }
                Trace::Bars => {
                    let base = across(self.ranges[1][0].max(0.0))[0][1];
                    let half = 0.34 * (self.right - self.left) / points.len() as f64;
                    for [x, y] in points {
                        let corners = [[x - half, y], [x + half, base]].map(device);
                        root.draw(&Rectangle::new(corners, fill.mix(0.55).filled()))?;
                    }
                }
                Trace::Band => {
                    let outline = points.into_iter().chain(curve(2).into_iter().rev()).map(device);
                    root.draw(&Polygon::new(outline.collect::<Vec<_>>(), fill.mix(0.28).filled()))?;
                }
                Trace::Whiskers => {
                    for (low, high) in points.into_iter().zip(curve(2)) {
                        rule(&[low, high], series.ink, 1.2)?;
                        let cap = 4.0 * style.emphasis;
                        [low, high].iter().try_for_each(|&[x, y]| {
                            rule(&[[x - cap, y], [x + cap, y]], series.ink, 1.2)
                        })?;
                    }
                }
                Trace::Dashes => {
                    if let [from, .., to] = points[..] {
                        dashes(from, to, series.ink)?;
                    }
                }
                Trace::Level => {
                    if let Some(&height) = series.points.iter().flatten().next() {
                        let [from, to] = across(self.chart.y.spacing.place(height));
                        dashes(from, to, series.ink)?;
                    }
                }
            }
        }
        root.present()
    }
}
