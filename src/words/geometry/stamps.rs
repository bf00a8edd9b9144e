//! The pixels of the pieces of one level. All pieces of a letter are translates, so each is worked out once:
//! from the level at which its parts are far under a pixel, upwards.

use super::pieces::{Pieces, Place};

/// The points of a piece are kept so many to a pixel's side.
const DENSITY: f64 = 4.0;
/// A stamp has a form for each half of a pixel that it may start in, across and down.
pub const PHASES: usize = 2;
const MAX_POINTS: usize = 40_000_000;

/// A row, and the columns from and up to which it is filled.
pub type Span = [i32; 3];

pub struct Stamp(pub [[Vec<Span>; PHASES]; PHASES]);

/// A grid of marks over a box.
struct MarkGrid {
    corner: [f64; 2],
    width: usize,
    marks: Vec<bool>,
}

impl MarkGrid {
    fn new([low, high]: [[f64; 2]; 2]) -> Self {
        let corner = low.map(|own| own.floor() - 1.0);
        let [width, height] = [0, 1].map(|k| (high[k] - corner[k]) as usize + 3);
        Self { corner, width, marks: vec![false; width * height] }
    }

    /// Says whether the point's cell was free.
    fn mark(&mut self, [x, y]: [f64; 2]) -> bool {
        let place = (y - self.corner[1]) as usize * self.width + (x - self.corner[0]) as usize;
        self.marks.get_mut(place).is_some_and(|own| !std::mem::replace(own, true))
    }

    fn spans(&self) -> Vec<Span> {
        let mut spans = Vec::new();
        for (y, row) in (self.corner[1] as i32..).zip(self.marks.chunks(self.width)) {
            let mut x = self.corner[0] as i32;
            for run in row.chunk_by(|a, b| a == b) {
                spans.extend(run[0].then_some([y, x, x + run.len() as i32]));
                x += run.len() as i32;
            }
        }
        spans
    }
}

/// The stamps of the pieces at `level`, with so many pixels to a unit of the picture. `None` if long runs make that too slow.
pub fn stamps(pieces: &Pieces, level: usize, scale: f64) -> Option<Vec<Stamp>> {
    let fine = |place: Place| [0, 1].map(|k| place[k] as f64 * pieces.unit[k] * scale * DENSITY);
    let last = (level..pieces.levels.len())
        .rfind(|&own| pieces.side(own) * scale * DENSITY > 1.0)
        .map_or(level, |own| own + 1);
    let middle = |bounds: &Option<[Place; 2]>| {
        bounds
            .iter()
            .map(|ends| ends.map(fine))
            .map(|[low, high]| [0, 1].map(|k| low[k].midpoint(high[k])))
            .collect()
    };
    let (mut clouds, mut work): (Vec<Vec<[f64; 2]>>, usize) =
        (pieces.levels[last].bounds.iter().map(middle).collect(), 0);
    for own in pieces.levels[level..last].iter().rev() {
        let mut larger = vec![Vec::new(); clouds.len()];
        for (letter, bounds) in own.bounds.iter().enumerate() {
            let (Some(bounds), step) = (bounds, fine(own.steps[letter])) else { continue };
            let mut grid = MarkGrid::new(bounds.map(fine));
            // Copies that lie far closer than the points are left out.
            let stride = (0.25 / step[0].abs().max(step[1].abs())).clamp(1.0, 1e9) as usize;
            for run in &own.parts[letter] {
                let (first, cloud) = (fine(run.first), &clouds[usize::from(run.letter)]);
                work += (run.count as usize).div_ceil(stride).checked_mul(cloud.len())?;
                (work <= MAX_POINTS).then_some(())?;
                for copy in (0..run.count).step_by(stride) {
                    let shift = [0, 1].map(|k| first[k] + f64::from(copy) * step[k]);
                    let moved = cloud.iter().map(|&[x, y]| [x + shift[0], y + shift[1]]);
                    larger[letter].extend(moved.filter(|&point| grid.mark(point)));
                }
            }
        }
        clouds = larger;
    }
    let stamp = |(cloud, bounds): (&Vec<[f64; 2]>, &Option<[Place; 2]>)| {
        Stamp(std::array::from_fn(|across| {
            std::array::from_fn(|down| {
                let shift = [across, down].map(|phase| (phase as f64 + 0.5) / PHASES as f64);
                let pixel = |point: [f64; 2]| [0, 1].map(|k| point[k] / DENSITY + shift[k]);
                let mut grid = MarkGrid::new(bounds.unwrap_or_default().map(fine).map(pixel));
                cloud.iter().for_each(|&point| _ = grid.mark(pixel(point)));
                grid.spans()
            })
        }))
    };
    Some(clouds.iter().zip(&pieces.levels[level].bounds).map(stamp).collect())
}
