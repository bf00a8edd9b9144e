//! An algorithm is data: branches, each a label, a cone, a matrix and a substitution.

mod branch;
mod catalogue;
mod check;
mod definition;
mod density;
mod directive;
mod integrals;
mod model;
mod substitution;

pub use branch::Branch;
pub use catalogue::BUILT_IN;
pub use check::{Fault, MAX_BRANCHES, check, cones};
#[cfg(test)]
pub use definition::BranchDefinition;
pub use definition::{Definition, Domain};
pub use density::Density;
pub use directive::Directive;
pub use integrals::Integrals;
pub use model::{Chain, MAX_MOVES, Model, Move};
pub use substitution::{Letter, Substitution, parse_letters, spell};

use crate::error::{Error, Result, ensure, error, quote};
use crate::number::{Linear, Matrix, Polygon, Scalar, Vector};
use std::cmp::Ordering;

/// The index of a branch.
pub type Digit = u8;

/// A continued fraction algorithm in three coordinates.
///
/// ```
/// let brun = reverse_explorer::Algorithm::built_in("brun")?;
/// assert_eq!(brun.labels(), ["123", "132", "213", "231", "312", "321"]);
/// # Ok::<(), reverse_explorer::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Algorithm {
    /// The name in the catalogue; `None` for a user's algorithm.
    pub(crate) id: Option<&'static str>,
    pub(crate) definition: Definition,
    pub(crate) branches: Vec<Branch>,
    /// The distinct lines that bound the cones.
    pub(crate) lines: Vec<Vector<i64>>,
    /// Whether every branch maps its cone onto the whole domain.
    pub(crate) is_full: bool,
    /// Whether part of the domain has no branch.
    pub(crate) has_gap: bool,
    /// The invariant density, where a formula for it is known.
    pub(crate) density: Option<&'static Density>,
}

/// What the signs of the lines say about a point's branch.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Choice {
    Branch(Digit),
    Undefined,
    Undecided,
}

impl Algorithm {
    /// One of `reverse`, `sorted-reverse`, `brun`, `selmer`, `cassaigne`, `arp`, `arnoux-rauzy`,
    /// `poincare` and `fully-subtractive`.
    pub fn built_in(id: &str) -> Result<Self> {
        let wanted = id.trim().to_ascii_lowercase().replace([' ', '_'], "-").replace('é', "e");
        let Some(&(id, define, density)) = BUILT_IN.iter().find(|entry| entry.0 == wanted) else {
            let known = BUILT_IN.map(|entry| entry.0).join(", ");
            return Err(error!("Unknown algorithm {}. The built-in ones are {known}.", quote(id)));
        };
        Ok(Self { id: Some(id), density: density.map(|lazy| &**lazy), ..Self::new(define())? })
    }

    /// The branches' labels, in the order in which they win ties.
    pub fn labels(&self) -> Vec<&str> {
        self.branches.iter().map(|branch| branch.label.as_str()).collect()
    }

    pub(crate) fn new(definition: Definition) -> Result<Self> {
        check(definition).map_err(|mut faults| Error(faults.swap_remove(0).message))
    }

    pub(crate) fn branch(&self, digit: Digit) -> &Branch {
        &self.branches[usize::from(digit)]
    }

    pub(crate) fn digits(&self) -> std::ops::Range<Digit> {
        0..self.branches.len() as Digit
    }

    /// Digits from outside, once they are known to name branches.
    pub(crate) fn checked<'a>(&self, digits: &'a [Digit]) -> Result<&'a [Digit]> {
        ensure!(
            digits.iter().all(|digit| self.digits().contains(digit)),
            "The digits belong to another algorithm."
        );
        Ok(digits)
    }

    pub(crate) fn domain(&self) -> Domain {
        self.definition.domain
    }

    /// The density, or a refusal that says `what` needs one.
    pub(crate) fn density_for(&self, what: &str) -> Result<&'static Density> {
        self.density.ok_or_else(|| {
            let known: Vec<_> =
                BUILT_IN.iter().filter(|entry| entry.2.is_some()).map(|entry| entry.0).collect();
            error!(
                "{what} needs a formula for the invariant density. These have one: {}.",
                known.join(", ")
            )
        })
    }

    /// Whether the points that take Arnoux-Rauzy branches for ever form the whole Rauzy gasket.
    pub(crate) fn has_gasket(&self) -> bool {
        self.branches.iter().filter(|branch| branch.is_onto && branch.is_arnoux_rauzy()).count()
            == 3
    }

    /// Whether the paper's jump map and natural extension apply: three Arnoux-Rauzy branches and the hole's.
    pub(crate) fn is_reverse(&self) -> bool {
        self.has_gasket() && self.density.is_some()
    }

    /// The product `M[a0] ⋯ M[a(n-1)]`.
    pub(crate) fn product<T: Scalar>(&self, word: &[Digit]) -> Matrix<T> {
        let matrices: Vec<_> = self.branches.iter().map(|branch| branch.matrix).collect();
        Matrix::product(&matrices, word)
    }

    /// Where `branch` takes its part of `region`, in floats. A part lost to rounding leaves the
    /// region as it is.
    pub(crate) fn image_after(&self, region: &Polygon<f64>, branch: &Branch) -> Polygon<f64> {
        let kept = if self.is_full { None } else { region.clip_all(branch.forms()) };
        kept.map_or_else(|| region.clone(), |kept| kept.mapped(&branch.inverse))
    }

    /// The branch of `point`, given a way to tell signs (`None` where it cannot).
    ///
    /// The first branch whose inequalities hold wins. On a line that every branch excludes, the
    /// first that would hold with equality allowed wins, unless the algorithm is partial.
    pub(crate) fn choose<T: Linear>(
        &self,
        point: &Vector<T>,
        sign: impl Fn(&T) -> Option<Ordering>,
    ) -> Choice {
        self.choose_by(|line| sign(&point.weighted(line)))
    }

    /// The same, given the sign of each line's form.
    pub(crate) fn choose_by(&self, sign: impl Fn(&Vector<i64>) -> Option<Ordering>) -> Choice {
        let mut signs = [None; check::MAX_LINES];
        for (slot, line) in signs.iter_mut().zip(&self.lines) {
            *slot = sign(line);
        }
        self.choose_by_signs(&signs)
    }

    pub(crate) fn choose_by_signs(&self, signs: &[Option<Ordering>]) -> Choice {
        let rounds: &[bool] = if self.has_gap { &[false] } else { &[false, true] };
        for &closed in rounds {
            for digit in self.digits() {
                match self.branch(digit).holds(signs, closed) {
                    Some(true) => return Choice::Branch(digit),
                    Some(false) => {}
                    None => return Choice::Undecided,
                }
            }
        }
        Choice::Undefined
    }

    /// A word as text that [`Directive::parse`] reads back.
    pub(crate) fn spell(&self, word: &[Digit]) -> String {
        let labels: Vec<&str> =
            word.iter().map(|&digit| self.branch(digit).label.as_str()).collect();
        labels.join(if self.has_short_labels() { "" } else { " " })
    }

    /// The same with long runs written as powers.
    pub(crate) fn abbreviate(&self, word: &[Digit]) -> String {
        let gap = if self.has_short_labels() { "" } else { " " };
        let runs = word.chunk_by(|a, b| a == b).map(|run| match run.len() {
            ..6 => self.spell(run) + gap,
            length => format!(" {}^{length} ", self.branch(run[0]).label),
        });
        runs.collect::<String>().trim().replace("  ", " ")
    }

    fn has_short_labels(&self) -> bool {
        self.branches.iter().all(|branch| branch.label.chars().count() == 1)
    }
}
