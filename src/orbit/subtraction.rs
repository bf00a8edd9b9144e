//! A step as a person would work it: three numbers, and the sums and differences that follow them.

use crate::algorithm::{Algorithm, Branch, Digit};
use crate::error::Result;
use crate::number::{Matrix, Vector, power_of_ten};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// Below ten to this power, a sum of whole numbers is far more than floats can get wrong.
const MAX_EXACT: f64 = 9.0;

/// Three numbers of an orbit, at the scale at which its point was typed.
#[derive(Debug, Clone, Copy, Deserialize, Tsify)]
pub struct Numbers {
    pub position: [f64; 3],
    /// The decimal logarithm of their sum.
    pub size: f64,
}

#[derive(Debug, Deserialize, Tsify)]
pub struct Subtraction {
    pub now: Numbers,
    /// The digit, and what it leads to; absent at the end of the orbit.
    #[tsify(optional)]
    pub next: Option<(u8, Numbers)>,
    /// The number of decimals, if the typed numbers had few of them.
    #[tsify(optional)]
    pub places: Option<usize>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct Working {
    pub before: [String; 3],
    pub after: [String; 3],
    /// How each number that changes comes about: `24 − 13 − 7 = 4`.
    pub sums: [Option<String>; 3],
    /// The power of ten that all the numbers are multiples of, unless it is 1.
    pub unit: Option<String>,
    pub exact: bool,
}

/// The least integer matrix that acts on rays as the branch does. For Reverse's branch 4 it is
/// twice the inverse, as in the paper.
pub fn subtracting(branch: &Branch) -> Matrix<i64> {
    let divisor = Vector::from_fn(|i| branch.inverse.0[i].divisor()).divisor();
    branch.inverse.map(|entry| entry / divisor)
}

/// [`Numbers::size`] at each position of an orbit. It comes from the matrices themselves, whose
/// entries are not negative, so no digits cancel.
pub fn sizes(
    algorithm: &Algorithm,
    digits: &[Digit],
    positions: &[Vector<f64>],
    first: f64,
) -> Vec<f64> {
    let factors: Vec<f64> = (algorithm.branches.iter())
        .map(|branch| branch.matrix.times(&subtracting(branch)).0[0][0] as f64)
        .collect();
    // The sum is kept apart from its power of ten, so that its relative error stays near 1e-16 a step.
    let (mut sizes, mut sum, mut power) = (vec![first], 1.0, first);
    for (&digit, next) in digits.iter().zip(positions.iter().skip(1)) {
        sum *= factors[usize::from(digit)] / algorithm.branch(digit).matrix.apply(next).sum();
        if !(1e-100..1e100).contains(&sum) {
            (sum, power) = (1.0, power + f64::log10(sum));
        }
        sizes.push(power + sum.log10());
    }
    sizes
}

impl Subtraction {
    pub fn working(&self, algorithm: &Algorithm) -> Result<Working> {
        algorithm.checked(self.next.map(|next| next.0).as_slice())?;
        let next = self.next.map_or(self.now, |(_, numbers)| numbers);
        let is_small = |places: &usize| self.now.size.max(next.size) + (*places as f64) < MAX_EXACT;
        let places = self.places.filter(is_small);
        let decade = (self.now.size + Vector(self.now.position).max().log10() + 1e-9).floor();
        let power = if places.is_some() || (-2.0..6.0).contains(&decade) { 0.0 } else { decade };
        let write = |numbers: Numbers| {
            numbers.position.map(|share| {
                let value = share * 10f64.powf(numbers.size - power);
                let decimals = (4.0 - decade + power).max(0.0) as usize;
                match places {
                    Some(0) => format!("{value:.0}"),
                    Some(places) => format!("{value:.places$}"),
                    None if share == 0.0 => "0".into(),
                    None if value * 10f64.powi(decimals as i32) >= 1.0 => {
                        format!("{value:.decimals$}")
                    }
                    None => {
                        let own = value.log10().floor();
                        format!("{:.1}×{}", value / 10f64.powf(own), power_of_ten(own as i64))
                    }
                }
            })
        };
        let (before, after) = (write(self.now), write(next));
        let relation = if places.is_some() { "=" } else { "≈" };
        let sum = |row: usize| {
            let weights = subtracting(algorithm.branch(self.next?.0)).0[row];
            if weights == Matrix::identity().0[row] {
                return None;
            }
            let mut terms: Vec<usize> = (0..3).filter(|&j| weights[j] != 0).collect();
            terms.sort_by_key(|&j| weights[j] < 0);
            let term = |&j: &usize| {
                let sign = if weights[j] < 0 { " − " } else { " + " };
                match weights[j].abs() {
                    1 => format!("{sign}{}", before[j]),
                    times => format!("{sign}{times}×{}", before[j]),
                }
            };
            let text: String = terms.iter().map(term).collect();
            let text = text.trim_start_matches(" + ");
            Some(if text == after[row] {
                text.into()
            } else {
                format!("{text} {relation} {}", after[row])
            })
        };
        Ok(Working {
            sums: [0, 1, 2].map(sum),
            unit: (power != 0.0).then(|| power_of_ten(power as i64)),
            exact: places.is_some(),
            before,
            after,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::orbit::{Orbit, Point};

    fn working(id: &str, point: &str, step: usize) -> Working {
        let algorithm = Algorithm::built_in(id).unwrap();
        let point = Point::parse(point, &algorithm).unwrap();
        let Orbit { digits, positions, .. } = Orbit::new(&algorithm, &point, step + 1).unwrap();
        let sizes = sizes(&algorithm, &digits, &positions, point.size().unwrap());
        let at = |n: usize| Numbers { position: positions[n].0, size: sizes[n] };
        let next = digits.get(step).map(|&digit| (digit, at(step + 1)));
        Subtraction { now: at(step), next, places: point.places() }.working(&algorithm).unwrap()
    }

    #[test]
    fn the_numbers_are_those_of_a_pencil() {
        let sums = |id, point, step| working(id, point, step).sums.map(Option::unwrap_or_default);
        assert_eq!(sums("reverse", "24, 13, 7", 1), ["", "13 − 4 − 7 = 2", ""]);
        assert_eq!(sums("reverse", "8, 10, 12", 0)[0], "10 + 12 − 8 = 14");
        assert_eq!(sums("reverse", "0.1, 0.2, 0.3", 0)[2], "0.1 + 0.2 − 0.3 = 0.0");
        assert_eq!(sums("cassaigne", "9, 2, 4", 0), ["9 − 4 = 5", "4", "2"]);
        assert_eq!(sums("reverse", "1/2, e, pi", 0)[0], "2.7183 + 3.1416 − 0.5000 ≈ 5.3599");
        assert_eq!(working("reverse", "99999999, 1, 1", 40_000).before, ["99919999", "1", "1"]);
    }

    #[test]
    fn small_and_large_numbers_share_a_power_of_ten() {
        let tiny = working("reverse", "1e-30, 2e-30, pi*1e-50", 0);
        assert_eq!((tiny.unit.as_deref(), tiny.exact), (Some("10⁻³⁰"), false));
        assert_eq!(tiny.before, ["1.0000", "2.0000", "3.1×10⁻²⁰"]);
        assert!(!working("reverse", "10^20, 3, 4", 0).exact);
    }
}
