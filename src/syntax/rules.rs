//! Substitutions as they were written, and their letters numbered for one directive.
//!
//! Those before the period may map between different alphabets. All letters are then numbered together,
//! those of the resulting word first. A letter on which a substitution is not defined takes the image of
//! one on which it is. Nothing produces it at that level, so it adds nothing to any word.

use super::alphabet::{Alphabet, distinct};
use crate::error::{Result, ensure, error};
use crate::limits::MAX_COORDINATES;

pub struct WrittenSubstitution {
    /// In their order, with the image of each.
    pub letters: Vec<char>,
    pub images: Vec<Vec<char>>,
}

pub struct Rules {
    /// What a directive calls each: its name, or else its number.
    pub labels: Vec<String>,
    pub substitutions: Vec<WrittenSubstitution>,
}

/// The letters of a word, and those followed by all others that the substitutions have.
#[derive(Debug, Clone)]
pub struct Alphabets {
    pub word: Alphabet,
    pub every: Alphabet,
}

pub struct NumberedRules {
    pub alphabets: Alphabets,
    /// For each substitution, the letters on which it is defined, and an image for every letter.
    pub domains: Vec<Vec<u8>>,
    pub images: Vec<Vec<Vec<u8>>>,
}

impl WrittenSubstitution {
    fn produced(&self) -> Vec<char> {
        distinct(self.images.iter().flatten().copied())
    }

    /// A letter of its images on which `next` is not defined.
    fn stray(&self, next: &Self) -> Option<char> {
        self.produced().into_iter().find(|letter| !next.letters.contains(letter))
    }
}

impl Rules {
    /// The directive that stands for an empty one, and where its period starts. The period takes in turn
    /// those that keep to their own letters. The others are applied after it, in the order in which they were written.
    pub fn usual_directive(&self) -> (Vec<u8>, usize) {
        let is_closed = |&place: &u8| {
            let own = &self.substitutions[usize::from(place)];
            own.stray(own).is_none()
        };
        let (period, mut places): (Vec<u8>, Vec<u8>) =
            (0..self.labels.len() as u8).partition(is_closed);
        places.reverse();
        let start = places.len();
        places.extend(period);
        (places, start)
    }

    fn check(&self, places: &[u8], start: usize) -> Result<()> {
        let at = |level: usize| {
            (
                &self.labels[usize::from(places[level])],
                &self.substitutions[usize::from(places[level])],
            )
        };
        for level in start..places.len() {
            let ((label, own), (first, chief)) = (at(level), at(start));
            if let Some(letter) = own.stray(own) {
                return Err(error!(
                    "Substitution {label} gives the letter {letter}, which has no image under it. It can stand only before the period, as in {label} (…)^inf."
                ));
            }
            ensure!(
                own.letters == chief.letters,
                "Substitution {label} has other letters than {first}, so they cannot share a period."
            );
        }
        for level in 0..start {
            let ((label, own), (next, inner)) = (at(level), at(level + 1));
            if let Some(letter) = inner.stray(own) {
                return Err(error!(
                    "Substitution {next} gives the letter {letter}, which has no image under {label}."
                ));
            }
        }
        Ok(())
    }

    /// For the directive with these places, whose period starts at `start`.
    pub fn numbered(&self, places: &[u8], start: usize) -> Result<NumberedRules> {
        self.check(places, start)?;
        let last = &self.substitutions[usize::from(places[0])];
        let word = if last.stray(last).is_none() { last.letters.clone() } else { last.produced() };
        ensure!(word.len() > 1, "The word would have the one letter {} alone.", word[0]);
        let used = self
            .substitutions
            .iter()
            .flat_map(|own| own.produced().into_iter().chain(own.letters.clone()));
        let others = distinct(used).into_iter().filter(|letter| !word.contains(letter));
        let every: Vec<char> = word.iter().copied().chain(others).collect();
        ensure!(
            every.len() <= MAX_COORDINATES,
            Limit,
            "The substitutions may have {MAX_COORDINATES} letters in all, not {}.",
            every.len()
        );
        let numbers = |letters: &Vec<char>| -> Vec<u8> {
            letters
                .iter()
                .filter_map(|letter| every.iter().position(|own| own == letter))
                .map(|place| place as u8)
                .collect()
        };
        let images = |own: &WrittenSubstitution| {
            let place =
                |letter: &char| own.letters.iter().position(|head| head == letter).unwrap_or(0);
            every.iter().map(|letter| numbers(&own.images[place(letter)])).collect()
        };
        let [word, all] = [&word, &every].map(|letters| Alphabet(letters.iter().collect()));
        Ok(NumberedRules {
            alphabets: Alphabets { word, every: all },
            domains: self.substitutions.iter().map(|own| numbers(&own.letters)).collect(),
            images: self.substitutions.iter().map(images).collect(),
        })
    }
}
