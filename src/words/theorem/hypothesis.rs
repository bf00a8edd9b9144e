//! The hypothesis of the balance theorem for a block, and the bound that its proof then gives.
//!
//! Let `r` copies of the block shrink the moving plane by more than any other stretch expands it, so
//! that the two together give a factor `q < 1`. With one more copy on each side, that is the pattern
//! that must have a positive density. If it recurs after the gaps `g_k`, every factor's projection is
//! at most a constant times `Σ m^g_k · q^(k-1)`, where `m` bounds the norm of one matrix.

use super::conditions::{SHOWN, directive_of};
use super::norms::{BlockBounds, Constants};
use crate::algorithm::{Algorithm, Digit, Directive};
use crate::error::{Result, ensure};
use crate::limits::MAX_GAPS;
use crate::number::{Vector, fraction};
use crate::orbit::{End, Point};
use crate::paper::{CONTRACTION, NORM};
use serde::Serialize;

const MAX_PATTERN: usize = 100_000;
/// The paper's block and the constants that it states. It rounds 4 · 11/7 up to 7.
const PAPER: ([u8; 3], Constants) = (
    [0, 1, 2],
    Constants {
        projection: 7.0 / 4.0,
        contraction: CONTRACTION[0] as f64 / CONTRACTION[1] as f64,
        norm: NORM,
    },
);

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct FinalBound {
    /// The constant before the sum, and its `m` and `q`.
    pub factor: f64,
    pub growth: i64,
    pub ratio: f64,
    /// The first gaps.
    pub gaps: Vec<usize>,
    /// The decimal logarithm of the bound on the letter balance, which is twice that on projections.
    pub exponent: f64,
    /// Whether all of the sum is known. If not, the bound is larger still.
    pub whole: bool,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Hypothesis {
    pub block: String,
    /// How many copies of it make the pattern: by the paper's constants for its own block, and by
    /// the block's exact ones.
    pub power: usize,
    pub least_power: usize,
    pub is_papers: bool,
    /// The first digits, each with whether the pattern covers it, and how often it starts among them.
    pub digits: Vec<(u8, bool)>,
    pub occurrences: usize,
    /// The pattern's density as a fraction: in the limit if `applies` is known, else in `searched` digits.
    pub density: String,
    pub searched: usize,
    /// Whether the density is positive; known for eventually periodic sequences alone.
    pub applies: Option<bool>,
    /// Why the digits stop, if they do.
    pub end: Option<End>,
    /// Whether they are independent and random, so that every block has a positive density almost surely.
    pub drawn: bool,
    /// Absent if the theorem does not apply.
    pub bound: Option<FinalBound>,
}

/// The least `r` that makes `q` clearly less than 1.
fn copies(Constants { contraction, norm, .. }: Constants) -> usize {
    ((norm.ln() + 1e-9) / -contraction.ln()).clamp(0.0, 1e9) as usize + 1
}

/// Where `power` copies of the block start.
fn starts(digits: &[Digit], block: &[Digit], power: usize) -> Vec<usize> {
    let mut runs = vec![0; digits.len() + 1];
    for (start, window) in digits.windows(block.len()).enumerate().rev() {
        runs[start] = if window == block { 1 + runs[start + block.len()] } else { 0 };
    }
    (0..digits.len()).filter(|&start| runs[start] >= power).collect()
}

/// The first starts that are at least `apart` from each other, and the index of the one from which
/// they repeat. `starts` are those within the prefix and one period.
fn spaced(starts: &[usize], directive: &Directive, apart: usize) -> (Vec<usize>, Option<usize>) {
    let (prefix, period) = (directive.prefix.len(), directive.period.len());
    let folded = |place: usize| {
        if place < prefix || period == 0 { place } else { prefix + (place - prefix) % period }
    };
    let from = |place: usize| starts.get(starts.partition_point(|&start| start < place)).copied();
    let next = |place: usize| {
        let own = from(folded(place)).or_else(|| Some(from(prefix)? + period))?;
        Some(place + own - folded(place))
    };
    let (mut chosen, mut seen) = (Vec::new(), vec![None; prefix + period]);
    while let Some(start) = next(chosen.last().map_or(0, |last| last + apart)) {
        chosen.push(start);
        if let Some(index) = seen[folded(start)].replace(chosen.len() - 1) {
            return (chosen, Some(index));
        }
    }
    (chosen, None)
}

/// The decimal logarithm of the sum of the numbers with these.
fn log_sum(logarithms: &[f64]) -> f64 {
    let largest = logarithms.iter().copied().fold(f64::MIN, f64::max);
    largest + logarithms.iter().map(|own| 10f64.powf(own - largest)).sum::<f64>().log10()
}

impl FinalBound {
    /// `cuts` are the paper's `ℓ_k`. The gaps after the one with the index `cycle` repeat for ever.
    fn new(
        algorithm: &Algorithm,
        constants: Constants,
        cuts: &[usize],
        cycle: Option<usize>,
    ) -> Self {
        let rows = algorithm.branches().iter().flat_map(|branch| branch.matrix.0);
        let growth = rows.map(|row: Vector<i64>| row.sum()).max().unwrap_or(1);
        let factor = 8.0 * constants.projection * constants.norm;
        let ratio = constants.norm * constants.contraction.powi(copies(constants) as i32);
        let gaps: Vec<usize> =
            cuts.iter().zip([0].iter().chain(cuts)).map(|(cut, before)| cut - before).collect();
        let term = |(k, &gap): (usize, &usize)| {
            let turn =
                cycle.filter(|&cycle| k > cycle).map(|cycle| (gaps.len() - 1 - cycle) as i32);
            let repeats = turn.map_or(0.0, |turn| -(1.0 - ratio.powi(turn)).log10());
            gap as f64 * (growth as f64).log10() + (k as f64 - 1.0) * ratio.log10() + repeats
        };
        let sum = log_sum(&gaps.iter().enumerate().map(term).collect::<Vec<_>>());
        let exponent = (2.0 * factor).log10() + sum;
        Self {
            factor,
            growth,
            ratio,
            gaps: gaps[..gaps.len().min(MAX_GAPS)].into(),
            exponent,
            whole: cycle.is_some(),
        }
    }
}

impl Hypothesis {
    pub fn new(algorithm: &Algorithm, point: &Point, block: &[Digit]) -> Result<Self> {
        let ((directive, end), own) =
            (directive_of(algorithm, point)?, BlockBounds::new(algorithm, block)?);
        let doubled =
            || BlockBounds::new(algorithm, &[block, block].concat()).is_ok_and(|own| own.contracts);
        ensure!(
            own.contracts,
            "This block does not contract all the planes that it must, so the proof gives no hypothesis for it.{}",
            if doubled() { " Twice in a row, it does." } else { "" }
        );
        let is_papers = block == Digit::word(&PAPER.0);
        let constants = if is_papers { PAPER.1 } else { own.constants };
        let power = copies(constants) + 2;
        let length = power.saturating_mul(block.len());
        ensure!(
            length <= MAX_PATTERN,
            Limit,
            "This block contracts so little that the hypothesis would need more than 100,000 digits."
        );

        let (prefix, period) = (directive.prefix.len(), directive.period.len());
        let digits: Vec<Digit> =
            directive.digits().take((prefix + period).max(SHOWN) + length).collect();
        let all = starts(&digits, block, power);
        let before = |place: usize| &all[..all.partition_point(|&start| start < place)];
        let (count, searched) = match period {
            0 => (all.len(), prefix),
            _ => (before(prefix + period).len() - before(prefix).len(), period),
        };
        let (mut chosen, cycle) =
            spaced(before(prefix + period), &directive, length - 2 * block.len());
        if period == 0 {
            // The next pattern starts no earlier than this.
            let last = chosen.last().map_or(0, |last| last + length - 2 * block.len());
            chosen.push(last.max((prefix + 1).saturating_sub(length)));
        }
        let cuts: Vec<usize> = chosen.iter().map(|start| start + block.len()).collect();
        let is_covered =
            |place: usize| before(place + 1).last().is_some_and(|start| place < start + length);
        let shown = digits.iter().take(SHOWN).enumerate();
        Ok(Self {
            block: algorithm.rule.abbreviate(block),
            power,
            least_power: copies(own.constants) + 2,
            is_papers,
            digits: shown.map(|(place, digit)| (digit.index() as u8, is_covered(place))).collect(),
            occurrences: before(SHOWN).len(),
            density: fraction(&count.into(), &searched.max(1).into()).to_string(),
            searched,
            applies: (period > 0).then_some(count > 0),
            end,
            drawn: point.is_directed() && period == 0,
            bound: (cycle.is_some() || (period == 0 && end.is_none()))
                .then(|| FinalBound::new(algorithm, constants, &cuts, cycle)),
        })
    }
}
