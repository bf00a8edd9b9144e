//! The whole language, worked out on the substitutions without writing a letter. `docs/language.md` has the proofs.

mod cone;
mod gauge;
mod halving;
mod seen;
mod strays;
mod tower;
mod unbounded;
mod walk;
mod whole;
mod windows;

pub use gauge::Gauge;
pub use strays::DeepDiscrepancy;
pub use tower::Tower;
pub use whole::{Imbalance, LanguageBalance};
pub use windows::WindowPair;
