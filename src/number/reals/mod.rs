//! Real numbers as expressions, with their exact signs.

mod algebraic;
mod enclosure;
mod equation;
mod principal;
mod real;

pub use algebraic::{Algebraic, MAX_DECIDING_BITS, Monomial, Nature};
pub use equation::{Equation, Equations, fits};
pub use principal::Principal;
pub use real::{Function, MAX_EXACT_BITS, Operator, Real, too_large};
