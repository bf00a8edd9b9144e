//! A stretch of tokens that a grammar reads from the front.

use super::characters::letter_of;
use super::reading::Binding;
use super::token::{Cause, Kind, Token, Tokens, fault};
use crate::error::{Error, Result, quote};
use crate::number::{Equation, Real};

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    tokens: &'a Tokens,
    next: usize,
    end: usize,
    /// The letters that have a value here.
    pub bindings: &'a [Binding],
}

impl<'a> Cursor<'a> {
    pub fn new(tokens: &'a Tokens) -> Self {
        Self { tokens, next: 0, end: tokens.list.len(), bindings: &[] }
    }

    pub fn rest(&self) -> &'a [Token] {
        &self.tokens.list[self.next..self.end]
    }

    pub fn is_done(&self) -> bool {
        self.next == self.end
    }

    pub fn peek(&self) -> Option<&'a Token> {
        self.rest().first()
    }

    pub fn kind(&self) -> Option<Kind> {
        self.peek().map(|token| token.kind)
    }

    /// Whether one of `signs` comes next.
    pub fn is_at(&self, signs: &str) -> bool {
        self.peek().is_some_and(|next| next.is_sign(signs))
    }

    /// The next token, if it is a Greek letter or the TeX command for one.
    pub fn greek(&self) -> Option<char> {
        let token =
            self.peek().filter(|token| !self.tokens.characters[token.at].is_ascii_alphabetic())?;
        letter_of(&token.text)
            .chars()
            .next()
            .filter(|letter| letter.is_alphabetic() && !letter.is_ascii())
    }

    /// Solves `expression = 0`, as one of the equations of the whole text.
    pub fn solve(&self, expression: &Real) -> Result<Equation> {
        self.tokens.equations.borrow_mut().solve(expression)
    }

    /// The same stretch without its first `count` tokens.
    pub fn after(mut self, count: usize) -> Self {
        self.next = self.end.min(self.next + count);
        self
    }

    /// The same stretch without its last `count` tokens.
    pub fn shortened(mut self, count: usize) -> Self {
        self.end = self.next.max(self.end.saturating_sub(count));
        self
    }

    /// The same stretch without its last token, if that is one of `signs`.
    pub fn without_last(self, signs: &str) -> Self {
        self.shortened(self.rest().last().is_some_and(|last| last.is_sign(signs)).into())
    }

    pub fn take_if(&mut self, is_wanted: impl FnOnce(&Token) -> bool) -> Option<&'a Token> {
        let token = self.peek().filter(|token| is_wanted(token))?;
        self.next += 1;
        Some(token)
    }

    pub fn take_kind(&mut self, kind: Kind) -> Option<&'a Token> {
        self.take_if(|token| token.kind == kind)
    }

    /// Takes one of `names`, in either case.
    pub fn take_named(&mut self, names: &[&str]) -> Option<&'a Token> {
        self.take_if(|token| token.is_named(names))
    }

    /// Takes one of `signs`.
    pub fn take_sign(&mut self, signs: &str) -> bool {
        self.take_if(|token| token.is_sign(signs)).is_some()
    }

    /// Takes all of `signs`, in that order, or none.
    pub fn take_signs(&mut self, signs: &str) -> bool {
        self.attempt(|ahead| {
            signs.chars().try_for_each(|sign| ahead.take_kind(Kind::Sign(sign)).map(drop))
        })
        .is_some()
    }

    /// Runs `read`, and moves on only if it finds something.
    pub fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let mut ahead = *self;
        let found = read(&mut ahead)?;
        *self = ahead;
        Some(found)
    }

    /// Takes a pair of brackets, and gives the opening one and what is between them.
    pub fn take_group(&mut self) -> Option<(char, Self)> {
        let Some(Kind::Open(bracket, closing)) = self.kind() else { return None };
        // A stretch that was cut from the end may have lost its closing bracket.
        (closing < self.end).then(|| {
            let inner = Self { next: self.next + 1, end: closing, ..*self };
            self.next = closing + 1;
            (bracket, inner)
        })
    }

    /// The pieces between the tokens that `separates` picks outside all brackets. It sees the stretch
    /// from such a token on, and the token before. With `keep`, that token starts the next piece.
    pub fn split(self, keep: bool, separates: impl Fn(Option<&Token>, Self) -> bool) -> Vec<Self> {
        let (mut pieces, mut start, mut walk) = (Vec::new(), self.next, self);
        while !walk.is_done() {
            let before = (walk.next > self.next).then(|| &self.tokens.list[walk.next - 1]);
            if separates(before, walk) {
                pieces.push(Self { next: start, end: walk.next, ..self });
                start = walk.next + usize::from(!keep);
            }
            if walk.take_group().is_none() {
                walk.next += 1;
            }
        }
        pieces.push(Self { next: start, ..self });
        pieces
    }

    pub fn split_at(self, signs: &str) -> Vec<Self> {
        self.split(false, |_, rest| rest.is_at(signs))
    }

    /// The same, but not at a comma that touches digits on both sides, which may be part of a number.
    pub fn split_between_numbers(self, signs: &str) -> Vec<Self> {
        self.split(false, |before, rest| {
            let is_inner = before.is_some_and(|token| token.kind == Kind::Digits)
                && matches!(rest.rest(), [comma, after, ..] if comma.is_sign(",") && comma.is_tight() && after.is_tight_digits());
            rest.is_at(signs) && !is_inner
        })
    }

    fn offset(&self, index: usize) -> usize {
        self.tokens.list.get(index).map_or(self.tokens.characters.len(), |token| token.at)
    }

    /// The same stretch, with these letters bound.
    pub fn with(self, bindings: &'a [Binding]) -> Self {
        Self { bindings, ..self }
    }

    /// All that was typed before the stretch, and the stretch itself.
    pub fn typed(&self) -> [String; 2] {
        let (start, end) = (self.offset(self.next), self.offset(self.end));
        [0..start, start..end].map(|range| self.tokens.characters[range].iter().collect())
    }

    /// What was typed from here up to `later`, in quotation marks.
    pub fn quoted_to(&self, later: &Self) -> String {
        let typed = &self.tokens.characters[self.offset(self.next)..self.offset(later.next)];
        quote(&typed.iter().take(100).collect::<String>())
    }

    pub fn quoted(&self) -> String {
        self.quoted_to(&Self { next: self.end, ..*self })
    }

    /// The index of the next token's first character.
    pub fn position(&self) -> usize {
        self.offset(self.next)
    }

    /// An error at the next token.
    pub fn fault(&self, message: impl Cause) -> Error {
        fault(self.position(), message)
    }

    pub fn finish(&self) -> Result<()> {
        if self.is_done() {
            Ok(())
        } else {
            Err(self.fault(format!("Cannot read {}.", self.quoted())))
        }
    }
}
