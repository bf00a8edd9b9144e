//! The constants that Ito, Langeveld and Thuswaldner state in their lemmas on balance. They reach
//! TypeScript as the limits do. A pair is a numerator and a denominator.

#![allow(dead_code, reason = "the page shows them all")]

pub const PROJECTION: [u8; 2] = [11, 7];
pub const TRANSFER: [u8; 2] = [22, 7];
pub const CONTRACTION: [u8; 2] = [5, 7];
pub const NORM: f64 = 10.0;
/// How much each of the four substitutions may add to a balance.
pub const GROWTH: [u8; 4] = [4, 4, 4, 2];
