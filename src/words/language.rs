//! The language of a directive sequence: all factors of all images `τ[0,n)(letter)`.
//!
//! A factor of length `n` first appears across a seam, where two images are joined. So it is enough
//! to keep `n - 1` letters at each end of the three images, and to collect the words around the
//! seams. Once all three are that long, later seams are those of the two-letter factors of the
//! remaining directive, which a small fixed point gives.

use super::automaton::Automaton;
use super::limit::with_enough_digits;
use crate::algorithm::{Algorithm, Digit, Directive, Letter};
use crate::error::{Result, within};
use crate::orbit::Point;

pub const MAX_FACTOR_LENGTH: usize = 10_000;
const MAX_STATES: usize = 6_000_000;
const MAX_LETTERS_READ: usize = 1_000_000_000;

/// A set of two-letter words: bit `3a + b` stands for `ab`.
type Pairs = u16;
const ALL_PAIRS: Pairs = 0x1ff;

pub struct Language {
    automaton: Automaton,
    longest: usize,
    /// Why some factors may be missing; `None` if the language is complete.
    pub doubt: Option<String>,
}

/// The numbers of factors of the lengths 1 to `longest` (10,000 at most) in the language of
/// `point`, and whether they are exact. If not, they are lower bounds.
///
/// ```
/// use reverse_explorer::{Algorithm, Point, complexity};
/// let reverse = Algorithm::built_in("reverse")?;
/// let point = Point::parse("(1^500 2 3)^inf", &reverse)?;
/// assert_eq!(complexity(&reverse, &point, 4)?, (vec![3, 5, 7, 9], true));
/// # Ok::<(), reverse_explorer::Error>(())
/// ```
pub fn complexity(
    algorithm: &Algorithm,
    point: &Point,
    longest: usize,
) -> Result<(Vec<usize>, bool)> {
    Language::new(algorithm, point, longest)
        .map(|language| (language.counts(), language.doubt.is_none()))
}

/// The two ends of a word; both are the whole word if it is short.
#[derive(Clone, PartialEq)]
struct Ends {
    head: Vec<Letter>,
    tail: Vec<Letter>,
}

struct Builder<'a> {
    algorithm: &'a Algorithm,
    reach: usize,
    images: [Ends; 3],
    automaton: Automaton,
    letters_read: usize,
}

impl Builder<'_> {
    fn seam(&mut self, left: &Ends, right: &Ends) {
        self.letters_read += left.tail.len() + right.head.len();
        self.automaton.insert(left.tail.iter().chain(&right.head).copied());
    }

    /// Goes one level on. Returns whether any end changed.
    fn step(&mut self, digit: Digit) -> bool {
        let (before, substitution) =
            (self.images.clone(), &self.algorithm.branch(digit).substitution);
        self.images = [0, 1, 2].map(|letter| {
            let image = substitution.image(letter);
            let mut joined = before[usize::from(image[0])].clone();
            for next in image[1..].iter().map(|&letter| &before[usize::from(letter)]) {
                self.seam(&joined, next);
                joined
                    .head
                    .extend(&next.head[..next.head.len().min(self.reach - joined.head.len())]);
                joined.tail.extend(&next.tail);
                joined.tail.drain(..joined.tail.len().saturating_sub(self.reach));
            }
            joined
        });
        self.images != before
    }

    fn add_pairs(&mut self, pairs: Pairs) {
        let images = self.images.clone();
        for bit in (0..9).filter(|bit| pairs >> bit & 1 == 1) {
            self.seam(&images[bit / 3], &images[bit % 3]);
        }
    }

    /// The two-letter factors at the level before `digits`, given those at the level after.
    fn pairs_before(&self, digits: &[Digit], after: Pairs) -> Pairs {
        digits.iter().rev().fold(after, |pairs, &digit| {
            let image = |letter: u8| self.algorithm.branch(digit).substitution.image(letter);
            let inner =
                (0..3).flat_map(|letter| image(letter).windows(2)).map(|pair| (pair[0], pair[1]));
            let across = (0..9)
                .filter(|bit| pairs >> bit & 1 == 1)
                .map(|bit| (image(bit / 3)[image(bit / 3).len() - 1], image(bit % 3)[0]));
            inner.chain(across).fold(0, |set, (a, b)| set | 1 << (3 * a + b))
        })
    }

    /// Collects seams along the directive. Returns whether the language is then complete, or
    /// `None` if the work allowed is used up.
    fn run(&mut self, directive: &Directive) -> Option<bool> {
        let (start, period) = (directive.prefix.len(), directive.period.len());
        let (mut idle, mut landmark) = (None, None);
        for (level, digit) in directive.digits().enumerate() {
            if self.images.iter().all(|image| image.head.len() == self.reach) {
                // A set of nine pairs stops growing within nine periods.
                let rest: Vec<Digit> =
                    directive.digits().skip(level).take(start + 10 * period).collect();
                let (sure, possible) =
                    (self.pairs_before(&rest, 0), self.pairs_before(&rest, ALL_PAIRS));
                self.add_pairs(sure);
                return Some(period > 0 || sure == possible);
            }
            if level >= start && (level - start) % period == 0 {
                if landmark.as_ref() == Some(&self.images) {
                    return Some(true);
                } else if ((level - start) / period + 1).is_power_of_two() {
                    landmark = Some(self.images.clone());
                }
            }
            if idle != Some(digit) {
                idle = (!self.step(digit)).then_some(digit);
            }
            (self.automaton.size() < MAX_STATES && self.letters_read < MAX_LETTERS_READ)
                .then_some(())?;
        }
        Some(false)
    }
}

impl Language {
    /// The factors of up to `longest` letters.
    pub fn new(algorithm: &Algorithm, point: &Point, longest: usize) -> Result<Self> {
        within("The longest factor length", longest, 1, MAX_FACTOR_LENGTH)?;
        with_enough_digits(algorithm, point, |directive, last| {
            let images = [0, 1, 2].map(|letter| Ends { head: vec![letter], tail: vec![letter] });
            let mut builder = Builder {
                algorithm,
                reach: (longest - 1).max(1),
                images,
                automaton: Automaton::new(),
                letters_read: 0,
            };
            (0..3).for_each(|letter| builder.automaton.insert([letter]));
            let doubt = match (builder.run(directive), last) {
                (Some(true), _) => None,
                (Some(false), None) => return Ok(None),
                (Some(false), reason) => reason,
                (None, _) => Some("the images grow too slowly to be followed further".into()),
            };
            Ok(Some(Self { automaton: builder.automaton, longest, doubt }))
        })
    }

    pub fn counts(&self) -> Vec<usize> {
        self.automaton.counts(self.longest)
    }

    pub fn factors(&self, length: usize) -> Vec<Vec<Letter>> {
        self.automaton.factors(length.min(self.longest))
    }
}
