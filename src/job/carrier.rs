//! What a job and its carrier ask of each other.

use crate::error::{Result, error};
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::ops::Range;

/// All that some shards need, as data that can travel to a worker. `src/wasm/shards.rs` lists the tasks.
pub trait Task: Sync + Serialize + DeserializeOwned {
    const NAME: &str;
    /// It is never `()` or `None`, which JavaScript could not tell from no part.
    type Part: Send + Serialize + DeserializeOwned;

    fn shard(&self, index: usize) -> Result<Self::Part>;
}

pub trait Carrier {
    /// Runs the shards side by side, and gives `take` their parts in order.
    async fn carry<T: Task>(
        &self,
        task: &T,
        shards: Range<usize>,
        take: impl FnMut(T::Part),
    ) -> Result<()>;

    /// Hears what share of the job is done, and what the page may show of it so far.
    fn report(&self, done: f64, news: &impl Serialize);

    /// For a step that cannot be divided, but is too long for the page's own thread.
    async fn once<T: Task>(&self, task: &T) -> Result<T::Part> {
        let mut part = None;
        self.carry(task, 0..1, |own| part = Some(own)).await?;
        part.ok_or_else(|| error!("A shard was lost."))
    }
}
