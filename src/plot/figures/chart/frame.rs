//! Where a chart's parts stand, and all of its text.

use super::{Chart, Series, Trace, strokes};
use crate::cylinder::{Pixel, Viewport};
use crate::plot::layout::{Anchor, Ink, Scene, Style, width_of};

/// The plot's rectangle in CSS pixels, and the places on the two axes that it spans.
pub struct Frame<'a> {
    pub chart: &'a Chart,
    pub left: f64,
    pub right: f64,
    pub top: f64,
    pub bottom: f64,
    pub ranges: [[f64; 2]; 2],
    pub ticks: [Vec<(f64, String)>; 2],
    size: f64,
    keys: Vec<(Pixel, &'a Series, &'a str)>,
}

impl<'a> Frame<'a> {
    pub fn new(chart: &'a Chart, Viewport { width, height }: Viewport, style: Style) -> Self {
        let size = (width.min(1.6 * height) / 42.0).clamp(13.0, 16.0);
        let em = size * style.emphasis;
        let named =
            chart.series.iter().filter_map(|series| Some((series, series.label.as_deref()?)));
        let (mut keys, mut at, mut right) = (Vec::new(), [2.0 * em, 0.8 * em], 1.3 * em);
        for (series, label) in named {
            if series.kind == Trace::Dashes {
                right = right.max((width_of(label) + 0.4) * em);
            } else if !style.keyless {
                let room = (width_of(label) + 3.0) * em;
                if at[0] + room - em > width && !keys.is_empty() {
                    at = [2.0 * em, at[1] + 1.25 * em];
                }
                keys.push((at, series, label));
                at[0] += room;
            }
        }
        let top = if keys.is_empty() { em } else { at[1] + 1.3 * em };

        let plotted = chart.series.iter().filter(|series| series.kind != Trace::Level);
        let heights = chart.series.iter().flat_map(|series| {
            let skipped = usize::from(series.kind != Trace::Level);
            series.points.iter().flat_map(move |point| point.iter().skip(skipped))
        });
        let has_bars = chart.series.iter().any(|series| series.kind == Trace::Bars);
        let xs = chart.x.range(
            plotted.flat_map(|series| &series.points).filter_map(|point| point.first().copied()),
            if has_bars { 0.06 } else { 0.02 },
        );
        let (ys, bottom) = (chart.y.range(heights.copied(), 0.06), height - 3.0 * em);
        let y_ticks = chart.y.spacing.ticks(ys, ((bottom - top) / (2.0 * em)).min(9.0));
        let left = (y_ticks.iter().map(|tick| width_of(&tick.1)).fold(1.0, f64::max) + 2.2) * em;
        let ticks = [chart.x.spacing.ticks(xs, (width - left) / (4.5 * em)), y_ticks];
        Self { chart, left, right: width - right, top, bottom, ranges: [xs, ys], ticks, size, keys }
    }

    /// The pixel of two places on the axes.
    pub fn pixel(&self, places: [f64; 2]) -> Pixel {
        let [x, y] = [0, 1]
            .map(|k| (places[k] - self.ranges[k][0]) / (self.ranges[k][1] - self.ranges[k][0]));
        [self.left + x * (self.right - self.left), self.bottom - y * (self.bottom - self.top)]
    }

    /// The pixel of a point, with the height in `column`; nothing if it is off a logarithmic axis.
    pub fn plot(&self, point: &[f64], column: usize) -> Option<Pixel> {
        let places = [
            self.chart.x.spacing.place(*point.first()?),
            self.chart.y.spacing.place(*point.get(column)?),
        ];
        places.iter().all(|place| place.is_finite()).then(|| self.pixel(places))
    }

    /// Writes the titles, the ticks' numbers, the key and the current step.
    pub fn annotate(&self, scene: &mut Scene) {
        let (chart, size, em) = (self.chart, self.size, self.size * scene.style.emphasis);
        for (place, label) in &self.ticks[0] {
            let at = [self.pixel([*place, 0.0])[0], self.bottom + 1.05 * em];
            scene.label(at, label, size, Ink::Muted, Anchor::Middle);
        }
        for (place, label) in &self.ticks[1] {
            let at = [self.left - 0.45 * em, self.pixel([0.0, *place])[1]];
            scene.label(at, label, size, Ink::Muted, Anchor::End);
        }
        let [x, y] = [(self.left + self.right) / 2.0, (self.top + self.bottom) / 2.0];
        scene.label([x, self.bottom + 2.3 * em], &chart.x.label, size, Ink::Text, Anchor::Middle);
        scene.label([0.7 * em, y], &chart.y.label, size, Ink::Text, Anchor::Upright);

        for &([x, y], series, label) in &self.keys {
            let colour = scene.colour(series.ink);
            let stroke = |from: f64, to: f64| vec![[x + from * em, y], [x + to * em, y]];
            match series.kind {
                Trace::Dots => scene.dot([x + 1.0 * em, y], 3.0, colour),
                Trace::Level => [stroke(0.0, 0.35), stroke(0.65, 1.0), stroke(1.3, 1.65)]
                    .into_iter()
                    .for_each(|dash| scene.line(dash, colour, 1.5)),
                Trace::Band | Trace::Bars => scene.line(stroke(0.6, 1.6), colour.faded(0.45), 9.0),
                _ => strokes(&stroke(0.0, 1.65), chart.pattern(series), scene.style.emphasis)
                    .into_iter()
                    .for_each(|own| scene.line(own, colour, 2.0)),
            }
            scene.label([x + 1.95 * em, y], label, size, Ink::Muted, Anchor::Start);
        }
        let mut is_named = false;
        for series in &chart.series {
            let end = series.points.last().and_then(|point| self.plot(point, 1));
            if let (Trace::Dashes, Some(label), Some([x, y])) = (series.kind, &series.label, end) {
                scene.label([x + 0.35 * em, y], label, size, series.ink, Anchor::Start);
            }
            let current = chart.step.and_then(|step| series.at_step(step));
            let Some((index, [x, y])) =
                current.and_then(|k| Some((k, self.plot(&series.points[k], 1)?)))
            else {
                continue;
            };
            scene.dot([x, y], 6.5, scene.colour(Ink::Paper));
            scene.dot([x, y], 5.0, scene.colour(series.ink));
            if !std::mem::replace(&mut is_named, true) {
                let text = format!("step {}", series.steps[index]);
                let mut patch = scene.patch([x, y], &text, size).grown(2.5);
                let side = if x + 2.0 * patch.reach[0] + em < self.right { 1.0 } else { -1.0 };
                patch.centre =
                    [x + side * (patch.reach[0] + 0.6 * em), (y - 0.9 * em).max(self.top)];
                scene.pill(patch, scene.colour(Ink::Text));
                scene.label(patch.centre, text, size, Ink::Paper, Anchor::Middle);
            }
        }
    }
}
