//! The paper's balance theorem: its hypothesis, and the constants of its proof.

mod conditions;
mod hypothesis;
mod norms;

pub use conditions::Theorem;
pub use hypothesis::Hypothesis;
pub use norms::BlockBounds;
#[cfg(test)]
pub use norms::{plane_norm, projection_norm};
