//! How evenly a finite word spreads its letters: its balance and its discrepancy.

mod balance;
mod discrepancy;
mod integer;
mod spread;
mod tijdeman;

pub use balance::{Balance, Witness, balance};
pub use discrepancy::{Discrepancy, counts};
pub use integer::{discrepancy_map, integer_word};
pub use spread::Spread;
pub use tijdeman::tijdeman_word;
