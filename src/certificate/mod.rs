//! Rigorous bounds on λ2: from both sides with a corrector, and for Reverse from above by sums over
//! cylinders. `docs/corrector.md` and `docs/proof.md` have the arguments and the error analysis.

mod checker;
mod corner;
mod enclosure;
mod method;
mod oscillation;
mod paper;
mod printed;
mod record;
mod rounding;
mod saved;
mod series;
mod summation;
mod table;
mod tree;

pub use enclosure::{Check, Enclosure, Share, Stage};
pub use method::{Method, Norm};
pub use printed::printed_bound;
pub use record::Certificate;
pub use saved::Saved;
pub use summation::{Part, Summation};
pub use table::TableRow;

use crate::algorithm::Algorithm;
use crate::error::Result;

/// A number that Reverse's λ2 is certainly below, computed on the calling thread.
///
/// `algorithm` is `reverse` or `sorted-reverse`. The sum runs over the `4^depth` cylinders of that
/// depth, which is at most 15 for [`Method::Paper`] and 18 for [`Method::Oscillation`]. `norm`
/// matters to the first alone. Every rounding is bounded in the safe direction.
///
/// ```
/// use reverse_explorer::{Algorithm, Method, Norm, certify};
/// let upper = certify(&Algorithm::built_in("reverse")?, Method::Oscillation, 4, Norm::Column)?;
/// assert!(upper < -0.0216);
/// # Ok::<(), reverse_explorer::Error>(())
/// ```
pub fn certify(algorithm: &Algorithm, method: Method, depth: usize, norm: Norm) -> Result<f64> {
    let job = Summation {
        algorithm: algorithm.id().unwrap_or("custom").into(),
        method,
        depth,
        norm,
        cutoff: 0,
    };
    Ok(Certificate::compute(job)?.upper)
}

/// Certified bounds of λ2 that are at most `width` apart, and those of λ1, λ3 and η* that follow,
/// computed on the calling thread.
///
/// `algorithm` is `reverse`, `sorted-reverse`, `brun`, `selmer` or `cassaigne`, and `width` is from
/// 0.00005 to 1. A tenth of the width takes about fifteen times as long.
///
/// For any bounded `u`, λ2 lies between the integrals of the least and the largest mean growth of
/// `log ‖v‖ + u(y, v)` in one step. A `u` that brings these close is found numerically, and a
/// separate checker bounds both integrals, with every rounding in the safe direction.
///
/// ```
/// let brun = reverse_explorer::Algorithm::built_in("brun")?;
/// let bounds = reverse_explorer::enclose(&brun, 0.01)?;
/// assert!(-0.1222 < bounds.lower && bounds.upper < -0.1021 && bounds.ordered);
/// # Ok::<(), reverse_explorer::Error>(())
/// ```
pub fn enclose(algorithm: &Algorithm, width: f64) -> Result<Enclosure> {
    Enclosure::compute(algorithm, width)
}
