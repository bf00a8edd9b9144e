//! Text as tokens, each with its position.

use super::characters::{Class, class_of, class_of_command};
use crate::error::{Error, Result, error};
use crate::number::Equations;
use std::cell::RefCell;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Digits,
    Name,
    /// Raised or lowered characters, such as `⁻³` or `₁₀`.
    Raised,
    Lowered,
    /// A fraction set as one, such as `½` or `³⁄₁₆`.
    Fraction,
    /// A bracket, `(`, `[` or `{`, with the index of the token that closes it.
    Open(char, usize),
    Close,
    Sign(char),
}

/// What stands between a token and the one before it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Space,
    Break,
}

/// TeX's `\\`, which ends a row.
pub const ROW: char = '\n';
/// TeX's `{,}`, which is part of a number.
pub const NUMBER_COMMA: char = '٫';

#[derive(Debug, Clone)]
pub struct Token {
    pub kind: Kind,
    /// In ASCII where there is an equivalent; empty for brackets and signs.
    pub text: String,
    /// The index of its first character.
    pub at: usize,
    pub gap: Gap,
    /// Whether it is a TeX command.
    pub is_command: bool,
}

impl Token {
    pub fn is_named(&self, names: &[&str]) -> bool {
        self.kind == Kind::Name && names.iter().any(|name| name.eq_ignore_ascii_case(&self.text))
    }

    pub fn is_sign(&self, signs: &str) -> bool {
        matches!(self.kind, Kind::Sign(sign) if signs.contains(sign))
    }

    /// Whether it touches the token before it.
    pub fn is_tight(&self) -> bool {
        self.gap == Gap::None
    }

    pub fn is_tight_digits(&self) -> bool {
        self.kind == Kind::Digits && self.is_tight()
    }
}

/// An error, or the text of a fault in the syntax.
pub trait Cause {
    fn error(self) -> Error;
}

impl Cause for Error {
    fn error(self) -> Error {
        self
    }
}

impl Cause for &str {
    fn error(self) -> Error {
        error!(Syntax, "{self}")
    }
}

impl Cause for String {
    fn error(self) -> Error {
        self.as_str().error()
    }
}

/// An error at the character with this index.
pub fn fault(at: usize, message: impl Cause) -> Error {
    message.error().at(at)
}

pub struct Tokens {
    pub characters: Vec<char>,
    pub list: Vec<Token>,
    pub equations: RefCell<Equations>,
}

struct Scanner<'a> {
    characters: &'a [char],
    next: usize,
    list: Vec<Token>,
    gap: Gap,
    /// The indices of the brackets that are open.
    open: Vec<usize>,
    environments: usize,
}

impl Tokens {
    pub fn new(text: &str) -> Result<Self> {
        let characters: Vec<char> = text.chars().collect();
        let (list, open) = (Vec::new(), Vec::new());
        let mut scanner = Scanner {
            characters: &characters,
            next: 0,
            list,
            gap: Gap::Space,
            open,
            environments: 0,
        };
        while scanner.next < characters.len() {
            scanner.scan()?;
        }
        if let Some(&index) = scanner.open.last() {
            return Err(fault(
                scanner.list[index].at,
                "The brackets do not match: this one is not closed.",
            ));
        }
        let list = scanner.list;
        Ok(Self { characters, list, equations: RefCell::default() })
    }

    /// Makes one token of each name that `takes_index` and its index, as in `x1`, `x_1`, `x_{1}` or `x₁`.
    pub fn join_indices(&mut self, takes_index: impl Fn(&Token) -> bool) {
        let (old, mut open) = (std::mem::take(&mut self.list), Vec::new());
        let mut rest = &old[..];
        while let Some(mut token) = rest.split_off_first().cloned() {
            let (index, count) = match rest {
                [
                    mark,
                    Token { kind: Kind::Open('{', _), .. },
                    index,
                    Token { kind: Kind::Close, .. },
                    ..,
                ] if mark.is_sign("_") => (Some(index), 4),
                [mark, index, ..] if mark.is_sign("_") => (Some(index), 2),
                _ => (rest.first().filter(|next| next.is_tight()), 1),
            };
            let is_index = |index: &&Token| {
                matches!(index.kind, Kind::Digits | Kind::Lowered)
                    && index.text.bytes().all(|own| own.is_ascii_digit())
            };
            if let Some(index) = index.filter(is_index).filter(|_| takes_index(&token)) {
                (token.text, token.is_command, rest) =
                    (token.text + &index.text, false, &rest[count..]);
            }
            let end = self.list.len();
            match token.kind {
                Kind::Open(..) => open.push(end),
                Kind::Close => close(&mut self.list, open.pop().unwrap_or_default(), end),
                _ => {}
            }
            self.list.push(token);
        }
    }
}

/// Notes in an opening bracket where it is closed.
fn close(list: &mut [Token], opening: usize, end: usize) {
    if let Kind::Open(_, closing) = &mut list[opening].kind {
        *closing = end;
    }
}

impl Scanner<'_> {
    fn take(&mut self, text: &str) -> bool {
        let count = text.chars().count();
        let found = self.characters[self.next..].iter().take(count).copied().eq(text.chars());
        self.next += if found { count } else { 0 };
        found
    }

    fn letters(&mut self) -> String {
        let rest = self.characters[self.next..].iter();
        let name: String = rest.take_while(|c| c.is_ascii_alphabetic()).collect();
        self.next += name.len();
        name
    }

    /// The letters in the braces that follow, if that is what follows.
    fn braced(&mut self) -> Option<String> {
        let start = self.next;
        let name = self
            .take("{")
            .then(|| self.letters())
            .filter(|name| !name.is_empty() && (self.take("}") || self.take("*}")));
        self.next = if name.is_some() { self.next } else { start };
        name
    }

    fn push(&mut self, kind: Kind, text: &str, at: usize, is_command: bool) {
        let gap = std::mem::replace(&mut self.gap, Gap::None);
        self.list.push(Token { kind, text: text.into(), at, gap, is_command });
    }

    /// Adds a character to the token before, if that is a run of its kind.
    fn extend(&mut self, kind: Kind, character: char, at: usize) {
        let is_run = |last: &Token| {
            last.kind == kind
                && !last.is_command
                && (kind != Kind::Name
                    || matches!(class_of(self.characters[last.at]), Class::Letter(_)))
        };
        if self.gap == Gap::None && self.list.last().is_some_and(is_run) {
            self.list.last_mut().into_iter().for_each(|last| last.text.push(character));
        } else {
            self.push(kind, character.encode_utf8(&mut [0; 4]), at, false);
        }
    }

    fn scan(&mut self) -> Result<()> {
        let at = self.next;
        if self.take("\\") {
            return self.command(at);
        }
        let class = match () {
            () if self.take("**") => Class::Sign('^'),
            () if self.take("^\\circ") || self.take("^{\\circ}") => Class::Sign('°'),
            () if self.take("...") => Class::Sign('…'),
            () if self.take("{,}") => Class::Sign(NUMBER_COMMA),
            () if self.take("⁄") => return self.fraction_slash(at),
            () => {
                self.next += 1;
                class_of(self.characters[at])
            }
        };
        self.add(class, at)
    }

    /// Between scripts or digits, Unicode's fraction slash makes one fraction of them.
    fn fraction_slash(&mut self, at: usize) -> Result<()> {
        let rest = self.characters[self.next..].iter().map(|&c| class_of(c));
        let below: String = rest
            .clone()
            .map_while(|class| if let Class::Lowered(c) = class { Some(c) } else { None })
            .collect();
        match self.list.last_mut().filter(|last| last.kind == Kind::Raised) {
            Some(last) if !below.is_empty() => {
                (last.kind, last.text) = (Kind::Fraction, format!("{}/{below}", last.text));
                self.next += below.len();
                Ok(())
            }
            Some(_) if matches!(rest.clone().next(), Some(Class::Raised(_))) => {
                self.add(Class::Raised('/'), at)
            }
            _ => self.add(Class::Sign('/'), at),
        }
    }

    fn command(&mut self, at: usize) -> Result<()> {
        // Outside an environment, a doubled backslash before a name comes from a program's string.
        if self.take("\\") {
            let is_name = self.characters.get(self.next).is_some_and(char::is_ascii_alphabetic);
            if self.environments > 0 || !is_name {
                return self.add(Class::Sign(ROW), at);
            }
        }
        let mut name = self.letters();
        if name.is_empty() {
            name.extend(self.characters.get(self.next));
            self.next += name.chars().count();
        }
        // TeX's invisible brackets, which pair with visible ones.
        if (name == "left" || name == "right") && self.take(".") {
            return self.add(if name == "left" { Class::Open('(') } else { Class::Close }, at);
        } else if let Some(class) = class_of_command(&name) {
            return self.add(class, at);
        }
        match name.as_str() {
            "begin" | "end" => {
                let environment =
                    self.braced().ok_or_else(|| fault(at, "An environment has no name."))?;
                if name == "end" {
                    return self.add(Class::Close, at);
                }
                if environment == "array" {
                    self.braced();
                }
                self.environments += 1;
                return self.add(Class::Open('('), at);
            }
            // Typewriter type is for the letters of words.
            "mathtt" | "texttt" if self.take("{") => {
                while self.characters.get(self.next).is_some_and(char::is_ascii_alphanumeric) {
                    self.scan()?;
                }
                return self
                    .take("}")
                    .then_some(())
                    .ok_or_else(|| fault(at, "Only letters and digits can be set in this font."));
            }
            "mathrm" | "mathit" | "mathsf" | "mathbf" | "text" | "operatorname" => {
                name = self.braced().unwrap_or(name)
            }
            _ if !name.starts_with(|c: char| c.is_ascii_alphabetic()) => {
                return Err(fault(at, "A backslash stands before nothing that can be read."));
            }
            _ => {}
        }
        self.push(Kind::Name, &name, at, true);
        Ok(())
    }

    fn add(&mut self, class: Class, at: usize) -> Result<()> {
        match class {
            Class::Invisible => {}
            Class::Space => self.gap = self.gap.max(Gap::Space),
            Class::Break => self.gap = Gap::Break,
            Class::Digit(c) => self.extend(Kind::Digits, c, at),
            Class::Letter(c) => self.extend(Kind::Name, c, at),
            Class::Raised(c) => self.extend(Kind::Raised, c, at),
            Class::Lowered(c) => self.extend(Kind::Lowered, c, at),
            Class::Name(name) => self.push(Kind::Name, name, at, false),
            Class::Fraction(text) => self.push(Kind::Fraction, text, at, false),
            Class::Sign(sign) => self.push(Kind::Sign(sign), "", at, false),
            Class::Open(bracket) => {
                self.open.push(self.list.len());
                self.push(Kind::Open(bracket, 0), "", at, false);
            }
            Class::Close => {
                let unopened = || fault(at, "The brackets do not match: this one closes nothing.");
                let (opening, end) = (self.open.pop().ok_or_else(unopened)?, self.list.len());
                close(&mut self.list, opening, end);
                self.push(Kind::Close, "", at, false);
            }
        }
        Ok(())
    }
}
