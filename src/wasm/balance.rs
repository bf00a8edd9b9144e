//! The balance of words and of their images.

use super::words::{Prefix, open_word};
use super::{Fallible, Spec, Subject, send, watched};
use crate::algorithm::{Letter, parse_letters, spell};
use crate::error::within;
use crate::syntax::Alphabet;
use crate::words::{Balance, Witness};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

const MAX_GROWTH_LETTERS: usize = 10_000;

#[derive(Serialize, Tsify)]
pub struct BalanceReport {
    balance: usize,
    witness: Option<Witness>,
    /// The number of letters examined.
    length: usize,
    /// `[n, least, greatest]` of the imbalance over stretches of window lengths that end at `n`.
    profile: Vec<[usize; 3]>,
}

/// The letter balance, or that of `factor` if one is given. That is read in the word's alphabet.
fn report(word: &[Letter], alphabet: Alphabet, factor: &str) -> Fallible<Ts<BalanceReport>> {
    let factor = alphabet.read(factor)?.0;
    let result = watched(|| match factor.is_empty() {
        true => Balance::of_letters(word),
        false => Balance::of_factors(word, &[&factor]),
    })?;
    send(BalanceReport {
        profile: result.profile(),
        balance: result.balance,
        witness: result.witness,
        length: word.len(),
    })
}

/// A typed word with nothing but its letters, of which it may have `most`.
#[wasm_bindgen(js_name = checkLetters)]
pub fn check_letters(letters: &str, most: usize) -> Fallible<String> {
    let word = parse_letters(letters)?;
    within("The number of letters", word.len(), 0, most)?;
    Ok(spell(&word))
}

#[wasm_bindgen(js_name = balanceOfLetters)]
pub fn balance_of_letters(letters: &str, factor: &str) -> Fallible<Ts<BalanceReport>> {
    let (word, alphabet) = Alphabet::FromOne.read(letters)?;
    report(&word, alphabet, factor)
}

#[wasm_bindgen(js_name = balanceOfPoint)]
pub fn balance_of_point(
    subject: Ts<Subject>,
    prefix: Ts<Prefix>,
    factor: &str,
) -> Fallible<Ts<BalanceReport>> {
    report(&open_word(&subject, &prefix)?.0.letters, Alphabet::FromOne, factor)
}

/// The balance of a word, then that of its image under each substitution.
#[wasm_bindgen(js_name = balanceGrowth)]
pub fn balance_growth(algorithm: &Spec, letters: &str) -> Fallible<Vec<usize>> {
    let (algorithm, word) = (algorithm.read()?, parse_letters(letters)?);
    within("The number of letters", word.len(), 1, MAX_GROWTH_LETTERS)?;
    let images = algorithm.branches.iter().map(|branch| branch.substitution.apply(&word));
    std::iter::once(word.clone())
        .chain(images)
        .map(|word| Ok(Balance::of_letters(&word)?.balance))
        .collect()
}
