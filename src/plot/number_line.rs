//! Ever narrower intervals, each on a number line that magnifies the interval before it.

use super::axis::{Spacing, extent};
use super::palette::Ink;
use super::scene::{Anchor, Scene};
use super::typeset::width_of;
use serde::Deserialize;
use tsify::Tsify;

const HUE: usize = 4;

#[derive(Deserialize, Tsify)]
pub struct NumberLines {
    /// The ends of each interval, and its caption.
    intervals: Vec<([f64; 2], String)>,
    /// How many there will be.
    planned: usize,
    /// Values to compare with, and their names. The first line reaches them all, and marks those with a name.
    marks: Vec<(f64, String)>,
}

impl NumberLines {
    pub fn draw(&self, scene: &mut Scene) {
        let (width, height) = (scene.viewport.width, scene.viewport.height);
        let rows = self.planned.max(self.intervals.len()).max(1) as f64;
        let size = (width / 40.0).min(height / (4.6 * rows + 1.5) / scene.style.emphasis);
        let size = size.clamp(12.0, 20.0);
        let em = size * scene.style.emphasis;
        let pitch = ((height - 1.5 * em) / rows).min(11.0 * em);
        let top = (height - pitch * rows + 1.5 * em) / 2.0;
        // Where lines are close, only the first and the last have numbers.
        let is_roomy = pitch > 3.6 * em;
        let (left, right, half) = (em, width - em, (0.09 * pitch).min(0.45 * em));
        let Some((latest, _)) = self.intervals.last() else { return };

        let hue = scene.colour(Ink::Series(HUE));
        let mut above: Option<([f64; 2], [f64; 2], f64)> = None;
        for (row, (ends, caption)) in self.intervals.iter().enumerate() {
            let y =
                top + pitch * row as f64 + (pitch - 1.6 * em).min(0.62 * pitch).max(0.5 * pitch);
            let marks = self.marks.iter().map(|mark| mark.0);
            let shown: Vec<f64> = above.map_or_else(|| marks.collect(), |above| above.0.into());
            let [low, high] = extent(shown.into_iter().chain(*ends).chain(*latest));
            let margin = (high - low).max(1e-12) * if row == 0 { 0.08 } else { 0.02 };
            let range = [low - margin, high + margin];
            let place = |x: f64| left + (right - left) * (x - range[0]) / (range[1] - range[0]);

            if let Some((before, [from, to], y_before)) = above {
                let [start, end] = before.map(place);
                let funnel = vec![[from, y_before], [to, y_before], [end, y], [start, y]];
                scene.fill(funnel, hue.faded(0.1));
            }
            scene.line(vec![[left, y], [right, y]], scene.colour(Ink::Muted), 1.0);
            let digits = 3.5 - (high - low).log10().min(0.0);
            let is_last = row + 1 == self.intervals.len();
            for (value, text) in Spacing::Linear.ticks(range, (right - left) / (0.95 * em * digits))
            {
                let x = place(value);
                scene.line(vec![[x, y], [x, y + half + 0.25 * em]], scene.colour(Ink::Muted), 1.0);
                let reach = width_of(&text) * 0.45 * em;
                if (is_roomy || row == 0 || is_last) && reach < x && x < width - reach {
                    scene.label(
                        [x, y + half + 0.85 * em],
                        text,
                        (0.88 * size).max(11.0),
                        Ink::Muted,
                        Anchor::Middle,
                    );
                }
            }
            for (ends, strength) in [(ends, 0.35), (latest, 1.0)] {
                let [from, to] = ends.map(place);
                scene.rectangle([from - 0.7, y - half], [to + 0.7, y + half], hue.faded(strength));
            }
            let lift = if row == 0 { 1.3 * em } else { 0.0 };
            if is_roomy || is_last {
                let reach = width_of(caption) * 0.5 * em;
                let x = place((ends[0] + ends[1]) / 2.0).min(width - reach).max(reach);
                let ink = if is_last { Ink::Text } else { Ink::Muted };
                scene.label([x, y - half - 0.75 * em], caption, size, ink, Anchor::Middle);
            }
            for (value, name) in self.marks.iter().filter(|mark| row == 0 && !mark.1.is_empty()) {
                let (x, tip) = (place(*value), y - half - 0.3 * em - lift);
                scene.line(vec![[x, tip], [x, y + half]], scene.colour(Ink::Series(5)), 1.6);
                let reach = width_of(name) * 0.5 * em;
                let x = x.min(width - reach).max(reach);
                scene.label([x, tip - 0.6 * em], name, size, Ink::Text, Anchor::Middle);
            }
            above = Some((*ends, ends.map(place), y + half));
        }
    }
}
