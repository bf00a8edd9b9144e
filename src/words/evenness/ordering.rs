//! The paper's open question: does the order of the letters in the images change the balance?

use super::balance::Balance;
use super::discrepancy::Discrepancy;
use crate::algorithm::Algorithm;
use crate::error::Result;
use crate::orbit::Point;
use crate::words::expansion::LimitWord;
use serde::{Deserialize, Serialize};

/// The measures of one word.
#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Trial {
    pub balance: f64,
    pub discrepancy: f64,
    /// How many letters were measured: fewer than were asked for, if the word is short.
    pub length: usize,
}

impl Trial {
    /// On the first `length` letters of a limit word of `point`.
    pub fn new(algorithm: &Algorithm, point: &Point, length: usize) -> Result<Self> {
        let letters = LimitWord::new(algorithm, point, None, length)?.letters;
        let discrepancy = Discrepancy::new(&letters, &point.position()?).largest;
        Ok(Self {
            balance: Balance::of_letters(&letters)?.balance as f64,
            discrepancy,
            length: letters.len(),
        })
    }
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Spread {
    pub mean: f64,
    /// The standard deviation of the sample.
    pub deviation: f64,
    /// The standard error of the mean.
    pub error: f64,
    pub least: f64,
    pub most: f64,
}

impl Spread {
    pub fn of(values: impl Iterator<Item = f64> + Clone) -> Self {
        let count = values.clone().count() as f64;
        let mean = values.clone().sum::<f64>() / count;
        let deviation = (values.clone().map(|value| (value - mean).powi(2)).sum::<f64>()
            / (count - 1.0))
            .sqrt();
        let (least, most) = values
            .fold((f64::MAX, f64::MIN), |(least, most), value| (least.min(value), most.max(value)));
        Self { mean, deviation, error: deviation / count.sqrt(), least, most }
    }
}
