//! A depth as a whole: how many cylinders it has, and how their sizes are spread.

mod automaton;
mod histogram;
mod population;
mod search;
mod symmetry;

pub use histogram::Band;
pub use population::{Coverage, Quantity};

use crate::algorithm::{Algorithm, Digit};
use crate::error::Result;
use dashu_int::UBig;
use histogram::{Histogram, cell_of};
use population::Population;

/// Of more cylinders in a band, an evenly spaced choice is given.
const MAX_MARKED: usize = 3000;

/// A cylinder's word, after the decimal logarithm of its size.
pub type Extreme = (f64, Vec<Digit>);

pub struct Distribution {
    pub quantity: Quantity,
    pub bands: Vec<Band>,
    /// The cylinders of measure 0, which are in no band and are not the least.
    pub zeros: usize,
    /// Unless the census has seen all cylinders, these are the extremes that a search found. Among
    /// infinitely many, only the greatest area is looked for.
    pub least: Option<Extreme>,
    pub most: Option<Extreme>,
}

pub struct Census {
    /// `None` if there are infinitely many, or if their shapes are too various to count them.
    pub count: Option<UBig>,
    pub coverage: Coverage,
    /// The measure is among them only where the density is known.
    pub distributions: Vec<Distribution>,
}

/// Keeps the first of the greatest values, or with `sign` -1 of the least. Rounding does not break a tie.
#[inline]
fn keep(best: &mut Option<Extreme>, sign: f64, value: f64, word: &dyn Fn() -> Vec<Digit>) {
    if best.as_ref().is_none_or(|best| sign * (value - best.0) > 1e-11) {
        *best = Some((value, word()));
    }
}

impl Census {
    /// The count is exact. Sizes are sorted into their bands in floating point.
    pub fn new(algorithm: &Algorithm, depth: usize) -> Result<Self> {
        let population = Population::new(algorithm, depth)?;
        let quantities = [Quantity::Area, Quantity::Measure, Quantity::Distortion].into_iter();
        let mut tallies: Vec<_> = quantities
            .filter(|&quantity| quantity != Quantity::Measure || algorithm.density.is_some())
            .map(|quantity| Distribution {
                quantity,
                bands: Vec::new(),
                zeros: 0,
                least: None,
                most: None,
            })
            .map(|own| (own, Histogram::default()))
            .collect();
        population.visit(&mut |member| {
            for (own, histogram) in &mut tallies {
                let value = member.size(algorithm, own.quantity);
                if value.is_finite() {
                    histogram.add(value, member.copies);
                    keep(&mut own.least, -1.0, value, member.word);
                    keep(&mut own.most, 1.0, value, member.word);
                } else {
                    own.zeros += member.copies;
                }
            }
        });
        let finished = |(own, histogram): (Distribution, Histogram)| {
            Distribution { bands: histogram.bands(), ..own }.searched(&population)
        };
        let distributions = tallies.into_iter().map(finished).collect();
        Ok(Self { count: population.count, coverage: population.coverage, distributions })
    }
}

impl Distribution {
    fn searched(
        mut self,
        &Population { algorithm, depth, ref automaton, coverage, .. }: &Population,
    ) -> Self {
        let quantity = self.quantity;
        for (sign, best) in [(-1.0, &mut self.least), (1.0, &mut self.most)] {
            if coverage == Coverage::All {
                break;
            } else if algorithm.table().is_none() && (quantity, sign) != (Quantity::Area, 1.0) {
                *best = None;
            } else if let Some((score, word)) = automaton.as_ref().and_then(|automaton| {
                search::best_word(automaton, depth, |own, image| {
                    sign * quantity.of(algorithm, own, image)
                })
            }) {
                keep(best, sign, sign * score, &|| word.clone());
            }
        }
        self
    }
}

/// The vertices of the cylinders that a census puts between `10^from` and `10^to`, or of an evenly
/// spaced choice of them, and the number of all those.
pub fn band_members(
    algorithm: &Algorithm,
    depth: usize,
    quantity: Quantity,
    [from, to]: [f64; 2],
) -> Result<(Vec<Vec<[f64; 3]>>, usize)> {
    let population = Population::new(algorithm, depth)?;
    let (cells, symmetries) = (cell_of(from)..cell_of(to), &population.symmetries);
    let (mut kept, mut met, mut stride, mut count) = (Vec::new(), 0usize, 1, 0);
    population.visit(&mut |member| {
        let value = member.size(algorithm, quantity);
        if !value.is_finite() || !cells.contains(&cell_of(value)) {
            return;
        }
        if met.is_multiple_of(stride) {
            kept.push(((member.product)().vertices(member.image), (member.word)()));
        }
        (met, count) = (met + 1, count + member.copies);
        if kept.len() * symmetries.len() > MAX_MARKED {
            (kept, stride) =
                (std::mem::take(&mut kept).into_iter().step_by(2).collect(), 2 * stride);
        }
    });
    let mut polygons = Vec::new();
    for (vertices, word) in kept {
        let mut words = Vec::new();
        for symmetry in symmetries {
            let twin: Vec<_> =
                word.iter().map(|digit| symmetry.digits.get(digit.index())).collect();
            if !words.contains(&twin) {
                words.push(twin);
                polygons.push(vertices.iter().map(|x| symmetry.order.map(|i| x[i])).collect());
            }
        }
    }
    Ok((polygons, count))
}
