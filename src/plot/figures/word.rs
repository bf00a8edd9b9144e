//! A word as rows of coloured letters, under what the substitutions so far make of each letter.

use crate::algorithm::Letter;
use crate::plot::layout::{Anchor, Ink, Scene};
use crate::syntax::Alphabet;
use serde::Deserialize;
use tsify::Tsify;

#[derive(Deserialize, Tsify)]
pub struct Word {
    alphabet: Alphabet,
    letters: String,
    /// How many letters come before them.
    offset: usize,
    level: usize,
    /// The start of each letter's image at that level, and whether it goes on. A finite word has none.
    images: Vec<(String, bool)>,
    /// The letters of that level, which need not be the word's.
    heads: String,
}

impl Word {
    fn row(&self, scene: &mut Scene, letters: &[Letter], [left, top]: [f64; 2], side: f64) {
        for (place, &letter) in letters.iter().enumerate() {
            let (x, colour) = (left + side * place as f64, scene.colour(Ink::Tint(letter.into())));
            scene.rectangle([x, top], [x + side - 1.0, top + side - 1.0], colour);
        }
        for (place, &letter) in letters.iter().enumerate() {
            let x = left + side * place as f64;
            let (at, size) =
                ([x + side / 2.0 - 0.5, top + side / 2.0], 0.62 * side / scene.style.emphasis);
            scene.label(at, self.alphabet.spell(&[letter]), size, Ink::Dark, Anchor::Middle);
        }
    }

    pub fn draw(&self, scene: &mut Scene) {
        let (width, height) = (scene.viewport.width - 8.0, scene.viewport.height);
        let size = (width / 40.0).clamp(13.0, 17.0);
        let em = size * scene.style.emphasis;
        // The images of many letters stand in two columns.
        let (stacks, count) = (if self.images.len() > 6 { 2 } else { 1 }, self.images.len());
        let lines = count.div_ceil(stacks);
        let least = if width < 520.0 { 20 } else { 25 };
        let side = (width / least as f64).min(height / (7.55 + 1.15 * lines as f64));
        let columns = if count > 3 { (width / side) as usize } else { least };
        let left = 4.0 + (width - side * columns as f64) / 2.0;
        let plural = if self.level == 1 { "" } else { "s" };
        let title = format!("each letter after {} substitution{plural}", self.level);
        if count > 0 {
            scene.label([left, em], title, size, Ink::Muted, Anchor::Start);
        }
        for (place, ((image, goes_on), head)) in
            self.images.iter().zip(self.heads.chars()).enumerate()
        {
            let image = self.alphabet.letters(image.chars());
            let shown = image.len().min(columns / stacks - 3);
            let (stack, line) = (place / lines, place % lines);
            let (left, top) = (
                left + side * (stack * (columns / stacks)) as f64,
                2.0 * em + 1.15 * side * line as f64,
            );
            let own = self.alphabet.letters([head]);
            self.row(scene, &own, [left, top], side);
            self.row(scene, &image[..shown], [left + 2.0 * side, top], side);
            let at = |column: usize| [left + side * (column as f64 + 0.5), top + side / 2.0];
            if own.is_empty() {
                scene.label(at(0), head.to_string(), size, Ink::Text, Anchor::Middle);
            }
            scene.label(at(1), "→", size, Ink::Muted, Anchor::Middle);
            if *goes_on || shown < image.len() {
                scene.label(at(2 + shown), "…", size, Ink::Muted, Anchor::Middle);
            }
        }
        let mut top = 2.0 * em + 1.15 * side * lines as f64;
        let from = if self.offset > 0 {
            format!(", from letter {}", self.offset + 1)
        } else {
            String::new()
        };
        if count > 0 {
            scene.label(
                [left, top + 1.4 * em],
                format!("the limit word{from}"),
                size,
                Ink::Muted,
                Anchor::Start,
            );
            top += 2.4 * em;
        }
        let rows = ((height - top) / (1.15 * side)) as usize;
        for (index, letters) in
            self.alphabet.letters(self.letters.chars()).chunks(columns).take(rows).enumerate()
        {
            self.row(scene, letters, [left, top + 1.15 * side * index as f64], side);
        }
    }
}
