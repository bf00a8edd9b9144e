//! A step as bars: copies of them are laid end to end or cut off, and what is left is the next
//! numbers. The full width is their sum or, past three, the largest.

use crate::algorithm::Rule;
use crate::easing::eased;
use crate::error::Result;
use crate::number::MatrixEntry;
use crate::orbit::Subtraction;
use crate::plot::layout::{Anchor, Colour, Ink, Scene, corners_between, width_of};
use crate::sorting::sort_few;
use crate::syntax::variable;
use serde::Deserialize;
use tsify::Tsify;

/// Rows lower than this have their captions beside them, and not above.
const ROOMY: f64 = 36.0;
/// Up to so many copies of a bar, each is marked in the piece that they make.
const MARKED: f64 = 80.0;

#[derive(Deserialize, Tsify)]
pub struct Bars {
    subtraction: Subtraction,
    /// From 0 to 1.
    phase: f64,
}

/// Where the bars stand, and the length of the number 1.
struct Rack {
    left: f64,
    unit: f64,
    pitch: f64,
    thickness: f64,
}

impl Rack {
    fn corners(&self, row: f64, [from, to]: [f64; 2]) -> Vec<[f64; 2]> {
        let bottom = (row + 1.0) * self.pitch - 3.0;
        let (top, [from, to]) =
            (bottom - self.thickness, [from, to].map(|x| self.left + x * self.unit));
        corners_between([from, top], [to.max(from + 1.0), bottom])
    }

    fn bar(&self, scene: &mut Scene, row: f64, span: [f64; 2], colour: Colour) {
        scene.fill(self.corners(row, span), colour);
    }

    /// A piece that is taken away: hatched, so that it does not depend on colour.
    fn cut(&self, scene: &mut Scene, row: f64, span: [f64; 2], colour: Colour, opacity: f64) {
        let (corners, dark) = (self.corners(row, span), scene.colour(Ink::Dark));
        let ([left, top], [right, bottom]) = (corners[0], corners[2]);
        scene.fill(corners.clone(), colour.faded(opacity));
        for k in 0..((right - left + self.thickness) / 7.0) as usize {
            let foot = left - self.thickness + 7.0 * (k + 1) as f64;
            let ends = [foot.max(left), (foot + self.thickness).min(right)];
            let line = ends.map(|x| [x, (bottom - (x - foot)).clamp(top, bottom)]);
            scene.line(line.into(), dark.faded(0.4 * opacity), 0.8);
        }
        scene.outline(corners, dark.faded(opacity), 1.0);
    }
}

impl Bars {
    pub fn draw(&self, rule: &Rule, scene: &mut Scene) -> Result<()> {
        let Subtraction { now: first, next, .. } = &self.subtraction;
        let (working, matrix, now) =
            (self.subtraction.working(rule)?, self.subtraction.matrix(rule)?, &first.position);
        let (count, phase) = (now.len(), if next.is_some() { self.phase } else { 0.0 });
        let (flown, gone, settled) =
            (eased(phase, 0.0, 0.35), eased(phase, 0.5, 0.72), eased(phase, 0.74, 0.97));
        let last = next.as_ref().map_or(first, |next| &next.1);
        let results: Vec<f64> =
            last.position.iter().map(|share| share * 10f64.powf(last.size - first.size)).collect();
        // Those of one sign in a row, from the row's own coordinate on.
        let terms = |row: usize, sign: f64| {
            let own = matrix
                .entries
                .iter()
                .filter(|entry| entry.row == row && entry.weight.rounded() * sign > 0.0);
            let mut own: Vec<_> = own
                .map(|MatrixEntry { column, weight, .. }| (*column, weight.rounded().abs()))
                .collect();
            sort_few(&mut own, |term| (term.0 + count - row) % count);
            own
        };
        let gains: Vec<f64> = (0..count)
            .map(|row| terms(row, 1.0).iter().map(|(from, times)| times * now[*from]).sum())
            .collect();

        let (width, emphasis) = (scene.viewport.width, scene.style.emphasis);
        let pitch =
            (scene.viewport.height / count as f64).min(if count > 3 { 110.0 } else { f64::MAX });
        let unit = working.unit.as_ref().map_or(String::new(), |unit| format!(" × {unit}"));
        let relation = if working.exact { "=" } else { "≈" };
        let captions: Vec<String> = (0..count)
            .map(|row| format!("{} {relation} {}{unit}", variable(row), working.before[row]))
            .collect();
        let is_roomy = count <= 3 || pitch > ROOMY * emphasis;
        let sum_width = |row: usize| working.sums[row].as_deref().map_or(0.0, width_of);
        let needed = (0..count).map(|row| {
            (width_of(&captions[row]) + sum_width(row) + 2.5) * if is_roomy { 1.0 } else { 1.4 }
        });
        let height = if is_roomy { 0.36 * pitch } else { 0.62 * pitch };
        let size =
            height.min(width / needed.fold(1.0, f64::max)).min(if count > 3 { 22.0 } else { 30.0 })
                / emphasis;
        let largest = |numbers: &[f64]| numbers.iter().copied().fold(0.0, f64::max);
        let whole = |numbers: &[f64]| {
            if count > 3 { 1.05 * largest(numbers) } else { numbers.iter().sum() }
        };
        let span = (whole(now) + (largest(&gains).max(whole(now)) - whole(now)) * flown)
            * (1.0 - settled)
            + whole(&results).max(1e-9) * settled;
        let widest = captions.iter().map(|caption| width_of(caption)).fold(0.0, f64::max);
        let left = if is_roomy { 1.0 } else { (widest + 0.5) * size * emphasis };
        let thickness = if is_roomy { (0.42 * pitch).min(70.0) } else { pitch - 4.0 };
        let longest = (0..count).map(sum_width).fold(0.0, f64::max);
        let right = if is_roomy { 1.0 } else { (longest + 1.8) * size * emphasis };
        let rack =
            Rack { left, unit: (width - left - right).max(0.1 * width) / span, pitch, thickness };

        for row in 0..count {
            rack.bar(scene, row as f64, [0.0, span], scene.colour(Ink::Rule).faded(0.45));
        }
        let tint = |scene: &Scene, index: usize| scene.colour(Ink::Tint(index));
        // A piece flies from its own row to its place in the row that it helps to make.
        let flight = |from: usize, to: usize, start: f64, length: f64| {
            let length = now[from] + (length - now[from]) * flown;
            (
                from as f64 + (to as f64 - from as f64) * flown,
                [start * flown, start * flown + length],
            )
        };
        for (row, &result) in results.iter().enumerate() {
            let mut start = 0.0;
            for (from, times) in terms(row, 1.0) {
                let length = times * now[from];
                let (at, [low, high]) = flight(from, row, start, length);
                let high = if flown < 1.0 { high } else { high.min(result) };
                if high > low {
                    rack.bar(
                        scene,
                        at,
                        [low, high],
                        tint(scene, from).mixed(tint(scene, row), settled),
                    );
                }
                start += length;
            }
        }
        for row in (0..count).filter(|_| phase > 0.0) {
            let (mut start, opacity) = (results[row], eased(phase, 0.0, 0.08) * (1.0 - gone));
            for (from, times) in terms(row, -1.0) {
                // A huge quotient times a tiny number is whatever is left to take.
                let length = if times > 1e9 { gains[row] - start } else { times * now[from] };
                let (at, [low, high]) = flight(from, row, start, length);
                let at = at + 0.25 * gone;
                rack.cut(scene, at, [low, high], tint(scene, from), opacity);
                for copy in (1..).map(f64::from).take_while(|&copy| copy < times && times <= MARKED)
                {
                    let corners = rack.corners(at, [low + (high - low) * copy / times; 2]);
                    scene.line(
                        vec![corners[0], corners[3]],
                        scene.colour(Ink::Dark).faded(opacity * flown),
                        1.0,
                    );
                }
                start += length;
            }
        }
        for (row, caption) in captions.iter().enumerate() {
            let top = (row + 1) as f64 * pitch - thickness - 3.0;
            let y = if is_roomy { top - 0.72 * size * emphasis } else { top + thickness / 2.0 };
            scene.label([1.0, y], caption, size, Ink::Text, Anchor::Start);
            let Some(sum) = working.sums[row].as_ref().map(|sum| format!("→ {sum}")) else {
                continue;
            };
            let colour = scene.colour(Ink::Muted).mixed(scene.colour(Ink::Text), flown);
            scene.text([width - 1.0, y], sum, size, colour, Anchor::End);
        }
        Ok(())
    }
}
