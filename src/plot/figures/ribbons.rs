//! Sequences of digits as ribbons of labelled squares, with a bracket under each turn of a period.

use crate::plot::layout::{Anchor, Ink, Scene, width_of};
use serde::Deserialize;
use tsify::Tsify;

const MAX_NAME: usize = 24;
/// A longer label is given by its start.
const MAX_LABEL: usize = 16;
const MARGIN: f64 = 4.0;
const BRACKET: &str = "one turn of the proved period";
const PALE: &str = "pale: none proved";

#[derive(Deserialize, Tsify)]
pub struct Ribbon {
    name: String,
    verdict: String,
    /// The label and the colour of each digit.
    digits: Vec<(String, usize)>,
    /// The start and the length of a proved period. A ribbon without one is pale.
    #[tsify(optional)]
    period: Option<[usize; 2]>,
}

/// One that is not `closed` runs off its right end.
fn bracket([left, right]: [f64; 2], [top, bottom]: [f64; 2], closed: bool, scene: &mut Scene) {
    let mut points = vec![[left, top], [left, bottom], [right, bottom]];
    points.extend(closed.then_some([right, top]));
    scene.line(points, scene.colour(Ink::Text), 1.4);
}

fn key(y: f64, size: f64, scene: &mut Scene) {
    let em = size * scene.style.emphasis;
    bracket([MARGIN, MARGIN + 1.6 * em], [y - 0.2 * em, y + 0.25 * em], true, scene);
    scene.label([MARGIN + 2.0 * em, y], BRACKET, size, Ink::Muted, Anchor::Start);
    scene.label([scene.viewport.width - MARGIN, y], PALE, size, Ink::Muted, Anchor::End);
}

impl Ribbon {
    /// Draws the digits that have room for their labels. Gives where each starts, and the last ends.
    fn squares(
        &self,
        [top, bottom]: [f64; 2],
        size: f64,
        is_pale: bool,
        scene: &mut Scene,
    ) -> Vec<f64> {
        let (em, mut edges, mut labels) = (size * scene.style.emphasis, vec![MARGIN], Vec::new());
        for (label, tone) in &self.digits {
            let label = match label.char_indices().nth(MAX_LABEL) {
                Some((end, _)) => format!("{}…", &label[..end]),
                None => label.clone(),
            };
            let left = edges[edges.len() - 1];
            let right = left + (width_of(&label) + 0.35).max(1.05) * em;
            if right > scene.viewport.width - MARGIN {
                break;
            }
            let colour = scene.colour(Ink::Tint(*tone)).faded(if is_pale { 0.4 } else { 1.0 });
            scene.rectangle([left, top], [right - 1.0, bottom], colour);
            labels.push(([(left + right - 1.0) / 2.0, (top + bottom) / 2.0], label));
            edges.push(right);
        }
        for (at, label) in labels {
            scene.label(
                at,
                label,
                size,
                if is_pale { Ink::Text } else { Ink::Dark },
                Anchor::Middle,
            );
        }
        edges
    }
}

pub fn draw(ribbons: &[Ribbon], scene: &mut Scene) {
    let (width, height, unit) = (scene.viewport.width, scene.viewport.height, scene.style.emphasis);
    let has_period = ribbons.iter().any(|ribbon| ribbon.period.is_some());
    let has_key = has_period && !scene.style.keyless;
    let pitch =
        (height / (ribbons.len().max(1) as f64 + 0.5 * f64::from(u8::from(has_key)))).min(90.0);
    let size = (pitch / 4.0 / unit).min(width / 34.0).clamp(10.0, 17.0);
    let (em, small) = (size * unit, (width / 68.0 / unit).clamp(9.0, 13.0));
    for (row, ribbon) in ribbons.iter().enumerate() {
        let top = pitch * row as f64 + 1.25 * em;
        let bottom = top + 0.66 * (pitch - 1.25 * em);
        let is_pale = has_period && ribbon.period.is_none();
        let ink = if is_pale { Ink::Muted } else { Ink::Text };
        let name: String = ribbon.name.chars().take(MAX_NAME).collect();
        scene.label([MARGIN, top - 0.6 * em], name, size, ink, Anchor::Start);
        scene.label([width - MARGIN, top - 0.6 * em], &ribbon.verdict, size, ink, Anchor::End);
        let edges = ribbon.squares([top, bottom], small, is_pale, scene);
        let Some([start, length]) = ribbon.period.filter(|period| period[1] > 0) else { continue };
        let count = edges.len() - 1;
        for from in (start..count).step_by(length) {
            let ends = [edges[from] + 1.0, edges[count.min(from + length)] - 2.0];
            bracket(ends, [bottom + 1.0, bottom + 0.1 * pitch], from + length <= count, scene);
        }
    }
    if has_key {
        key(pitch * (ribbons.len() as f64 + 0.25), size, scene);
    }
}
