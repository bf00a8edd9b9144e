//! A picture as a list of marks in CSS pixels, ready for any writer.

use super::palette::{Colour, Ink, Style};
use crate::cylinder::{Pixel, Viewport};

pub const FONT: &str =
    "Charter, 'Bitstream Charter', 'Sitka Text', Cambria, 'Liberation Serif', serif";

#[derive(Debug, Clone, Copy)]
pub struct Stroke {
    pub colour: Colour,
    pub width: f64,
}

/// Which part of a label stands at its position.
#[derive(Debug, Clone, Copy)]
pub enum Anchor {
    Start,
    Middle,
}

/// One of very many convex polygons that do not overlap.
pub struct Tile {
    pub points: Vec<Pixel>,
    pub fill: Colour,
    /// The opacity of a hairline of paper around it.
    pub edge: f64,
}

pub enum Mark {
    Path {
        points: Vec<Pixel>,
        closed: bool,
        fill: Option<Colour>,
        stroke: Option<Stroke>,
    },
    Dot {
        at: Pixel,
        radius: f64,
        fill: Option<Colour>,
        stroke: Option<Stroke>,
    },
    Label {
        at: Pixel,
        text: String,
        size: f64,
        colour: Colour,
        anchor: Anchor,
    },
    /// A square of cells by rows, over the whole viewport: 0 is empty, and 1 to 3 are letters.
    Letters(Vec<u8>),
}

/// The tiles lie under the marks.
pub struct Scene {
    pub viewport: Viewport,
    pub style: Style,
    pub tiles: Vec<Tile>,
    pub marks: Vec<Mark>,
}

/// The mean of the vertices.
pub fn middle(points: &[Pixel]) -> Pixel {
    [0, 1].map(|k| points.iter().map(|point| point[k]).sum::<f64>() / points.len() as f64)
}

/// Whole numbers as superscripts: `10⁻³`.
pub fn power_of_ten(exponent: i64) -> String {
    let raised =
        |c: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(c.to_digit(10).unwrap_or(10) as usize).unwrap_or('⁻');
    "10".chars().chain(exponent.to_string().chars().map(raised)).collect()
}

impl Scene {
    pub fn new(viewport: Viewport, style: Style) -> Self {
        Self { viewport, style, tiles: Vec::new(), marks: Vec::new() }
    }

    pub fn colour(&self, ink: Ink) -> Colour {
        self.style.colour(ink)
    }

    fn stroke(&self, colour: Colour, width: f64) -> Option<Stroke> {
        Some(Stroke { colour, width: width * self.style.emphasis })
    }

    pub fn line(&mut self, points: Vec<Pixel>, colour: Colour, width: f64) {
        self.marks.push(Mark::Path {
            points,
            closed: false,
            fill: None,
            stroke: self.stroke(colour, width),
        });
    }

    pub fn outline(&mut self, points: Vec<Pixel>, colour: Colour, width: f64) {
        self.marks.push(Mark::Path {
            points,
            closed: true,
            fill: None,
            stroke: self.stroke(colour, width),
        });
    }

    pub fn fill(&mut self, points: Vec<Pixel>, colour: Colour) {
        self.marks.push(Mark::Path { points, closed: true, fill: Some(colour), stroke: None });
    }

    pub fn rectangle(&mut self, [left, top]: Pixel, [right, bottom]: Pixel, colour: Colour) {
        self.fill(vec![[left, top], [right, top], [right, bottom], [left, bottom]], colour);
    }

    pub fn dot(&mut self, at: Pixel, radius: f64, colour: Colour) {
        self.marks.push(Mark::Dot {
            at,
            radius: radius * self.style.emphasis,
            fill: Some(colour),
            stroke: None,
        });
    }

    pub fn ring(&mut self, at: Pixel, radius: f64, colour: Colour, width: f64) {
        let stroke = self.stroke(colour, width);
        self.marks.push(Mark::Dot { at, radius: radius * self.style.emphasis, fill: None, stroke });
    }

    pub fn label(
        &mut self,
        at: Pixel,
        text: impl Into<String>,
        size: f64,
        ink: Ink,
        anchor: Anchor,
    ) {
        let (size, colour) = (size * self.style.emphasis, self.colour(ink));
        self.marks.push(Mark::Label { at, text: text.into(), size, colour, anchor });
    }

    /// An arrowhead with its tip at `tip`, pointing away from `from`.
    pub fn arrowhead(&mut self, from: Pixel, tip: Pixel, colour: Colour) {
        let (angle, size) = ((tip[1] - from[1]).atan2(tip[0] - from[0]), 9.0 * self.style.emphasis);
        let barb = |turn: f64| {
            [tip[0] - size * (angle + turn).cos(), tip[1] - size * (angle + turn).sin()]
        };
        self.fill(vec![tip, barb(0.38), barb(-0.38)], colour);
    }

    pub fn is_near(&self, [x, y]: Pixel) -> bool {
        (-50.0..self.viewport.width + 50.0).contains(&x)
            && (-50.0..self.viewport.height + 50.0).contains(&y)
    }
}

/// The cells of [`Mark::Letters`] as runs along the rows: letter, column, row and length.
pub fn letter_runs(cells: &[u8]) -> impl Iterator<Item = (usize, usize, usize, usize)> {
    cells.chunks(cells.len().isqrt()).enumerate().flat_map(|(y, row)| {
        let runs = row.chunk_by(|a, b| a == b).scan(0, move |x, run| {
            *x += run.len();
            Some((usize::from(run[0]), *x - run.len(), y, run.len()))
        });
        runs.filter(|run| run.0 != 0).map(|(cell, x, y, length)| (cell - 1, x, y, length))
    })
}
