//! A directive sequence: a finite word of digits, then perhaps a period repeated for ever.

use super::{Algorithm, Digit};
use crate::error::{Result, ensure};
use crate::syntax::parse_directive;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Directive {
    pub prefix: Vec<Digit>,
    /// Empty in a finite directive.
    pub period: Vec<Digit>,
}

impl Directive {
    /// Reads text such as `4 1^3 (123)^9` or `4 (123)^inf`.
    pub fn parse(text: &str, algorithm: &Algorithm) -> Result<Self> {
        let [prefix, period] = parse_directive(text, &algorithm.labels())?;
        Ok(Self { prefix, period })
    }

    /// Reads a finite word.
    pub fn parse_word(text: &str, algorithm: &Algorithm) -> Result<Vec<Digit>> {
        let directive = Self::parse(text, algorithm)?;
        ensure!(directive.period.is_empty(), "A finite word is needed here: leave out ^inf.");
        Ok(directive.prefix)
    }

    /// The same digits with the shortest period, starting as early as it can.
    pub fn least(self) -> Self {
        let Self { mut prefix, mut period } = self;
        let count = period.len();
        let repeats =
            |&length: &usize| count % length == 0 && period[length..] == period[..count - length];
        let Some(length) = (1..=count).find(repeats) else { return Self { prefix, period } };
        period.truncate(length);
        let pairs = prefix.iter().rev().zip(period.iter().rev().cycle());
        let shared = pairs.take_while(|(a, b)| a == b).count();
        prefix.truncate(prefix.len() - shared);
        period.rotate_right(shared % length);
        Self { prefix, period }
    }

    /// The digits in order; endless if there is a period.
    pub fn digits(&self) -> impl Iterator<Item = Digit> + Clone {
        self.prefix.iter().chain(self.period.iter().cycle()).copied()
    }
}
