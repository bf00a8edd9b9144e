//! From which turn of a period on the lengths keep their proportions, within a stated error.
//!
//! Let `ℓ` be the lengths after `m` turns, and `R` the matrix of `m` more. The *box* holds the vectors
//! `ℓ·x`, entry by entry, with `max x / min x ≤ 1 + ε`. `R` turns `x` into averages of it, times the growth
//! `g` of each length. Two such averages differ by `τ·ε` at most, where `τ` is the largest distance between
//! two rows of their weights. So `R` keeps the box if `(max g / min g)·(1 + τ·ε) ≤ 1 + ε`. If it also holds
//! the next `m` turns, it holds all.

use crate::number::{BigMatrix, most_bits, quotient};
use dashu_int::IBig;

/// That `ε`. A smaller one keeps fewer states, and takes more turns.
pub const DRIFT: f64 = 1e-4;
/// Every number here is a sum of products without a negative term. It has passed fewer than a million
/// roundings, so this covers them.
const MARGIN: f64 = 1e-8;
/// A smaller length ends the search. So a term that underflows is nothing beside the sum that it is in.
const TINY: f64 = 1e-100;

type Rows = Vec<Vec<f64>>;

fn rounded(entries: &[IBig], bits: usize) -> Vec<f64> {
    entries.iter().map(|entry| quotient(entry, &(IBig::ONE << bits))).collect()
}

fn times(form: &[f64], rows: &Rows) -> Vec<f64> {
    (0..form.len()).map(|j| form.iter().zip(rows).map(|(own, row)| own * row[j]).sum()).collect()
}

fn largest<'a>(values: impl IntoIterator<Item = &'a f64>) -> f64 {
    values.into_iter().fold(0.0, |most, &own| own.max(most))
}

/// `max x / min x` for `later = lengths·x`.
fn spread(later: &[f64], lengths: &[f64]) -> f64 {
    let ratios = || later.iter().zip(lengths).map(|(a, b)| a / b);
    ratios().fold(0.0, f64::max) / ratios().fold(f64::MAX, f64::min)
}

fn keeps_box(lengths: &[f64], power: &Rows, is_inside: impl FnOnce() -> bool) -> bool {
    let later = times(lengths, power);
    let weight = |of: usize, from: usize| lengths[from] * power[from][of] / later[of];
    let letters = 0..lengths.len();
    let distance = |a: usize, b: usize| -> f64 {
        letters.clone().map(|from| (weight(a, from) - weight(b, from)).max(0.0)).sum()
    };
    let distances = letters.clone().flat_map(|a| letters.clone().map(move |b| (a, b)));
    let tau = distances.map(|(a, b)| distance(a, b)).fold(0.0, f64::max);
    later.iter().all(|&own| own > TINY)
        && spread(&later, lengths) * (1.0 + tau * DRIFT) + MARGIN <= 1.0 + DRIFT
        && is_inside()
}

/// The least such `m`, up to `most`. `lengths` are those before the first turn.
pub fn settling_turns(lengths: &[IBig], period: &BigMatrix, most: usize) -> Option<usize> {
    let step: Rows = period.rows().map(|row| rounded(row, period.bits())).collect();
    let scaled =
        |own: Vec<f64>| -> Vec<f64> { own.iter().map(|entry| entry / largest(&own)).collect() };
    let next = |own: &Vec<f64>| Some(scaled(times(own, &step)));
    let first = rounded(lengths, most_bits(lengths));
    let turns: Vec<Vec<f64>> =
        std::iter::successors(Some(first), next).take(2 * most + 1).collect();
    let is_sound = |turn: &Vec<f64>| turn.iter().all(|&own| own > TINY);
    let sound = turns.iter().take_while(|turn| is_sound(turn)).count();
    let mut power = step.clone();
    (1..=sound.saturating_sub(1) / 2).find(|&m| {
        let is_inside =
            || turns[m..2 * m].iter().all(|own| spread(own, &turns[m]) + MARGIN <= 1.0 + DRIFT);
        let holds = keeps_box(&turns[m], &power, is_inside);
        power = power.iter().map(|row| times(row, &step)).collect();
        let scale = largest(power.iter().flatten());
        power.iter_mut().flatten().for_each(|entry| *entry /= scale);
        holds
    })
}
