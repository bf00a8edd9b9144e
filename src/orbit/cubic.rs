//! The characteristic polynomial of a non-negative integer matrix, and its largest root.

use crate::number::{Ball, Matrix, Polynomial, Precision};
use dashu_base::BitTest;
use dashu_int::{IBig, UBig};

/// The polynomial `t³ - a·t² + b·t - c`, none of whose roots has a real part above its largest real root.
pub struct Cubic {
    pub terms: [IBig; 3],
    /// The largest root, rounded up.
    pub ceiling: IBig,
}

impl Cubic {
    pub fn of(matrix: &Matrix<IBig>) -> Self {
        let terms = [matrix.trace(), matrix.adjugate().trace(), matrix.determinant()];
        Self { terms, ceiling: matrix.entries().sum() }.tightened()
    }

    pub fn polynomial(&self) -> Polynomial {
        let [a, b, c] = self.terms.clone();
        Polynomial::new([-c, b, -a, IBig::ONE])
    }

    pub fn value(&self, t: &IBig) -> IBig {
        ((t - &self.terms[0]) * t + &self.terms[1]) * t - &self.terms[2]
    }

    fn slope(&self, t: &IBig) -> IBig {
        (t * 3 - &self.terms[0] * 2) * t + &self.terms[1]
    }

    /// `t` is at least the largest root exactly when no derivative is negative there.
    fn is_above_roots(&self, t: &IBig) -> bool {
        t * 3 >= self.terms[0] && self.slope(t) >= IBig::ZERO && self.value(t) >= IBig::ZERO
    }

    /// Lowers the ceiling by Newton's method. The polynomial is convex there, so a step that is
    /// rounded down never passes the root.
    fn tightened(mut self) -> Self {
        while self.is_above_roots(&(&self.ceiling - 1)) {
            let t = &self.ceiling;
            let step = (self.value(t) / self.slope(t)).max(IBig::ONE);
            // Near a double root a step goes only half of the way, so nearly twice it is tried too.
            let shortfalls = (1..).map(|k| &step >> (1usize << k)).take(step.bit_len().bit_len());
            let longer = shortfalls
                .map(|short| t - &step * 2 + short)
                .take_while(|next| self.is_above_roots(next));
            self.ceiling = longer.last().unwrap_or(t - &step);
        }
        self
    }

    pub fn has_whole_radius(&self) -> bool {
        self.value(&self.ceiling).is_zero()
    }

    /// The largest root.
    pub fn radius(&self, Precision(bits): Precision) -> Ball {
        let terms = std::array::from_fn(|k| &self.terms[k] << (bits * (k + 1)));
        let root = Ball::exact(Self { terms, ceiling: &self.ceiling << bits }.tightened().ceiling);
        if self.has_whole_radius() { root } else { root.widened(UBig::ONE) }
    }
}
