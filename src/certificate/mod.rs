//! Rigorous upper bounds on Reverse's λ2, as sums over cylinders. `docs/proof.md` has the
//! arguments and the error analysis.

mod corner;
mod job;
mod method;
mod oscillation;
mod paper;
mod record;
mod rounding;
mod table;
mod tree;

pub use job::{Job, Part};
pub use method::{Method, Norm};
pub use record::Certificate;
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
    let job =
        Job { algorithm: algorithm.id.unwrap_or("custom").into(), method, depth, norm, cutoff: 0 };
    Ok(Certificate::compute(job)?.upper)
}
