//! S-adic words: their letters, balance, complexity and geometry.

mod automaton;
mod balance;
mod discrepancy;
mod expander;
mod fractal;
mod integer;
mod language;
mod limit;
mod ordering;
mod origin;
mod pairs;
mod projection;
mod random;
mod theorem;
mod tijdeman;

pub use balance::{Balance, Witness, balance};
pub use discrepancy::{Discrepancy, counts};
pub use expander::Expander;
pub use fractal::{Lens, fractal, plane_position};
pub use integer::{discrepancy_map, integer_word};
pub use language::{Language, complexity};
pub use limit::{LimitWord, limit_word};
pub use ordering::{Spread, Trial};
pub use projection::BlockBounds;
#[cfg(test)]
pub use projection::{plane_norm, projection_norm};
pub use random::{Law, random_point};
pub use theorem::Theorem;
pub use tijdeman::tijdeman_word;
