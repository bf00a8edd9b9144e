//! A word as a staircase in space, beside the line of its frequency vector.

use super::axis::extent;
use super::key::Key;
use super::palette::Ink;
use super::scene::{Anchor, Scene};
use crate::algorithm::parse_letters;
use crate::error::Result;
use crate::number::Vector;
use crate::words::plane_position;
use serde::Deserialize;
use tsify::Tsify;

#[derive(Deserialize, Tsify)]
pub struct BrokenLine {
    pub letters: String,
    pub frequencies: [f64; 3],
}

impl BrokenLine {
    /// The view is oblique, with the frequency vector to the right. So a vertex's height is a
    /// coordinate of its point in the Rauzy fractal.
    pub fn draw(&self, scene: &mut Scene) -> Result<()> {
        let letters = parse_letters(&self.letters)?;
        let steps = [0, 1, 2].map(|letter| {
            let [across, down] =
                plane_position(&Vector::from_fn(|i| f64::from(i == letter) - self.frequencies[i]));
            [0.55 + 0.3 * across, 0.9 * down + 0.45 * across]
        });
        let mut corners = vec![[0.0; 2]];
        for &letter in &letters {
            corners.push(
                [0, 1].map(|k| corners[corners.len() - 1][k] + steps[usize::from(letter)][k]),
            );
        }
        let [[_, length], [low, high]] =
            [0, 1].map(|k| extent(corners.iter().map(|corner| corner[k])));
        let (width, height) = (scene.viewport.width, scene.viewport.height);
        let (across, down) =
            ((width - 50.0) / length.max(1.0), (height - 44.0) / (high - low).max(2.0));
        let pixel = |[x, y]: [f64; 2]| {
            [10.0 + x * across, height / 2.0 + 10.0 + (y - (low + high) / 2.0) * down]
        };
        let (start, muted) = (pixel([0.0; 2]), scene.colour(Ink::Muted));
        let tip = [width - 20.0, start[1]];
        scene.line(vec![start, tip], muted, 1.0);
        scene.arrowhead(start, tip, muted);
        scene.label([width - 16.0, start[1]], "u", 15.0, Ink::Muted, Anchor::Start);
        Key::of_letters("letter", 3, scene, Ink::Series).draw_along(10.0, scene);
        for (pair, &letter) in corners.windows(2).zip(&letters) {
            scene.line(
                vec![pixel(pair[0]), pixel(pair[1])],
                scene.colour(Ink::Series(letter.into())),
                2.6,
            );
        }
        for corner in corners {
            scene.dot(pixel(corner), 1.8, scene.colour(Ink::Text));
        }
        Ok(())
    }
}
