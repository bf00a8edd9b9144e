//! The simplex of two coordinates: a segment under the arcs of its Farey intervals, and below it the
//! point's cylinders, each magnified to the full width. A ray `(q, p)` is written `p/q`. The orbit
//! rises from the segment, each point above its place.

use super::trail::Trail;
use crate::algorithm::{Digit, Rule};
use crate::cylinder::{Pixel, Viewport};
use crate::error::{Result, ensure};
use crate::number::{BigMatrix, Weighable, quotient};
use crate::plot::layout::{Anchor, Ink, Scene, corners_between};
use dashu_int::{IBig, UBig};
use serde::Deserialize;
use std::f64::consts::PI;
use tsify::Tsify;

/// A figure of this height shows three magnified cylinders, and a lower one two.
const TALL: f64 = 380.0;
const MAX_LABEL: usize = 15;
/// Of infinitely many branches, so many are drawn.
const MAX_PIECES: u64 = 60;

type IntegerRay = Vec<IBig>;
/// Its two ends, from left to right.
type FareyInterval = [IntegerRay; 2];

#[derive(Deserialize, Tsify)]
pub struct Segment {
    /// The orbit's digits from step `from` on, up to a little past `step`.
    #[serde(with = "serde_bytes")]
    #[tsify(type = "Uint8Array")]
    word: Vec<u8>,
    from: usize,
    step: usize,
    /// The point at the start of the orbit, and after `word`.
    start: [f64; 2],
    end: [f64; 2],
    #[tsify(optional)]
    trail: Option<Trail>,
}

/// Where the segment starts and ends across a viewport.
pub fn span(viewport: Viewport) -> [f64; 2] {
    let margin = (0.04 * viewport.width).max(18.0);
    [margin, viewport.width - margin]
}

fn ray(entries: [u8; 2]) -> IntegerRay {
    entries.map(IBig::from).into()
}

/// How far `x` is on the way from one end of an interval to the other.
fn share([a, b]: &FareyInterval, x: &IntegerRay) -> f64 {
    let cross = |p: &IntegerRay, q: &IntegerRay| &p[0] * &q[1] - &p[1] * &q[0];
    quotient(&(cross(a, x) * (&b[0] + &b[1])), &(cross(a, b) * (&x[0] + &x[1])))
}

/// The image of a digit's cone under a product of matrices.
fn cylinder(rule: &Rule, product: &BigMatrix, digit: &Digit) -> FareyInterval {
    let mut ends = [ray([1, 0]), ray([0, 1])];
    for form in rule.cone(digit) {
        let [u, v] = ends.each_ref().map(|end| IBig::value_of(&form, end));
        let cut = |sign: i8| (0..2).map(|i| (&u * &ends[1][i] - &v * &ends[0][i]) * sign).collect();
        match [&u, &v].map(|value| *value < IBig::ZERO) {
            [true, false] => ends[0] = cut(-1),
            [false, true] => ends[1] = cut(1),
            _ => {}
        }
    }
    let [a, b] = ends.map(|end| crate::number::primitive(&product.image(&end)));
    if &a[0] * &b[1] > &a[1] * &b[0] { [a, b] } else { [b, a] }
}

struct SegmentDrawing<'a> {
    rule: &'a Rule,
    scene: &'a mut Scene,
    span: [f64; 2],
    size: f64,
    thickness: f64,
    has_fractions: bool,
}

impl SegmentDrawing<'_> {
    fn across(&self, share: f64) -> f64 {
        self.span[0] + (self.span[1] - self.span[0]) * share
    }

    fn write(&mut self, at: Pixel, text: &str, ink: Ink) {
        let patch = self.scene.patch(at, text, self.size).grown(3.0);
        let inside = at[0].clamp(
            patch.reach[0],
            (self.scene.viewport.width - patch.reach[0]).max(patch.reach[0]),
        );
        let patch = self.scene.patch([inside, at[1]], text, self.size).grown(3.0);
        if self.scene.space.is_free(&patch) {
            self.scene.space.labels.push(patch);
            self.scene.label(patch.centre, text, self.size, ink, Anchor::Middle);
        }
    }

    fn fraction(&mut self, x: &IntegerRay, across: f64, top: f64, ink: Ink) {
        let text = match &x[0] {
            below if below.is_zero() => "∞".into(),
            below if below.is_one() => x[1].to_string(),
            below => format!("{}/{below}", x[1]),
        };
        if self.has_fractions && text.len() <= MAX_LABEL {
            self.write(
                [across, top + self.thickness + 0.95 * self.size * self.scene.style.emphasis],
                &text,
                ink,
            );
        }
    }

    /// An arc over each Farey interval, down to a few pixels.
    fn arcs(&mut self, base: f64, height: f64, opacity: f64) {
        let mut open = vec![[[1.0, 0.0], [0.0, 1.0]]];
        while let Some([a, b]) = open.pop() {
            let [left, right] = [a, b].map(|x: [f64; 2]| self.across(x[1] / (x[0] + x[1])));
            let (radius, whole) = ((right - left) / 2.0, (self.span[1] - self.span[0]) / 2.0);
            let count = (radius as usize).clamp(6, 60);
            let point = |k: usize| {
                let (sin, cos) = (PI * k as f64 / count as f64).sin_cos();
                [left + radius * (1.0 - cos), base - radius * sin * (height / whole).min(1.0)]
            };
            self.scene.line(
                (0..=count).map(point).collect(),
                self.scene.colour(Ink::Muted).faded(opacity),
                0.8,
            );
            let mediant = [a[0] + b[0], a[1] + b[1]];
            open.extend([[a, mediant], [mediant, b]].into_iter().filter(|_| radius > 4.0));
        }
    }

    /// A cylinder cut by the next digit. Gives where the part of `own` lies.
    fn row(
        &mut self,
        whole: &FareyInterval,
        product: &BigMatrix,
        own: Option<&Digit>,
        top: f64,
    ) -> Option<[f64; 2]> {
        let others = match self.rule {
            Rule::Division(_) => {
                (0..MAX_PIECES).map(|quotient| Digit::of(&[UBig::from(quotient)])).collect()
            }
            rule => rule.examples(),
        };
        let (bottom, mut chosen) = (top + self.thickness, None);
        self.scene.rectangle(
            [self.span[0], top],
            [self.span[1], bottom],
            self.scene.colour(Ink::Rule),
        );
        for (end, across) in whole.iter().zip(self.span) {
            self.fraction(end, across, top, Ink::Text);
        }
        for digit in own.into_iter().chain(others.iter().filter(|&other| Some(other) != own)) {
            let ends = cylinder(self.rule, product, digit);
            let shares = ends.each_ref().map(|end| share(whole, end));
            if shares[0] < -1e-9 || shares[1] > 1.0 + 1e-9 {
                continue;
            }
            let ([left, right], label) =
                (shares.map(|own| self.across(own)), self.rule.label(digit));
            self.scene.rectangle(
                [left, top],
                [right, bottom],
                self.scene.colour(Ink::Tint(self.rule.tone(digit))),
            );
            let patch = self.scene.patch(
                [(left + right) / 2.0, top + self.thickness / 2.0],
                &label,
                self.size,
            );
            if 2.0 * patch.reach[0] + 4.0 < right - left {
                self.write(patch.centre, &label, Ink::Dark);
            }
            for (end, across) in ends.iter().zip([left, right]) {
                self.fraction(
                    end,
                    across,
                    top,
                    if Some(digit) == own { Ink::Text } else { Ink::Muted },
                );
            }
            chosen = chosen.or(Some([left, right]).filter(|_| Some(digit) == own));
        }
        chosen
    }

    fn point(&mut self, share: f64, top: f64) {
        let at = [self.across(share), top];
        self.scene.dot(at, 7.0, self.scene.colour(Ink::Paper));
        self.scene.dot(at, 5.0, self.scene.colour(Ink::Text));
    }
}

impl Segment {
    pub fn draw(&self, rule: &Rule, scene: &mut Scene) -> Result<()> {
        ensure!(rule.coordinates() == 2, "The segment is for two coordinates.");
        let (word, Viewport { width, height }) = (rule.decode(&self.word)?, scene.viewport);
        let size = (width.min(1.3 * height) / 44.0).clamp(11.0, 17.0);
        let (em, rows) = (size * scene.style.emphasis, if height < TALL { 2 } else { 3 });
        let pitch = if self.trail.is_some() { 0.48 } else { 0.57 } * height / rows as f64;
        let span = span(scene.viewport);
        let mut drawing = SegmentDrawing {
            rule,
            scene,
            span,
            size,
            thickness: (0.3 * pitch).min(2.2 * em),
            has_fractions: true,
        };
        let base = height - rows as f64 * pitch - drawing.thickness - 1.8 * em;
        drawing.arcs(base, base - 4.0, if self.trail.is_some() { 0.2 } else { 0.7 });
        let rounded: IntegerRay =
            self.end.iter().map(|entry| IBig::from((entry * 2f64.powi(60)) as u64)).collect();
        let point = rule.product(&word).image(&rounded);
        let first = self.step.saturating_sub(1).max(1);
        let depths = std::iter::once(0)
            .chain((first..first + rows).filter(|depth| depth - self.from <= word.len()));
        let mut above: Option<[f64; 2]> = None;
        for (row, depth) in depths.enumerate() {
            let (top, known) = (base + pitch * row as f64, depth.saturating_sub(self.from));
            let whole = match known.checked_sub(1) {
                Some(last) => cylinder(rule, &rule.product(&word[..last]), &word[last]),
                None => [ray([1, 0]), ray([0, 1])],
            };
            // Past a gap in the rows, the magnified part is the point itself.
            let start = [drawing.across(self.start[1]); 2];
            if let Some([left, right]) = if row == 1 && depth > 1 { Some(start) } else { above } {
                let (from, wash) =
                    (top - pitch + drawing.thickness, drawing.scene.colour(Ink::Muted).faded(0.12));
                drawing
                    .scene
                    .fill(vec![[left, from], [right, from], [span[1], top], [span[0], top]], wash);
            }
            drawing.has_fractions = depth == 0 || self.from == 0;
            let own = word.get(known).filter(|_| depth > 0 || self.from == 0);
            above = drawing.row(&whole, &rule.product(&word[..known]), own, top);
            if depth == self.step {
                let corners = corners_between([span[0], top], [span[1], top + drawing.thickness]);
                drawing.scene.outline(corners, drawing.scene.colour(Ink::Text), 2.0);
            }
            drawing.point(if depth == 0 { self.start[1] } else { share(&whole, &point) }, top);
            if depth > 0 {
                let ink = if depth == self.step { Ink::Text } else { Ink::Muted };
                drawing.scene.label(
                    [span[0], top - 0.6 * em - 7.0 * drawing.scene.style.emphasis],
                    format!("step {depth}"),
                    0.9 * size,
                    ink,
                    Anchor::Start,
                );
            }
        }
        if let Some(trail) = &self.trail {
            let place = |x: &[f64], along: f64| {
                [span[0] + (span[1] - span[0]) * x[1], base - along * (base - 1.2 * em)]
            };
            let placed = trail.placed(2, &place, scene);
            scene.label(
                [span[0], 0.8 * em],
                "↑ later steps",
                0.9 * size,
                Ink::Muted,
                Anchor::Start,
            );
            placed.reserve(scene);
            placed.draw([Ink::Text, Ink::Paper], true, scene);
        }
        Ok(())
    }
}
