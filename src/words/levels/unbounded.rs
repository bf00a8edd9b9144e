//! The eigenvalues that prove a periodic language unbalanced.
//!
//! If a letter is balanced, it has a frequency `f`, and its count less `f` times the length is bounded on
//! all factors. On the images of the letters after `n` turns, that is a linear form of the `n`-th power of
//! the period's matrix. So if no `f` hides all the eigenvalues outside the unit circle, there is no bound.

use super::tower::Tower;
use crate::algorithm::Letter;
use crate::number::{BigMatrix, parting_eigenvalues};
use dashu_int::IBig;

/// For each letter of the words, such an eigenvalue if one is found. `period` starts at the level `start`.
pub fn unbalancing(tower: &Tower, start: usize, period: &BigMatrix) -> Vec<Option<[f64; 2]>> {
    let at_start = |first: Vec<IBig>| {
        tower.letters_at(start).picked(&tower.weights(first).nth(start).unwrap_or_default())
    };
    let letters = 0..tower.all.alphabet().size() as Letter;
    let counts: Vec<_> = letters.map(|letter| at_start(tower.counting(letter))).collect();
    parting_eigenvalues(period, &counts, &at_start(vec![IBig::ONE; tower.all.letters()]))
}
