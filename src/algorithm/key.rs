//! An algorithm by what names it, so that it can travel to a worker.

use super::{Algorithm, Definition};
use crate::error::Result;
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use std::rc::Rc;

/// Checking a definition takes a millisecond or so, and a frame may ask for it several times.
const REMEMBERED: usize = 14;

thread_local! {
    static KNOWN: RefCell<Vec<(AlgorithmKey, Rc<Algorithm>)>> = const { RefCell::new(Vec::new()) };
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum AlgorithmKey {
    /// An id, and a number of coordinates.
    BuiltIn(String, usize),
    Defined(Definition),
}

impl AlgorithmKey {
    pub fn of(algorithm: &Algorithm) -> Self {
        match (algorithm.id(), algorithm.definition()) {
            (None, Some(definition)) => Self::Defined(definition.clone()),
            (id, _) => Self::BuiltIn(id.unwrap_or_default().into(), algorithm.coordinates()),
        }
    }

    /// Whether it is the key of that algorithm, in any number of coordinates.
    pub fn names(&self, algorithm: &Algorithm) -> bool {
        match self {
            Self::BuiltIn(id, _) => algorithm.id() == Some(id),
            Self::Defined(own) => algorithm.id().is_none() && algorithm.definition() == Some(own),
        }
    }

    pub fn name(&self) -> &str {
        let (Self::BuiltIn(name, _) | Self::Defined(Definition { name, .. })) = self;
        name
    }

    pub fn algorithm(&self) -> Result<Rc<Algorithm>> {
        let known = KNOWN.with_borrow(|all| Some(all.iter().find(|own| own.0 == *self)?.1.clone()));
        if let Some(algorithm) = known {
            return Ok(algorithm);
        }
        let algorithm = Rc::new(match self {
            Self::BuiltIn(id, count) => Algorithm::built_in(id)?.with_coordinates(*count)?,
            Self::Defined(definition) => Algorithm::define(definition.clone())?,
        });
        KNOWN.with_borrow_mut(|all| {
            all.insert(0, (self.clone(), algorithm.clone()));
            all.truncate(REMEMBERED);
        });
        Ok(algorithm)
    }
}
