//! What is to be said of typed substitutions: their periodic points, and the algebra of their matrix.

use super::system::System;
use crate::algorithm::Letter;
use crate::error::Result;
use crate::number::{Perron, Spectrum};
use crate::syntax::WrittenEigenvalue;
use crate::words::expansion::Origin;
use dashu_base::UnsignedAbs;
use serde::Serialize;

const SHOWN: usize = 30;

/// A limit word. Without digits before the period, it is a periodic point of the period.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct PeriodicPoint {
    pub start: String,
    /// The least power of the period that fixes it, or fixes the word that it is the image of.
    pub power: usize,
    pub grows: bool,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Profile {
    pub points: Vec<PeriodicPoint>,
    /// The period's matrix. Entry `(i, j)` counts the letter `i` in the image of `j`.
    pub matrix: Vec<Vec<String>>,
    pub determinant: String,
    /// Its characteristic polynomial in `x`, and the coefficients from the leading one down.
    pub polynomial: String,
    pub coefficients: Vec<String>,
    /// By falling size.
    pub eigenvalues: Vec<WrittenEigenvalue>,
    pub primitive: bool,
    pub unimodular: bool,
    /// Of the leading eigenvalue: its least polynomial, its degree, and what kind of number it is.
    pub minimal: String,
    pub degree: usize,
    pub pisot: bool,
    pub unit: bool,
}

impl Profile {
    pub fn new(system: &System) -> Result<Self> {
        let (matrix, mut points) = (&system.own_matrix(), Vec::new());
        for first in 0..system.alphabets.word.size() as Letter {
            if let Ok(origin) = Origin::of(system.all(), &system.directive, Some(first)) {
                let start = system.limit_word(Some(usize::from(first) + 1), SHOWN)?.letters;
                points.push(PeriodicPoint {
                    start: system.alphabets.word.spell(&start),
                    power: origin.order,
                    grows: system.grows(origin),
                });
            }
        }
        let (perron, determinant, primitive) =
            (Perron::of(matrix), matrix.determinant(), matrix.is_primitive());
        let spectrum = Spectrum::of(&perron);
        Ok(Self {
            points,
            matrix: matrix.texts(),
            determinant: determinant.to_string(),
            polynomial: perron.characteristic.text("x"),
            coefficients: perron.characteristic.descending(),
            primitive,
            unimodular: determinant.unsigned_abs().is_one(),
            minimal: spectrum.minimal.text("x"),
            degree: spectrum.minimal.degree(),
            pisot: spectrum.is_pisot,
            unit: spectrum.is_unit(),
            eigenvalues: spectrum.eigenvalues.iter().map(|own| (&own.0).into()).collect(),
        })
    }
}
