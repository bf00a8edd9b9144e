//! The key of a figure whose colours stand for digits, letters or other kinds.

use super::palette::{Colour, Ink};
use super::scene::{Anchor, Scene, corners_between};
use super::space::Footprint;
use super::typeset::width_of;
use crate::syntax::Alphabet;

const MAX_ROWS: usize = 9;

pub struct Key {
    pub title: String,
    pub entries: Vec<(Colour, String)>,
}

/// The type size of keys, before the style's emphasis.
pub fn key_size(scene: &Scene) -> f64 {
    (scene.viewport.width / 34.0).clamp(11.0, 14.0)
}

impl Key {
    /// The letters, in the colours that `ink` gives them.
    pub fn of_letters(
        title: &str,
        alphabet: &Alphabet,
        scene: &Scene,
        ink: fn(usize) -> Ink,
    ) -> Self {
        let entries = (0..alphabet.size())
            .map(|letter| (scene.colour(ink(letter)), alphabet.spell(&[letter as u8])));
        Self { title: title.into(), entries: entries.collect() }
    }

    fn pitch(&self) -> f64 {
        1.9 + self.entries.iter().map(|entry| width_of(&entry.1)).fold(0.0, f64::max)
    }

    /// Draws each entry at the place for its index.
    fn place(&self, at: impl Fn(usize) -> [f64; 2], scene: &mut Scene) {
        let size = key_size(scene);
        let em = size * scene.style.emphasis;
        for (index, (colour, _)) in self.entries.iter().enumerate() {
            let [x, y] = at(index);
            let corners = corners_between([x, y - 0.45 * em], [x + 0.9 * em, y + 0.45 * em]);
            scene.fill(corners.clone(), *colour);
            scene.outline(corners, scene.colour(Ink::Muted).faded(0.5), 0.6);
        }
        for (index, (_, label)) in self.entries.iter().enumerate() {
            let [x, y] = at(index);
            scene.label([x + 1.25 * em, y], label, size, Ink::Text, Anchor::Start);
        }
    }

    /// Draws it down the top left corner.
    pub fn draw(&self, scene: &mut Scene) {
        self.draw_from(0.0, scene);
    }

    /// Draws it down the left edge, from so many ems below the top.
    pub fn draw_from(&self, start: f64, scene: &mut Scene) {
        if scene.style.keyless {
            return;
        }
        let size = key_size(scene);
        let (em, columns) = (size * scene.style.emphasis, self.entries.len().div_ceil(MAX_ROWS));
        let rows = self.entries.len().div_ceil(columns.max(1));
        let widths = [width_of(&self.title) + 1.1, 0.5 + self.pitch() * columns as f64];
        for (width, [top, bottom]) in
            widths.into_iter().zip([[0.0, 1.6], [1.6, 2.0 + 1.3 * rows as f64]])
        {
            let [width, top, bottom] =
                [width, start + top, start + bottom].map(|length| length * em);
            scene.backing([0.0, top], [width, bottom]);
            let (centre, reach) =
                ([width / 2.0, (top + bottom) / 2.0], [width / 2.0, (bottom - top) / 2.0]);
            scene.space.labels.push(Footprint { centre, reach });
        }
        scene.label([0.5 * em, (start + 0.9) * em], &self.title, size, Ink::Muted, Anchor::Start);
        let cell = |k: usize| {
            [0.5 + self.pitch() * (k / rows) as f64, start + 2.3 + 1.3 * (k % rows) as f64]
        };
        self.place(|index| cell(index).map(|length| length * em), scene);
    }

    /// Draws it in one line that ends at the right edge, if it fits there.
    pub fn draw_along(&self, y: f64, scene: &mut Scene) {
        if scene.style.keyless {
            return;
        }
        let size = key_size(scene);
        let em = size * scene.style.emphasis;
        let left = scene.viewport.width - self.pitch() * em * self.entries.len() as f64;
        if left > 0.4 * scene.viewport.width || self.entries.len() <= 3 {
            scene.label([left - 0.6 * em, y], &self.title, size, Ink::Muted, Anchor::End);
        }
        if left > 0.0 {
            self.place(|index| [left + self.pitch() * em * index as f64, y], scene);
        }
    }
}
