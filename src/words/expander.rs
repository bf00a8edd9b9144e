//! Writes images under a product of substitutions, and no more letters than are asked for.

use crate::algorithm::{Algorithm, Digit, Letter};
use std::ops::Range;

/// Appends images `τ[0,level)(letter)` to one word. Each is worked out once and copied after
/// that, so the cost is the number of levels plus a copy of the output.
pub struct Expander<'a> {
    algorithm: &'a Algorithm,
    digits: &'a [Digit],
    limit: usize,
    /// Where each image already stands in the word.
    written: Vec<[Range<u32>; 3]>,
    pub word: Vec<Letter>,
}

impl<'a> Expander<'a> {
    /// The word stops growing at `limit` letters.
    pub fn new(algorithm: &'a Algorithm, digits: &'a [Digit], limit: usize) -> Self {
        Self {
            algorithm,
            digits,
            limit,
            written: vec![Default::default(); digits.len() + 1],
            word: Vec::new(),
        }
    }

    pub fn is_full(&self) -> bool {
        self.word.len() >= self.limit
    }

    pub fn append(&mut self, level: usize, letter: Letter) {
        if self.copy(level, letter) {
            return;
        }
        // Each frame is an image being written: its level, letter, start and next child.
        let mut frames = vec![(level, letter, self.word.len() as u32, 0)];
        while let Some((level, letter, start, next)) = frames.pop() {
            let image = self.algorithm.branch(self.digits[level - 1]).substitution.image(letter);
            match image.get(next) {
                _ if self.is_full() => return,
                None => self.written[level][usize::from(letter)] = start..self.word.len() as u32,
                Some(&child) => {
                    frames.push((level, letter, start, next + 1));
                    if !self.copy(level - 1, child) {
                        frames.push((level - 1, child, self.word.len() as u32, 0));
                    }
                }
            }
        }
    }

    /// Appends an image if it is a single letter or stands in the word already.
    fn copy(&mut self, level: usize, letter: Letter) -> bool {
        let known = self.written[level][usize::from(letter)].clone();
        let count = if level == 0 { 1 } else { known.len() }.min(self.limit - self.word.len());
        if self.word.len() + count > self.word.capacity() {
            // Grow by doubling, but never past the limit.
            self.word
                .reserve_exact((2 * self.word.len() + count).min(self.limit) - self.word.len());
        }
        if level == 0 {
            self.word.extend((count == 1).then_some(letter));
        } else {
            self.word.extend_from_within(known.start as usize..known.start as usize + count);
        }
        level == 0 || !known.is_empty()
    }

    /// The first `limit` letters of `τ[0,n)(letter)`, for the `n` given digits.
    pub fn image(
        algorithm: &'a Algorithm,
        digits: &'a [Digit],
        letter: Letter,
        limit: usize,
    ) -> Vec<Letter> {
        let mut expander = Self::new(algorithm, digits, limit);
        expander.append(digits.len(), letter);
        expander.word
    }
}
