//! Puts three real numbers in falling order, even where their order cannot be told.

use crate::error::Result;
use crate::number::{Operator, Real, precisions};
use std::cmp::Ordering;

/// `None` if the highest precision does not tell.
fn compare(a: &Real, b: &Real) -> Result<Option<Ordering>> {
    if let (Some(a), Some(b)) = (a.exact(), b.exact()) {
        return Ok(Some(a.cmp(b)));
    }
    if a == b {
        return Ok(Some(Ordering::Equal));
    }
    let difference = Real::binary(Operator::Subtract, a.clone(), b.clone())?;
    for precision in precisions(256) {
        if let Some(sign) = difference.enclose(precision)?.and_then(|ball| ball.sign()) {
            return Ok(Some(sign));
        }
    }
    Ok(None)
}

/// Two numbers of unknown order become their maximum and their minimum, which any precision encloses.
pub fn sort(numbers: &mut [Real; 3]) -> Result<()> {
    for (i, j) in [(0, 1), (1, 2), (0, 1)] {
        match compare(&numbers[i], &numbers[j])? {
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
