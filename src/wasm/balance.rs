//! The balance of words and of their images.

use super::words::{Prefix, open_word};
use super::{Fallible, Spec, Subject, send, watched};
use crate::algorithm::{Letter, parse_letters};
use crate::error::{ensure, within};
use crate::limits::MAX_GROWTH_LETTERS;
use crate::syntax::Alphabet;
use crate::words::{Balance, Witness};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
pub struct BalanceReport {
    balance: usize,
    witness: Option<Witness>,
    /// The number of letters examined.
    length: usize,
    /// `[n, least, greatest]` of the imbalance over stretches of window lengths that end at `n`.
    profile: Vec<[usize; 3]>,
}

/// The letter balance, or that of `factor` if one is given. That is read in `typed`, and the witnesses
/// are written in `shown`.
fn report(
    word: &[Letter],
    [typed, shown]: [&Alphabet; 2],
    factor: &str,
) -> Fallible<Ts<BalanceReport>> {
    let factor = typed.read(factor)?.0;
    let result = watched(|| match factor.is_empty() {
        true => Balance::of_letters(word),
        false => Balance::of_factors(word, &[&factor]),
    })?;
    send(BalanceReport {
        profile: result.profile(),
        balance: result.balance,
        witness: result.witness.map(|witness| witness.respelled(shown)),
        length: word.len(),
    })
}

/// A typed word with nothing but its letters, of which it may have `most`. It is read over
/// `alphabet` if it can be.
#[wasm_bindgen(js_name = checkLetters)]
pub fn check_letters(letters: &str, most: usize, alphabet: Ts<Alphabet>) -> Fallible<String> {
    let alphabet = alphabet.to_rust()?;
    let word = alphabet.read(letters)?.0;
    within("The number of letters", word.len(), 0, most)?;
    Ok(alphabet.spell(&word))
}

#[wasm_bindgen(js_name = balanceOfLetters)]
pub fn balance_of_letters(letters: &str, factor: &str) -> Fallible<Ts<BalanceReport>> {
    let (word, alphabet) = Alphabet::from_one(3).read(letters)?;
    report(&word, [&alphabet, &Alphabet::from_one(3)], factor)
}

#[wasm_bindgen(js_name = balanceOfPoint)]
pub fn balance_of_point(
    subject: Ts<Subject>,
    prefix: Ts<Prefix>,
    factor: &str,
) -> Fallible<Ts<BalanceReport>> {
    let (word, source) = open_word(&subject, &prefix)?;
    report(&word.letters, [&source.all().alphabet(); 2], factor)
}

/// The balance of a word, then that of its image under each substitution.
#[wasm_bindgen(js_name = balanceGrowth)]
pub fn balance_growth(algorithm: &Spec, letters: &str) -> Fallible<Vec<usize>> {
    let (algorithm, word) = (algorithm.read()?, parse_letters(letters)?);
    within("The number of letters", word.len(), 1, MAX_GROWTH_LETTERS)?;
    ensure!(
        word.iter().all(|&letter| letter < 3),
        "The substitutions are on the letters 1, 2 and 3."
    );
    let images = algorithm
        .table_for("The growth of the balance")?
        .branches
        .iter()
        .map(|branch| branch.substitution.apply(&word));
    std::iter::once(word.clone())
        .chain(images)
        .map(|word| Ok(Balance::of_letters(&word)?.balance))
        .collect()
}
