//! The cylinders in view, coloured.

use super::axis::Spacing;
use super::legend::Scale;
use super::palette::Ink;
use super::scene::{Anchor, Scene, Tile, middle};
use crate::algorithm::Algorithm;
use crate::cylinder::{Camera, Partition};
use serde::Deserialize;
use tsify::Tsify;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Colouring {
    /// By the last digit of the drawn cylinder.
    Digit,
    Measure,
    Distortion,
    /// What has not met the middle branch is dark.
    Gasket,
    /// The cylinders of the jump map, by the length of the jump.
    Jump,
}

impl Colouring {
    pub fn partition<'a>(
        self,
        algorithm: &'a Algorithm,
        camera: &'a Camera,
        depth: usize,
    ) -> Partition<'a> {
        Partition {
            algorithm,
            camera,
            depth,
            coarse: false,
            gasket: matches!(self, Self::Gasket | Self::Jump),
        }
    }

    fn scale(self, algorithm: &Algorithm) -> Option<Scale> {
        let (title, spacing) = match self {
            Self::Digit | Self::Gasket => return None,
            Self::Measure if algorithm.density().is_some() => ("measure μ", Spacing::Exponents),
            Self::Measure => ("share of area", Spacing::Exponents),
            Self::Distortion => ("distortion", Spacing::Exponents),
            Self::Jump => ("return time", Spacing::Log),
        };
        Some(Scale { title: title.into(), spacing, diverging: false, range: None })
    }

    pub fn draw(self, partition: &Partition, scene: &mut Scene) {
        let algorithm = partition.algorithm;
        let (style, screen) = (scene.style, scene.viewport.width * scene.viewport.height);
        let (paper, blank) = (style.colour(Ink::Paper), style.colour(Ink::Rule));
        let tints: Vec<_> = (0..algorithm.branches.len()).map(|digit| style.tint(digit)).collect();
        let (mut valued, mut values, mut borders, mut labels) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new());

        partition.walk(matches!(self, Self::Measure | Self::Distortion), |visit| {
            let (cell, last) = (visit.cell, visit.word.last().copied());
            if !visit.is_leaf {
                // Borders are heavier the larger the cylinder, which shows the nesting.
                if !partition.gasket
                    && (screen / if partition.coarse { 20.0 } else { 120.0 }..screen)
                        .contains(&cell.area)
                    && cell.width > 8.0
                {
                    borders
                        .push((cell.outline(), (0.6 + 8.0 * (cell.area / screen).sqrt()).min(3.0)));
                }
                return;
            }
            let is_hole = last.is_some_and(|digit| !algorithm.branch(digit).is_arnoux_rauzy());
            let value = match self {
                Self::Measure => visit.shape.map(|shape| shape.log_measure(algorithm)),
                Self::Distortion => visit.shape.map(|shape| shape.log_distortion()),
                Self::Jump => is_hole.then_some(visit.word.len() as f64),
                Self::Digit | Self::Gasket => None,
            };
            let fill = match self {
                Self::Gasket if is_hole => tints[3.min(tints.len() - 1)].mixed(paper, 0.75),
                Self::Gasket => style.colour(Ink::Text),
                Self::Digit => last.map_or(blank, |digit| tints[usize::from(digit)]),
                _ => blank,
            };
            if let Some(value) = value {
                valued.push(scene.tiles.len());
                values.push(value);
            }
            let edge =
                if self == Self::Gasket { 0.0 } else { ((cell.width - 1.0) / 5.0).clamp(0.0, 0.7) };
            scene.tiles.push(Tile { points: cell.outline(), fill, edge });
            let size = (0.45 * cell.width).clamp(11.0, 24.0);
            let is_roomy = cell.width > 17.0 * style.emphasis && self == Self::Digit;
            if let Some(digit) = last.filter(|_| is_roomy) {
                let fits = |text: &String| {
                    0.5 * size * style.emphasis * (text.len() as f64) < 1.05 * cell.width
                };
                let texts =
                    [algorithm.spell(visit.word), format!("…{}", algorithm.branch(digit).label)];
                labels.extend(
                    texts.into_iter().find(fits).map(|text| (middle(&cell.outline()), text, size)),
                );
            }
        });
        for (points, width) in borders {
            scene.outline(points, paper, width);
        }
        for (at, text, size) in labels {
            scene.label(at, text, size, Ink::Text, Anchor::Middle);
        }
        if let Some(scale) = self.scale(algorithm) {
            for (index, colour) in valued.into_iter().zip(scale.apply(&values, scene)) {
                scene.tiles[index].fill = colour;
            }
        }
    }
}
