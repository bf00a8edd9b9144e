//! One pass over a corrector's cells, and the measure of how good it is.

use super::profile::Profiler;
use super::spline::Spline;
use crate::algorithm::Chain;

/// The corner's branch is followed until the chance of staying on it is this.
const STAYING: f64 = 0.4;
/// Two Fibonacci numbers, for a lattice of places.
const LATTICE: [usize; 2] = [233, 377];

/// Adds to each coefficient the value of `R` at its cell's centre, less the mean over the directions.
pub fn sweep(chain: &Chain, u: &mut Spline) {
    let [rs, ts, turns] = u.cells;
    let (mut profiler, mut change) = (Profiler::new(chain, turns), vec![0.0; turns]);
    for (i, j) in (0..rs).flat_map(|i| (0..ts).map(move |j| (i, j))) {
        let place = [(i as f64 + 0.5) / rs as f64, (j as f64 + 0.5) / ts as f64];
        change.copy_from_slice(profiler.followed(u, place, STAYING));
        let mean = change.iter().sum::<f32>() / turns as f32;
        // The centre of cell k is that of coefficient k + 1.
        change.rotate_right(1);
        u.row_mut(i + 1, j + 1).iter_mut().zip(&change).for_each(|(own, r)| *own += r - mean);
    }
    for i in 1..=rs {
        extrapolate(u, [0, 1, 2, 3].map(|j| (i, j)));
        extrapolate(u, [0, 1, 2, 3].map(|j| (i, ts + 1 - j)));
    }
    for j in 0..ts + 2 {
        extrapolate(u, [0, 1, 2, 3].map(|i| (i, j)));
        extrapolate(u, [0, 1, 2, 3].map(|i| (rs + 1 - i, j)));
    }
}

/// Sets the first row, which lies outside the square, by the parabola through the other three.
fn extrapolate(u: &mut Spline, [outer, rows @ ..]: [(usize, usize); 4]) {
    for k in 0..u.cells[2] {
        let [a, b, c] = rows.map(|(i, j)| u.row(i, j)[k]);
        u.row_mut(outer.0, outer.1)[k] = 3.0 * (a - b) + c;
    }
}

/// The gap `∫ (max R - min R) dμ`, within a few percent.
pub fn gap(chain: &Chain, u: &Spline) -> f64 {
    let ([stride, count], mut profiler) = (LATTICE, Profiler::new(chain, 3 * u.cells[2]));
    let spread = |k: usize| {
        let place = [k, k * stride % count].map(|index| (index as f64 + 0.5) / count as f64);
        let values = profiler.at(u, place).iter();
        let [low, high] = values.fold([f32::MAX, f32::MIN], |[a, b], &x| [a.min(x), b.max(x)]);
        f64::from(high - low) * chain.density(place)
    };
    (0..count).map(spread).sum::<f64>() / count as f64
}
