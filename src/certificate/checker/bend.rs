//! How far `F` can lie from its multilinear interpolant on each box over one cell of places.

use super::field::{CheckedField, Hull};
use super::interval::Interval;
use super::jet::Jet;
use super::term::{BranchTerm, direction, turn_of};
use crate::algorithm::Model;
use std::array::from_fn;

/// Far more than the rounding error of a place, a vector or a turn.
const MARGIN: f64 = 1e-9;

/// `u(r, t, turn)` by the chain rule, from its derivatives in the order of `ORDERS`.
#[inline(always)]
fn composed([u, s, ss, r, rs, t, ts, rr, rt, tt]: [Interval; 10], inner: [&Jet; 3]) -> Jet {
    let along = |[x, y, z]: [Interval; 3]| r * x + t * y + s * z;
    let second = |d: usize| {
        let [x, y, z] = inner.map(|jet| jet.first[d]);
        along(inner.map(|jet| jet.second[d]))
            + (rr * x.square() + tt * y.square() + ss * z.square())
            + (rt * (x * y) + rs * (x * z) + ts * (y * z)).scaled(2.0)
    };
    let first = from_fn(|d| along(inner.map(|jet| jet.first[d])));
    Jet { value: u, first, second: from_fn(second) }
}

/// `α·a + β·b` for the direction `(α, β)`, which is linear along the third axis and constant along the
/// others. `a` and `b` do not depend on the direction.
#[inline(always)]
fn combined([a, b]: &[Jet; 2], [alpha, beta]: &[Jet; 2]) -> Jet {
    let mixed = |a: Interval, b: Interval| a * alpha.value + b * beta.value;
    let turning = a.value * alpha.first[2] + b.value * beta.first[2];
    let [r, t] = [0, 1].map(|d| (mixed(a.first[d], b.first[d]), mixed(a.second[d], b.second[d])));
    Jet {
        value: mixed(a.value, b.value),
        first: [r.0, t.0, turning],
        second: [r.1, t.1, Interval::default()],
    }
}

/// Bounds of the pure second derivatives of `F` on each box over the cell `[i, j]`.
pub fn bends(model: &Model, u: &CheckedField, cell: [usize; 2]) -> Vec<[Interval; 3]> {
    let place = [0, 1].map(|d| Jet::coordinate(d, cell[d], u.cells[d]));
    let centres = BranchTerm::all(model, place.map(|jet| jet.value.middle));
    let with_hull = |(term, centre): (BranchTerm<Jet>, BranchTerm<f64>)| {
        let hull = u.hull(from_fn(|d| {
            let cell = |end: f64| ((end * u.cells[d] as f64) as usize).min(u.cells[d] - 1);
            let [low, high] = term.place[d].value.ends();
            cell(low - MARGIN)..=cell(high + MARGIN)
        }));
        (term, centre.tangent, hull)
    };
    let terms: Vec<(_, _, Hull)> =
        BranchTerm::all(model, place).zip(centres).map(with_hull).collect();
    let (density, own) =
        (BranchTerm::density(model, place), u.hull(cell.map(|index| index..=index)));

    // A function is within its slopes times half the sides of its value at the centre of the box.
    let halves = u.cells.map(|cells| 0.5 / cells as f64);
    let reach =
        |jet: &Jet| (0..3).map(|d| jet.first[d].magnitude() * halves[d]).sum::<f64>() + MARGIN;

    let turns = u.cells[2];
    let on_box = |k: usize| {
        // The number of cells is even, so `|α|` has no kink inside one.
        let (turn, one) = (Jet::coordinate(2, k, turns), Jet::from(1.0));
        let alpha = one - (turn + turn);
        let v = [alpha, if 2 * k < turns { one - alpha } else { one + alpha }];
        let start = Jet::polar(v)[0] + composed(own.on(k, 1), [&place[0], &place[1], &turn]);
        let mut total = (density * start).second.map(|bend| bend.scaled(-1.0));

        let [x, y] = direction(turn.value.middle);
        for (term, at_centre, hull) in &terms {
            let image = at_centre.map(|row| row[0] * x + row[1] * y);
            let [log, turned] = Jet::polar(from_fn(|row| {
                let jet = combined(&term.tangent[row], &v);
                Jet { value: Interval::around(image[row], reach(&jet)), ..jet }
            }));
            // A reach of 1 covers every turn, so it is right for NaN too.
            let (centre, reach) = (turn_of(image), reach(&turned).min(1.0));
            let [first, last] =
                [-reach, reach].map(|offset| ((centre + offset + 2.0) * turns as f64) as usize);
            let derivatives = hull.on(first % turns, last - first + 1);
            let norm = log + composed(derivatives, [&term.place[0], &term.place[1], &turned]);
            let bends = (term.weight * norm).second;
            total = from_fn(|d| total[d] + bends[d]);
        }
        total
    };
    (0..turns).map(on_box).collect()
}
