//! The linear forms that are known to be zero on a point. They are carried along its orbit, and so
//! decide a tie that comes back.

use crate::number::{FormTerm, SparseMatrix, dense, primitive};
use dashu_base::BitTest;
use dashu_int::IBig;

/// A relation is dropped once its coefficients are longer. It is found again if it is needed.
const MAX_BITS: usize = 1024;

/// A basis in reduced echelon form, which keeps it as small as the space allows. Each form comes with
/// its pivot: a coordinate that no other has.
#[derive(Debug, Default)]
pub struct Relations(Vec<(usize, Vec<IBig>)>);

/// `form` with its coefficient at `pivot` cleared by `known`.
fn cleared(form: Vec<IBig>, (pivot, known): &(usize, Vec<IBig>)) -> Vec<IBig> {
    if form[*pivot].is_zero() {
        return form;
    }
    let entries =
        form.iter().zip(known).map(|(own, other)| own * &known[*pivot] - other * &form[*pivot]);
    primitive(&entries.collect::<Vec<_>>())
}

impl Relations {
    pub fn imply(&self, form: &[FormTerm]) -> bool {
        self.0.first().is_some_and(|(_, first)| {
            self.0.iter().fold(dense(form, first.len()), cleared).iter().all(IBig::is_zero)
        })
    }

    pub fn add(&mut self, form: Vec<IBig>) {
        let form = self.0.iter().fold(primitive(&form), cleared);
        let Some(pivot) = form.iter().position(|own| !own.is_zero()) else { return };
        let new = (pivot, form);
        for (_, known) in &mut self.0 {
            *known = cleared(std::mem::take(known), &new);
        }
        self.0.push(new);
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Passes to the point `y`, where the present one is `matrix · y`.
    pub fn follow(&mut self, matrix: &SparseMatrix) {
        for (_, form) in std::mem::take(&mut self.0) {
            self.add(matrix.pull_back(&form));
        }
        self.0.retain(|(_, form)| form.iter().all(|own| own.bit_len() <= MAX_BITS));
    }
}
