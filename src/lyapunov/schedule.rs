//! What every kernel does with its orbits.

/// The orbits in one shard.
pub const ORBITS: usize = 20;
/// Steps before recording, in which the covector finds the direction of λ2 and, where the density
/// is not known, the point forgets its uniform start.
const BURN_IN: u32 = 2048;

/// For each orbit, the logarithms over some steps: of the point's shrinking, of the covector's growth,
/// and of the determinants.
pub type Sums = [[f64; 3]; ORBITS];

/// The orbits of one shard, each a point and a covector that is orthogonal to it.
pub trait Orbits {
    fn advance(&mut self, steps: u32) -> Sums;

    /// The number of steps that are best taken together.
    fn stride(&self) -> u32 {
        1
    }
}

/// Runs orbits of `length` steps.
///
/// To see whether an estimate has settled, the start of each orbit is compared with the rest. That
/// start is about an eighth of the recorded steps or, if there are too few, the burn-in.
pub fn sample(orbits: &mut impl Orbits, length: u32) -> [Totals; ORBITS] {
    let early =
        if length < 16 * BURN_IN { 0 } else { (length / 8).next_multiple_of(orbits.stride()) };
    totals([BURN_IN, early, length - early].map(|steps| orbits.advance(steps)), early)
}

#[inline(never)]
fn totals([burn_in, start, rest]: [Sums; 3], early: u32) -> [Totals; ORBITS] {
    std::array::from_fn(|orbit| Totals {
        sums: [0, 1, 2].map(|k| start[orbit][k] + rest[orbit][k]),
        burn_in: burn_in[orbit][0],
        early: (start[orbit][0], early),
    })
}

/// What one orbit gives.
#[derive(Debug, Clone, Copy, Default)]
pub struct Totals {
    /// The sums over the recorded steps: for λ1, for λ2, and for the sum of all exponents.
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
