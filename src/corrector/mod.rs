//! The search for a corrector `u`: a function of the point and of a direction that makes
//!
//! ```text
//! R(y, v) = Σ p_a(y) · N(M_a y, M_a v) - N(y, v),   where N(y, v) = log ‖v‖ + u(y, v),
//! ```
//!
//! nearly independent of `v`. Nothing here is trusted: a poor `u` only makes an estimate noisy and
//! an enclosure wide.

mod picture;
mod profile;
mod search;
mod spline;
mod sweep;

pub use picture::{directions, unit_balls};
pub use profile::Profiler;
pub use search::{Search, Sweep, density_of};
pub use spline::{Corrector, Spline, basis, turn};
