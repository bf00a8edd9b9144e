//! A word as coloured strips, each ten times closer than the one above.

use crate::algorithm::Letter;
use crate::plot::layout::{Anchor, Ink, Key, Scene};
use crate::syntax::Alphabet;
use crate::words::counts;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

const COLUMNS: usize = 200;
/// The key of more letters has no room beside the first caption.
const KEYED: usize = 4;

#[derive(Debug, Serialize, Deserialize, Tsify)]
pub struct StripRow {
    /// The first and the last letter shown, counted from 1.
    pub span: [usize; 2],
    /// The shares of the letters in each column.
    pub columns: Vec<Vec<f64>>,
}

#[derive(Debug, Serialize, Deserialize, Tsify)]
pub struct Strip {
    rows: Vec<StripRow>,
    alphabet: Alphabet,
}

impl Strip {
    /// The whole word, then 1,000 and 100 letters from `offset`.
    pub fn of(word: &[Letter], alphabet: Alphabet, offset: usize) -> Self {
        let letters = alphabet.size();
        let closer = [1000, 100].into_iter().filter(|&length| length < word.len());
        let spans = closer.map(|length| {
            offset.min(word.len() - length)..offset.min(word.len() - length) + length
        });
        let row = |span: std::ops::Range<usize>| {
            let chunks = word[span.clone()].chunks(span.len().div_ceil(COLUMNS).max(1));
            StripRow {
                span: [span.start + 1, span.end],
                columns: chunks
                    .map(|chunk| {
                        counts(chunk, letters)
                            .iter()
                            .map(|&count| count as f64 / chunk.len() as f64)
                            .collect()
                    })
                    .collect(),
            }
        };
        Self { rows: std::iter::once(0..word.len()).chain(spans).map(row).collect(), alphabet }
    }

    pub fn draw(&self, scene: &mut Scene) {
        let (rows, letters) = (&self.rows, self.alphabet.size());
        let (width, pitch, em) = (
            scene.viewport.width,
            scene.viewport.height / rows.len() as f64,
            13.0 * scene.style.emphasis,
        );
        if letters <= KEYED {
            Key::of_letters("letter", &self.alphabet, scene, Ink::Series)
                .draw_along(0.8 * em, scene);
        }
        for (index, row) in rows.iter().enumerate() {
            let (top, bottom) = (index as f64 * pitch + 1.5 * em, (index + 1) as f64 * pitch - 4.0);
            scene.label(
                [0.0, top - 0.7 * em],
                format!("letters {} to {}", row.span[0], row.span[1]),
                13.0,
                Ink::Muted,
                Anchor::Start,
            );
            // Each letter's band is one stepped polygon, laid over the next one's.
            for letter in (0..letters).rev() {
                let steps = row.columns.iter().enumerate().flat_map(|(k, shares)| {
                    let y = top + (bottom - top) * shares[..=letter].iter().sum::<f64>();
                    [k, k + 1]
                        .map(|edge| [(width * edge as f64 / row.columns.len() as f64).round(), y])
                });
                scene.fill(
                    steps.chain([[width, top], [0.0, top]]).collect(),
                    scene.colour(Ink::Series(letter)),
                );
            }
        }
    }
}
