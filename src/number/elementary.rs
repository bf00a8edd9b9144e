//! π and the elementary functions on balls: power series with their tails added to the radius.

use super::{Ball, Linear, Precision};
use dashu_base::BitTest;

const GUARD_BITS: usize = 48;

impl Precision {
    /// Machin's formula, `π = 16·atan(1/5) - 4·atan(1/239)`.
    pub fn pi(self) -> Ball {
        let fine = Precision(self.0 + GUARD_BITS);
        let arctangent = |inverse: usize| {
            let (mut sum, mut power, mut k) = (Ball::default(), fine.integer(1).over(inverse), 0);
            while !power.middle.is_zero() {
                sum.add_multiple(if k % 2 == 0 { 1 } else { -1 }, &power.over(2 * k + 1));
                power = power.over(inverse * inverse);
                k += 1;
            }
            sum.widened(power.magnitude())
        };
        Ball::default().plus(16, &arctangent(5)).plus(-4, &arctangent(239)).lowered(GUARD_BITS)
    }

    fn is_at_most_half(self, x: &Ball) -> bool {
        x.magnitude().bit_len() < self.0
    }

    /// The terms of the exponential series, summed by their index modulo 4. For `|x| ≤ 1/2` each
    /// term is at most half the one before, so twice the first term left out bounds any tail.
    fn exponential_parts(self, x: &Ball) -> Option<[Ball; 4]> {
        self.is_at_most_half(x).then_some(())?;
        let (mut parts, mut term, mut k) = (<[Ball; 4]>::default(), self.integer(1), 0);
        while term.is_sharp(0) {
            parts[k % 4].add_multiple(1, &term);
            k += 1;
            term = self.multiply(&term, x).over(k);
        }
        Some(parts.map(|part| part.widened(term.magnitude() * 2u8)))
    }

    /// How often to halve `x` so that its series is short, and the precision to do so in.
    fn reduce(self, x: &Ball) -> (usize, Precision, Ball) {
        let halvings = x.magnitude().bit_len().saturating_sub(self.0) + self.0.isqrt() / 2 + 2;
        let guard = 2 * halvings + GUARD_BITS;
        (halvings, Precision(self.0 + guard), x.raised(guard - halvings))
    }

    /// `exp x = exp(x / 2^k)^(2^k)`. The caller keeps `x` small enough for the result to fit.
    pub fn exp(self, x: &Ball) -> Option<Ball> {
        let (halvings, fine, small) = self.reduce(x);
        let parts = fine.exponential_parts(&small)?;
        let mut value = parts.iter().fold(Ball::default(), |sum, part| sum.plus(1, part));
        for _ in 0..halvings {
            value = fine.multiply(&value, &value);
        }
        Some(value.lowered(fine.0 - self.0))
    }

    /// The cosine and the sine: take away whole turns, halve, sum the series and double back.
    pub fn cos_sin(self, x: &Ball) -> Option<(Ball, Ball)> {
        let turn = self.pi().raised(1);
        let angle = x.clone().plus(-1, &turn.scaled(&(&x.middle / &turn.middle)));
        (angle.radius.bit_len() + 4 < self.0).then_some(())?;
        let (halvings, fine, small) = self.reduce(&angle);
        let [a, b, c, d] = fine.exponential_parts(&small)?;
        let (mut cos, mut sin) = (a.plus(-1, &c), b.plus(-1, &d));
        for _ in 0..halvings {
            let doubled = fine.multiply(&cos, &sin).raised(1);
            cos = fine.multiply(&cos, &cos).plus(-1, &fine.multiply(&sin, &sin));
            sin = doubled;
        }
        Some((cos.lowered(fine.0 - self.0), sin.lowered(fine.0 - self.0)))
    }

    /// `ln x = 2^(k+1) · atanh z` with `z = (r - 1)/(r + 1)` and `r = x^(1/2^k)`.
    pub fn ln(self, x: &Ball) -> Option<Ball> {
        x.is_sharp(4).then_some(())?;
        let roots = x.middle.bit_len().abs_diff(self.0).bit_len() + self.0.isqrt() / 4 + 2;
        let guard = 2 * roots + GUARD_BITS;
        let fine = Precision(self.0 + guard);
        // A root halves the radius, which `root` does not credit; so take the logarithm of the
        // midpoint and add the radius through `|ln t - ln m| ≤ r / (m - r)`.
        let centre = Ball::exact(x.middle.clone());
        let root = (0..roots).try_fold(centre.raised(guard), |value, _| fine.root(&value, 2))?;
        let one = fine.integer(1);
        let mut power = fine.divide(&root.clone().plus(-1, &one), &root.plus(1, &one))?;
        fine.is_at_most_half(&power).then_some(())?;
        let (square, mut sum, mut k) = (fine.multiply(&power, &power), Ball::default(), 1);
        while power.is_sharp(0) && !power.middle.is_zero() {
            sum.add_multiple(1, &power.over(k));
            power = fine.multiply(&power, &square);
            k += 2;
        }
        let spread = (&x.radius << self.0) / (centre.magnitude() - &x.radius) + 1u8;
        Some(sum.widened(power.magnitude() * 2u8).lowered(guard - roots - 1).widened(spread))
    }

    /// `atan x = 2·atan(x / (1 + √(1 + x²)))`, halved until its alternating series is short. The slope
    /// is at most 1, so the midpoint's value is widened by the radius.
    pub fn arctan(self, x: &Ball) -> Option<Ball> {
        let halvings = self.0.isqrt() / 4 + 3;
        let guard = 2 * halvings + GUARD_BITS;
        let fine = Precision(self.0 + guard);
        let halved = |t: Ball, _| {
            let root = fine.root(&fine.multiply(&t, &t).plus(1, &fine.integer(1)), 2)?;
            fine.divide(&t, &root.plus(1, &fine.integer(1)))
        };
        let mut power =
            (0..halvings).try_fold(Ball::exact(x.middle.clone()).raised(guard), halved)?;
        fine.is_at_most_half(&power).then_some(())?;
        let (square, mut sum, mut k) = (fine.multiply(&power, &power), Ball::default(), 1);
        while power.is_sharp(0) && !power.middle.is_zero() {
            sum.add_multiple(if k % 4 == 1 { 1 } else { -1 }, &power.over(k));
            power = fine.multiply(&power, &square);
            k += 2;
        }
        Some(sum.widened(power.magnitude()).lowered(guard - halvings).widened(x.radius.clone()))
    }
}
