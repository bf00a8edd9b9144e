//! Dots, and the small labels that stand beside them where there is room.

use super::palette::Ink;
use super::scene::{Anchor, Scene};
use super::space::Footprint;
use crate::cylinder::Pixel;

impl Scene {
    pub fn reserve(&mut self, centre: Pixel, radius: f64) {
        self.space.dots.push(Footprint { centre, reach: [radius * self.style.emphasis; 2] });
    }

    fn tag_size(&self) -> f64 {
        (self.viewport.side() / 36.0).clamp(12.0, 15.0)
    }

    /// A free place for `text` beside a dot. A label that `must` be shown takes the first place
    /// on the screen if none is free.
    pub fn place(&mut self, at: Pixel, radius: f64, text: &str, must: bool) -> Option<Footprint> {
        const SIDES: [[f64; 2]; 8] = [
            [1., 0.],
            [-1., 0.],
            [0., -1.],
            [0., 1.],
            [0.8, -0.8],
            [-0.8, -0.8],
            [0.8, 0.8],
            [-0.8, 0.8],
        ];
        let Footprint { reach, .. } = self.patch(at, text, self.tag_size()).grown(2.5);
        let gap = radius * self.style.emphasis + 1.0;
        let size = self.viewport.size();
        let places = SIDES.iter().map(|side| Footprint {
            centre: [0, 1].map(|k| at[k] + side[k] * gap + side[k].round() * reach[k]),
            reach,
        });
        let mut seen = places.filter(|patch| {
            (0..2).all(|k| (reach[k]..size[k] - reach[k]).contains(&patch.centre[k]))
        });
        let patch = seen.clone().find(|patch| self.space.is_free(patch));
        let patch = patch.or_else(|| seen.next().filter(|_| must))?;
        self.space.labels.push(patch);
        Some(patch)
    }

    /// Text on a rounded ground: light on dark if `strong`.
    pub fn tag(&mut self, patch: Option<Footprint>, text: &str, strong: bool) {
        let Some(patch) = patch else { return };
        let [ground, ink] = if strong { [Ink::Dark, Ink::Light] } else { [Ink::Light, Ink::Dark] };
        self.pill(patch, self.colour(ground).faded(0.88));
        self.label(patch.centre, text, self.tag_size(), ink, Anchor::Middle);
    }

    /// The selected point: a ring that can be seen on any colour.
    pub fn marker(&mut self, at: Pixel, label: Option<&str>) {
        if !self.is_near(at) {
            return;
        }
        let radius = (self.viewport.side() / 22.0).clamp(5.0, 8.0);
        self.ring(at, radius, self.colour(Ink::Light), 5.0);
        self.ring(at, radius, self.colour(Ink::Dark), 2.2);
        self.dot(at, 2.2, self.colour(Ink::Dark));
        if let Some(label) = label {
            let patch = self.place(at, 12.0, label, true);
            self.tag(patch, label, false);
        }
    }

    pub fn named_dot(&mut self, at: Pixel, text: &str) {
        self.disc(at, 3.0);
        let patch = self.place(at, 5.0, text, false);
        self.tag(patch, text, false);
    }

    pub fn disc(&mut self, at: Pixel, radius: f64) {
        self.dot(at, radius + 1.5, self.colour(Ink::Light));
        self.dot(at, radius, self.colour(Ink::Dark));
    }
}
