//! `u` as data: any coefficients of a quadratic B-spline in `r`, `t` and the turn.

use super::interval::Interval;
use crate::error::{Result, ensure, within};
use std::ops::RangeInclusive;

const UNIT: f64 = 1.0 / (1 << 22) as f64;
/// So `|u| ≤ 16`, and second differences fit 32 bits.
const MAX_COEFFICIENT: u32 = 1 << 26;
const MAX_CELLS: usize = 1024;

/// How often each derivative is taken along each axis. Those that share the first two are in a row.
pub const ORDERS: [[usize; 3]; 10] = [
    [0, 0, 0],
    [0, 0, 1],
    [0, 0, 2],
    [1, 0, 0],
    [1, 0, 1],
    [0, 1, 0],
    [0, 1, 1],
    [2, 0, 0],
    [1, 1, 0],
    [0, 2, 0],
];
const STENCILS: [&[i32]; 3] = [&[1], &[-1, 1], &[1, -2, 1]];

#[derive(Clone, Copy)]
pub struct CheckedField<'a> {
    pub cells: [usize; 3],
    words: &'a [[u8; 4]],
}

/// `u` along the turn, at one place.
pub struct Fibre<'a> {
    /// Nine rows of coefficients, with their weights.
    rows: [(&'a [[u8; 4]], f64); 9],
    /// The cell that was read last, and its three coefficients.
    last: (i32, [f64; 3]),
}

/// Over some cells of places, the least and the largest differences of each order, along the turn.
pub struct Hull {
    ends: [[Vec<i32>; 2]; 10],
    /// From differences to derivatives.
    scales: [f64; 10],
}

/// The cell of `x`, or the nearest one, and the weights of its three coefficients.
#[inline(always)]
fn basis(x: f64, cells: usize) -> (usize, [f64; 3]) {
    let position = x * cells as f64;
    let cell = (position as usize).min(cells - 1);
    let f = position - cell as f64;
    (cell, [0.5 * (1.0 - f) * (1.0 - f), 0.5 + f * (1.0 - f), 0.5 * f * f])
}

impl<'a> CheckedField<'a> {
    pub fn new(cells: [usize; 3], bytes: &'a [u8]) -> Result<Self> {
        for count in cells {
            within("The corrector's number of cells", count, 8, MAX_CELLS)?;
        }
        ensure!(cells[2].is_multiple_of(2), "The corrector needs an even number of directions.");
        let due = 4 * ((cells[0] + 2) * (cells[1] + 2)) as u64 * cells[2] as u64;
        ensure!(bytes.len() as u64 == due, "The corrector has {} bytes, not {due}.", bytes.len());
        let words = bytes.as_chunks().0;
        let largest = words.iter().map(|&word| i32::from_le_bytes(word).unsigned_abs()).max();
        ensure!(largest <= Some(MAX_COEFFICIENT), "The corrector has a coefficient above 16.");
        Ok(Self { cells, words })
    }

    fn row(&self, i: usize, j: usize) -> &'a [[u8; 4]] {
        &self.words[(i * (self.cells[1] + 2) + j) * self.cells[2]..][..self.cells[2]]
    }

    pub fn fibre(&self, [r, t]: [f64; 2]) -> Fibre<'a> {
        let [(i, down), (j, across)] = [basis(r, self.cells[0]), basis(t, self.cells[1])];
        let row = |k: usize| (self.row(i + k / 3, j + k % 3), down[k / 3] * across[k % 3] * UNIT);
        Fibre { rows: std::array::from_fn(row), last: (-2, [0.0; 3]) }
    }

    /// On a cell, a derivative of a B-spline is a weighted mean of differences of its coefficients:
    /// of three along an axis, less one for each time that it is taken along that axis.
    pub fn hull(&self, [rs, ts]: [RangeInclusive<usize>; 2]) -> Hull {
        let turns = self.cells[2];
        let mut ends = ORDERS.map(|_| [vec![i32::MAX; turns], vec![i32::MIN; turns]]);
        let mut line = vec![0; turns + 2];
        for (first, &[a, b, _]) in ORDERS.iter().enumerate().filter(|(_, order)| order[2] == 0) {
            for i in *rs.start()..=rs.end() + 2 - a {
                for j in *ts.start()..=ts.end() + 2 - b {
                    line.fill(0);
                    for (i, down) in (i..).zip(STENCILS[a]) {
                        for (j, across) in (j..).zip(STENCILS[b]) {
                            for (sum, &word) in line.iter_mut().zip(self.row(i, j)) {
                                *sum += down * across * i32::from_le_bytes(word);
                            }
                        }
                    }
                    line.copy_within(..2, turns);
                    for (c, [low, high]) in ends[first..][..3 - a - b].iter_mut().enumerate() {
                        if c > 0 {
                            (0..turns + 2 - c).for_each(|k| line[k] = line[k + 1] - line[k]);
                        }
                        for ((low, high), &value) in low.iter_mut().zip(high).zip(&line) {
                            (*low, *high) = (value.min(*low), value.max(*high));
                        }
                    }
                }
            }
        }
        let scale = |order: [usize; 3]| {
            (0..3).map(|d| self.cells[d].pow(order[d] as u32) as f64).product::<f64>() * UNIT
        };
        Hull { ends, scales: ORDERS.map(scale) }
    }
}

impl Fibre<'_> {
    #[inline(always)]
    fn coefficient(&self, k: usize) -> f64 {
        let turns = self.rows[0].0.len();
        let k = if k < turns { k } else { k - turns };
        let term = |a: usize| self.rows[a].1 * f64::from(i32::from_le_bytes(self.rows[a].0[k]));
        (term(0) + term(1) + term(2))
            + (term(3) + term(4) + term(5))
            + (term(6) + term(7) + term(8))
    }

    /// The three coefficients of a cell, which may be the one past the last.
    #[inline(always)]
    pub fn cell(&mut self, cell: i32) -> [f64; 3] {
        let ((before, [a, b, c]), k) = (self.last, cell as usize);
        let own = match cell - before {
            0 => return [a, b, c],
            1 => [b, c, self.coefficient(k + 2)],
            -1 => [self.coefficient(k), a, b],
            _ => [self.coefficient(k), self.coefficient(k + 1), self.coefficient(k + 2)],
        };
        self.last = (cell, own);
        own
    }
}

impl Hull {
    /// Each derivative of [`ORDERS`] on `count` cells of the turn, from `first` on and round the circle.
    pub fn on(&self, first: usize, count: usize) -> [Interval; 10] {
        std::array::from_fn(|index| {
            let [low, high] = &self.ends[index];
            let (mut least, mut most, mut k) = (i32::MAX, i32::MIN, first);
            for _ in ORDERS[index][2]..count + 2 {
                (least, most) = (least.min(low[k]), most.max(high[k]));
                k = if k + 1 < low.len() { k + 1 } else { 0 };
            }
            let scale = self.scales[index];
            Interval::between(f64::from(least) * scale, f64::from(most) * scale)
        })
    }
}
