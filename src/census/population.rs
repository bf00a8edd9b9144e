//! The cylinders of one depth: each of them where they are few enough, and else a sample.

use super::automaton::Automaton;
use super::symmetry::Symmetry;
use crate::algorithm::{Algorithm, Digit};
use crate::cylinder::{FloatProduct, MAX_DEPTH};
use crate::error::{Result, ensure, within};
use crate::number::{Polygon, Random};
use crate::orbit::FloatMap;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// So many cylinders, up to symmetry, are visited one by one: without and with a measure to integrate.
const MAX_VISITED: [usize; 2] = [16_200_000, 1_100_000];
/// A guard for definitions whose cylinders hardly multiply.
const MAX_VISITED_DEPTH: usize = 40;
/// The digits of a sample in all, and its least and greatest size.
const WORDS: [usize; 3] = [3_000_000, 3000, 50_000];
const POINTS: [usize; 3] = [100_000, 200, 20_000];

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Quantity {
    Area,
    Measure,
    Distortion,
}

/// Which cylinders a census has seen.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "lowercase", tag = "kind", content = "size")]
pub enum Coverage {
    All,
    /// Those of so many random words, all words being equally likely.
    Words(usize),
    /// Those of so many random points, where the words cannot be counted.
    Points(usize),
}

pub struct Member<'a> {
    pub product: &'a FloatProduct,
    pub image: &'a Polygon<f64>,
    pub word: &'a dyn Fn() -> Vec<Digit>,
    /// How many cylinders it stands for: itself and its images under the symmetries.
    pub copies: usize,
}

impl Quantity {
    /// The decimal logarithm of its value.
    pub fn of(self, algorithm: &Algorithm, product: &FloatProduct, image: &Polygon<f64>) -> f64 {
        match (self, algorithm.density) {
            (Self::Distortion, _) => product.log_distortion(image),
            (Self::Measure, Some(density)) => product.log_measure(image, density),
            _ => product.log_area(image, algorithm.domain().copies() as f64),
        }
    }
}

pub struct Population<'a> {
    pub algorithm: &'a Algorithm,
    pub depth: usize,
    pub automaton: Option<Automaton>,
    pub count: Option<UBig>,
    pub coverage: Coverage,
    /// Those that a member's copies come from. A sample has the identity alone.
    pub symmetries: Vec<Symmetry>,
}

impl<'a> Population<'a> {
    pub fn new(algorithm: &'a Algorithm, depth: usize) -> Result<Self> {
        algorithm.check_planar("A census of cylinders")?;
        within("The depth", depth, 0, MAX_DEPTH)?;
        let automaton = Automaton::new(algorithm, depth);
        let listed = automaton.as_ref().filter(|_| algorithm.table().is_some() || depth == 0);
        let count = listed.map(|automaton| automaton.count(depth));
        ensure!(
            count != Some(UBig::ZERO),
            "No point has {depth} digits: all fall into a gap before."
        );
        let mut symmetries = listed.map_or_else(Vec::new, |own| Symmetry::all(algorithm, own));
        let most = MAX_VISITED[usize::from(algorithm.density.is_some())] * symmetries.len();
        let size = |[digits, least, most]: [usize; 3]| (digits / depth.max(1)).clamp(least, most);
        let coverage = match &count {
            Some(count) if depth <= MAX_VISITED_DEPTH && *count <= most.into() => Coverage::All,
            Some(_) => Coverage::Words(size(WORDS)),
            None => Coverage::Points(size(POINTS)),
        };
        if coverage != Coverage::All {
            symmetries = vec![Symmetry { order: [0, 1, 2], digits: Vec::new() }];
        }
        Ok(Self { algorithm, depth, automaton, count, coverage, symmetries })
    }

    /// The same members come in the same order each time.
    pub fn visit(&self, visit: &mut impl FnMut(&Member)) {
        match (self.coverage, &self.automaton) {
            (Coverage::All, Some(automaton)) => {
                let all = (1 << self.symmetries.len()) - 1;
                self.descend(
                    automaton,
                    &mut Vec::new(),
                    (&FloatProduct::identity(), 0),
                    all,
                    visit,
                );
            }
            (Coverage::Words(size), Some(automaton)) => self.draw_words(automaton, size, visit),
            (Coverage::Points(size), _) => self.draw_points(size, visit),
            _ => {}
        }
    }

    /// Visits the continuations of a word, of each set of symmetric ones only the first. `fixing`
    /// has a bit for each symmetry that leaves the word as it is.
    fn descend(
        &self,
        automaton: &Automaton,
        places: &mut Vec<usize>,
        (product, state): (&FloatProduct, usize),
        fixing: u8,
        visit: &mut impl FnMut(&Member),
    ) {
        let state = &automaton.states[state];
        if places.len() == self.depth {
            let copies = self.symmetries.len() / fixing.count_ones() as usize;
            let word = &|| automaton.word(places);
            return visit(&Member { product, image: &state.image, word, copies });
        }
        'digits: for &(place, next) in &state.next {
            let mut kept = 1;
            for bit in (1..self.symmetries.len()).filter(|bit| fixing >> bit & 1 == 1) {
                let twin = self.symmetries[bit].digits[place];
                if twin < place {
                    continue 'digits;
                }
                kept |= u8::from(twin == place) << bit;
            }
            places.push(place);
            self.descend(
                automaton,
                places,
                (&product.then(&automaton.branches[place]), next),
                kept,
                visit,
            );
            places.pop();
        }
    }

    fn draw_words(&self, automaton: &Automaton, size: usize, visit: &mut impl FnMut(&Member)) {
        let (draw, mut random) = (automaton.uniform(self.depth), Random::new(1, 0));
        for _ in 0..size {
            let (places, state) = draw(&mut random);
            let branches = places.iter().map(|&place| &automaton.branches[place]);
            let product = &branches.fold(FloatProduct::identity(), |own, branch| own.then(branch));
            let (image, word) = (&automaton.states[state].image, &|| automaton.word(&places));
            visit(&Member { product, image, word, copies: 1 });
        }
    }

    /// A point that falls into a gap, or whose quotient is too large to draw, is passed over.
    fn draw_points(&self, size: usize, visit: &mut impl FnMut(&Member)) {
        let (algorithm, rule) = (self.algorithm, &self.algorithm.rule);
        let mut map = FloatMap { algorithm, random: Random::new(1, 0) };
        for _ in 0..size {
            let mut point = algorithm.domain().fold(map.random.point()).0;
            let word: Vec<Digit> = (0..self.depth).map_while(|_| map.step(&mut point)).collect();
            if rule.drawable(&word).len() < self.depth {
                continue;
            }
            let mut product = FloatProduct::identity();
            let mut image = Polygon::spanned_by(&algorithm.domain().corners());
            for branch in word.iter().map(|digit| rule.branch(digit)) {
                (product, image) = (product.then(&branch), algorithm.image_after(&image, &branch));
            }
            visit(&Member { product: &product, image: &image, word: &|| word.clone(), copies: 1 });
        }
    }
}
