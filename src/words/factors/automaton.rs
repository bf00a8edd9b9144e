//! A suffix automaton of several words: the smallest structure that knows all their factors.

use crate::algorithm::Letter;
use crate::limits::MAX_COORDINATES;
use std::collections::HashMap;

#[derive(Clone, Copy, Default)]
struct SuffixState {
    /// The state of the longest suffix that occurs in more places.
    link: u32,
    /// The state stands for one factor of each length from just above its link's up to this.
    length: u32,
}

pub struct SuffixAutomaton {
    letters: usize,
    states: Vec<SuffixState>,
    /// For each state, where each letter leads. 0, the root, stands for no transition.
    next: Vec<u32>,
}

impl SuffixAutomaton {
    pub fn new(letters: usize) -> Self {
        Self { letters, states: vec![SuffixState::default()], next: vec![0; letters] }
    }

    pub fn size(&self) -> usize {
        self.states.len()
    }

    pub fn insert(&mut self, word: impl IntoIterator<Item = Letter>) {
        word.into_iter().fold(0, |last, letter| self.extend(last, letter.into()));
    }

    fn arrow(&mut self, state: usize, letter: usize) -> &mut u32 {
        &mut self.next[state * self.letters + letter]
    }

    fn extend(&mut self, last: usize, letter: usize) -> usize {
        if *self.arrow(last, letter) != 0 {
            return self.exact_successor(last, letter);
        }
        let (new, mut state) = (self.size(), last);
        self.states.push(SuffixState { length: self.states[last].length + 1, link: 0 });
        self.next.resize(self.size() * self.letters, 0);
        while *self.arrow(state, letter) == 0 {
            *self.arrow(state, letter) = new as u32;
            if state == 0 {
                return new;
            }
            state = self.states[state].link as usize;
        }
        self.states[new].link = self.exact_successor(state, letter) as u32;
        new
    }

    /// The state whose longest factor is that of `state` with `letter` after it, split off if need be.
    fn exact_successor(&mut self, mut state: usize, letter: usize) -> usize {
        let (target, length) = (*self.arrow(state, letter) as usize, self.states[state].length + 1);
        if self.states[target].length == length {
            return target;
        }
        let split = self.size();
        self.states.push(SuffixState { length, ..self.states[target] });
        self.next.extend_from_within(target * self.letters..(target + 1) * self.letters);
        self.states[target].link = split as u32;
        while *self.arrow(state, letter) as usize == target {
            *self.arrow(state, letter) = split as u32;
            state = self.states[state].link as usize;
        }
        split
    }

    /// The numbers of factors of the lengths 1 to `longest`.
    pub fn counts(&self, longest: usize) -> Vec<usize> {
        let mut changes = vec![0i64; longest + 1];
        for state in &self.states[1..] {
            changes[longest.min(self.states[state.link as usize].length as usize)] += 1;
            changes[longest.min(state.length as usize)] -= 1;
        }
        let running = changes[..longest].iter().scan(0, |count, change| {
            *count += change;
            Some(*count as usize)
        });
        running.collect()
    }

    /// The numbers of different vectors of letter counts among them.
    pub fn abelian_counts(&self, longest: usize) -> Vec<usize> {
        // Each factor of the length in hand is its state, and the place of its counts.
        let (mut factors, mut classes) = (vec![(0u32, 0u32)], vec![[0u16; MAX_COORDINATES]]);
        let mut longer = Vec::new();
        let step = |_| {
            let (mut places, mut known) =
                (HashMap::new(), vec![None; classes.len() * self.letters]);
            let mut next = Vec::new();
            for (state, class) in factors.drain(..) {
                let arrows = self.next[state as usize * self.letters..][..self.letters].iter();
                for (letter, &target) in arrows.enumerate().filter(|(_, target)| **target != 0) {
                    let place =
                        known[class as usize * self.letters + letter].get_or_insert_with(|| {
                            let mut counts = classes[class as usize];
                            counts[letter] += 1;
                            *places.entry(counts).or_insert_with(|| {
                                next.push(counts);
                                next.len() as u32 - 1
                            })
                        });
                    longer.push((target, *place));
                }
            }
            std::mem::swap(&mut factors, &mut longer);
            classes = next;
            classes.len()
        };
        (0..longest).map(step).collect()
    }

    /// The factors of one length, in lexicographic order.
    pub fn factors(&self, length: usize) -> Vec<Vec<Letter>> {
        let mut paths = vec![(0, Vec::new())];
        for _ in 0..length {
            let longer = paths.iter().flat_map(|(state, word): &(u32, Vec<Letter>)| {
                let arrows =
                    self.next[*state as usize * self.letters..][..self.letters].iter().copied();
                let steps = (0..).zip(arrows).filter(|(_, next)| *next != 0);
                steps.map(move |(letter, next)| (next, [word, &[letter][..]].concat()))
            });
            paths = longer.collect();
        }
        paths.into_iter().map(|(_, word)| word).collect()
    }
}
