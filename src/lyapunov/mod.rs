//! Lyapunov exponents by sampling: many independent orbits, cut into shards.

mod compiler;
mod kernel;
mod moments;
mod plain;
mod plan;
mod schedule;
mod tuned;

pub use compiler::compile;
pub use kernel::{Kernel, Layout, Quad};
pub use moments::{Estimate, Moments};
pub use plan::Plan;

use crate::algorithm::Algorithm;
use crate::error::Result;

/// Estimates of λ1, λ2, λ3 and η* with standard errors, on the calling thread.
///
/// `steps` is the total over all orbits, rounded up to fill them equally. The same `seed` gives
/// the same result. Algorithms that are partial or do not converge are refused.
///
/// λ1 is the mean shrinking of the point. λ2 is the mean growth of a covector orthogonal to it, and
/// λ3 follows from the mean of `log |det M|`. The errors come from the spread between orbits.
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
