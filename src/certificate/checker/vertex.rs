//! `F` at single points, in floats.

use super::field::CheckedField;
use super::term::{BranchTerm, direction};
use crate::algorithm::Model;
use crate::number::logarithm;
use bytemuck::cast;
use wide::f64x2;

/// Adding this rounds a small number to a whole one, and leaves that in the low bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// The vectors of some turns, two by two.
pub fn directions(turns: &[f64]) -> Vec<[f64x2; 2]> {
    let both = |pair: &[f64]| {
        f64x2::transpose([pair[0], pair[pair.len() - 1]].map(|turn| direction(turn).into()))
    };
    turns.chunks(2).map(both).collect()
}

/// `F` at one place and each of the directions.
pub fn values(
    model: &Model,
    u: &CheckedField,
    place: [f64; 2],
    directions: &[[f64x2; 2]],
) -> Vec<f64x2> {
    let tangent = [[1.0, 0.0], [0.0, 1.0]];
    let own = BranchTerm { weight: -BranchTerm::density(model, place), place, tangent };
    let (mut values, half) = (vec![f64x2::ZERO; directions.len()], 0.5 * u.cells[2] as f64);
    for term in BranchTerm::all(model, place).chain([own]) {
        let mut fibre = u.fibre(term.place);
        for (value, &[x, y]) in values.iter_mut().zip(directions) {
            let [alpha, beta] = term.tangent.map(|row| row[0] * x + row[1] * y);
            // The new turn, in cells: `f` is its place in the cell.
            let position = half - half * (alpha.flip_signs(beta) / (alpha.abs() + beta.abs()));
            let rounded = (position - 0.5) + ROUNDER;
            let (f, [first, _, second, _]) =
                (position - (rounded - ROUNDER), cast::<_, [i32; 4]>(rounded));
            let (first, second) = (fibre.cell(first), fibre.cell(second));
            let [a, b, c] = [0, 1, 2].map(|k| f64x2::new([first[k], second[k]]));
            let spline = (a + b) + f * (2.0 * (b - a) + f * ((c - b) - (b - a)));
            *value += (logarithm(alpha * alpha + beta * beta) + spline) * (0.5 * term.weight);
        }
    }
    values
}
