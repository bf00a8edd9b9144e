//! The pace of every motion.

/// Rises from 0 at `from` to 1 at `to`, and is level at both ends.
pub fn eased(value: f64, from: f64, to: f64) -> f64 {
    let share = ((value - from) / (to - from)).clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}
