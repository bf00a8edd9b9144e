//! The cylinders of one depth: each of them where they are few enough, and else a sample.

use super::automaton::ImageAutomaton;
use super::symmetry::Symmetry;
use crate::algorithm::{Algorithm, Digit};
use crate::cylinder::{Ending, FloatProduct};
use crate::error::{Result, ensure, within};
use crate::limits::MAX_DEPTH;
use crate::number::Polygon;
use crate::orbit::FloatMap;
use crate::random::Random;
use dashu_int::UBig;
use serde::{Deserialize, Serialize};

/// So many cylinders, up to symmetry, are visited one by one: without and with a measure to integrate.
const MAX_VISITED: [usize; 2] = [16_200_000, 1_100_000];
/// A guard for definitions whose cylinders hardly multiply.
const MAX_VISITED_DEPTH: usize = 40;
/// The digits of a sample in all, and its least and greatest size.
const WORDS: [usize; 3] = [3_000_000, 3000, 50_000];
const POINTS: [usize; 3] = [100_000, 200, 20_000];

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Quantity {
    Area,
    Measure,
    Distortion,
}

/// Which cylinders a census has seen.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase", tag = "kind", content = "size")]
pub enum Coverage {
    All,
    /// Those of so many random words, all words being equally likely.
    Words(usize),
    /// Those of so many random points, where the words cannot be counted.
    Points(usize),
}

pub struct Member<'a> {
    /// The decimal logarithms of its area and its distortion.
    sizes: [f64; 2],
    pub product: &'a dyn Fn() -> FloatProduct,
    pub image: &'a Polygon<f64>,
    pub word: &'a dyn Fn() -> Vec<Digit>,
    /// How many cylinders it stands for: itself and its images under the symmetries.
    pub copies: usize,
}

impl Member<'_> {
    /// The decimal logarithm of one of its sizes.
    #[inline]
    pub fn size(&self, algorithm: &Algorithm, quantity: Quantity) -> f64 {
        match quantity {
            Quantity::Area => self.sizes[0],
            Quantity::Distortion => self.sizes[1],
            Quantity::Measure => quantity.of(algorithm, &(self.product)(), self.image),
        }
    }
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
    pub automaton: Option<ImageAutomaton>,
    pub count: Option<UBig>,
    pub coverage: Coverage,
    /// Those that a member's copies come from. A sample has the identity alone.
    pub symmetries: Vec<Symmetry>,
}

impl<'a> Population<'a> {
    pub fn new(algorithm: &'a Algorithm, depth: usize) -> Result<Self> {
        algorithm.check_planar("A census of cylinders")?;
        within("The depth", depth, 0, MAX_DEPTH)?;
        let automaton = ImageAutomaton::new(algorithm, depth);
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
            (Coverage::All, Some(automaton)) if self.depth == 0 => {
                self.visit_one(
                    &FloatProduct::identity(),
                    &automaton.states[0].image,
                    &Vec::new,
                    visit,
                );
            }
            (Coverage::All, Some(automaton)) => {
                let copies = self.algorithm.domain().copies() as f64;
                let ending = |&(place, next): &(usize, usize)| {
                    Ending::new(&automaton.branches[place], &automaton.states[next].image, copies)
                };
                let endings = automaton.states.iter().map(|own| own.next.iter().map(ending));
                let tree = (automaton, &endings.map(Vec::from_iter).collect::<Vec<_>>()[..]);
                let all = (1 << self.symmetries.len()) - 1;
                self.descend(tree, &mut Vec::new(), (&FloatProduct::identity(), 0), all, visit);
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
        tree @ (automaton, endings): (&ImageAutomaton, &[Vec<Ending>]),
        places: &mut Vec<usize>,
        (product, state): (&FloatProduct, usize),
        fixing: u8,
        visit: &mut impl FnMut(&Member),
    ) {
        'digits: for (&(place, next), ending) in
            automaton.states[state].next.iter().zip(&endings[state])
        {
            let mut kept = 1;
            for bit in (1..8 - fixing.leading_zeros() as usize).filter(|bit| fixing >> bit & 1 == 1)
            {
                let twin = self.symmetries[bit].digits[place];
                if twin < place {
                    continue 'digits;
                }
                kept |= u8::from(twin == place) << bit;
            }
            places.push(place);
            let longer = || product.then(&automaton.branches[place]);
            if places.len() < self.depth {
                self.descend(tree, places, (&longer(), next), kept, visit);
            } else {
                let all = self.symmetries.len();
                visit(&Member {
                    sizes: product.log_sizes(ending),
                    product: &longer,
                    image: &automaton.states[next].image,
                    word: &|| automaton.word(places),
                    copies: if kept == 1 { all } else { all / kept.count_ones() as usize },
                });
            }
            places.pop();
        }
    }

    fn visit_one(
        &self,
        product: &FloatProduct,
        image: &Polygon<f64>,
        word: &dyn Fn() -> Vec<Digit>,
        visit: &mut impl FnMut(&Member),
    ) {
        let sizes = [Quantity::Area, Quantity::Distortion]
            .map(|own| own.of(self.algorithm, product, image));
        visit(&Member { sizes, product: &|| *product, image, word, copies: 1 });
    }

    fn draw_words(&self, automaton: &ImageAutomaton, size: usize, visit: &mut impl FnMut(&Member)) {
        let (draw, mut random) = (automaton.uniform(self.depth), Random::new(1, 0));
        for _ in 0..size {
            let (places, state) = draw(&mut random);
            let branches = places.iter().map(|&place| &automaton.branches[place]);
            let product = &branches.fold(FloatProduct::identity(), |own, branch| own.then(branch));
            let (image, word) = (&automaton.states[state].image, &|| automaton.word(&places));
            self.visit_one(product, image, word, visit);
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
            self.visit_one(&product, &image, &|| word.clone(), visit);
        }
    }
}
