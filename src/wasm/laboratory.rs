//! Balance, complexity, the balance theorem and integer vectors.

use super::words::{Prefix, open_word};
use super::{Fallible, Spec, Subject, count, open, send};
use crate::algorithm::{Directive, Letter, parse_letters, spell};
use crate::error::{ensure, within};
use crate::number::{fraction, parse_counts};
use crate::plot::Graph;
use crate::words::{
    self, Balance, BlockBounds, Discrepancy, Language, Spread, Theorem, Trial, Witness,
};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

const MAX_GRAPH_LENGTH: usize = 20;
const MAX_GRAPH_NODES: usize = 150;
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

/// The letter balance, or that of `factor` if one is given.
fn report(word: &[Letter], factor: &str) -> Fallible<Ts<BalanceReport>> {
    let factor = parse_letters(factor)?;
    let result = if factor.is_empty() {
        Balance::of_letters(word)?
    } else {
        Balance::of_factors(word, &[&factor])?
    };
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
    report(&parse_letters(letters)?, factor)
}

#[wasm_bindgen(js_name = balanceOfPoint)]
pub fn balance_of_point(
    subject: Ts<Subject>,
    prefix: Ts<Prefix>,
    factor: &str,
) -> Fallible<Ts<BalanceReport>> {
    report(&open_word(&subject, &prefix)?.0.letters, factor)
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

#[derive(Serialize, Tsify)]
pub struct Complexity {
    counts: Vec<usize>,
    /// Why the counts are only lower bounds, if they are.
    doubt: Option<String>,
}

#[wasm_bindgen]
pub fn complexity(subject: Ts<Subject>, longest: f64) -> Fallible<Ts<Complexity>> {
    let (algorithm, point) = open(&subject)?;
    let language = Language::new(&algorithm, &point, count("The longest factor length", longest)?)?;
    send(Complexity { counts: language.counts(), doubt: language.doubt })
}

#[wasm_bindgen(js_name = rauzyGraph)]
pub fn rauzy_graph(subject: Ts<Subject>, length: usize) -> Fallible<Ts<Graph>> {
    within("The length of the listed factors", length, 1, MAX_GRAPH_LENGTH)?;
    let (algorithm, point) = open(&subject)?;
    let language = Language::new(&algorithm, &point, length + 1)?;
    let factors = language.factors(length);
    ensure!(
        factors.len() <= MAX_GRAPH_NODES,
        "There are {} such factors, and {MAX_GRAPH_NODES} can be drawn: choose a shorter length.",
        factors.len()
    );
    send(Graph::new(&factors, &language.factors(length + 1)))
}

#[wasm_bindgen]
pub fn theorem(subject: Ts<Subject>) -> Fallible<Ts<Theorem>> {
    let (algorithm, point) = open(&subject)?;
    send(Theorem::new(&algorithm, &point)?)
}

#[wasm_bindgen(js_name = blockBounds)]
pub fn block_bounds(algorithm: &Spec, block: &str) -> Fallible<Ts<BlockBounds>> {
    let algorithm = algorithm.read()?;
    send(BlockBounds::new(&algorithm, &Directive::parse_word(block, &algorithm)?)?)
}

#[derive(Serialize, Tsify)]
pub struct FiniteWord {
    letters: String,
    /// As an exact fraction.
    discrepancy: String,
}

#[derive(Serialize, Tsify)]
pub struct IntegerWords {
    /// The digits that built `word`.
    digits: String,
    word: FiniteWord,
    tijdeman: FiniteWord,
}

#[wasm_bindgen(js_name = integerWords)]
pub fn integer_words(algorithm: &Spec, counts: &str) -> Fallible<Ts<IntegerWords>> {
    let (algorithm, counts) = (algorithm.read()?, parse_counts(counts)?);
    let (word, digits) = words::integer_word(&algorithm, &counts)?;
    let finite = |word: &[Letter]| FiniteWord {
        letters: spell(word),
        discrepancy: fraction(&Discrepancy::scaled_exact(word).into(), &word.len().into())
            .to_string(),
    };
    send(IntegerWords {
        digits: algorithm.abbreviate(&digits),
        word: finite(&word),
        tijdeman: finite(&words::tijdeman_word(&counts)),
    })
}

#[derive(Serialize, Tsify)]
pub struct DiscrepancyMap {
    /// Each triple, then the discrepancy of its word.
    entries: Vec<[f64; 4]>,
    spread: Spread,
}

#[wasm_bindgen(js_name = discrepancyMap)]
pub fn discrepancy_map(algorithm: &Spec, sum: usize) -> Fallible<Ts<DiscrepancyMap>> {
    let map = words::discrepancy_map(&*algorithm.read()?, sum)?;
    let entries = map
        .iter()
        .map(|(triple, value)| [triple[0] as f64, triple[1] as f64, triple[2] as f64, *value]);
    send(DiscrepancyMap {
        entries: entries.collect(),
        spread: Spread::of(map.iter().map(|entry| entry.1)),
    })
}

#[wasm_bindgen]
pub fn trial(subject: Ts<Subject>, length: usize) -> Fallible<Ts<Trial>> {
    let (algorithm, point) = open(&subject)?;
    send(Trial::new(&algorithm, &point, length)?)
}

/// The spreads of two paired samples, and of the second less the first.
#[derive(Serialize, Tsify)]
pub struct Paired([Spread; 3]);

#[wasm_bindgen]
pub fn paired(first: &[f64], second: &[f64]) -> Fallible<Ts<Paired>> {
    let differences = second.iter().zip(first).map(|(b, a)| b - a);
    send(Paired([
        Spread::of(first.iter().copied()),
        Spread::of(second.iter().copied()),
        Spread::of(differences),
    ]))
}
