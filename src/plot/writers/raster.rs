//! Fills specks and tiles into pixels. The canvas would take several frames to draw as many paths.

use crate::plot::layout::{Colour, Specks, Tile};
use std::ops::Range;

pub struct Raster {
    width: usize,
    height: usize,
    /// RGBA by rows.
    pub pixels: Vec<u32>,
}

pub fn packed(colour: Colour) -> u32 {
    u32::from_le_bytes([colour.rgb[0], colour.rgb[1], colour.rgb[2], (colour.alpha * 255.0) as u8])
}

/// A position in device pixels, in units of 1/ONE, less half a pixel: whole values are centres.
type Fixed = [i32; 2];
const SHIFT: u32 = 14;
const ONE: i32 = 1 << SHIFT;

/// The pixels whose centres lie from `low` up to `high`, among `0..count`.
fn covered(low: i32, high: i32, count: usize) -> Range<usize> {
    let index = |place: i32| ((place + ONE - 1) >> SHIFT).clamp(0, count as i32) as usize;
    index(low)..index(high)
}

/// Walks a segment along the axis `along`, on which `a` comes first: each pixel passed, with the
/// other coordinate there.
fn walk(a: Fixed, b: Fixed, along: usize, count: usize) -> impl Iterator<Item = (usize, i32)> {
    let steps = covered(a[along], b[along], count);
    let slope = (b[1 - along] - a[1 - along]) as f32 / (b[along] - a[along]) as f32;
    let first = a[1 - along] + ((steps.start as i32 * ONE - a[along]) as f32 * slope) as i32;
    let rise = (slope * ONE as f32) as i32;
    steps.zip(std::iter::successors(Some(first), move |place| Some(place.wrapping_add(rise))))
}

impl Raster {
    /// Draws them at `scale` device pixels to one of theirs, with seams of `paper`.
    pub fn of(
        specks: &Specks,
        tiles: &[Tile],
        [width, height]: [usize; 2],
        scale: f64,
        paper: Colour,
    ) -> Self {
        let mut raster =
            Self { width, height, pixels: vec![packed(paper.faded(0.0)); width * height] };
        raster.sprinkle(specks, scale);
        let (mut ring, mut spans) = (Vec::new(), vec![[0; 2]; height]);
        for edges in [false, true] {
            for tile in tiles.iter().filter(|tile| !edges || tile.edge > 0.1) {
                let fixed =
                    |value: f64| ((value * scale - 0.5).clamp(-3e4, 3e4) * f64::from(ONE)) as i32;
                ring.clear();
                ring.extend(tile.points.iter().map(|point| point.map(fixed)));
                ring.push(ring[0]);
                if edges {
                    ring.windows(2).for_each(|side| {
                        raster.hairline(side[0], side[1], packed(paper), tile.edge)
                    });
                } else {
                    raster.fill(&ring, packed(tile.fill), &mut spans);
                }
            }
        }
        raster
    }

    /// Stamps one disc of whole pixels at every place.
    fn sprinkle(&mut self, Specks { places, colours, radius }: &Specks, scale: f64) {
        let side = (2.0 * radius * scale).round().max(1.0) as usize;
        let inset = |row: usize| {
            let (half, y) = (side as f64 / 2.0, row as f64 + 0.5);
            (half - (half * half - (y - half).powi(2)).sqrt()).round() as usize
        };
        let stamp: Vec<usize> = (0..side)
            .flat_map(|row| (inset(row)..side - inset(row)).map(move |column| (row, column)))
            .map(|(row, column)| row * self.width + column)
            .collect();
        let colours: Vec<u32> = colours.iter().copied().map(packed).collect();
        let (scale, shift) = (scale as f32, side as f32 / 2.0 - 0.5);
        for &(at, colour) in places {
            let [x, y] = at.map(|own| (own * scale - shift) as usize);
            if x < self.width.saturating_sub(side) && y < self.height.saturating_sub(side) {
                let (corner, colour) = (y * self.width + x, colours[usize::from(colour)]);
                stamp.iter().for_each(|offset| self.pixels[corner + offset] = colour);
            }
        }
    }

    /// Fills a convex ring of points, the first repeated at the end, row by row.
    fn fill(&mut self, ring: &[Fixed], colour: u32, spans: &mut [[i32; 2]]) {
        let (mut top, mut bottom) = (i32::MAX, i32::MIN);
        for side in ring.windows(2) {
            let descends = side[0][1] < side[1][1];
            let (a, b) = if descends { (side[0], side[1]) } else { (side[1], side[0]) };
            (top, bottom) = (top.min(a[1]), bottom.max(b[1]));
            walk(a, b, 1, self.height).for_each(|(y, x)| spans[y][usize::from(descends)] = x);
        }
        for y in covered(top, bottom, self.height) {
            let [a, b] = spans[y];
            self.pixels[y * self.width..][covered(a.min(b), a.max(b), self.width)].fill(colour);
        }
    }

    /// A line one pixel wide, shared between the two pixels nearest to it (Wu's method). A side
    /// belongs to two tiles, which go along it in opposite directions; one of them draws it.
    fn hairline(&mut self, a: Fixed, b: Fixed, colour: u32, opacity: f64) {
        let along = usize::from((b[1] - a[1]).abs() > (b[0] - a[0]).abs());
        let (counts, strides, strength) =
            ([self.width, self.height], [1, self.width], (opacity * 256.0) as u32);
        for (step, place) in walk(a, b, along, counts[along]) {
            let (first, share) =
                ((place >> SHIFT) as usize, ((place & (ONE - 1)) as u32 * strength) >> SHIFT);
            if first < counts[1 - along] - 1 {
                let index = step * strides[along] + first * strides[1 - along];
                blend(&mut self.pixels[index], colour, strength - share);
                blend(&mut self.pixels[index + strides[1 - along]], colour, share);
            }
        }
    }
}

/// Moves `pixel` towards `colour` by `share`/256, two channels at a time.
fn blend(pixel: &mut u32, colour: u32, share: u32) {
    let mix = |shift: u32| {
        ((*pixel >> shift & 0x00ff_00ff) * (256 - share) + (colour >> shift & 0x00ff_00ff) * share)
            >> 8
            & 0x00ff_00ff
    };
    *pixel = mix(0) | mix(8) << 8;
}
