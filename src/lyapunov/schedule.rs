//! What every kernel does with its orbits.

/// The orbits in one shard.
pub const ORBITS: usize = 20;
/// Steps before recording, in which the covector finds the direction of λ2 and, where the density
/// is not known, the point forgets its uniform start.
pub const BURN_IN: u32 = 2048;

/// To see whether an estimate has settled, the start of each orbit is compared with the rest. That
/// start is about this many of the recorded steps or, if there are too few, the burn-in.
pub fn early_steps(length: u32) -> Option<u32> {
    (length >= 16 * BURN_IN).then_some(length / 8)
}

/// What one orbit gives.
#[derive(Debug, Clone, Copy, Default)]
pub struct Totals {
    /// The sums over the recorded steps: for λ1, for λ2, and for λ1 + λ2 + λ3.
    pub sums: [f64; 3],
    /// The sum for λ1 over the burn-in.
    pub burn_in: f64,
    /// The same over the first recorded steps, and their number.
    pub early: (f64, u32),
}

impl Totals {
    /// How much λ1 is lower late in the orbit than early.
    pub fn drift(&self, length: u32) -> f64 {
        let (sum, steps) = self.early;
        let later = (self.sums[0] - sum) / f64::from(length - steps);
        (if steps == 0 { self.burn_in / f64::from(BURN_IN) } else { sum / f64::from(steps) })
            - later
    }
}
