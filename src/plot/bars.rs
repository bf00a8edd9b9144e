//! A step as three bars: copies of them are laid end to end or cut off, and what is left is the
//! next three numbers. The full width is always their sum.

use super::palette::{Colour, Ink};
use super::scene::{Anchor, Scene};
use super::typeset::width_of;
use crate::algorithm::Algorithm;
use crate::error::Result;
use crate::number::{Matrix, Vector, eased};
use crate::orbit::{Subtraction, subtracting};
use serde::Deserialize;
use tsify::Tsify;

#[derive(Deserialize, Tsify)]
pub struct Bars {
    subtraction: Subtraction,
    /// From 0 to 1.
    phase: f64,
}

/// Where the bars stand, and the length of the number 1.
struct Rack {
    left: f64,
    unit: f64,
    pitch: f64,
    thickness: f64,
}

impl Rack {
    fn corners(&self, row: f64, [from, to]: [f64; 2]) -> Vec<[f64; 2]> {
        let bottom = (row + 1.0) * self.pitch - 3.0;
        let (top, [from, to]) =
            (bottom - self.thickness, [from, to].map(|x| self.left + x * self.unit));
        vec![[from, top], [to.max(from + 1.0), top], [to.max(from + 1.0), bottom], [from, bottom]]
    }

    fn bar(&self, scene: &mut Scene, row: f64, span: [f64; 2], colour: Colour) {
        scene.fill(self.corners(row, span), colour);
    }

    /// A piece that is taken away: hatched, so that it does not depend on colour.
    fn cut(&self, scene: &mut Scene, row: f64, span: [f64; 2], colour: Colour, opacity: f64) {
        let (corners, dark) = (self.corners(row, span), scene.colour(Ink::Dark));
        let ([left, top], [right, bottom]) = (corners[0], corners[2]);
        scene.fill(corners.clone(), colour.faded(opacity));
        for k in 0..((right - left + self.thickness) / 7.0) as usize {
            let foot = left - self.thickness + 7.0 * (k + 1) as f64;
            let ends = [foot.max(left), (foot + self.thickness).min(right)];
            let line = ends.map(|x| [x, (bottom - (x - foot)).clamp(top, bottom)]);
            scene.line(line.into(), dark.faded(0.4 * opacity), 0.8);
        }
        scene.outline(corners, dark.faded(opacity), 1.0);
    }
}

impl Bars {
    pub fn draw(&self, algorithm: &Algorithm, scene: &mut Scene) -> Result<()> {
        let (working, now) =
            (self.subtraction.working(algorithm)?, Vector(self.subtraction.now.position));
        let digit = self.subtraction.next.map(|next| next.0);
        let matrix = digit.map_or(Matrix::identity(), |digit| subtracting(algorithm.branch(digit)));
        let phase = if digit.is_some() { self.phase } else { 0.0 };
        let (flown, gone, settled) =
            (eased(phase, 0.0, 0.35), eased(phase, 0.5, 0.72), eased(phase, 0.74, 0.97));
        let (gains, results) =
            (matrix.map(|&weight| weight.max(0)).apply(&now), matrix.apply(&now));

        let (width, emphasis, pitch) =
            (scene.viewport.width, scene.style.emphasis, scene.viewport.height / 3.0);
        let unit = working.unit.as_ref().map_or(String::new(), |unit| format!(" × {unit}"));
        let values = &working.before;
        let captions = [0, 1, 2].map(|row| {
            format!(
                "{} {} {}{unit}",
                ["x₁", "x₂", "x₃"][row],
                if working.exact { "=" } else { "≈" },
                values[row]
            )
        });
        let needed = (0..3).map(|row| {
            width_of(&captions[row]) + working.sums[row].as_deref().map_or(0.0, width_of) + 2.0
        });
        let size = (0.36 * pitch).min(width / needed.fold(1.0, f64::max)).min(30.0) / emphasis;
        let span = (1.0 + (gains.max().max(1.0) - 1.0) * flown) * (1.0 - settled)
            + results.sum().max(1e-9) * settled;
        let rack = Rack {
            left: 1.0,
            unit: (width - 2.0) / span,
            pitch,
            thickness: (0.42 * pitch).min(70.0),
        };

        for row in 0..3 {
            rack.bar(scene, row as f64, [0.0, span], scene.colour(Ink::Rule).faded(0.45));
        }
        let tint = |scene: &Scene, index: usize| scene.colour(Ink::Tint(index));
        // A piece flies from its own row to its place in the row that it helps to make.
        let flight = |from: usize, to: usize, start: f64, length: f64| {
            let length = now[from] + (length - now[from]) * flown;
            (
                from as f64 + (to as f64 - from as f64) * flown,
                [start * flown, start * flown + length],
            )
        };
        for (row, weights) in matrix.0.iter().enumerate() {
            let mut start = 0.0;
            for from in [row, (row + 1) % 3, (row + 2) % 3].into_iter().filter(|&j| weights[j] > 0)
            {
                let length = weights[from] as f64 * now[from];
                let (at, [low, high]) = flight(from, row, start, length);
                let high = if flown < 1.0 { high } else { high.min(results[row]) };
                if high > low {
                    rack.bar(
                        scene,
                        at,
                        [low, high],
                        tint(scene, from).mixed(tint(scene, row), settled),
                    );
                }
                start += length;
            }
        }
        for (row, weights) in matrix.0.iter().enumerate().filter(|_| phase > 0.0) {
            let mut start = results[row];
            for from in (0..3).filter(|&j| weights[j] < 0) {
                let length = -weights[from] as f64 * now[from];
                let (at, piece) = flight(from, row, start, length);
                rack.cut(
                    scene,
                    at + 0.25 * gone,
                    piece,
                    tint(scene, from),
                    eased(phase, 0.0, 0.08) * (1.0 - gone),
                );
                start += length;
            }
        }
        for (row, caption) in captions.iter().enumerate() {
            let y = (row + 1) as f64 * pitch - rack.thickness - 3.0 - 0.72 * size * emphasis;
            scene.label([1.0, y], caption, size, Ink::Text, Anchor::Start);
            if let Some(sum) = working.sums[row].as_ref() {
                let colour = scene.colour(Ink::Muted).mixed(scene.colour(Ink::Text), flown);
                scene.text([width - 1.0, y], format!("→ {sum}"), size, colour, Anchor::End);
            }
        }
        Ok(())
    }
}
