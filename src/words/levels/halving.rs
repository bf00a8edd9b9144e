//! The images of a substitution, cut into halves again and again. A position then moves down a level
//! by a few choices between two, however long the images are.

use crate::algorithm::{Letter, LetterRun, Substitution};
use crate::limits::MAX_COORDINATES;
use std::collections::HashMap;

/// A stretch of an image. The first few are the letters, and equal stretches are one.
pub type Stretch = u16;

pub struct Halving {
    /// The two halves of each stretch that is not a letter.
    pub halves: Vec<Option<[Stretch; 2]>>,
    /// How often each letter occurs in each stretch.
    pub counts: Vec<[i32; MAX_COORDINATES]>,
    /// Each letter's image.
    pub images: Vec<Stretch>,
    /// After so many halvings, and one at least, every image has become letters.
    pub rounds: usize,
}

#[derive(Default)]
struct Memory {
    runs: HashMap<(Letter, u32), (Stretch, usize)>,
    joins: HashMap<[Stretch; 2], Stretch>,
}

impl Halving {
    pub fn new(substitution: &Substitution) -> Self {
        let unit =
            |letter: Letter| std::array::from_fn(|own| i32::from(own == usize::from(letter)));
        let mut own = Self {
            halves: vec![None; substitution.letters().len()],
            counts: substitution.letters().map(unit).collect(),
            images: Vec::new(),
            rounds: 1,
        };
        let mut memory = Memory::default();
        for letter in substitution.letters() {
            let (image, height) = own.stretch(substitution.image(letter), &mut memory);
            own.images.push(image);
            own.rounds = own.rounds.max(height);
        }
        own
    }

    /// The stretch with these runs, and how often it can be halved.
    fn stretch(&mut self, runs: &[LetterRun], memory: &mut Memory) -> (Stretch, usize) {
        let &[LetterRun { letter, count }] = runs else {
            let (left, right) = runs.split_at(runs.len() / 2);
            return self.joined([left, right], memory);
        };
        if count == 1 {
            return (letter.into(), 0);
        } else if let Some(&known) = memory.runs.get(&(letter, count)) {
            return known;
        }
        let [left, right] = [count / 2, count - count / 2].map(|count| LetterRun { letter, count });
        let whole = self.joined([&[left], &[right]], memory);
        *memory.runs.entry((letter, count)).or_insert(whole)
    }

    fn joined(&mut self, parts: [&[LetterRun]; 2], memory: &mut Memory) -> (Stretch, usize) {
        let [(left, low), (right, high)] = parts.map(|runs| self.stretch(runs, memory));
        let whole = *memory.joins.entry([left, right]).or_insert_with(|| {
            let [a, b] = [left, right].map(|half| self.counts[usize::from(half)]);
            self.counts.push(std::array::from_fn(|letter| a[letter] + b[letter]));
            self.halves.push(Some([left, right]));
            self.halves.len() as Stretch - 1
        });
        (whole, 1 + low.max(high))
    }

    /// The counts of a word's image from those of the word, unless they are too large to go on with.
    /// The bound leaves room for four more stretches.
    #[inline]
    pub fn image_of<const N: usize>(&self, counts: &[i32; N]) -> Option<[i32; N]> {
        let mut sums = [0i64; N];
        for (&image, &count) in self.images.iter().zip(counts) {
            for (sum, &own) in sums.iter_mut().zip(&self.counts[usize::from(image)]) {
                *sum += i64::from(count) * i64::from(own);
            }
        }
        sums.iter().all(|sum| sum.abs() < 1 << 29).then(|| sums.map(|sum| sum as i32))
    }
}
