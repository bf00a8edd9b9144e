//! The overlaps from which the search starts.
//!
//! The share of the line on which the tiling differs from its copy obeys the triangle inequality in the
//! shift. So a sum of shifts loses its differences no more slowly than the slowest of them, and it is
//! enough to take the distances from one letter to its next occurrence. Those generate all distances
//! between equal tiles, once these are magnified by a power of the eigenvalue.

use super::overlaps::{Counts, OverlapSearch};
use crate::algorithm::{Directive, Letter};
use crate::limits::MAX_COORDINATES;
use crate::words::expansion::Substitutions;
use crate::words::factors::Language;
use std::collections::BTreeSet;

/// The longest factors that are listed, and the most of one length.
const MAX_LENGTH: usize = 512;
const MAX_FACTORS: usize = 10_000;

fn counts_of(word: &[Letter]) -> Counts {
    let mut counts = [0; MAX_COORDINATES];
    word.iter().for_each(|&letter| counts[usize::from(letter)] += 1);
    counts
}

/// The factors of ever greater lengths.
fn listings<'a>(
    all: Substitutions<'a>,
    period: &'a Directive,
) -> impl Iterator<Item = Vec<Vec<Letter>>> + 'a {
    let lengths = std::iter::successors(Some(2), |&own| (own < MAX_LENGTH).then_some(2 * own));
    lengths.map_while(move |length| {
        let language = Language::of_directive(all, period, None, None, length).ok()??;
        (language.doubt.is_none() && language.counts()[length - 1] <= MAX_FACTORS)
            .then(|| language.factors(length))
    })
}

/// The letter counts of the ways from a letter to its next occurrence, if it recurs in every factor that it starts.
fn returns(factors: &[Vec<Letter>], letter: Letter) -> Option<BTreeSet<Counts>> {
    let own = factors.iter().filter(|factor| factor[0] == letter);
    let ways = own.map(|factor| {
        Some(counts_of(&factor[..=factor[1..].iter().position(|&own| own == letter)?]))
    });
    ways.collect::<Option<BTreeSet<_>>>().filter(|ways| !ways.is_empty())
}

/// Admits every overlap of the tiling with its copies under those shifts. `None` if the factors are too long.
pub fn seed(search: &mut OverlapSearch, all: Substitutions, period: &Directive) -> Option<()> {
    let gauge = search.gauges[0];
    let length = |counts: &Counts| gauge.measure(counts)[0];
    let shifts = listings(all, period).find_map(|factors| {
        (0..all.letters() as Letter).find_map(|letter| returns(&factors, letter))
    })?;
    let longest = shifts.iter().map(length).fold(0.0, f64::max);
    // A factor must reach past the place to which its first tile is shifted. The factor 1.001 covers the rounding.
    let is_long = |factor: &Vec<Letter>| length(&counts_of(&factor[1..])) > 1.001 * longest;
    for factor in listings(all, period).find(|factors| factors.iter().all(is_long))? {
        for shift in &shifts {
            search.spend(1 + factor.len() / 16)?;
            let mut counts = shift.map(|count| -count);
            for &letter in &factor {
                search.admit([factor[0], letter], counts);
                counts[usize::from(letter)] += 1;
            }
        }
    }
    Some(())
}
