//! Two windows that show a balance, and their check by a count that knows nothing of the walk.

use super::tower::Tower;
use super::walk::Finding;
use crate::algorithm::Letter;
use crate::error::{Result, ensure};
use dashu_int::IBig;

/// So many letters are given at each end of a window.
const SHOWN: usize = 24;

/// Two equally long windows in the image of one letter, in which another occurs most unequally often.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct WindowPair {
    /// The letter that is counted.
    pub counted: String,
    /// The letter in whose image the windows lie.
    pub letter: String,
    /// The number of digits that make that image. No smaller one has such windows.
    pub depth: usize,
    /// The windows' length.
    pub length: IBig,
    /// Where the richer and the poorer window start, counted from 0.
    pub starts: [IBig; 2],
    /// How often the letter occurs in each.
    pub counts: [IBig; 2],
    /// The first and the last 24 letters of each, or all of a shorter one.
    pub ends: [[String; 2]; 2],
}

/// One image, which is read by going down the levels with exact lengths.
struct DeepImage<'a> {
    tower: &'a Tower<'a>,
    lengths: &'a [Vec<IBig>],
    top: Letter,
}

impl DeepImage<'_> {
    /// The letter at a position, and what the letters before it weigh. `weights` are by level.
    fn at(&self, position: &IBig, weights: &[Vec<IBig>]) -> (Letter, IBig) {
        let (mut letter, mut rest, mut weight) = (self.top, position.clone(), IBig::ZERO);
        for level in (0..self.tower.depth()).rev() {
            for run in self.tower.substitution(level).image(letter) {
                let own = usize::from(run.letter);
                let copies = (&rest / &self.lengths[level][own]).min(run.count.into());
                rest -= &copies * &self.lengths[level][own];
                weight += &copies * &weights[level][own];
                letter = run.letter;
                if copies < run.count.into() {
                    break;
                }
            }
        }
        (letter, weight)
    }

    fn letters(&self, from: &IBig, count: usize) -> String {
        let letters: Vec<Letter> =
            (0..count).map(|k| self.at(&(from + k), self.lengths).0).collect();
        self.tower.all.alphabet().spell(&letters)
    }
}

impl WindowPair {
    /// From the positions of a finding in the image of `top`. It fails unless the count bears the finding out.
    pub(super) fn checked(
        tower: &Tower,
        lengths: &[Vec<IBig>],
        Finding { letter, difference, ends: [j, k], .. }: Finding,
        (top, [plus, minus]): (Letter, [[IBig; 2]; 2]),
    ) -> Result<Self> {
        let image = DeepImage { tower, lengths, top };
        let weights: Vec<Vec<IBig>> = tower.weights(tower.counting(letter)).collect();
        let whole = &lengths[tower.depth()][usize::from(top)];
        let before = |position: &IBig| match position == whole {
            true => weights[tower.depth()][usize::from(top)].clone(),
            false => image.at(position, &weights).1,
        };
        // A window that would end before it starts is the stretch between its two ends.
        let mut windows =
            [(&minus[1 - k], &plus[j]), (&plus[1 - j], &minus[k])].map(|(first, last)| {
                let (from, to) = (first.clone().min(last + 1), first.clone().max(last + 1));
                (before(&to) - before(&from), &to - &from, from)
            });
        if windows[0].0 < windows[1].0 {
            windows.reverse();
        }
        let [(rich, length, first), (poor, other, second)] = windows;
        let starts = [first, second];
        ensure!(
            length == other
                && &rich - &poor == difference.into()
                && starts.iter().all(|start| *start >= IBig::ZERO && start + &length <= *whole),
            "The two windows that were found do not bear the balance out. This is a fault of the program."
        );
        let shown = usize::try_from(&length).map_or(SHOWN, |own| own.min(SHOWN));
        let ends = starts.each_ref().map(|start| {
            [start.clone(), start + &length - shown].map(|from| image.letters(&from, shown))
        });
        Ok(Self {
            counted: tower.all.alphabet().spell(&[letter]),
            letter: tower.all.every_letter().spell(&[top]),
            depth: tower.depth(),
            length,
            starts,
            counts: [rich, poor],
            ends,
        })
    }
}
