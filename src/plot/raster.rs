//! Fills tiles into pixels. The canvas would take several frames to draw as many paths.

use super::palette::Colour;
use super::scene::Tile;
use crate::cylinder::Pixel;

pub struct Raster {
    width: usize,
    height: usize,
    /// RGBA by rows.
    pub pixels: Vec<u32>,
}

pub fn packed(colour: Colour) -> u32 {
    u32::from_le_bytes([colour.rgb[0], colour.rgb[1], colour.rgb[2], 255])
}

impl Raster {
    /// Draws `tiles` at `scale` device pixels to one of theirs, on paper.
    pub fn of(tiles: &[Tile], [width, height]: [usize; 2], scale: f64, paper: Colour) -> Self {
        let mut raster = Self { width, height, pixels: vec![packed(paper); width * height] };
        let (mut points, mut spans) = (Vec::new(), vec![[0.0; 2]; height]);
        for edges in [false, true] {
            for tile in tiles.iter().filter(|tile| !edges || tile.edge > 0.02) {
                points.clear();
                points.extend(tile.points.iter().map(|point| point.map(|value| value * scale)));
                points.push(points[0]);
                if edges {
                    points.windows(2).for_each(|side| {
                        raster.hairline(side[0], side[1], packed(paper), tile.edge)
                    });
                } else {
                    raster.fill(&points, packed(tile.fill), &mut spans);
                }
            }
        }
        raster
    }

    /// The pixels whose centres lie from `low` up to `high`, among `0..count`.
    fn covered(low: f64, high: f64, count: usize) -> std::ops::Range<usize> {
        let end = ((high + 0.5) as usize).min(count);
        ((low + 0.5) as usize).min(end)..end
    }

    /// Fills a convex ring of points, the first repeated at the end, row by row.
    fn fill(&mut self, ring: &[Pixel], colour: u32, spans: &mut [[f64; 2]]) {
        let (mut top, mut bottom) = (self.height, 0);
        for side in ring.windows(2) {
            let descends = side[0][1] < side[1][1];
            let (a, b) = if descends { (side[0], side[1]) } else { (side[1], side[0]) };
            let (rows, slope) =
                (Self::covered(a[1], b[1], self.height), (b[0] - a[0]) / (b[1] - a[1]));
            if !rows.is_empty() {
                (top, bottom) = (top.min(rows.start), bottom.max(rows.end));
            }
            for y in rows {
                spans[y][usize::from(descends)] = a[0] + (y as f64 + 0.5 - a[1]) * slope;
            }
        }
        for (y, &[a, b]) in spans.iter().enumerate().take(bottom).skip(top) {
            let columns = if a < b {
                Self::covered(a, b, self.width)
            } else {
                Self::covered(b, a, self.width)
            };
            self.pixels[y * self.width..][columns].fill(colour);
        }
    }

    /// A line one pixel wide, shared between the two pixels nearest to it (Wu's method).
    fn hairline(&mut self, a: Pixel, b: Pixel, colour: u32, opacity: f64) {
        let steep = (b[1] - a[1]).abs() > (b[0] - a[0]).abs();
        let (along, across) = (usize::from(steep), usize::from(!steep));
        let (a, b) = if a[along] < b[along] { (a, b) } else { (b, a) };
        let (counts, strides) = ([self.width, self.height], [1, self.width]);
        let slope = (b[across] - a[across]) / (b[along] - a[along]);
        let (strength, steps) =
            ((opacity * 256.0) as u32, Self::covered(a[along], b[along], counts[along]));
        // In 16.16 fixed point, counted from the centre of the first pixel.
        let mut place =
            ((a[across] + (steps.start as f64 + 0.5 - a[along]) * slope - 0.5) * 65536.0) as i32;
        let rise = (slope * 65536.0) as i32;
        for step in steps {
            let (first, share) =
                ((place >> 16) as usize, ((place >> 8) as u32 & 255) * strength / 256);
            if first < counts[across] - 1 {
                let index = step * strides[along] + first * strides[across];
                blend(&mut self.pixels[index], colour, strength - share);
                blend(&mut self.pixels[index + strides[across]], colour, share);
            }
            place = place.wrapping_add(rise);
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
