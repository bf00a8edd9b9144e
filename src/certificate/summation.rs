//! What is to be summed, and its division by prefix and symmetry.

use super::method::{Method, Norm};
use super::oscillation::Oscillation;
use super::paper::Paper;
use super::tree::{Node, guess_count, sum};
use crate::algorithm::{Algorithm, Digit, Directive};
use crate::error::{Result, ensure, error, within};
use crate::limits::{MAX_CUTOFF, MAX_SUM_DEPTH};
use crate::random::Random;
use serde::{Deserialize, Serialize};
use std::f64::consts::PI;

const PREFIX_LENGTH: usize = 5;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Summation {
    pub algorithm: String,
    pub method: Method,
    pub depth: usize,
    pub norm: Norm,
    /// For `oscillation`: a cylinder with less than `2^-cutoff` of the area is followed only three
    /// levels further. 0 follows every cylinder to the full depth.
    pub cutoff: usize,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Part {
    pub prefix: String,
    /// The number of prefixes that have this sum by symmetry.
    pub copies: usize,
    pub sum: f64,
}

/// The digits of a typed word, as places in the algorithm's table.
pub fn places(word: &str, algorithm: &Algorithm) -> Result<Vec<u8>> {
    Ok(Directive::parse_word(word, algorithm)?.iter().map(|digit| digit.index() as u8).collect())
}

impl Summation {
    /// Whether the sum runs over sorted cylinders. The oscillation bound always uses the unsorted
    /// ones, since the two algorithms have the same exponents.
    pub fn is_sorted(&self) -> bool {
        self.method == Method::Paper && self.algorithm == "sorted-reverse"
    }

    /// The algorithm whose cylinders are summed, once the job is known to be within its limits.
    pub fn summed_algorithm(&self) -> Result<Algorithm> {
        ensure!(
            matches!(self.algorithm.as_str(), "reverse" | "sorted-reverse"),
            Unsupported,
            "The proof needs the invariant density and the matrices of Reverse, so it applies to reverse and sorted-reverse alone."
        );
        match (self.method, self.cutoff) {
            (Method::Paper, 0) => within("The depth of the paper's method", self.depth, 1, 15)?,
            (Method::Paper, _) => {
                return Err(error!(Unsupported, "Only the oscillation bound can be cut off."));
            }
            (Method::Oscillation, 0) => within("Without a cutoff, the depth", self.depth, 1, 18)?,
            (Method::Oscillation, cutoff) => {
                within("The cutoff", cutoff, 1, MAX_CUTOFF)?;
                within("The depth", self.depth, 1, MAX_SUM_DEPTH)?;
            }
        }
        Algorithm::built_in(if self.is_sorted() { "sorted-reverse" } else { "reverse" })
    }

    /// The words whose cylinders have the same bound as `word`'s, with `word` among them, in order.
    pub fn symmetric_words(&self, word: &[u8]) -> Vec<Vec<u8>> {
        const PERMUTATIONS: [[u8; 4]; 6] =
            [[0, 1, 2, 3], [0, 2, 1, 3], [1, 0, 2, 3], [1, 2, 0, 3], [2, 0, 1, 3], [2, 1, 0, 3]];
        // D singles out the first coordinate, so it keeps only the exchange of the other two.
        let count = match self.method {
            Method::Oscillation => 6,
            Method::Paper => 2 - usize::from(self.is_sorted()),
        };
        let images = PERMUTATIONS[..count]
            .iter()
            .map(|to| word.iter().map(|&digit| to[usize::from(digit)]).collect());
        let mut images: Vec<Vec<u8>> = images.collect();
        images.sort();
        images.dedup();
        images
    }

    fn first_words(&self) -> impl Iterator<Item = Vec<u8>> {
        let length = self.depth.min(PREFIX_LENGTH);
        let words = (0..1usize << (2 * length))
            .map(move |code| (0..length).rev().map(|k| (code >> (2 * k) & 3) as u8).collect());
        words.filter(|word: &Vec<u8>| self.symmetric_words(word)[0] == *word)
    }

    /// One prefix of each symmetry class. Each is a shard of the work.
    pub fn prefixes(&self) -> Result<Vec<String>> {
        let algorithm = self.summed_algorithm()?;
        Ok(self.first_words().map(|word| algorithm.rule.spell(&Digit::word(&word))).collect())
    }

    fn least_share(&self) -> f64 {
        if self.cutoff == 0 { 0.0 } else { 0.5f64.powi(self.cutoff as i32) }
    }

    /// How many cylinders the shards evaluate: exactly without a cutoff, else within a few percent.
    pub fn cylinder_count(&self) -> f64 {
        let (mut random, tries) = (Random::new(0, 0), if self.cutoff == 0 { 0 } else { 40 });
        let counts = self.first_words().map(|word| {
            let (node, levels) = (Node::of(&word, false), self.depth - word.len());
            let guesses =
                (0..tries).map(|_| guess_count(node, levels, self.least_share(), || random.unit()));
            if tries == 0 {
                4f64.powi(levels as i32)
            } else {
                guesses.sum::<f64>() / f64::from(tries)
            }
        });
        counts.sum()
    }

    /// The bound's share from the cylinders under one prefix.
    pub fn part(&self, prefix: &str) -> Result<Part> {
        let algorithm = self.summed_algorithm()?;
        let word = places(prefix, &algorithm)?;
        ensure!(word.len() <= self.depth, "The prefix is longer than the depth.");
        let (node, levels) = (Node::of(&word, self.is_sorted()), self.depth - word.len());
        let total = match self.method {
            Method::Oscillation => sum(&Oscillation, &node, levels, self.least_share()),
            Method::Paper if self.is_sorted() => sum(&Paper::<true>(self.norm), &node, levels, 0.0),
            Method::Paper => sum(&Paper::<false>(self.norm), &node, levels, 0.0),
        };
        // The density's constant is 4/π² on the simplex, and the terms hold twice the area.
        let scale = 2.0 * algorithm.domain().copies() as f64 / (PI * PI * self.depth as f64);
        Ok(Part {
            prefix: prefix.into(),
            copies: self.symmetric_words(&word).len(),
            sum: total * scale,
        })
    }
}
