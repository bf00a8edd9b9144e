//! The words that have a cylinder, as the paths of an automaton.
//!
//! A state is the image of a cylinder after its word's steps. It decides which digits can follow, so
//! words with one image share all their continuations. A full algorithm has a single state.

use crate::algorithm::{Algorithm, Branch, Digit};
use crate::cylinder::Cylinder;
use crate::number::{Polygon, Vector};
use crate::random::Random;
use dashu_int::{IBig, UBig};
use std::collections::HashMap;

const MAX_STATES: usize = 500;

pub struct ImageState {
    pub image: Polygon<f64>,
    /// The place of each digit that can follow, and the state that it leads to.
    pub next: Vec<(usize, usize)>,
}

pub struct ImageAutomaton {
    /// All the digits or, of infinitely many, the first few.
    pub digits: Vec<Digit>,
    pub branches: Vec<Branch>,
    /// The first is that of the empty word.
    pub states: Vec<ImageState>,
}

/// The same for every way to write one polygon.
pub fn signature(polygon: &Polygon<IBig>) -> Vec<[IBig; 3]> {
    let mut rays: Vec<_> = polygon.0.iter().map(|vertex| vertex.primitive().0).collect();
    rays.sort_unstable();
    rays
}

impl ImageAutomaton {
    /// For words of up to `depth` digits; `None` if they have too many different images.
    pub fn new(algorithm: &Algorithm, depth: usize) -> Option<Self> {
        let (rule, root) = (&algorithm.rule, algorithm.domain().polygon::<IBig>());
        let (digits, mut known) = (rule.examples(), HashMap::from([(signature(&root), 0)]));
        let (mut images, mut states) = (vec![(0, root)], Vec::new());
        while let Some((level, image)) = images.get(states.len()).cloned() {
            let mut next = Vec::new();
            for (place, digit) in digits.iter().enumerate().filter(|_| level < depth) {
                let Some(after) = Cylinder::image_after(rule, &image, digit) else { continue };
                let state = *known.entry(signature(&after)).or_insert_with(|| {
                    images.push((level + 1, after));
                    images.len() - 1
                });
                next.push((place, state));
            }
            if images.len() > MAX_STATES {
                return None;
            }
            states.push(ImageState {
                image: Polygon(image.0.iter().map(Vector::position).collect()),
                next,
            });
        }
        let branches = digits.iter().map(|digit| rule.branch(digit).into_owned()).collect();
        Some(Self { digits, branches, states })
    }

    pub fn word(&self, places: &[usize]) -> Vec<Digit> {
        places.iter().map(|&place| self.digits[place].clone()).collect()
    }

    /// The number of words of this length.
    pub fn count(&self, depth: usize) -> UBig {
        let longer = |ways: Vec<UBig>, _| {
            let onward = |state: &ImageState| state.next.iter().map(|&(_, next)| &ways[next]).sum();
            self.states.iter().map(onward).collect()
        };
        (0..depth).fold(vec![UBig::ONE; self.states.len()], longer).swap_remove(0)
    }

    /// A source of random words of this length, each as likely as any other. It gives the places of
    /// a word's digits, and its last state. There must be such a word.
    pub fn uniform(&self, depth: usize) -> impl Fn(&mut Random) -> (Vec<usize>, usize) {
        let onward = |ways: &[f64], state: &ImageState| -> f64 {
            state.next.iter().map(|&(_, next)| ways[next]).sum()
        };
        // For each length, the number of words from each state as a share of those from the first.
        let mut lengths = vec![vec![1.0; self.states.len()]];
        for length in 1..depth {
            let ways = &lengths[length - 1];
            let all = onward(ways, &self.states[0]);
            lengths.push(self.states.iter().map(|state| onward(ways, state) / all).collect());
        }
        move |random| {
            let (mut places, mut state) = (Vec::with_capacity(depth), 0);
            for ways in lengths[..depth].iter().rev() {
                let (mut lot, from) = (random.unit() * onward(ways, &self.states[state]), state);
                let mut chosen = 0;
                for &(place, next) in self.states[from].next.iter().filter(|own| ways[own.1] > 0.0)
                {
                    (chosen, state, lot) = (place, next, lot - ways[next]);
                    if lot < 0.0 {
                        break;
                    }
                }
                places.push(chosen);
            }
            (places, state)
        }
    }
}
