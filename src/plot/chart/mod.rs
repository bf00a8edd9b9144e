//! Lines, dots, bars and bands on two axes. The traces go to any of plotters' backends, and the
//! text to a scene, which sets it as mathematics.

mod frame;
mod reading;
mod traces;

pub use reading::{Probe, Reading};

use super::axis::Axis;
use super::palette::Ink;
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

impl Series {
    /// The index of the last point at or before `step`, unless the series ends before it.
    fn at_step(&self, step: usize) -> Option<usize> {
        self.steps.last().filter(|&&last| step <= last)?;
        let index = self.steps.partition_point(|&own| own <= step).checked_sub(1)?;
        (index < self.points.len()).then_some(index)
    }
}
