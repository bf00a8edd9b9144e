//! Puts three real numbers in falling order, even where their order cannot be told.

use crate::error::Result;
use crate::number::Real;
use std::cmp::Ordering;

/// Two numbers of unknown order become their maximum and their minimum, which any precision encloses.
pub fn sort(numbers: &mut [Real]) -> Result<()> {
    for (i, j) in [(0, 1), (1, 2), (0, 1)] {
        match numbers[i].compare(&numbers[j])? {
            Some(Ordering::Less) => numbers.swap(i, j),
            Some(_) => {}
            None => {
                let pair = Box::new([numbers[i].clone(), numbers[j].clone()]);
                (numbers[i], numbers[j]) = (
                    Real::Extreme(Ordering::Greater, pair.clone()),
                    Real::Extreme(Ordering::Less, pair),
                );
            }
        }
    }
    Ok(())
}
