//! The overlaps of a tiling with a shifted copy, and what the period makes of each. It is the walk with two positions.

use super::growth::Arrows;
use crate::algorithm::Letter;
use crate::limits::MAX_COORDINATES;
use crate::number::{Linear, Perron, Polynomial};
use crate::words::levels::{Gauge, Tower};
use dashu_int::IBig;
use std::cmp::Ordering;
use std::collections::BTreeMap;

pub const MAX_OVERLAPS: usize = 20_000;
const MAX_STEPS: usize = 3_000_000;

pub type Counts = [i32; MAX_COORDINATES];

/// Two tiles whose interiors meet. The second starts after the first by the length of `counts`, which is not negative.
#[derive(Clone)]
pub struct Overlap {
    pub tiles: [Letter; 2],
    pub counts: Counts,
    /// That length, as a polynomial in the eigenvalue of less than its degree.
    pub offset: Polynomial,
}

impl Overlap {
    pub fn is_coincidence(&self) -> bool {
        self.tiles[0] == self.tiles[1] && self.offset.is_zero()
    }
}

pub struct OverlapSearch<'a> {
    tower: &'a Tower<'a>,
    left: &'a Perron,
    /// Each letter's exact length. One that does not last has none.
    pub lengths: Vec<Polynomial>,
    /// The same in floats, at each level of the period.
    pub gauges: Vec<Gauge>,
    pub found: Vec<Overlap>,
    places: BTreeMap<([Letter; 2], Vec<IBig>), usize>,
    steps: usize,
}

impl<'a> OverlapSearch<'a> {
    /// The tower is one period. `left` is of the transpose of its matrix, and `minimal` of its eigenvalue.
    pub fn new(tower: &'a Tower, left: &'a Perron, minimal: &Polynomial) -> Self {
        let size = tower.all.letters();
        let (mut lengths, mut rounded) =
            (vec![Polynomial::default(); size], vec![IBig::ZERO; size]);
        for ((letter, own), ball) in
            tower.letters_at(0).iter().zip(&left.direction).zip(left.enclose(64))
        {
            lengths[usize::from(letter)] = own.divided(minimal)[1].clone();
            rounded[usize::from(letter)] = ball.middle;
        }
        let gauges = tower.weights(rounded).map(|own| Gauge::new(&own)).collect();
        Self { tower, left, lengths, gauges, found: Vec::new(), places: BTreeMap::new(), steps: 0 }
    }

    fn length_of(&self, counts: &Counts) -> Polynomial {
        let mut sum = Polynomial::default();
        self.lengths
            .iter()
            .zip(counts)
            .for_each(|(own, &count)| sum.add_multiple(count.into(), own));
        sum
    }

    /// The sign of a length. Floats decide it where they can, and exact arithmetic elsewhere.
    fn sign(&self, counts: &Counts) -> Ordering {
        let [length, size] = self.gauges[0].measure(counts);
        if length.abs() > self.gauges[0].slack(size) {
            return length.total_cmp(&0.0);
        }
        let exact = self.length_of(counts);
        if exact.is_zero() { Ordering::Equal } else { self.left.radius.sign_of(&exact) }
    }

    /// The place of two tiles among the overlaps, if their interiors meet. An overlap stays the same
    /// when the two tilings are exchanged.
    pub fn admit(&mut self, mut tiles: [Letter; 2], mut counts: Counts) -> Option<usize> {
        if self.sign(&counts).then(tiles[1].cmp(&tiles[0])).is_lt() {
            (tiles, counts) = ([tiles[1], tiles[0]], counts.map(|count| -count));
        }
        let mut beyond = counts;
        beyond[usize::from(tiles[0])] -= 1;
        self.sign(&beyond).is_lt().then_some(())?;
        let offset = self.length_of(&counts);
        Some(*self.places.entry((tiles, offset.coefficients().into())).or_insert_with(|| {
            self.found.push(Overlap { tiles, counts, offset });
            self.found.len() - 1
        }))
    }

    /// Counts so many steps, and says whether the search may go on.
    pub fn spend(&mut self, steps: usize) -> Option<()> {
        self.steps += steps;
        (self.steps <= MAX_STEPS && self.found.len() <= MAX_OVERLAPS).then_some(())
    }

    /// The overlaps within the image of one, each with the number of times that it is there.
    fn cut(&mut self, Overlap { tiles, counts, .. }: Overlap) -> Option<Vec<(usize, f64)>> {
        let mut states = vec![((tiles.map(u16::from), counts), 1.0)];
        for level in (0..self.tower.depth()).rev() {
            let (halving, gauge) = (self.tower.halving(level), self.gauges[level]);
            let lengths = gauge.of_stretches(halving);
            for ((stretches, counts), _) in &mut states {
                (*stretches, *counts) = (
                    stretches.map(|own| halving.images[usize::from(own)]),
                    halving.image_of(counts)?,
                );
            }
            // Each half, with the letters before it.
            let halves = |own: u16| {
                match halving.halves[usize::from(own)] {
                    Some([left, right]) => [
                        Some((left, [0; MAX_COORDINATES])),
                        Some((right, halving.counts[usize::from(left)])),
                    ],
                    None => [Some((own, [0; MAX_COORDINATES])), None],
                }
                .into_iter()
                .flatten()
            };
            for _ in 0..halving.rounds {
                self.spend(states.len())?;
                let mut next = BTreeMap::new();
                for (([first, second], counts), ways) in states {
                    for ((a, behind), (b, ahead)) in
                        halves(first).flat_map(|a| halves(second).map(move |b| (a, b)))
                    {
                        let counts: Counts =
                            std::array::from_fn(|c| counts[c] + ahead[c] - behind[c]);
                        let ([offset, size], [top, bottom]) =
                            (gauge.measure(&counts), [a, b].map(|own| lengths[usize::from(own)]));
                        let slack = gauge.slack(size + top + bottom);
                        if offset < top + slack && -offset < bottom + slack {
                            *next.entry(([a, b], counts)).or_insert(0.0) += ways;
                        }
                    }
                }
                states = next.into_iter().collect();
            }
        }
        let mut children = BTreeMap::new();
        for ((letters, counts), ways) in states {
            if let Some(place) = self.admit(letters.map(|own| own as Letter), counts) {
                *children.entry(place).or_insert(0.0) += ways;
            }
        }
        Some(children.into_iter().collect())
    }

    /// Follows all that has been admitted until no overlap is new. A coincidence leads nowhere here.
    pub fn close(&mut self) -> Option<Arrows> {
        let mut arrows = Vec::new();
        while let Some(next) = self.found.get(arrows.len()).cloned() {
            arrows.push(if next.is_coincidence() { Vec::new() } else { self.cut(next)? });
        }
        Some(arrows)
    }
}
