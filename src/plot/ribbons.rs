//! Sequences of digits as coloured ribbons, with a bracket under each turn of a period.

use super::palette::Ink;
use super::scene::{Anchor, Scene};
use super::typeset::width_of;
use serde::Deserialize;
use tsify::Tsify;

/// So many digits are shown: enough for two turns of each period, within these bounds.
const FEWEST: usize = 40;
const MOST: usize = 300;
const MAX_NAME: usize = 24;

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

pub fn draw(ribbons: &[Ribbon], scene: &mut Scene) {
    let (width, height) = (scene.viewport.width, scene.viewport.height);
    let turns = ribbons.iter().filter_map(|ribbon| ribbon.period);
    let count =
        turns.map(|[start, length]| start + 2 * length).max().unwrap_or(0).clamp(FEWEST, MOST);
    let pitch = (height / ribbons.len().max(1) as f64).min(90.0);
    let size = (pitch / 4.4).min(width / 34.0).clamp(11.0, 17.0);
    let (em, margin) = (size * scene.style.emphasis, 4.0);
    let cell = (width - 2.0 * margin) / count as f64;
    let place = |index: usize| margin + cell * index.min(count) as f64;
    for (row, ribbon) in ribbons.iter().enumerate() {
        let top = pitch * row as f64 + 1.3 * em;
        let (bottom, drop) = (top + 0.62 * (pitch - 1.3 * em), 0.1 * pitch);
        let ink = if ribbon.period.is_some() { Ink::Text } else { Ink::Muted };
        let name: String = ribbon.name.chars().take(MAX_NAME).collect();
        scene.label([margin, top - 0.65 * em], name, size, ink, Anchor::Start);
        scene.label([place(count), top - 0.65 * em], &ribbon.verdict, size, ink, Anchor::End);
        let digits = &ribbon.digits[..ribbon.digits.len().min(count)];

        for (index, (label, tone)) in digits.iter().enumerate() {
            let small = (0.9 * size)
                .min((0.85 * cell / width_of(label)).min(bottom - top) / scene.style.emphasis);
            let colour = scene.colour(Ink::Tint(*tone));
            let is_pale = ribbon.period.is_none();
            let right = place(index + 1) - if cell > 8.0 { 1.0 } else { 0.0 };
            scene.rectangle(
                [place(index), top],
                [right, bottom],
                if is_pale { colour.faded(0.45) } else { colour },
            );
            if small >= 9.0 {
                let at = [(place(index) + right) / 2.0, (top + bottom) / 2.0];
                scene.label(
                    at,
                    label,
                    small,
                    if is_pale { Ink::Text } else { Ink::Dark },
                    Anchor::Middle,
                );
            }
        }
        let Some([start, length]) = ribbon.period.filter(|period| period[1] > 0) else { continue };
        for from in (start..count).step_by(length) {
            let inset = (0.15 * cell * length as f64).min(1.5);
            let [left, right] = [place(from) + inset, place(from + length) - inset];
            let mut points =
                vec![[left, bottom + 1.0], [left, bottom + drop], [right, bottom + drop]];
            points.extend((from + length <= count).then_some([right, bottom + 1.0]));
            scene.line(points, scene.colour(Ink::Text), 1.4);
        }
    }
}
