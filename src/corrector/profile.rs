//! `R` at one place in many directions at once, in single precision.

use super::spline::{Spline, basis};
use crate::algorithm::Chain;
use bytemuck::cast;
use std::f32::consts::{FRAC_1_SQRT_2, LN_2};
use wide::{f32x4, i32x4};

type TangentMap = [[f64; 2]; 2];

const IDENTITY: TangentMap = [[1.0, 0.0], [0.0, 1.0]];

pub struct Profiler<'a> {
    chain: &'a Chain,
    /// `(α, β)` at evenly spaced turns, each in the middle of its share.
    directions: Vec<[f32x4; 2]>,
    /// The spline's coefficients along the turn at one place, with the first few repeated.
    fibre: Vec<f32>,
    values: Vec<f32x4>,
}

/// `ln x` within a few roundings, by the series of `2·atanh((m - 1)/(m + 1))`.
#[inline(always)]
fn ln(x: f32x4) -> f32x4 {
    let floor = i32x4::splat(FRAC_1_SQRT_2.to_bits() as i32);
    let shifted = cast::<_, i32x4>(x) - floor;
    let m: f32x4 = cast((shifted & i32x4::splat((1 << 23) - 1)) + floor);
    let z = (m - 1.0) / (m + 1.0);
    let square = z * z;
    let series = 2.0 + square * (2.0 / 3.0 + square * (2.0 / 5.0 + square * (2.0 / 7.0)));
    f32x4::from_i32x4(shifted >> 23) * LN_2 + z * series
}

impl<'a> Profiler<'a> {
    /// For `count` directions, a multiple of 4.
    pub fn new(chain: &'a Chain, count: usize) -> Self {
        let quad = |first: usize| {
            let alpha = [0, 1, 2, 3].map(|k| 1.0 - (2 * (first + k) + 1) as f32 / count as f32);
            [f32x4::new(alpha), 1.0 - f32x4::new(alpha).abs()]
        };
        let directions = (0..count).step_by(4).map(quad).collect();
        Self { chain, directions, fibre: Vec::new(), values: vec![f32x4::ZERO; count / 4] }
    }

    /// `R` in each direction.
    pub fn at(&mut self, u: &Spline, place: [f64; 2]) -> &[f32] {
        self.followed(u, place, 1.0)
    }

    /// The sum of `R` along the corner's branch, weighted by the chance of staying on it, until that
    /// is `least` or less. That branch is nearly neutral, so its single steps change little.
    pub fn followed(&mut self, u: &Spline, mut place: [f64; 2], least: f64) -> &[f32] {
        self.values.fill(f32x4::ZERO);
        self.add(u, -1.0, place, IDENTITY);
        let (mut staying, mut product) = (1.0, IDENTITY);
        loop {
            let after = |last: TangentMap| {
                last.map(|row| [0, 1].map(|k| row[0] * product[0][k] + row[1] * product[1][k]))
            };
            let moves = self.chain.moves(place);
            for step in &moves[1..self.chain.len()] {
                self.add(u, staying * step.chance, step.place, after(step.tangent));
            }
            (staying, place, product) =
                (staying * moves[0].chance, moves[0].place, after(moves[0].tangent));
            if least >= 1.0 || staying <= least {
                self.add(u, staying, place, product);
                return bytemuck::cast_slice(&self.values);
            }
        }
    }

    /// Adds `weight · N(place, tangent · v)` for each direction `v`.
    fn add(&mut self, u: &Spline, weight: f64, [r, t]: [f64; 2], tangent: TangentMap) {
        let [(i, down), (j, across)] = [basis(r, u.cells[0]), basis(t, u.cells[1])];
        self.fibre.clear();
        self.fibre.resize(u.cells[2], 0.0);
        for (a, down) in down.into_iter().enumerate() {
            let [p, q, s] = across.map(|across| (down * across) as f32);
            let rows = u.row(i + a, j).iter().zip(u.row(i + a, j + 1)).zip(u.row(i + a, j + 2));
            for (slot, ((x, y), z)) in self.fibre.iter_mut().zip(rows) {
                *slot += p * x + q * y + s * z;
            }
        }
        self.fibre.extend_from_within(..4);

        let [[a, b], [c, d]] = tangent.map(|row| row.map(|entry| f32x4::splat(entry as f32)));
        let half = f32x4::splat(0.5 * u.cells[2] as f32);
        for (value, &[x, y]) in self.values.iter_mut().zip(&self.directions) {
            let (alpha, beta) = (a * x + b * y, c * x + d * y);
            let position = half - half * alpha.flip_signs(beta) / (alpha.abs() + beta.abs());
            // Adding 2²³ rounds to a whole number, and leaves that in the low bits.
            let rounded = (position.fast_max(f32x4::splat(0.5)) - 0.5) + 8_388_608.0;
            let f = position - (rounded - 8_388_608.0);
            let cells = (cast::<_, i32x4>(rounded) & i32x4::splat(0xffff)).to_array();
            let [first, second, third, _] = f32x4::transpose(cells.map(|cell| {
                let cell = (cell as usize).min(self.fibre.len() - 4);
                f32x4::new(self.fibre[cell..cell + 4].try_into().unwrap_or_default())
            }));
            let rise = second - first;
            let spline = 0.5 * (first + second) + f * (rise + 0.5 * f * (third - second - rise));
            *value += (spline + 0.5 * ln(alpha * alpha + beta * beta)) * weight as f32;
        }
    }
}
