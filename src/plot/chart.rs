//! Lines, dots, bars and bands on two axes, drawn on any of plotters' backends.

use super::axis::Axis;
use super::palette::{Ink, Style};
use super::scene::FONT;
use crate::error::{Result, error};
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use serde::Deserialize;
use tsify::Tsify;

const TYPE_SIZE: f64 = 13.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Trace {
    Line,
    Dots,
    /// A line with a dot at each point.
    Marked,
    Bars,
    /// Between two heights: its points are `[x, low, high]`.
    Band,
    /// A dashed straight line from the first point to the last.
    Dashes,
    /// A dashed line across the chart at the height of its one point `[y]`.
    Level,
}

#[derive(Debug, Deserialize, Tsify)]
pub struct Series {
    #[tsify(optional)]
    pub label: Option<String>,
    pub ink: Ink,
    pub kind: Trace,
    pub points: Vec<Vec<f64>>,
}

#[derive(Debug, Deserialize, Tsify)]
pub struct Chart {
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
}

/// A guess at the width of text, in units of the type size. Measuring it would lay out the page.
fn width_of(text: &str) -> f64 {
    text.chars().map(|c| if " .,()il/⁻⁰¹²³⁴⁵⁶⁷⁸⁹".contains(c) { 0.36 } else { 0.54 }).sum()
}

impl Chart {
    /// Draws at `scale` device pixels to a CSS pixel, which plotters leaves to its caller.
    /// `type_scale` makes up for a backend that sets type smaller than it is told to.
    pub fn draw<B: DrawingBackend>(
        &self,
        backend: B,
        scale: f64,
        type_scale: f64,
        style: Style,
    ) -> Result<()> {
        self.try_draw(backend.into_drawing_area(), scale, type_scale, style)
            .map_err(|_| error!("The chart could not be drawn."))
    }

    fn try_draw<B: DrawingBackend>(
        &self,
        root: DrawingArea<B, plotters::coord::Shift>,
        scale: f64,
        type_scale: f64,
        style: Style,
    ) -> DrawResult<(), B> {
        let (unit, (width, height)) = (scale * style.emphasis, root.dim_in_pixel());
        let em = TYPE_SIZE * unit;
        let colour = |ink: Ink| {
            let [r, g, b] = style.colour(ink).rgb;
            RGBColor(r, g, b)
        };
        let pen =
            |ink: Ink, width: f64| colour(ink).stroke_width((width * unit).round().max(1.0) as u32);
        let write = |text: &str, (x, y): (f64, f64), ink: Ink, side: HPos| {
            let font = (FONT, em * type_scale)
                .into_font()
                .color(&colour(ink))
                .pos(Pos::new(side, VPos::Center));
            root.draw_text(text, &font, (x as i32, y as i32))
        };
        let rule =
            |points: Vec<(i32, i32)>, pen: ShapeStyle| root.draw(&PathElement::new(points, pen));

        let dashes = |from: (i32, i32), to: (i32, i32), ink: Ink| {
            let count =
                (f64::from(to.0 - from.0).hypot((to.1 - from.1).into()) / (5.0 * unit)) as i32 | 1;
            let at = |k: i32| {
                (from.0 + (to.0 - from.0) * k / count, from.1 + (to.1 - from.1) * k / count)
            };
            (0..count).step_by(2).try_for_each(|k| rule(vec![at(k), at(k + 1)], pen(ink, 1.3)))
        };

        // The title of the y axis and the keys of the series flow along the top.
        write(&self.y.label, (0.2 * em, 0.7 * em), Ink::Muted, HPos::Left)?;
        let mut at = ((width_of(&self.y.label) + 1.6) * em, 0.7 * em);
        for (label, series) in
            self.series.iter().filter_map(|series| Some((series.label.as_ref()?, series)))
        {
            let room = (width_of(label) + 2.4) * em;
            if at.0 + room - em > f64::from(width) {
                at = (0.2 * em, at.1 + 1.25 * em);
            }
            let key = |from: f64, to: f64| {
                vec![
                    ((at.0 + from * em) as i32, at.1 as i32),
                    ((at.0 + to * em) as i32, at.1 as i32),
                ]
            };
            match series.kind {
                Trace::Dots => root.draw(&Circle::new(
                    key(0.5, 0.5)[0],
                    (3.0 * unit) as i32,
                    colour(series.ink).filled(),
                ))?,
                Trace::Level | Trace::Dashes => [key(0.0, 0.4), key(0.65, 1.05)]
                    .into_iter()
                    .try_for_each(|dash| rule(dash, pen(series.ink, 1.5)))?,
                _ => rule(key(0.0, 1.0), pen(series.ink, 3.0))?,
            }
            write(label, (at.0 + 1.3 * em, at.1), Ink::Text, HPos::Left)?;
            at.0 += room;
        }

        let plotted = || {
            self.series
                .iter()
                .filter(|series| series.kind != Trace::Level)
                .flat_map(|series| &series.points)
        };
        let heights = self.series.iter().flat_map(|series| {
            series
                .points
                .iter()
                .flat_map(|point| point.iter().skip(usize::from(series.kind != Trace::Level)))
        });
        let has_bars = self.series.iter().any(|series| series.kind == Trace::Bars);
        let xs = self.x.range(
            plotted().filter_map(|point| point.first().copied()),
            if has_bars { 0.06 } else { 0.02 },
        );
        let ys = self.y.range(heights.copied(), 0.06);
        let (top, bottom) = (at.1 + 1.1 * em, 2.9 * em);
        let y_ticks = self.y.spacing.ticks(ys, (f64::from(height) - top - bottom) / (2.0 * em));
        let left = (y_ticks.iter().map(|tick| width_of(&tick.1)).fold(1.0, f64::max) + 0.9) * em;
        let mut builder = ChartBuilder::on(&root);
        builder
            .margin_top(top as u32)
            .margin_bottom(bottom as u32)
            .margin_left(left as u32)
            .margin_right((1.3 * em) as u32);
        let chart = builder.build_cartesian_2d(xs[0]..xs[1], ys[0]..ys[1])?;
        let pixel = |x: f64, y: f64| chart.backend_coord(&(x, y));

        for (y, label) in &y_ticks {
            rule(vec![pixel(xs[0], *y), pixel(xs[1], *y)], pen(Ink::Rule, 0.7))?;
            write(label, (left - 0.45 * em, pixel(xs[0], *y).1.into()), Ink::Muted, HPos::Right)?;
        }
        rule(vec![pixel(xs[0], ys[0]), pixel(xs[1], ys[0])], pen(Ink::Muted, 0.7))?;
        for (x, label) in self.x.spacing.ticks(xs, f64::from(width) / (5.0 * em)) {
            let (x, y) = pixel(x, ys[0]);
            rule(vec![(x, y), (x, y + (0.3 * em) as i32)], pen(Ink::Muted, 0.7))?;
            write(&label, (x.into(), f64::from(y) + em), Ink::Muted, HPos::Center)?;
        }
        write(
            &self.x.label,
            ((left + f64::from(width)) / 2.0, f64::from(height) - 0.7 * em),
            Ink::Muted,
            HPos::Center,
        )?;

        for series in &self.series {
            let curve = |column: usize| {
                let places = series.points.iter().filter_map(move |point| {
                    Some((
                        self.x.spacing.place(*point.first()?),
                        self.y.spacing.place(*point.get(column)?),
                    ))
                });
                places.filter(|(x, y)| x.is_finite() && y.is_finite()).map(|(x, y)| pixel(x, y))
            };
            let fill = colour(series.ink);
            if matches!(series.kind, Trace::Line | Trace::Marked) {
                rule(curve(1).collect(), pen(series.ink, 1.7))?;
            }
            match series.kind {
                Trace::Line => {}
                Trace::Dots | Trace::Marked => {
                    let radius = if series.points.len() > 60 { 1.7 } else { 3.2 } * unit;
                    curve(1).try_for_each(|at| {
                        root.draw(&Circle::new(at, radius.round() as i32, fill.filled()))
                    })?;
                }
                Trace::Bars => {
                    let (base, half) = (
                        pixel(xs[0], ys[0].max(0.0)).1,
                        (0.3 * f64::from(width) / series.points.len() as f64) as i32,
                    );
                    curve(1).try_for_each(|(x, y)| {
                        root.draw(&Rectangle::new(
                            [(x - half, y), (x + half, base)],
                            fill.mix(0.55).filled(),
                        ))
                    })?;
                }
                Trace::Band => {
                    let outline: Vec<_> =
                        curve(1).chain(curve(2).collect::<Vec<_>>().into_iter().rev()).collect();
                    root.draw(&Polygon::new(outline, fill.mix(0.28).filled()))?;
                }
                Trace::Dashes => {
                    if let (Some(from), Some(to)) = (curve(1).next(), curve(1).next_back()) {
                        dashes(from, to, series.ink)?;
                    }
                }
                Trace::Level => {
                    let place = series
                        .points
                        .iter()
                        .flatten()
                        .next()
                        .map_or(ys[0], |&y| self.y.spacing.place(y));
                    dashes(pixel(xs[0], place), pixel(xs[1], place), series.ink)?;
                }
            }
        }
        root.present()
    }
}
