//! The balance of a periodic language, and of the images at one depth of any other.

use super::cone::{DRIFT, settling_turns};
use super::gauge::Gauge;
use super::seen::Seen;
use super::tower::Tower;
use super::unbounded::unbalancing;
use super::walk::{Allowance, Finding, QuartetWalk};
use super::windows::WindowPair;
use crate::algorithm::{Directive, Letter};
use crate::error::{Result, error};
use crate::limits::{MAX_BALANCE_DEPTH, MAX_BALANCE_STATES, MAX_COORDINATES};
use crate::number::BigMatrix;
use crate::progress;
use crate::words::expansion::Substitutions;
use dashu_int::IBig;
use serde::Serialize;

/// For an answer. Each state that is made takes four bytes until the end.
const FULL: Allowance = Allowance { at_once: MAX_BALANCE_STATES, in_all: 24_000_000 };
/// For a lower bound, once there can be no answer.
const SLIGHT: Allowance = Allowance { at_once: MAX_BALANCE_STATES, in_all: 2_000_000 };
/// The deepest level to which a period is followed.
const MAX_LEVELS: usize = 4000;

/// The most by which the counts of a letter in two equally long factors differ.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(tag = "kind", content = "value", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Imbalance {
    /// It is proved to be this.
    Exact(u32),
    /// It is not decided, and this much occurs.
    AtLeast(u32),
    /// It is proved to have no bound. This much was seen.
    Unbounded(u32),
}

/// The balance of a language, or of the images of the letters at one depth.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct LanguageBalance {
    /// The largest over the letters.
    pub balance: Imbalance,
    /// For each letter.
    pub by_letter: Vec<Imbalance>,
    /// Windows with the largest difference that was found; `None` if that is 0.
    pub witness: Option<WindowPair>,
    /// An eigenvalue of the period that proves it unbounded: its real and imaginary part, rounded.
    pub eigenvalue: Option<[f64; 2]>,
    /// Why it is not decided, if it is not.
    pub doubt: Option<String>,
    /// The number of digits that were followed.
    pub depth: usize,
    /// The length of each image at that depth.
    pub lengths: Vec<IBig>,
    /// The depth, the letter and its balance, wherever that rises. It is exact up to `depth`.
    pub(crate) rises: Vec<[u32; 3]>,
    /// The most states at one time.
    pub(crate) states: usize,
}

struct Survey<'a> {
    all: Substitutions<'a>,
    directive: &'a Directive,
}

impl Survey<'_> {
    /// From `top` down to level 0, with the images of every level on the way.
    fn finish<const N: usize>(
        &self,
        mut walk: QuartetWalk<N>,
        top: usize,
        depth: usize,
    ) -> Option<Result<LanguageBalance>> {
        let tower = Tower::new(self.all, self.directive, top);
        let gauges: Vec<Gauge> = tower.lengths().map(|own| Gauge::new(&own)).collect();
        for level in (0..top).rev() {
            walk.start(&tower, level + 1);
            walk.descend(tower.halving(level), &gauges[level])?;
            progress::report(1.0 - level as f64 / top as f64);
        }
        walk.start(&tower, 0);
        Some(self.read_off(&walk, depth))
    }

    fn read_off<const N: usize>(
        &self,
        walk: &QuartetWalk<N>,
        depth: usize,
    ) -> Result<LanguageBalance> {
        let letters = self.all.alphabet().size();
        let findings = walk.findings(letters);
        let most = |letter: Letter| {
            findings.iter().rfind(|own| own.letter == letter).map_or(0, |own| own.difference)
        };
        let balance = (0..letters as Letter).map(most).max().unwrap_or_default();
        let witness = |&finding: &Finding| {
            let tower = Tower::new(self.all, self.directive, finding.descent.depth as usize);
            let lengths: Vec<_> = tower.lengths().collect();
            let positions = walk.positions(&tower, &lengths, finding.descent.number);
            let positions = positions.ok_or_else(|| {
                error!("The walk could not be retraced. This is a fault of the program.")
            })?;
            WindowPair::checked(&tower, &lengths, finding, positions)
        };
        let tower = Tower::new(self.all, self.directive, depth);
        Ok(LanguageBalance {
            balance: Imbalance::Exact(balance),
            by_letter: (0..letters as Letter).map(most).map(Imbalance::Exact).collect(),
            witness: findings
                .iter()
                .find(|own| own.difference == balance)
                .map(witness)
                .transpose()?,
            eigenvalue: None,
            doubt: None,
            depth,
            lengths: tower.letters_at(depth).picked(&tower.lengths().last().unwrap_or_default()),
            rises: findings
                .iter()
                .map(|own| [own.descent.depth, own.letter.into(), own.difference])
                .collect(),
            states: walk.most,
        })
    }

    fn at_depth(&self, depth: usize, allowance: Allowance) -> Option<Result<LanguageBalance>> {
        match self.all.letters() {
            ..=4 => self.finish(QuartetWalk::<4>::new(allowance), depth, depth),
            5..=8 => self.finish(QuartetWalk::<8>::new(allowance), depth, depth),
            _ => self.finish(QuartetWalk::<MAX_COORDINATES>::new(allowance), depth, depth),
        }
    }

    /// At ever greater depths up to `most`, for as long as that is cheap. Its values are lower bounds.
    fn as_deep_as_is_cheap(
        &self,
        most: usize,
        allowance: Allowance,
        doubt: String,
    ) -> Result<LanguageBalance> {
        let most = Tower::new(self.all, self.directive, most).depth();
        let depths = std::iter::successors(Some(0), |&own| {
            (own < most).then(|| most.min(own + 1 + own / 2))
        });
        let found = depths
            .map_while(|depth| progress::part(1.0, 1.0, || self.at_depth(depth, allowance)))
            .last();
        let found = found.ok_or_else(|| error!("Not even the letters could be counted."))??;
        let lower = |own: Imbalance| Imbalance::AtLeast(own.seen());
        let by_letter = found.by_letter.iter().copied().map(lower).collect();
        Ok(LanguageBalance {
            balance: lower(found.balance),
            by_letter,
            doubt: Some(doubt),
            ..found
        })
    }

    /// Takes the states of the level `top` through the period until none is new. One gauge serves each
    /// place in the period, for every turn from `top` on. Then the walk goes down as any other.
    fn closed<const N: usize>(
        &self,
        mut walk: QuartetWalk<N>,
        top: usize,
    ) -> Option<Result<LanguageBalance>> {
        let period = self.directive.period.len();
        let tower = Tower::new(self.all, self.directive, top + period);
        let gauges: Vec<Gauge> =
            tower.lengths().skip(top).map(|own| Gauge::new(&own).widened(DRIFT)).collect();
        let (mut known, mut depth) = (Seen::default(), top);
        while depth == top || !walk.states.is_empty() {
            walk.states.iter_mut().for_each(|(_, descent)| descent.depth += period as u32);
            for place in (0..period).rev() {
                if depth == top {
                    walk.start(&tower, top + place + 1);
                }
                walk.descend(tower.halving(top + place), &gauges[place])?;
            }
            walk.states.retain(|&(state, descent)| known.insert(state, descent));
            depth += period;
            if known.states.len() > MAX_BALANCE_STATES || depth > MAX_LEVELS {
                return None;
            }
        }
        walk.states = known.states;
        self.finish(walk, top, depth)
    }

    /// The proved balance of the language, or why there is none.
    fn of_period(
        &self,
        tower: &Tower,
        period: &BigMatrix,
    ) -> std::result::Result<Result<LanguageBalance>, String> {
        let (start, length) = (self.directive.prefix.len(), self.directive.period.len());
        if !period.has_full_column() {
            return Err(
                "no image holds all the letters, so two factors need not lie in one image".into()
            );
        }
        let lengths =
            tower.letters_at(start).picked(&tower.lengths().nth(start).unwrap_or_default());
        let turns = settling_turns(&lengths, period, (MAX_LEVELS - start) / (2 * length));
        let top = start
            + length
                * turns.ok_or("the lengths of the images do not settle into fixed proportions")?;
        let closed = match self.all.letters() {
            ..=4 => self.closed(QuartetWalk::<4>::new(FULL), top),
            5..=8 => self.closed(QuartetWalk::<8>::new(FULL), top),
            _ => self.closed(QuartetWalk::<MAX_COORDINATES>::new(FULL), top),
        };
        closed.ok_or_else(|| {
            "the search for uneven windows passes its limit without coming to an end".into()
        })
    }
}

impl Imbalance {
    /// The largest difference that was found.
    pub fn seen(self) -> u32 {
        let (Self::Exact(value) | Self::AtLeast(value) | Self::Unbounded(value)) = self;
        value
    }
}

impl LanguageBalance {
    /// Of the images under the first `depth` digits, or under all if there are fewer.
    pub(crate) fn at_depth(
        all: Substitutions,
        directive: &Directive,
        depth: usize,
    ) -> Result<Self> {
        let (survey, depth) = (Survey { all, directive }, directive.digits().take(depth).count());
        let reached = Tower::new(all, directive, depth).depth();
        if reached < depth {
            let doubt = format!("digit {} has a quotient above 10⁸", reached + 1);
            return survey.as_deep_as_is_cheap(reached, SLIGHT, doubt);
        }
        survey.at_depth(depth, FULL).unwrap_or_else(|| {
            survey.as_deep_as_is_cheap(
                depth - 1,
                SLIGHT,
                "a greater depth has too many states".into(),
            )
        })
    }

    /// Of the whole language of a directive with a period.
    pub(crate) fn of_language(all: Substitutions, directive: &Directive) -> Result<Self> {
        let (survey, start) = (Survey { all, directive }, directive.prefix.len());
        let end = start + directive.period.len();
        let tower = Tower::new(all, directive, end.min(MAX_BALANCE_DEPTH));
        if tower.depth() < end {
            let doubt = "the period ends after more than 1,000 digits, or has a quotient above 10⁸";
            return survey.as_deep_as_is_cheap(MAX_BALANCE_DEPTH, SLIGHT, doubt.into());
        }
        let period = tower.matrix(start..end);
        let eigenvalues = unbalancing(&tower, start, &period);
        let Some(&eigenvalue) = eigenvalues.iter().flatten().next() else {
            return survey.of_period(&tower, &period).unwrap_or_else(|doubt| {
                survey.as_deep_as_is_cheap(MAX_BALANCE_DEPTH, SLIGHT, doubt)
            });
        };
        let seen = survey.as_deep_as_is_cheap(MAX_BALANCE_DEPTH, SLIGHT, String::new())?;
        let verdict = |(&own, proof): (&Imbalance, &Option<[f64; 2]>)| {
            proof.map_or(own, |_| Imbalance::Unbounded(own.seen()))
        };
        Ok(Self {
            balance: Imbalance::Unbounded(seen.balance.seen()),
            by_letter: seen.by_letter.iter().zip(&eigenvalues).map(verdict).collect(),
            eigenvalue: Some(eigenvalue),
            doubt: None,
            ..seen
        })
    }
}
