//! The simplex under a view, with layers drawn on it.

mod colouring;
mod drawing;
mod fields;
mod fold;
mod names;
mod outlines;
mod partition;

pub use partition::Cylinders;

use crate::algorithm::Algorithm;
use crate::cylinder::{View, Viewport};
use crate::error::Result;
use crate::number::Vector;
use crate::plot::figures::trail::{Placed, Trail};
use crate::plot::layout::{Ink, Scale, Scene};
use drawing::{Drawing, Projection};
use serde::Deserialize;
use tsify::Tsify;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Layer {
    /// The cylinders, coloured.
    Partition(Cylinders),
    /// Their words where there is room, and the key of their colours if those stand for kinds.
    Names(Cylinders),
    Key(Cylinders),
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
    /// Small dots, in the colours of `digits`, with a key if those have labels.
    Dots {
        points: Vec<[f64; 3]>,
        digits: Vec<u8>,
        labels: Vec<String>,
    },
    /// The border of the domain.
    Border,
    /// The names of its corners.
    Corners,
    /// How far the view is magnified, and whether it is straightened.
    Scale,
    Trail(Trail),
    /// Cylinders that are picked out: all else is paled.
    Picked(Vec<Vec<[f64; 3]>>),
    Fold(fold::Folding),
    Nest(outlines::Nest),
    /// The vertices of a word's cylinder.
    Vertices(
        #[serde(with = "serde_bytes")]
        #[tsify(type = "Uint8Array")]
        Vec<u8>,
    ),
    /// The cylinder of a word, picked out; lightly if `passing`.
    Cylinder {
        word: String,
        passing: bool,
    },
    /// What another view has on its screen.
    Window {
        view: String,
        viewport: Viewport,
    },
    /// The selected point, as integers.
    Marker {
        at: [String; 3],
        #[tsify(optional)]
        label: Option<String>,
    },
}

#[derive(Deserialize, Tsify)]
pub struct Simplex {
    /// The empty text shows the whole domain.
    pub view: String,
    pub layers: Vec<Layer>,
}

impl Simplex {
    pub fn draw(&self, algorithm: &Algorithm, scene: &mut Scene) -> Result<()> {
        let camera = View::parse(&self.view, algorithm)?.camera(algorithm, scene.viewport);
        // Rounded points mean nothing in a deep zoom, so there they are left out.
        let rounded = camera.rounded();
        scene.is_clear_at_edges = self.view.is_empty();
        let mut drawing = Drawing { algorithm, camera: &camera, scene };
        // Dots cannot move, so they take their places before any label does.
        let (mut placed, mut is_marked) = (None::<Placed>, false);
        let mut cover = 0.0;
        let has_picked = self.layers.iter().any(|layer| matches!(layer, Layer::Picked(_)));
        for layer in &self.layers {
            match (layer, &rounded) {
                (Layer::Marker { at, .. }, _) => {
                    drawing.scene.reserve(camera.pixel_of(&Vector::parse(at)?), 11.0);
                    is_marked = true;
                }
                (Layer::Trail(trail), Some(project)) => {
                    let own = trail.placed(3, &|x, _| project(&Vector::of(x).0), drawing.scene);
                    placed.insert(own).reserve(drawing.scene);
                    // Reverse's fourth branch sends every point through the middle.
                    drawing.scene.reserve(project(&[1.0 / 3.0; 3]), 8.0);
                }
                (Layer::Fold(folding), _) => cover = folding.cover(),
                _ => {}
            }
        }
        for layer in &self.layers {
            drawing.exact_layer(layer, has_picked)?;
            if let (Layer::Trail(_), Some(placed)) = (layer, &placed) {
                let before = drawing.scene.marks.len();
                placed.draw([Ink::Dark, Ink::Light], is_marked, drawing.scene);
                drawing.scene.marks[before..].iter_mut().for_each(|mark| mark.fade(1.0 - cover));
            } else if let Some(project) = &rounded {
                drawing.rounded_layer(layer, project)?;
            }
        }
        Ok(())
    }
}

impl Drawing<'_> {
    fn exact_layer(&mut self, layer: &Layer, has_picked: bool) -> Result<()> {
        match layer {
            Layer::Partition(cylinders) => self.partition(cylinders)?,
            Layer::Names(cylinders) => self.names(cylinders)?,
            Layer::Key(cylinders) => self.key(cylinders, has_picked)?,
            Layer::Border => self.border(),
            Layer::Corners => self.corners(),
            Layer::Scale => self.scale(),
            Layer::Nest(nest) => self.nest(nest)?,
            Layer::Vertices(word) => self.vertices(word)?,
            Layer::Cylinder { word, passing } => self.cylinder(word, *passing)?,
            Layer::Window { view, viewport } => self.window(view, *viewport)?,
            Layer::Marker { at, label } => {
                self.scene.marker(self.camera.pixel_of(&Vector::parse(at)?), label.as_deref());
            }
            _ => {}
        }
        Ok(())
    }

    fn rounded_layer(&mut self, layer: &Layer, project: Projection) -> Result<()> {
        match layer {
            Layer::Grid { values, scale } => self.grid(values, scale, project),
            Layer::Patches { polygons, values, labels, scale } => {
                self.patches(polygons, values, labels, scale, project);
            }
            Layer::Lattice { entries, scale } => self.lattice(entries, scale, project),
            Layer::Regions { polygons, inks, labels } => {
                self.regions(polygons, inks, labels, project)
            }
            Layer::Dots { points, digits, labels } => self.dots(points, digits, labels, project),
            Layer::Picked(polygons) => self.picked(polygons, project),
            Layer::Fold(folding) => self.fold(folding, project)?,
            _ => {}
        }
        Ok(())
    }
}
