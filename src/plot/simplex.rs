//! The simplex under a view, with layers drawn on it.

use super::legend::Scale;
use super::palette::Ink;
use super::partition::Colouring;
use super::scene::{Anchor, Scene, Tile, middle};
use crate::algorithm::{Algorithm, Digit, Directive, Domain};
use crate::cylinder::{Camera, Cell, MAX_DEPTH, Partition, Pixel, View};
use crate::error::{Result, within};
use crate::measure::Grid;
use crate::number::{Matrix, Vector};
use serde::Deserialize;
use tsify::Tsify;

/// More patches than this are too small to be named.
const MAX_LABELS: usize = 16;
/// Only the innermost shells are drawn.
const MAX_SHELLS: usize = 4;

/// A point of the simplex, rounded.
type Position = [f64; 3];

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Layer {
    Partition {
        depth: usize,
        colouring: Colouring,
        #[serde(default)]
        coarse: bool,
    },
    /// One value for each triangle of the measure's grid.
    Grid {
        values: Vec<f64>,
        scale: Scale,
    },
    Patches {
        polygons: Vec<Vec<[f64; 3]>>,
        values: Vec<f64>,
        labels: Vec<String>,
        scale: Scale,
    },
    /// Hexagons at integer triples with one sum: each entry is a triple and its value.
    Lattice {
        entries: Vec<[f64; 4]>,
        scale: Scale,
    },
    /// Translucent polygons, with a label each if one is given.
    Regions {
        polygons: Vec<Vec<[f64; 3]>>,
        inks: Vec<Ink>,
        labels: Vec<String>,
    },
    /// The border of the domain and the names of its corners.
    Frame,
    /// Small dots, coloured by digit where one is given.
    Dots {
        points: Vec<[f64; 3]>,
        digits: Vec<u8>,
    },
    /// Points of an orbit with their digits, joined in order; those after `current` are faint.
    Path {
        points: Vec<[f64; 3]>,
        digits: Vec<u8>,
        current: usize,
    },
    /// The borders of the cylinders of all prefixes of a word.
    Nest(Vec<u8>),
    /// The same cylinders, each filled with the colour of its last digit.
    Shells(Vec<u8>),
    /// The cylinder of a word, picked out; lightly if `passing`.
    Cylinder {
        word: String,
        passing: bool,
    },
    /// The selected point, as integers.
    Marker([String; 3]),
}

#[derive(Deserialize, Tsify)]
pub struct Simplex {
    /// The empty text shows the whole domain.
    pub view: String,
    pub layers: Vec<Layer>,
}

struct Drawing<'a> {
    algorithm: &'a Algorithm,
    camera: Camera,
    scene: &'a mut Scene,
}

impl Simplex {
    pub fn draw(&self, algorithm: &Algorithm, scene: &mut Scene) -> Result<()> {
        let camera = View::parse(&self.view, algorithm)?.camera(algorithm, scene.viewport);
        let mut drawing = Drawing { algorithm, camera, scene };
        for layer in &self.layers {
            drawing.exact_layer(layer)?;
            // Rounded points mean nothing in a deep zoom, so there they are left out.
            if let Some(project) = drawing.camera.rounded() {
                drawing.rounded_layer(layer, &project);
            }
        }
        Ok(())
    }
}

impl Drawing<'_> {
    fn exact_layer(&mut self, layer: &Layer) -> Result<()> {
        let (text, paper) = (self.scene.colour(Ink::Text), self.scene.colour(Ink::Paper));
        match layer {
            Layer::Partition { depth, colouring, coarse } => {
                within("The depth", *depth, 0, MAX_DEPTH)?;
                colouring.draw(
                    &Partition {
                        coarse: *coarse,
                        ..colouring.partition(self.algorithm, &self.camera, *depth)
                    },
                    self.scene,
                );
            }
            Layer::Frame => self.frame(),
            Layer::Nest(digits) => {
                let digits = self.algorithm.checked(digits)?;
                let cells = self.camera.nest(self.algorithm, digits);
                // Of a long run of nearly equal cylinders, a few are enough.
                let mut drawn = f64::MAX;
                for (level, cell) in cells.iter().enumerate().skip(1) {
                    let is_last = level == digits.len();
                    if is_last || cell.area < 0.9 * drawn {
                        drawn = cell.area;
                        self.scene.outline(
                            cell.outline(),
                            text.faded(if is_last { 1.0 } else { 0.45 }),
                            if is_last { 1.8 } else { 1.0 },
                        );
                    }
                }
            }
            Layer::Shells(digits) => {
                let cells = self.camera.nest(self.algorithm, self.algorithm.checked(digits)?);
                let shells =
                    cells.iter().skip(1).zip(digits).skip(digits.len().saturating_sub(MAX_SHELLS));
                for (cell, &digit) in shells {
                    self.scene.fill(cell.outline(), self.scene.style.tint(digit.into()));
                    self.scene.outline(cell.outline(), text, 1.0);
                }
            }
            Layer::Cylinder { word, passing } => {
                let word = Directive::parse_word(word, self.algorithm)?;
                let cells = self.camera.nest(self.algorithm, &word);
                let Some(cell) =
                    cells.last().filter(|cell| cells.len() > word.len() || cell.width < 0.1)
                else {
                    return Ok(());
                };
                self.scene.fill(cell.outline(), paper.faded(if *passing { 0.3 } else { 0.12 }));
                self.scene.outline(cell.outline(), text, if *passing { 1.2 } else { 3.0 });
                if cell.area < 40.0 && !passing {
                    self.scene.ring(middle(&cell.outline()), 13.0, text, 1.5);
                }
            }
            Layer::Marker(integers) => {
                let at = self.camera.pixel_of(&Vector::parse(integers)?);
                if self.scene.is_near(at) {
                    self.scene.ring(at, 8.0, paper, 5.0);
                    self.scene.ring(at, 8.0, text, 2.2);
                    self.scene.dot(at, 2.2, text);
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn frame(&mut self) {
        let domain = self.algorithm.domain();
        let Some(root) = Cell::root(&self.camera, domain) else { return };
        self.scene.outline(root.outline(), self.scene.colour(Ink::Muted), 1.0);
        let size = (self.scene.viewport.width / 28.0).clamp(11.0, 16.0);
        let rays = Matrix::lift(&domain.rays()).columns();
        let corners = rays.each_ref().map(|ray| self.camera.pixel_of(ray));
        for (index, [x, y]) in corners
            .into_iter()
            .enumerate()
            .filter(|(_, corner)| self.scene.is_near(*corner))
            .collect::<Vec<_>>()
        {
            let name = if domain == Domain::Simplex {
                ["x₁", "x₂", "x₃"]
            } else {
                ["1:0:0", "1:1:0", "1:1:1"]
            }[index];
            let offset = size
                * self.scene.style.emphasis
                * if y > middle(&corners)[1] { 0.85 } else { -0.8 };
            self.scene.label([x, y + offset], name, size, Ink::Muted, Anchor::Middle);
        }
    }

    fn rounded_layer(&mut self, layer: &Layer, project: &dyn Fn(&Position) -> Pixel) {
        let outline = |polygon: &[Position]| polygon.iter().map(project).collect::<Vec<Pixel>>();
        match layer {
            Layer::Grid { values, scale } => {
                let grid = Grid::on(self.algorithm.domain());
                self.tiles(
                    grid.triangles().map(|cell| outline(&cell.0.map(|vertex| vertex.0))).collect(),
                    values,
                    scale,
                );
            }
            Layer::Patches { polygons, values, labels, scale } => {
                let polygons: Vec<_> = polygons.iter().map(|polygon| outline(polygon)).collect();
                for (polygon, label) in
                    polygons.iter().zip(labels).filter(|_| polygons.len() <= MAX_LABELS)
                {
                    self.scene.outline(polygon.clone(), self.scene.colour(Ink::Paper), 1.5);
                    self.scene.label(middle(polygon), label, 14.0, Ink::Text, Anchor::Middle);
                }
                self.tiles(polygons, values, scale);
            }
            Layer::Lattice { entries, scale } => {
                const CORNERS: [Position; 6] = [
                    [2., -1., -1.],
                    [1., 1., -2.],
                    [-1., 2., -1.],
                    [-2., 1., 1.],
                    [-1., -1., 2.],
                    [1., -2., 1.],
                ];
                let hexagon = |entry: &[f64; 4]| {
                    outline(&CORNERS.map(|corner| {
                        Vector::from_fn(|i| entry[i] + corner[i] / 3.0).normalised().0
                    }))
                };
                self.tiles(
                    entries.iter().map(hexagon).collect(),
                    &entries.iter().map(|entry| entry[3]).collect::<Vec<_>>(),
                    scale,
                );
            }
            Layer::Regions { polygons, inks, labels } => {
                for (index, (polygon, &ink)) in polygons
                    .iter()
                    .zip(inks)
                    .enumerate()
                    .filter(|(_, (polygon, _))| !polygon.is_empty())
                {
                    let colour = self.scene.colour(ink);
                    self.scene.fill(
                        outline(polygon),
                        colour.faded(if labels.is_empty() { 0.7 } else { 0.35 }),
                    );
                    self.scene.outline(outline(polygon), colour, 1.2);
                    if let Some(label) = labels.get(index) {
                        self.scene.label(
                            middle(&outline(polygon)),
                            label,
                            14.0,
                            Ink::Text,
                            Anchor::Middle,
                        );
                    }
                }
            }
            Layer::Dots { points, digits } => {
                // In order of colour, and as squares: both are quicker to draw.
                let mut dots: Vec<_> = points
                    .iter()
                    .enumerate()
                    .map(|(k, point)| (digits.get(k).copied(), project(point)))
                    .collect();
                dots.sort_unstable_by_key(|dot| dot.0);
                for (digit, [x, y]) in dots {
                    let (colour, half) = (
                        self.scene.colour(ink_of(digit)).faded(0.6),
                        0.9 * self.scene.style.emphasis,
                    );
                    self.scene.rectangle([x - half, y - half], [x + half, y + half], colour);
                }
            }
            Layer::Path { points, digits, current } => {
                self.path(&outline(points), digits, *current)
            }
            _ => {}
        }
    }

    fn tiles(&mut self, polygons: Vec<Vec<Pixel>>, values: &[f64], scale: &Scale) {
        let colours = scale.apply(values, self.scene);
        let tiles = polygons.into_iter().zip(colours).filter(|(points, _)| !points.is_empty());
        self.scene.tiles.extend(tiles.map(|(points, fill)| Tile { points, fill, edge: 0.0 }));
    }

    fn path(&mut self, points: &[Pixel], digits: &[Digit], current: usize) {
        let (text, paper) = (self.scene.colour(Ink::Text), self.scene.colour(Ink::Paper));
        let is_seen = |scene: &Scene, pair: &[Pixel]| {
            pair.iter()
                .all(|point| point.iter().all(|value| value.abs() < 20.0 * scene.viewport.width))
        };
        for (k, pair) in points
            .windows(2)
            .enumerate()
            .filter(|(_, pair)| is_seen(self.scene, pair))
            .collect::<Vec<_>>()
        {
            let (opacity, width) = match current.checked_sub(k + 1) {
                Some(age) => ((0.9 - 0.07 * age as f64).max(0.3), 1.6),
                None => ((0.5 - 0.03 * (k - current) as f64).max(0.16), 1.0),
            };
            if k <= current {
                self.scene.line(pair.into(), paper.faded(0.6 * opacity), width + 2.0);
            }
            self.scene.line(pair.into(), text.faded(opacity), width);
            let length = (pair[1][0] - pair[0][0]).hypot(pair[1][1] - pair[0][1]);
            if length > 40.0 && k.abs_diff(current) < 5 {
                let tip = [0, 1].map(|i| {
                    pair[0][i]
                        + (pair[1][i] - pair[0][i])
                            * (1.0 - 9.0 * self.scene.style.emphasis / length)
                });
                self.scene.arrowhead(pair[0], tip, text.faded(opacity));
            }
        }
        for (k, &at) in points
            .iter()
            .enumerate()
            .rev()
            .filter(|(k, _)| *k != current)
            .chain(points.get(current).map(|at| (current, at)))
        {
            if self.scene.is_near(at) {
                let radius = if k == current { 5.5 } else { 3.0 };
                self.scene.dot(at, radius + 1.3, if k == current { text } else { paper });
                self.scene.dot(at, radius, self.scene.colour(ink_of(digits.get(k).copied())));
            }
        }
    }
}

fn ink_of(digit: Option<Digit>) -> Ink {
    digit.map_or(Ink::Text, |digit| Ink::Series(digit.into()))
}
