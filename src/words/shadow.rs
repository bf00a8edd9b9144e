//! The projection under which a word's staircase becomes its fractal.

use super::system::Growth;
use super::{LimitWord, System};
use crate::algorithm::Letter;
use crate::error::{Result, ensure, error};
use crate::number::{Embedding, Perron, Spectrum, Vector, embeddings};

/// Orthonormal coordinates on the plane `x1 + x2 + x3 = 0`, with the second pointing down.
pub fn plane_position(x: &Vector<f64>) -> [f64; 2] {
    [(x[1] - x[0]) / 2f64.sqrt(), (x[0] + x[1] - 2.0 * x[2]) / 6f64.sqrt()]
}

#[derive(Debug, Default)]
pub struct Shadow {
    /// Where each letter moves a point.
    pub steps: Vec<[f64; 2]>,
    /// Whether all of them move along the first axis.
    pub is_flat: bool,
    /// Whether it is onto the contracting space of typed substitutions.
    pub is_contracting: bool,
    /// What is drawn for typed substitutions, as a sentence.
    pub note: Option<String>,
    /// Why the pieces are not exchanged, and why the plane is not tiled even if they are.
    pub unexchanged: Option<String>,
    pub untiled: Option<String>,
    /// Why the pieces may overlap, where a determinant is the cause.
    pub overlap: Option<String>,
}

/// The corners of a word's staircase from the origin on, each with the letter after it.
pub fn corners<'a, const N: usize>(
    word: &'a [Letter],
    steps: &'a [[f64; N]],
) -> impl Iterator<Item = ([f64; N], Letter)> + Clone + 'a {
    word.iter().scan([0.0; N], |at, &letter| {
        let (here, step) = (*at, steps[usize::from(letter)]);
        *at = std::array::from_fn(|k| here[k] + step[k]);
        Some((here, letter))
    })
}

/// The least and the greatest of each coordinate, with the origin among the points.
pub fn bounds<const N: usize>(points: impl Iterator<Item = [f64; N]>) -> [[f64; N]; 2] {
    let (mut low, mut high) = ([0.0; N], [0.0; N]);
    for point in points {
        for k in 0..N {
            if point[k] < low[k] {
                low[k] = point[k];
            } else if point[k] > high[k] {
                high[k] = point[k];
            }
        }
    }
    [low, high]
}

impl Shadow {
    /// Why the exchange or the tiling cannot be drawn, if that is asked for.
    pub fn refusal(&self, is_exchanged: bool, is_tiled: bool) -> Option<String> {
        let unexchanged = self.unexchanged.as_ref().filter(|_| is_exchanged || is_tiled);
        unexchanged.or(self.untiled.as_ref().filter(|_| is_tiled)).cloned()
    }

    /// Along the frequencies of two or three letters, onto the points whose coordinates add up to 0.
    pub fn along(frequencies: &[f64]) -> Result<Self> {
        let size = frequencies.len();
        ensure!(size <= 3, "The fractal needs two or three letters, not {size}.");
        let step = |letter: usize| {
            let own =
                Vector::from_fn(|i| f64::from(i == letter) - frequencies.get(i).unwrap_or(&0.0));
            plane_position(&own)
        };
        let flat = |[across, _]: [f64; 2]| [across, 0.0];
        let steps = (0..size).map(step).map(|own| if size == 2 { flat(own) } else { own });
        Ok(Self { steps: steps.collect(), is_flat: size == 2, ..Self::default() })
    }

    /// Onto the eigenspace of the largest conjugates of a Pisot eigenvalue. A letter's step is its
    /// entry of the left eigenvector, with a conjugate in the place of the eigenvalue.
    fn contracting(growth: &Growth, size: usize, all: &[Embedding]) -> Self {
        let mut steps = vec![[0.0; 2]; size];
        let second = all.get(1).filter(|_| all[0].is_real);
        for (index, &letter) in growth.letters.iter().enumerate() {
            let [real, imaginary] = all[0].values[index];
            let other = second.map_or(0.0, |second| second.values[index][0]);
            steps[letter] = [real, if all[0].is_real { other } else { imaginary }];
        }
        Self {
            steps,
            is_flat: all[0].is_real && second.is_none(),
            is_contracting: true,
            ..Self::default()
        }
    }

    /// For a limit word of typed substitutions: their contracting space where they have one, and else
    /// what two or three letters allow.
    pub fn of_system(system: &System, word: &LimitWord, frequencies: &[f64]) -> Result<Self> {
        let growth = system.growth(word);
        let scope = match growth.as_ref().is_some_and(|own| own.matrix != system.matrix) {
            true => {
                "The substitution is not primitive, so this is about it, or the power that fixes the word, on the word's letters alone. "
            }
            false => "",
        };
        let instead = |cause: &str| {
            let cause = format!("{scope}{cause}");
            let own = Self::along(frequencies).map_err(|_| {
                error!("Nothing is drawn. {cause} With {} letters, the staircase itself has too many dimensions to be seen.", frequencies.len())
            })?;
            Ok(Self {
                note: Some(format!(
                    "{cause} This is the staircase seen along the line of its letter counts, where corners may cover each other."
                )),
                unexchanged: Some(
                    "The exchange and the tiling need a primitive substitution with a Pisot number of degree 2 or 3.".into(),
                ),
                ..own
            })
        };
        let Some(growth) = growth else {
            return instead(
                "The substitution is not primitive on the letters of this word, so no contracting plane is computed.",
            );
        };
        let left = Perron::of(&growth.matrix.transpose());
        let Spectrum { minimal, is_pisot, .. } = Spectrum::of(&left);
        let (degree, size) = (minimal.degree(), frequencies.len());
        if degree == 1 {
            return instead(
                "The leading eigenvalue is an integer, so it has no conjugates to make a contracting plane.",
            );
        } else if !is_pisot {
            return instead(
                "The leading eigenvalue is not a Pisot number, so the projection need not be bounded.",
            );
        } else if !system.directive.prefix.is_empty() {
            let own =
                instead("The digits before the period take the word out of its eigenspaces.")?;
            let unexchanged = "With digits before the period, the exchange and the tiling need as many letters as the eigenvalue's degree.";
            return Ok(Self { unexchanged: (degree < size).then(|| unexchanged.into()), ..own });
        }
        let note = match degree {
            2 => "The leading eigenvalue is a Pisot number of degree 2, so the fractal lies on its contracting line.".into(),
            3 => "The leading eigenvalue is a Pisot number of degree 3, and this is its contracting plane.".into(),
            _ => format!(
                "The leading eigenvalue is a Pisot number of degree {degree}, so the fractal has {} dimensions. This is its shadow on two of them, where pieces overlap.",
                degree - 1
            ),
        };
        let untiled = format!(
            "The lattice of the tiling needs as many letters as the degree, {degree}, and there are {size}."
        );
        Ok(Self {
            note: Some(format!("{scope}{note}")),
            unexchanged: (degree > 3)
                .then(|| "A shadow does not show the exchange or the tiling.".into()),
            untiled: (degree < size).then_some(untiled),
            ..Self::contracting(&growth, size, &embeddings(&left.direction, &minimal))
        })
    }
}
