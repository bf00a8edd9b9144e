//! The selected point, and the last steps of its orbit. Dots have no colour of their own: the
//! region under one tells its digit.

use super::{Drawing, Position, Projection};
use crate::cylinder::Pixel;
use crate::plot::palette::Ink;
use serde::Deserialize;
use tsify::Tsify;

/// Only this many of the latest steps get an arrow.
const ARROWS: usize = 3;
/// The points of a longer period are not joined by lines.
const JOINED: usize = 24;
/// Dots closer than this are drawn as one, as in a long run near a corner.
const CROWDED: f64 = 11.0;

#[derive(Deserialize, Tsify)]
pub struct Route {
    /// Steps with their points, in order. The last is the current one.
    stops: Vec<(usize, [f64; 3])>,
    /// A step that the reader points at.
    #[tsify(optional)]
    pointed: Option<(usize, [f64; 3])>,
    /// Whether a marker stands for step 0.
    marked: bool,
}

/// Consecutive steps that fall on one place.
struct Spot {
    at: Pixel,
    steps: [usize; 2],
}

fn distance(a: Pixel, b: Pixel) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// The spots from the current one back.
fn spots(stops: &[(usize, Position)], project: Projection) -> Vec<Spot> {
    let mut spots: Vec<Spot> = Vec::new();
    for (step, position) in stops.iter().rev() {
        let at = project(position);
        match spots.last_mut().filter(|spot| distance(spot.at, at) < CROWDED) {
            Some(spot) => spot.steps[0] = *step,
            None => spots.push(Spot { at, steps: [*step; 2] }),
        }
    }
    spots
}

impl Drawing<'_> {
    pub(super) fn reserve_path(&mut self, path: &Route, project: Projection) {
        for (age, spot) in spots(&path.stops, project).iter().enumerate() {
            self.scene.reserve(spot.at, if age == 0 { 9.0 } else { 4.0 });
        }
    }

    pub(super) fn marker(&mut self, at: Pixel, label: Option<&str>) {
        if !self.scene.is_near(at) {
            return;
        }
        let radius = (self.scene.viewport.side() / 22.0).clamp(5.0, 8.0);
        self.scene.ring(at, radius, self.scene.colour(Ink::Light), 5.0);
        self.scene.ring(at, radius, self.scene.colour(Ink::Dark), 2.2);
        self.scene.dot(at, 2.2, self.scene.colour(Ink::Dark));
        if let Some(label) = label {
            let patch = self.scene.place(at, 12.0, label, true);
            self.scene.tag(patch, label, false);
        }
    }

    pub(super) fn cycle(&mut self, points: &[Position], project: Projection) {
        let places: Vec<Pixel> = points.iter().map(project).collect();
        if places.len() <= JOINED && places.iter().all(|&at| self.scene.is_near(at)) {
            self.scene.outline(places.clone(), self.scene.colour(Ink::Dark).faded(0.25), 1.0);
        }
        let radius = if places.len() <= JOINED { 4.0 } else { 2.5 };
        for at in places {
            if self.scene.is_near(at) {
                self.scene.dot(at, radius, self.scene.colour(Ink::Light));
                self.scene.ring(at, radius, self.scene.colour(Ink::Dark), 0.35 * radius);
            }
        }
    }

    pub(super) fn named_dot(&mut self, at: Pixel, text: &str) {
        self.scene.disc(at, 3.0);
        let patch = self.scene.place(at, 5.0, text, false);
        self.scene.tag(patch, text, false);
    }

    fn arrow(&mut self, from: Pixel, to: Pixel, opacity: f64) {
        let (length, gap) = (distance(from, to), 11.0 * self.scene.style.emphasis);
        if length < 3.0 * gap || length > 20.0 * self.scene.viewport.width {
            return;
        }
        let along =
            |travelled: f64| [0, 1].map(|k| from[k] + (to[k] - from[k]) * travelled / length);
        let pieces = self.scene.space.around(along(0.8 * gap), along(length - gap));
        let [light, dark] = [Ink::Light, Ink::Dark].map(|ink| self.scene.colour(ink));
        let pieces: Vec<_> = pieces.into_iter().filter(|[a, b]| distance(*a, *b) > gap).collect();
        for &piece in &pieces {
            self.scene.line(piece.into(), light.faded(0.55 * opacity), 3.6);
            self.scene.line(piece.into(), dark.faded(opacity), 1.5);
        }
        if let Some(&[from, tip]) = pieces.last() {
            self.scene.arrowhead(from, tip, dark.faded(opacity));
        }
    }

    pub(super) fn path(&mut self, path: &Route, project: Projection) {
        let spots = spots(&path.stops, project);
        let is_drawn = |spot: &&Spot| !(path.marked && spot.steps[1] == 0);
        // A small figure names fewer steps.
        let named = (self.scene.viewport.side() / self.scene.style.emphasis / 110.0 - 1.0).max(1.0)
            as usize;
        let mut tags = Vec::new();
        for (age, Spot { at, steps: [first, last] }) in spots.iter().filter(is_drawn).enumerate() {
            let text = match age {
                _ if age == 0 || first == last => format!("step {last}"),
                _ => format!("steps {first}–{last}"),
            };
            if age < named && self.scene.is_near(*at) {
                let radius = if age == 0 { 10.0 } else { 5.0 };
                tags.push((self.scene.place(*at, radius, &text, age == 0), text, age == 0));
            }
        }
        for (age, pair) in spots.windows(2).take(ARROWS).enumerate().rev() {
            self.arrow(pair[1].at, pair[0].at, [0.95, 0.55, 0.28][age]);
        }
        for (age, spot) in spots.iter().enumerate().rev().filter(|(_, spot)| is_drawn(spot)) {
            if self.scene.is_near(spot.at) {
                self.scene.disc(spot.at, if age == 0 { 6.5 } else { 3.0 });
            }
        }
        for (patch, text, strong) in tags {
            self.scene.tag(patch, &text, strong);
        }
        if let Some((step, at)) = path.pointed.map(|(step, position)| (step, project(&position))) {
            self.scene.disc(at, 3.0);
            self.scene.ring(at, 13.0, self.scene.colour(Ink::Light), 6.0);
            self.scene.ring(at, 13.0, self.scene.colour(Ink::Warning), 3.0);
            if !spots.iter().take(named).any(|spot| spot.steps == [step; 2]) {
                let text = format!("step {step}");
                let patch = self.scene.place(at, 17.0, &text, true);
                self.scene.tag(patch, &text, false);
            }
        }
    }
}
