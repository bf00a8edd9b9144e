//! The points that clicks and random draws give.

use crate::syntax::MAX_COORDINATES;
use dashu_int::IBig;

/// Text for a point within 8 of the integer vector `near`, on which no tie can ever occur.
///
/// Integers plus the square roots of different primes are independent over the rationals, and a tie
/// is a rational relation.
pub fn generic_point(near: &[IBig]) -> String {
    const PRIMES: [u8; MAX_COORDINATES] =
        [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53];
    let entries = near
        .iter()
        .zip(PRIMES)
        .map(|(entry, prime)| format!("{}+√{prime}", entry.max(&IBig::ZERO)));
    entries.collect::<Vec<_>>().join(", ")
}
