//! A word as rows of coloured letters, under what the substitutions so far make of each letter.

use super::palette::Ink;
use super::scene::{Anchor, Scene};
use crate::algorithm::{Letter, parse_letters};
use crate::error::Result;
use serde::Deserialize;
use tsify::Tsify;

#[derive(Deserialize, Tsify)]
pub struct Word {
    letters: String,
    /// How many letters come before them.
    offset: usize,
    level: usize,
    /// The start of each letter's image at that level, and whether it goes on.
    images: Vec<(String, bool)>,
}

fn row(scene: &mut Scene, letters: &[Letter], [left, top]: [f64; 2], side: f64) {
    for (place, &letter) in letters.iter().enumerate() {
        let (x, colour) = (left + side * place as f64, scene.colour(Ink::Tint(letter.into())));
        scene.rectangle([x, top], [x + side - 1.0, top + side - 1.0], colour);
    }
    for (place, &letter) in letters.iter().enumerate() {
        let x = left + side * place as f64;
        let (at, size) =
            ([x + side / 2.0 - 0.5, top + side / 2.0], 0.62 * side / scene.style.emphasis);
        scene.label(at, (letter + 1).to_string(), size, Ink::Dark, Anchor::Middle);
    }
}

impl Word {
    pub fn draw(&self, scene: &mut Scene) -> Result<()> {
        let (width, height) = (scene.viewport.width - 8.0, scene.viewport.height);
        let size = (width / 40.0).clamp(13.0, 17.0);
        let em = size * scene.style.emphasis;
        let columns = if width < 520.0 { 20 } else { 25 };
        let side = (width / columns as f64).min(height / 11.0);
        let left = 4.0 + (width - side * columns as f64) / 2.0;
        let plural = if self.level == 1 { "" } else { "s" };
        let title = format!("each letter after {} substitution{plural}", self.level);
        scene.label([left, em], title, size, Ink::Muted, Anchor::Start);
        let mut top = 2.0 * em;
        for (letter, (image, goes_on)) in (0..).zip(&self.images) {
            let image = parse_letters(image)?;
            let shown = image.len().min(columns - 3);
            row(scene, &[letter], [left, top], side);
            row(scene, &image[..shown], [left + 2.0 * side, top], side);
            let at = |column: usize| [left + side * (column as f64 + 0.5), top + side / 2.0];
            scene.label(at(1), "→", size, Ink::Muted, Anchor::Middle);
            if *goes_on || shown < image.len() {
                scene.label(at(2 + shown), "…", size, Ink::Muted, Anchor::Middle);
            }
            top += 1.15 * side;
        }
        let from = if self.offset > 0 {
            format!(", from letter {}", self.offset + 1)
        } else {
            String::new()
        };
        scene.label(
            [left, top + 1.4 * em],
            format!("the limit word{from}"),
            size,
            Ink::Muted,
            Anchor::Start,
        );
        top += 2.4 * em;
        let rows = ((height - top) / (1.15 * side)) as usize;
        for (index, letters) in parse_letters(&self.letters)?.chunks(columns).take(rows).enumerate()
        {
            row(scene, letters, [left, top + 1.15 * side * index as f64], side);
        }
        Ok(())
    }
}
