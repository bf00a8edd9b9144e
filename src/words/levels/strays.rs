//! The discrepancy of the images at one depth. It is the walk with one position, which needs no states:
//! each image keeps the most by which a prefix of it strays.

use super::tower::Tower;
use crate::algorithm::Letter;
use crate::number::quotient;
use dashu_int::IBig;

/// How far the prefixes of the images at one depth stray from the letters' frequencies.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct DeepDiscrepancy {
    /// The largest `|count - n · frequency|` over the letters and the prefixes, rounded.
    pub largest: f64,
    /// The letter that is counted.
    pub counted: String,
    /// The letter whose image has that prefix.
    pub letter: String,
    /// The prefix's length.
    pub at: IBig,
    /// The number of digits that make the images.
    pub depth: usize,
}

/// One letter's excess over its share, or its lack.
struct Excess<'a> {
    tower: &'a Tower<'a>,
    /// For each level: that of each whole image, and the most on a prefix of it.
    totals: Vec<Vec<f64>>,
    peaks: Vec<Vec<f64>>,
}

impl<'a> Excess<'a> {
    /// The whole images' excesses are exact before they are rounded, since their terms cancel.
    fn new(tower: &'a Tower, direction: &[IBig], letter: Letter, sign: i8) -> Self {
        let sum: IBig = direction.iter().sum();
        let first = tower
            .counting(letter)
            .into_iter()
            .map(|own| (own * &sum - &direction[usize::from(letter)]) * sign);
        let rounded = |own: Vec<IBig>| own.iter().map(|entry| quotient(entry, &sum)).collect();
        let totals: Vec<Vec<f64>> = tower.weights(first.collect()).map(rounded).collect();
        let peaks = vec![totals[0].iter().map(|own| own.max(0.0)).collect()];
        let mut own = Self { tower, totals, peaks };
        for level in 0..tower.depth() {
            own.peaks.push(
                tower
                    .substitution(level)
                    .letters()
                    .map(|letter| own.peak(level, letter).0)
                    .collect(),
            );
        }
        own
    }

    /// The peak of the image of a letter of the next level, the run in which it lies, and the copies before it there.
    fn peak(&self, level: usize, letter: Letter) -> (f64, usize, u32) {
        let (mut before, mut best) = (0.0, (f64::MIN, 0, 0));
        for (place, run) in self.tower.substitution(level).image(letter).iter().enumerate() {
            let [total, peak] =
                [&self.totals, &self.peaks].map(|own| own[level][usize::from(run.letter)]);
            let copies = if total > 0.0 { run.count - 1 } else { 0 };
            let own = before + f64::from(copies) * total + peak;
            if own > best.0 {
                best = (own, place, copies);
            }
            before += f64::from(run.count) * total;
        }
        best
    }

    /// The length of the prefix with the peak.
    fn position(&self, mut letter: Letter) -> IBig {
        let (lengths, mut position) = (self.tower.lengths().collect::<Vec<_>>(), IBig::ZERO);
        for level in (0..self.tower.depth()).rev() {
            let (runs, (_, place, copies)) =
                (self.tower.substitution(level).image(letter), self.peak(level, letter));
            position += runs[..place]
                .iter()
                .map(|run| &lengths[level][usize::from(run.letter)] * run.count)
                .sum::<IBig>();
            letter = runs[place].letter;
            position += &lengths[level][usize::from(letter)] * copies;
        }
        position + u8::from(self.totals[0][usize::from(letter)] > 0.0)
    }
}

impl DeepDiscrepancy {
    /// `direction` is in proportion to the frequencies, to well within one part in the longest image.
    pub(crate) fn new(tower: &Tower, direction: &[IBig]) -> Self {
        let depth = tower.depth();
        let mut best: Option<(f64, Letter, Letter, Excess)> = None;
        for (counted, sign) in
            (0..direction.len() as Letter).flat_map(|letter| [(letter, 1), (letter, -1)])
        {
            let excess = Excess::new(tower, direction, counted, sign);
            let peak = |letter: &Letter| excess.peaks[depth][usize::from(*letter)];
            let top = tower
                .letters_at(depth)
                .iter()
                .max_by(|a, b| peak(a).total_cmp(&peak(b)))
                .unwrap_or_default();
            if best.as_ref().is_none_or(|known| peak(&top) > known.0) {
                best = Some((peak(&top), counted, top, excess));
            }
        }
        let (largest, counted, top, at) = best
            .map(|(peak, counted, top, own)| (peak, counted, top, own.position(top)))
            .unwrap_or_default();
        let (counted, letter) =
            (tower.all.alphabet().spell(&[counted]), tower.all.every_letter().spell(&[top]));
        Self { largest, counted, letter, at, depth }
    }
}
