//! Long jobs, cut into shards.
//!
//! A job is an `async fn` that says which shards come next and when it is done. A [`Carrier`] only
//! carries them: [`Threads`] natively, and Web Workers in the page. A shard depends on its task and its
//! index alone, and parts are taken in order, so no result depends on the carrier.

mod carrier;
mod threads;

pub use carrier::{Carrier, Task};
pub use threads::Threads;
