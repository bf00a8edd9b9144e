//! The Rauzy fractal: the corners of a word's staircase under a projection, on a square of cells.

use super::cells::{Cells, band, banded, thicken};
use super::shadow::{Shadow, bounds, corners};
use crate::algorithm::Letter;
use crate::limits::MAX_COORDINATES;
use crate::syntax::Alphabet;
use serde::Deserialize;

/// The picture is so many times the fractal's extent: alone, and with room for the exchange.
const PLAIN_EXTENT: f64 = 1.08;
const EXCHANGED_EXTENT: f64 = 1.5;
/// The pieces pass each other on arcs, which stand off by this share of their steps.
const BULGE: f64 = 0.5;
/// A tiling shows so many times the fractal's extent, from translates by up to so many periods.
const TILED_EXTENT: f64 = 2.6;
const PERIODS: i32 = 12;
/// Its translates share about so many times the points of one fractal.
const TILED_POINTS: usize = 4;

/// The part of the fractal to show, on a square of `size` cells.
#[derive(Debug, Clone, Copy, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Lens {
    pub size: usize,
    /// From the fractal's middle, in units of its extent.
    pub centre: [f64; 2],
    pub magnification: f64,
    /// The extent to use in the place of the fractal's own, so that two can share a scale.
    #[cfg_attr(feature = "web", tsify(optional))]
    pub extent: Option<f64>,
    /// The share of its own letter's step by which each piece is moved.
    #[cfg_attr(feature = "web", tsify(optional))]
    pub exchange: Option<f64>,
    /// Whether to add the translates by the differences of the steps.
    #[cfg_attr(feature = "web", tsify(optional))]
    pub tiled: Option<bool>,
}

/// The translations of the tiling, each with a shade that its nearest neighbours do not have.
fn lattice(steps: &[[f64; 2]]) -> impl Iterator<Item = ([f64; 2], u8)> {
    let range = |letter: usize| if letter < steps.len() { -PERIODS..=PERIODS } else { 0..=0 };
    range(1).flat_map(move |a| range(2).map(move |b| (a, b))).filter(|&own| own != (0, 0)).map(
        |(a, b)| {
            let part = |count: i32, letter: usize, k: usize| {
                steps.get(letter).map_or(0.0, |step| f64::from(count) * (step[k] - steps[0][k]))
            };
            ([0, 1].map(|k| part(a, 1, k) + part(b, 2, k)), 1 + (a - b).rem_euclid(3) as u8)
        },
    )
}

/// How far a piece has moved at a share of the exchange.
fn moved(shadow: &Shadow, letter: usize, share: f64) -> [f64; 2] {
    let [x, y] = shadow.steps[letter];
    let aside = if shadow.is_flat { 0.0 } else { BULGE * (std::f64::consts::PI * share).sin() };
    [share * x + aside * y, share * y - aside * x]
}

/// The part of the plane that lies on the cells.
struct Window {
    corner: [f64; 2],
    /// Cells to a unit.
    scale: f64,
    size: usize,
    /// Whether the later letter covers the earlier where pieces overlap. Otherwise their points mingle.
    is_layered: bool,
}

impl Window {
    fn place(&self, point: [f64; 2], shift: [f64; 2]) -> [f64; 2] {
        [0, 1].map(|k| (point[k] + shift[k] - self.corner[k]) * self.scale)
    }

    /// Adds one copy of the fractal. A flat fractal takes the first rows, one for each letter.
    fn plot(
        &self,
        cells: &mut [u8],
        word: &[Letter],
        shadow: &Shadow,
        shifts: &[[f64; 2]],
        shade: u8,
    ) {
        for (point, letter) in corners(word, &shadow.steps) {
            let [x, y] = self.place(point, shifts[usize::from(letter)]);
            let y = if shadow.is_flat { f64::from(letter) } else { y };
            if x >= 0.0 && y >= 0.0 && x < self.size as f64 && y < self.size as f64 {
                let (cell, own) = (
                    &mut cells[y as usize * self.size + x as usize],
                    1 + letter + MAX_COORDINATES as u8 * shade,
                );
                *cell = if self.is_layered { own.max(*cell) } else { own };
            }
        }
    }

    /// The way of a piece's middle in the exchange, if the letter occurs.
    fn arrow(&self, word: &[Letter], shadow: &Shadow, letter: usize) -> Option<Vec<[f64; 2]>> {
        let piece = corners(word, &shadow.steps).filter(|corner| usize::from(corner.1) == letter);
        let add = |(count, [x, y]): (f64, [f64; 2]), (at, _): ([f64; 2], Letter)| {
            (count + 1.0, [x + at[0], y + at[1]])
        };
        let ((count, sum), row) =
            (piece.fold((0.0, [0.0; 2]), add), band(letter + 1, shadow.steps.len(), self.size));
        let at = |part: u8| {
            let [x, y] = self
                .place(sum.map(|own| own / count), moved(shadow, letter, f64::from(part) / 32.0));
            [x, if shadow.is_flat { (row.start + row.end) as f64 / 2.0 } else { y }]
                .map(|own| own / self.size as f64)
        };
        (count > 0.0).then(|| (0..=32).map(at).collect())
    }
}

/// The picture, and the fractal's extent. A sparse picture gets larger dots.
pub fn fractal_picture(
    word: &[Letter],
    alphabet: Alphabet,
    shadow: &Shadow,
    lens: &Lens,
) -> (Cells, f64) {
    let (letters, size) = (shadow.steps.len(), lens.size);
    let exchange = lens.exchange.filter(|_| shadow.refusal(true, false).is_none());
    let is_tiled = lens.tiled == Some(true) && shadow.refusal(false, true).is_none();
    let [low, high] = bounds(corners(word, &shadow.steps).map(|corner| corner.0));
    let own = (high[0] - low[0]).max(high[1] - low[1]).max(1.0);
    let margin = match exchange {
        _ if is_tiled => TILED_EXTENT,
        Some(_) if !shadow.is_flat => EXCHANGED_EXTENT,
        _ => PLAIN_EXTENT,
    };
    let extent = margin * lens.extent.unwrap_or(own);
    let scale = size as f64 * lens.magnification / extent;
    let corner = [0, 1]
        .map(|k| (low[k] + high[k]) / 2.0 + lens.centre[k] * extent - size as f64 / 2.0 / scale);
    let window = Window { corner, scale, size, is_layered: exchange.is_some() };

    let is_seen = |&(shift, _): &([f64; 2], u8)| {
        let [from, to] = [low, high].map(|end| window.place(end, shift));
        (0..2 - usize::from(shadow.is_flat)).all(|k| to[k] > 0.0 && from[k] < size as f64)
    };
    let mut copies: Vec<_> = lattice(&shadow.steps).filter(|_| is_tiled).filter(is_seen).collect();
    copies.push(([0.0; 2], 0));
    let word = &word[..word.len().min((word.len() * TILED_POINTS / copies.len()).max(1000))];
    let mut cells = vec![0; size * size];
    for (shift, shade) in copies {
        let shifts = (0..letters).map(|letter| moved(shadow, letter, exchange.unwrap_or(0.0)));
        let shifts: Vec<_> = shifts.map(|own| [own[0] + shift[0], own[1] + shift[1]]).collect();
        window.plot(&mut cells, word, shadow, &shifts, shade);
    }
    let moving = (0..letters).filter(|_| exchange.is_some_and(|share| share < 1.0));
    let arrows = moving.filter_map(|letter| window.arrow(word, shadow, letter)).collect();
    let cells = if shadow.is_flat {
        banded(&cells, size, letters)
    } else {
        // Dots as wide as the mean spacing, or larger where the points are few because they coincide.
        let filled = cells.iter().filter(|&&cell| cell != 0).count();
        let side = size as f64 * lens.magnification * PLAIN_EXTENT / margin;
        let spacing =
            (side / (word.len().max(1) as f64).sqrt()).max(if filled < 200 { 1e3 } else { 0.0 });
        thicken(cells, size, (0.55 * spacing).min(size as f64 / 110.0).round() as usize)
    };
    (Cells { cells, alphabet, arrows }, own)
}
