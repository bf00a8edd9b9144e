//! A colour scale, and its key in the corner of a figure.

use super::axis::{Spacing, extent};
use super::palette::{Colour, Ink};
use super::scene::{Anchor, Scene};
use serde::Deserialize;
use tsify::Tsify;

const BANDS: usize = 32;

#[derive(Debug, Clone, Deserialize, Tsify)]
pub struct Scale {
    pub title: String,
    #[serde(default)]
    pub spacing: Spacing,
    /// Whether the colours part at 0.
    #[serde(default)]
    pub diverging: bool,
    /// The values at the two ends; by default those of the data.
    #[tsify(optional)]
    pub range: Option<[f64; 2]>,
}

impl Scale {
    /// Draws the key, and returns the colour of each value.
    pub fn apply(&self, values: &[f64], scene: &mut Scene) -> Vec<Colour> {
        let places = || values.iter().map(|&value| self.spacing.place(value));
        let [low, high] = self
            .range
            .map_or_else(|| extent(places()), |range| range.map(|value| self.spacing.place(value)));
        let reach = high.max(-low).max(1e-12);
        let [low, high] = if self.diverging { [-reach, reach] } else { [low, high.max(low + 0.1)] };
        let style = scene.style;
        let colour =
            |level: f64| if self.diverging { style.diverging(level) } else { style.ramp(level) };

        let size = (scene.viewport.width / 30.0).clamp(10.5, 13.0);
        let em = size * style.emphasis;
        let (left, top, length) =
            (0.5 * em, 2.2 * em, (0.3 * scene.viewport.height).min(11.0 * em));
        let (paper, title) = (
            style.colour(Ink::Paper).faded(0.85),
            (0.5 * self.title.chars().count() as f64).max(4.0),
        );
        scene.rectangle([0.0; 2], [left + title * em, 1.6 * em], paper);
        scene.rectangle([0.0, 1.6 * em], [left + 3.6 * em, top + length + 0.6 * em], paper);
        scene.label([left, 0.9 * em], &self.title, size, Ink::Muted, Anchor::Start);
        for share in (0..BANDS).map(|band| band as f64 / BANDS as f64) {
            scene.rectangle(
                [left, top + share * length],
                [left + 0.8 * em, top + length],
                colour(1.0 - share - 0.5 / BANDS as f64),
            );
        }
        for (place, label) in self.spacing.ticks([low, high], length / (1.5 * em)) {
            scene.label(
                [left + 1.1 * em, top + length * (high - place) / (high - low)],
                label,
                size,
                Ink::Muted,
                Anchor::Start,
            );
        }
        places().map(|place| colour(((place - low) / (high - low)).max(0.0))).collect()
    }
}
