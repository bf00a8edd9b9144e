//! Lyapunov exponents by sampling: many independent orbits, cut into shards.

mod baseline;
#[cfg(feature = "web")]
mod compiler;
mod corrected;
mod division;
mod kernel;
mod moments;
mod plain;
mod plan;
mod schedule;
mod tuned;

pub use baseline::Baseline;
#[cfg(feature = "web")]
pub use compiler::compile;
pub use corrected::{Refinement, Residues};
pub use kernel::{Kernel, Layout, Quad};
pub use moments::{Estimate, Moments};
pub use plan::Plan;

use crate::algorithm::Algorithm;
use crate::corrector::{Search, Spline, density_of};
use crate::error::Result;

/// Estimates of λ1, λ2, λ3 and η* with standard errors, on the calling thread.
///
/// `steps` is the total over all orbits, rounded up to fill them equally. The same `seed` gives
/// the same result. Algorithms that are partial or do not converge are refused.
///
/// λ1 is the mean shrinking of the point. λ2 is the mean growth of a covector orthogonal to it, and
/// λ3, or in more coordinates the sum of the rest, follows from the mean of `log |det M|`. The errors come from the spread between orbits.
///
/// ```
/// let reverse = reverse_explorer::Algorithm::built_in("reverse")?;
/// let estimate = reverse_explorer::lyapunov(&reverse, 1_000_000, 1)?;
/// assert!((estimate.lambda[0] - 0.40488).abs() < 4.0 * estimate.stderr[0]);
/// # Ok::<(), reverse_explorer::Error>(())
/// ```
pub fn lyapunov(algorithm: &Algorithm, steps: u64, seed: u64) -> Result<Estimate> {
    let plan = Plan::new(algorithm, steps)?;
    let shards = (0..plan.shards).map(|index| plan.shard(algorithm, None, seed, index));
    Ok(shards.fold(Moments::default(), Moments::merged).estimate(algorithm))
}

/// The same estimates by way of a corrector, run until the standard error of λ2 is at most `error`.
///
/// `algorithm` is `reverse`, `sorted-reverse`, `brun`, `selmer` or `cassaigne`, and `error` is from
/// 1e-9 to 1. The same `seed` gives the same result.
///
/// λ1 and λ1 + λ2 + λ3 are integrals, and their errors are bounds. λ2 is the mean growth of
/// `log ‖v‖ + u(y, v)` in one step backwards, for any bounded `u`. A `u` is found that makes this
/// growth nearly a function of the point, so that quadrature takes almost all of it.
///
/// ```
/// let reverse = reverse_explorer::Algorithm::built_in("reverse")?;
/// let estimate = reverse_explorer::corrected_lyapunov(&reverse, 1e-5, 1)?;
/// assert!((estimate.lambda[1] + 0.1031972).abs() < 4e-5 && estimate.stderr[1] <= 1e-5);
/// # Ok::<(), reverse_explorer::Error>(())
/// ```
pub fn corrected_lyapunov(algorithm: &Algorithm, error: f64, seed: u64) -> Result<Estimate> {
    let (density, runs) = (density_of(algorithm)?, Refinement::all(error)?);
    let (model, last) = (density.model, runs[runs.len() - 1]);
    let search =
        runs.iter().fold(Search::new(model), |so_far, run| so_far.completed(model, run.gap));
    Ok(last.completed(density, &Spline::from(&search.u), seed))
}
