//! The hypothesis of the paper's balance theorem, checked on a directive sequence.

use super::projection::plane_norm;
use crate::algorithm::{Algorithm, Digit, Directive};
use crate::error::{Result, ensure};
use crate::number::{Matrix, fraction};
use crate::orbit::{End, Orbit, Point};
use dashu_int::IBig;
use serde::Serialize;
use tsify::Tsify;

/// The digits that are searched when the sequence is not known to be periodic.
const SEARCHED: usize = 2000;
const SHOWN: usize = 240;
const BLOCK_LENGTH: usize = 27;
const HOLE: Digit = Digit::listed(3);

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Theorem {
    /// The first digits.
    pub digits: Vec<u8>,
    /// Where `(σ1σ2σ3)⁹` starts among them.
    pub occurrences: Vec<usize>,
    /// The block's density as a fraction: in the limit if `applies` is known, else in `searched` digits.
    pub density: String,
    pub searched: usize,
    /// Whether the density is positive; known for eventually periodic sequences alone.
    pub applies: Option<bool>,
    /// Why the digits stop, if they do.
    pub end: Option<End>,
    /// Whether they are independent and random, so that every block has a positive density almost surely.
    pub drawn: bool,
    /// Whether every tail has a positive product; known for eventually periodic sequences alone.
    pub primitive: Option<bool>,
    /// The fewest first digits with a positive product.
    pub positive_after: Option<usize>,
    /// The first blocks `σ4^k σi`, each with the letter in which all its images end.
    pub blocks: Vec<(String, u8)>,
    /// Whether the sequence ends in `4^inf`, which no blocking makes proper.
    pub unblocked: bool,
    /// The norm of `B[0,n)` on the plane orthogonal to its column sums, for `n = 0, 1, …`.
    pub norms: Vec<f64>,
}

fn occurrences(digits: &[Digit]) -> impl Iterator<Item = usize> {
    let is_block =
        |window: &[Digit]| window.iter().enumerate().all(|(k, digit)| digit.index() == k % 3);
    digits
        .windows(BLOCK_LENGTH)
        .enumerate()
        .filter(move |(_, window)| is_block(window))
        .map(|(start, _)| start)
}

/// The number of first digits whose product is positive.
fn positive_after(algorithm: &Algorithm, digits: impl Iterator<Item = Digit>) -> Option<usize> {
    let mut pattern = Matrix::<i64>::identity();
    let mut patterns = digits.map(|digit| {
        pattern = pattern.then(&algorithm.rule.branch(&digit).matrix).map(|entry| entry.signum());
        pattern
    });
    patterns.position(|pattern| pattern.is_positive()).map(|index| index + 1)
}

impl Theorem {
    pub fn new(algorithm: &Algorithm, point: &Point) -> Result<Self> {
        ensure!(
            algorithm.has_theorem(),
            "The theorem is about the substitutions of Reverse, so it is shown for Reverse and Arnoux-Rauzy alone."
        );
        let (directive, end): (Directive, _) = match point.directive() {
            Some(directive) => (directive.clone(), None),
            None => Orbit::new(algorithm, point, SEARCHED)
                .map(|orbit| (orbit.directive(), orbit.end))?,
        };
        let period = Some(&directive.period).filter(|period| !period.is_empty());
        let cycled = |length: usize| directive.period.iter().cloned().cycle().take(length);
        let (count, searched) = match period {
            Some(period) => (
                occurrences(&cycled(period.len() + BLOCK_LENGTH - 1).collect::<Vec<_>>()).count(),
                period.len(),
            ),
            None => (occurrences(&directive.prefix).count(), directive.prefix.len()),
        };
        let digits: Vec<Digit> = directive.digits().take(SHOWN).collect();
        let blocks = digits
            .split_inclusive(|digit| *digit != HOLE)
            .filter(|block| block[block.len() - 1] != HOLE)
            .take(16)
            .map(|block| {
                let last =
                    |letter: u8, digit: &Digit| algorithm.rule.substitution(digit).ends(letter)[1];
                (algorithm.rule.spell(block), block.iter().rev().fold(0, last) + 1)
            });
        let products = digits.iter().scan(Matrix::<IBig>::identity(), |product, digit| {
            let next = product.then(&algorithm.rule.branch(digit).matrix);
            Some(std::mem::replace(product, next))
        });
        // A primitive 3 × 3 matrix has a positive fifth power (Wielandt).
        let horizon = directive.prefix.len() + 5 * directive.period.len();
        Ok(Self {
            occurrences: occurrences(
                &directive.digits().take(SHOWN + BLOCK_LENGTH - 1).collect::<Vec<_>>(),
            )
            .collect(),
            density: fraction(&count.into(), &searched.max(1).into()).to_string(),
            searched,
            end,
            drawn: point.is_directed() && period.is_none(),
            applies: period.map(|_| count > 0),
            primitive: period
                .map(|period| positive_after(algorithm, cycled(5 * period.len())).is_some()),
            positive_after: positive_after(algorithm, directive.digits().take(horizon)),
            blocks: blocks.collect(),
            unblocked: period.is_some_and(|period| period.iter().all(|digit| *digit == HOLE)),
            norms: products
                .map(|product| plane_norm(&product, &product.column_sums()).to_f64_fast())
                .collect(),
            digits: algorithm.rule.encode(&digits),
        })
    }
}
