//! A stretch of an orbit, wherever its points are placed.
//!
//! ```text
//! ○┈┈○┈┈●──①──②──③ · · ·
//!  past  now   to come
//! ```
//!
//! Dots have no colour of their own: the region under one tells its digit.

use crate::cylinder::Pixel;
use crate::limits::MAX_JOINED;
use crate::number::distance;
use crate::plot::layout::{Anchor, Colour, Footprint, Ink, Mark, Scene, Stroke, Target};
use serde::Deserialize;
use tsify::Tsify;

/// A longer trail has only so many points numbered and joined.
const HEAD: usize = 5;
/// The steps gone by that are joined in a long trail. In a short one, all are.
const JOINED_BEHIND: usize = 2;
/// Among more dots than this, a click would always hit one, and so none takes clicks.
const MAX_TARGETS: usize = 2500;

#[derive(Deserialize, Tsify)]
pub struct Trail {
    /// The bytes of a `Float64Array`: for each point in order, its step and then its coordinates.
    #[serde(with = "serde_bytes")]
    #[tsify(type = "Uint8Array")]
    points: Vec<u8>,
    /// The index of the current one.
    current: usize,
    /// The share of the points to come that have appeared.
    unrolled: f64,
    /// The index of the point that follows the last, if the orbit returns to it.
    #[tsify(optional)]
    closes: Option<usize>,
    /// A step that the reader points at, and its coordinates.
    #[tsify(optional)]
    pointed: Option<Vec<f64>>,
}

/// A trail on the screen.
pub struct Placed<'a> {
    trail: &'a Trail,
    stops: Vec<(usize, Pixel)>,
    pointed: Option<(usize, Pixel)>,
    /// The radius of the numbered disc of each point of the head, unless an earlier one is in its way.
    discs: Vec<Option<f64>>,
    /// The size of dots against that in a large figure.
    scale: f64,
}

fn towards(from: Pixel, to: Pixel, length: f64) -> Pixel {
    [0, 1].map(|k| from[k] + (to[k] - from[k]) * length / distance(from, to))
}

impl Trail {
    /// `place` gets a point's coordinates, and how far along the trail it is, from 0 to 1.
    pub fn placed(
        &self,
        coordinates: usize,
        place: &dyn Fn(&[f64], f64) -> Pixel,
        scene: &Scene,
    ) -> Placed<'_> {
        let numbers: Vec<f64> =
            self.points.as_chunks().0.iter().map(|own| f64::from_le_bytes(*own)).collect();
        let rows = || numbers.chunks_exact(coordinates + 1);
        let last = (rows().len() as f64 - 1.0).max(HEAD as f64);
        let stops: Vec<(usize, Pixel)> = rows()
            .enumerate()
            .map(|(k, row)| (row[0] as usize, place(&row[1..], k as f64 / last)))
            .collect();
        let pointed = self.pointed.as_ref().filter(|row| row.len() == coordinates + 1).map(|row| {
            let index = stops.partition_point(|stop| stop.0 < row[0] as usize);
            (row[0] as usize, place(&row[1..], (index as f64 / last).min(1.0)))
        });
        let scale = (scene.viewport.side() / scene.style.emphasis / 520.0).clamp(0.78, 1.0);
        let ahead = stops.get(self.current + 1..).unwrap_or_default();
        let head = &ahead[..if ahead.len() > MAX_JOINED { HEAD } else { ahead.len() }];
        let mut taken: Vec<_> =
            stops.get(self.current).map(|stop| (stop.1, 9.0)).into_iter().collect();
        let discs = head.iter().enumerate().map(|(k, &(_, at))| {
            let radius = scale * (11.5 - 2.0 * k as f64 / head.len() as f64);
            let is_apart = |&(other, own): &(Pixel, f64)| {
                distance(at, other) > (radius + own) * scene.style.emphasis
            };
            taken.iter().all(is_apart).then(|| {
                taken.push((at, radius));
                radius
            })
        });
        Placed { trail: self, discs: discs.collect(), stops, pointed, scale }
    }
}

impl Placed<'_> {
    /// Where the current point is.
    pub fn now(&self) -> Option<(usize, Pixel)> {
        self.stops.get(self.trail.current).copied()
    }

    fn is_long(&self) -> bool {
        self.stops.len() > 2 * MAX_JOINED + 1
            || self.stops.len() > self.trail.current + 1 + MAX_JOINED
    }

    /// The radius of what is drawn for a point.
    fn radius(&self, index: usize) -> f64 {
        match index.checked_sub(self.trail.current) {
            Some(0) => 8.5,
            Some(ahead) if ahead <= self.discs.len() => self.discs[ahead - 1].unwrap_or(3.0),
            _ if self.is_long() => {
                self.scale * (4.6 - 0.85 * (self.stops.len() as f64).log10()).max(1.3)
            }
            _ => 4.5 * self.scale,
        }
    }

    /// Dots cannot move, so they take their places before any label does.
    pub fn reserve(&self, scene: &mut Scene) {
        let from = if self.is_long() { self.trail.current } else { 0 };
        for (index, stop) in
            self.stops.iter().enumerate().take(self.trail.current + 1 + self.discs.len()).skip(from)
        {
            scene.reserve(stop.1, self.radius(index) + 1.0);
        }
    }

    /// A line between two points, or its first `share`, that keeps clear of both and of every label.
    fn join(
        &self,
        ends: [usize; 2],
        share: f64,
        stroke: (Colour, f64),
        is_dotted: bool,
        scene: &mut Scene,
    ) {
        let ([from, to], unit) = (ends.map(|index| self.stops[index].1), scene.style.emphasis);
        let [start, end] = ends.map(|index| (self.radius(index) + 3.0) * unit);
        let length = distance(from, to);
        if length < start + end + 2.0 || length > 20.0 * scene.viewport.width {
            return;
        }
        let end = start + share * (length - start - end);
        for [a, b] in scene.space.around(towards(from, to, start), towards(from, to, end)) {
            let dashes = if is_dotted { (distance(a, b) / (4.5 * unit)) as usize | 1 } else { 1 };
            let at = |k: usize| towards(a, b, distance(a, b) * k as f64 / dashes as f64);
            (0..dashes)
                .step_by(2)
                .for_each(|k| scene.line(vec![at(k), at(k + 1)], stroke.0, stroke.1));
        }
    }

    fn lines(&self, shown: f64, ink: Colour, scene: &mut Scene) {
        let (current, head) = (self.trail.current, self.discs.len());
        for age in 0..if self.is_long() { JOINED_BEHIND.min(current) } else { current } {
            let stroke = (ink.faded(0.12 + 0.48 * 0.6f64.powi(age as i32)), 1.2);
            self.join([current - age, current - age - 1], 1.0, stroke, true, scene);
        }
        let closes = self
            .trail
            .closes
            .filter(|&start| start < self.stops.len() && current + head + 1 == self.stops.len());
        for k in (0..head + usize::from(closes.is_some())).take_while(|&k| shown > k as f64) {
            let (from, share) = (current + k, (shown - k as f64).min(1.0));
            let strength = match closes {
                Some(start) if from >= start => 0.6,
                _ => (1.0 - k as f64 / head as f64).powi(2),
            };
            let stroke = (ink.faded(0.13 + 0.72 * strength), 0.9 + 1.4 * strength);
            match closes.filter(|_| k == head) {
                Some(start) if start == from => {
                    let (at, radius) = (self.stops[from].1, self.radius(from) + 3.0);
                    scene.ring(
                        [at[0], at[1] - radius * scene.style.emphasis],
                        radius,
                        stroke.0,
                        stroke.1,
                    );
                }
                start => self.join([from, start.unwrap_or(from + 1)], share, stroke, false, scene),
            }
        }
    }

    /// Tags for steps that follow each other too closely to have discs, among the first `shown`.
    fn crowds(&self, shown: usize, scene: &mut Scene) -> Vec<(Option<Footprint>, String)> {
        let head: Vec<_> = self.discs.iter().zip(&self.stops[self.trail.current + 1..]).collect();
        let reach = 24.0 * scene.style.emphasis;
        let runs = head[..shown.min(head.len())]
            .chunk_by(|a, b| b.0.is_none() && distance(a.1.1, b.1.1) < reach);
        // Among few steps, every one is named.
        let is_short = head.len() <= HEAD && !self.is_long();
        runs.filter(|run| run.len() > 2 || (is_short && run[run.len() - 1].0.is_none()))
            .map(|run| {
                let text = match [run[0].1.0, run[run.len() - 1].1.0] {
                    [first, last] if first == last => format!("step {first}"),
                    [first, last] => format!("steps {first}–{last}"),
                };
                (scene.place(run[run.len() / 2].1.1, 14.0, &text, false), text)
            })
            .collect()
    }

    /// `inks` are those of the marks and of the ground. With `is_marked`, a marker stands for step 0.
    pub fn draw(&self, inks: [Ink; 2], is_marked: bool, scene: &mut Scene) {
        let Some((now, here)) = self.now() else { return };
        let ([ink, ground], current) = (inks.map(|ink| scene.colour(ink)), self.trail.current);
        let ahead = self.stops.len() - current - 1;
        // The head takes most of the time, and the line that closes a loop comes last.
        let (unrolled, head) = (self.trail.unrolled, self.discs.len());
        let shown = unrolled * (head + 1) as f64;
        let count = if ahead > head {
            (shown as usize).max((unrolled.powi(4) * ahead as f64) as usize)
        } else {
            shown as usize
        };

        let text = format!("step {now}");
        let is_tagged = !(is_marked && now == 0) && scene.is_near(here);
        let tag = is_tagged.then(|| scene.place(here, 10.0, &text, true)).flatten();
        let crowds = self.crowds(shown as usize, scene);
        self.lines(shown, ink, scene);
        let order = (0..current).chain((current + 1..=current + count.min(ahead)).rev());
        for index in order.filter(|&index| !(is_marked && self.stops[index].0 == 0)) {
            let ((step, at), radius) = (self.stops[index], self.radius(index));
            let is_speck = index.abs_diff(current) > head && self.is_long();
            if !scene.is_near(at) || (is_speck && scene.space.is_labelled(at)) {
                continue;
            }
            match index.checked_sub(current + 1) {
                None => {
                    let (radius, fill) = (radius * scene.style.emphasis, Some(ground));
                    let stroke = Some(Stroke { colour: ink.faded(0.7), width: 0.3 * radius });
                    scene.marks.push(Mark::Dot { at, radius, fill, stroke });
                }
                Some(k) if k >= head => scene.dot(at, radius, ink.faded(0.62)),
                Some(k) => {
                    scene.dot(at, radius + 1.2, ground);
                    scene.dot(at, radius, ink.mixed(ground, 0.46 * k as f64 / head as f64));
                    let text =
                        if step < 1000 { step.to_string() } else { format!("+{}", step - now) };
                    if self.discs[k].is_some() && text.len() <= 3 {
                        let size = radius * [1.3, 1.2, 0.98][text.len() - 1];
                        scene.text(at, text, size, ground, Anchor::Middle);
                    }
                }
            }
            if index.abs_diff(current) <= head || self.stops.len() <= MAX_TARGETS {
                scene.targets.push(Target {
                    at,
                    reach: (radius + 2.0) * scene.style.emphasis,
                    step,
                });
            }
        }
        scene.targets.push(Target { at: here, reach: 10.0 * scene.style.emphasis, step: now });
        for (patch, text) in crowds {
            scene.tag(patch, &text, false);
        }
        if is_tagged {
            scene.disc(here, 6.5);
            scene.tag(tag, &text, true);
        }
        self.mark_pointed(scene);
    }

    fn mark_pointed(&self, scene: &mut Scene) {
        let Some((step, at)) = self.pointed else { return };
        if self.stops.binary_search_by_key(&step, |stop| stop.0).is_err() {
            scene.disc(at, 3.0);
        }
        scene.ring(at, 15.0, scene.colour(Ink::Light), 6.0);
        scene.ring(at, 15.0, scene.colour(Ink::Warning), 3.0);
        if self.now().is_some_and(|now| now.0 != step) {
            let text = format!("step {step}");
            let patch = scene.place(at, 19.0, &text, true);
            scene.tag(patch, &text, false);
        }
    }
}
