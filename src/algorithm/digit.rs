//! A digit: the name of one branch. What it holds is for its rule to read.

use dashu_int::UBig;
use std::sync::Arc;

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub enum Digit {
    /// A place in a table, or a few numbers side by side in equal shares of the bits.
    Packed(u64),
    /// Numbers that do not fit there.
    Long(Arc<[UBig]>),
}

/// What the signs say about a point's branch.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Choice {
    Branch(Digit),
    Undefined,
    Undecided,
}

impl Digit {
    pub const fn listed(index: u8) -> Self {
        Self::Packed(index as u64)
    }

    /// The word of these places in a table.
    pub fn word(indices: &[u8]) -> Vec<Self> {
        indices.iter().copied().map(Self::listed).collect()
    }

    /// Its place, if it is from a table.
    pub fn index(&self) -> usize {
        if let Self::Packed(index) = self { *index as usize } else { usize::MAX }
    }

    pub fn of(numbers: &[UBig]) -> Self {
        let bits = 64 / numbers.len() as u32;
        let packed = numbers.iter().rev().try_fold(0u64, |packed, number| {
            let number =
                u64::try_from(number).ok().filter(|number| number.unbounded_shr(bits) == 0)?;
            Some(packed.unbounded_shl(bits) | number)
        });
        packed.map_or_else(|| Self::Long(numbers.into()), Self::Packed)
    }

    /// The `count` numbers that it was made of.
    pub fn numbers(&self, count: usize) -> impl Iterator<Item = UBig> + Clone {
        let bits = 64 / count;
        (0..count).map(move |k| match self {
            Self::Packed(packed) => (packed >> (k * bits) & (u64::MAX >> (64 - bits))).into(),
            Self::Long(numbers) => numbers[k].clone(),
        })
    }
}
