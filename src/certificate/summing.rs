//! The job of a sum over cylinders.

use super::{Certificate, Method, Norm, Part, Summation};
use crate::algorithm::Algorithm;
use crate::error::Result;
use crate::job::{Carrier, Task, Threads};
use serde::{Deserialize, Serialize};

/// A number that Reverse's λ2 is certainly below, computed on every core.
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
    Threads::all().certify(algorithm, method, depth, norm)
}

impl Threads<'_> {
    /// As [`certify`], on these threads.
    pub fn certify(
        &self,
        algorithm: &Algorithm,
        method: Method,
        depth: usize,
        norm: Norm,
    ) -> Result<f64> {
        let algorithm = algorithm.id().unwrap_or("custom").into();
        Ok(self.finish(Summation { algorithm, method, depth, norm, cutoff: 0 }.run(self))?.upper)
    }
}

impl Summation {
    /// Its news is each part as it comes.
    pub async fn run(self, carrier: &impl Carrier) -> Result<Certificate> {
        let (task, mut parts) = (Prefixes(self.prefixes()?, self), Vec::new());
        let take = |part| {
            carrier.report((parts.len() + 1) as f64 / task.0.len() as f64, &part);
            parts.push(part);
        };
        carrier.carry(&task, 0..task.0.len(), take).await?;
        carrier.once(&Totalling(task.1, parts)).await
    }
}

/// A shard is the sum under one prefix.
#[derive(Serialize, Deserialize)]
pub struct Prefixes(Vec<String>, Summation);

impl Task for Prefixes {
    const NAME: &str = "prefixes";
    type Part = Part;

    fn shard(&self, index: usize) -> Result<Part> {
        self.1.part(&self.0[index])
    }
}

#[derive(Serialize, Deserialize)]
pub struct Totalling(Summation, Vec<Part>);

impl Task for Totalling {
    const NAME: &str = "totalling";
    type Part = Certificate;

    fn shard(&self, _: usize) -> Result<Certificate> {
        Certificate::new(self.0.clone(), self.1.clone())
    }
}
