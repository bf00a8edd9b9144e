//! Lines, dots, bars and bands on two axes. plotters draws the traces, on a scene as its backend.

mod backend;
mod frame;
mod reading;
mod traces;

pub use reading::{ChartReading, Probe};

use crate::cylinder::Pixel;
use crate::number::distance;
use crate::plot::layout::{Axis, Ink};
use serde::Deserialize;
use tsify::Tsify;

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
    /// An error bar at each point, which is `[x, low, high]`.
    Whiskers,
    /// A dashed straight line from the first point to the last, named at its end.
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
    /// The step of the orbit that each point belongs to, in rising order.
    #[serde(default)]
    pub steps: Vec<usize>,
}

#[derive(Debug, Deserialize, Tsify)]
pub struct Chart {
    pub x: Axis,
    pub y: Axis,
    pub series: Vec<Series>,
    /// The current step, which is marked on the series that have steps.
    #[tsify(optional)]
    pub step: Option<usize>,
}

/// The lengths of a curve's strokes and gaps in turn, so that curves differ by more than colour.
const PATTERNS: [&[f64]; 6] = [
    &[],
    &[8.0, 4.0],
    &[2.0, 3.0],
    &[8.0, 3.0, 2.0, 3.0],
    &[4.0, 6.0],
    &[13.0, 3.0, 2.0, 3.0, 2.0, 3.0],
];

/// The strokes of a line in a pattern whose lengths are in `unit`s.
fn strokes(points: &[Pixel], pattern: &[f64], unit: f64) -> Vec<Vec<Pixel>> {
    let (Some(&first), Some(length)) = (points.first(), pattern.first()) else {
        return vec![points.into()];
    };
    let (mut pieces, mut left) = (vec![vec![first]], length * unit);
    for pair in points.windows(2) {
        let (mut from, to) = (pair[0], pair[1]);
        loop {
            let (length, index) = (distance(to, from), pieces.len() - 1);
            if length <= left {
                left -= length;
                break pieces[index].push(to);
            }
            from = [0, 1].map(|k| from[k] + (to[k] - from[k]) * left / length);
            pieces[index].push(from);
            pieces.push(vec![from]);
            left = pattern[(index + 1) % pattern.len()] * unit;
        }
    }
    pieces.into_iter().step_by(2).collect()
}

impl Chart {
    /// Curves of one colour share a pattern, and the first colour's is a full line.
    fn pattern(&self, series: &Series) -> &'static [f64] {
        let mut inks = Vec::new();
        for own in self.series.iter().filter(|own| matches!(own.kind, Trace::Line | Trace::Marked))
        {
            inks.extend(Some(own.ink).filter(|ink| !inks.contains(ink)));
        }
        PATTERNS[inks.iter().position(|&ink| ink == series.ink).unwrap_or(0) % PATTERNS.len()]
    }
}

impl Series {
    /// The index of the last point at or before `step`, unless the series ends before it.
    fn at_step(&self, step: usize) -> Option<usize> {
        self.steps.last().filter(|&&last| step <= last)?;
        let index = self.steps.partition_point(|&own| own <= step).checked_sub(1)?;
        (index < self.points.len()).then_some(index)
    }
}
