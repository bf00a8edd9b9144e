//! A suffix automaton of several words: the smallest structure that knows all their factors.

use crate::algorithm::Letter;

#[derive(Clone, Copy, Default)]
struct State {
    /// 0, the root, stands for no transition.
    next: [u32; 3],
    /// The state of the longest suffix that occurs in more places.
    link: u32,
    /// The state stands for one factor of each length from just above its link's up to this.
    length: u32,
}

pub struct Automaton(Vec<State>);

impl Automaton {
    pub fn new() -> Self {
        Self(vec![State::default()])
    }

    pub fn size(&self) -> usize {
        self.0.len()
    }

    pub fn insert(&mut self, word: impl IntoIterator<Item = Letter>) {
        word.into_iter().fold(0, |last, letter| self.extend(last, letter.into()));
    }

    fn extend(&mut self, last: usize, letter: usize) -> usize {
        if self.0[last].next[letter] != 0 {
            return self.exact_successor(last, letter);
        }
        let (new, mut state) = (self.0.len(), last);
        self.0.push(State { length: self.0[last].length + 1, ..State::default() });
        while self.0[state].next[letter] == 0 {
            self.0[state].next[letter] = new as u32;
            if state == 0 {
                return new;
            }
            state = self.0[state].link as usize;
        }
        self.0[new].link = self.exact_successor(state, letter) as u32;
        new
    }

    /// The state whose longest factor is that of `state` with `letter` after it, split off if need be.
    fn exact_successor(&mut self, mut state: usize, letter: usize) -> usize {
        let (target, length) = (self.0[state].next[letter], self.0[state].length + 1);
        if self.0[target as usize].length == length {
            return target as usize;
        }
        let split = self.0.len();
        self.0.push(State { length, ..self.0[target as usize] });
        self.0[target as usize].link = split as u32;
        while self.0[state].next[letter] == target {
            self.0[state].next[letter] = split as u32;
            state = self.0[state].link as usize;
        }
        split
    }

    /// The numbers of factors of the lengths 1 to `longest`.
    pub fn counts(&self, longest: usize) -> Vec<usize> {
        let mut changes = vec![0i64; longest + 1];
        for state in &self.0[1..] {
            changes[longest.min(self.0[state.link as usize].length as usize)] += 1;
            changes[longest.min(state.length as usize)] -= 1;
        }
        let running = changes[..longest].iter().scan(0, |count, change| {
            *count += change;
            Some(*count as usize)
        });
        running.collect()
    }

    /// The factors of one length, in lexicographic order.
    pub fn factors(&self, length: usize) -> Vec<Vec<Letter>> {
        let mut paths = vec![(0, Vec::new())];
        for _ in 0..length {
            let longer = paths.iter().flat_map(|(state, word): &(u32, Vec<Letter>)| {
                let steps = (0..3).zip(self.0[*state as usize].next).filter(|(_, next)| *next != 0);
                steps.map(move |(letter, next)| (next, [word, &[letter][..]].concat()))
            });
            paths = longer.collect();
        }
        paths.into_iter().map(|(_, word)| word).collect()
    }
}
