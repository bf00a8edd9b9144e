//! Which of the crate's files imports which. A name is followed through every `pub use` to the file
//! that defines it.

use std::collections::{BTreeMap, BTreeSet};

/// Each file's text without its comments and tests, by its module's path.
pub struct Modules(pub BTreeMap<Vec<String>, String>);

pub type Imports = BTreeMap<String, BTreeSet<String>>;

pub fn files(folder: &str) -> Vec<String> {
    let entries = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let below = |path: std::path::PathBuf| {
        let name = path.to_str().unwrap().replace('\\', "/");
        if path.is_dir() { files(&name) } else { vec![name] }
    };
    entries.flat_map(below).collect()
}

fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// The paths of `a::b::C` or `a::{b::C, D}` at the start of a text.
fn paths(text: &str) -> Vec<Vec<String>> {
    let end = text.find(|c| !is_in_name(c) && c != ':').unwrap_or(text.len());
    let stem: Vec<String> =
        text[..end].split(':').filter(|own| !own.is_empty()).map(String::from).collect();
    if !(text[..end].ends_with(':') && text[end..].starts_with('{')) {
        return vec![stem];
    }
    let list = &text[end + 1..end + text[end..].find('}').unwrap()];
    assert!(!list.contains('{'), "nested lists of imports are not read: {list}");
    let tails = list.split(',').map(str::trim).filter(|own| !own.is_empty()).flat_map(paths);
    tails.map(|tail| [stem.clone(), tail].concat()).collect()
}

impl Modules {
    pub fn new(sources: impl IntoIterator<Item = (String, String)>) -> Self {
        let module = |(file, text): (String, String)| {
            let path = file.trim_end_matches(".rs").split('/').skip(1);
            let source = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
            let code = source.lines().filter(|line| !line.trim().starts_with("//"));
            (
                path.filter(|own| !["mod", "lib"].contains(own)).map(String::from).collect(),
                code.flat_map(|line| ["\n", line]).collect(),
            )
        };
        Self(sources.into_iter().filter(|own| !own.0.contains("tests")).map(module).collect())
    }

    pub fn of_crate() -> Self {
        Self::new(
            files("src")
                .into_iter()
                .map(|file| (file.clone(), std::fs::read_to_string(file).unwrap())),
        )
    }

    /// The paths in a module's `use` statements that start so.
    fn uses(&self, module: &[String], start: &str) -> Vec<Vec<String>> {
        self.0[module].split(start).skip(1).flat_map(paths).collect()
    }

    /// The module that defines what `path` names in `module`; `None` if that is in another crate.
    fn home(&self, module: &[String], path: &[String]) -> Option<Vec<String>> {
        let Some((name, rest)) = path.split_first() else { return Some(module.into()) };
        let child = [module, std::slice::from_ref(name)].concat();
        let (is_child, imported) = (self.0.contains_key(&child), || {
            let all = self.uses(module, " use ").into_iter().chain(self.uses(module, "\nuse "));
            all.into_iter().find(|own| own.len() > 1 && own.last() == Some(name))
        });
        match name.as_str() {
            "crate" => self.home(&[], rest),
            "super" => self.home(&module[..module.len() - 1], rest),
            _ if is_child && !rest.is_empty() => self.home(&child, rest),
            _ => match imported() {
                Some(own) => {
                    let first = [module, &own[..1]].concat();
                    let is_ours =
                        ["crate", "super"].contains(&&*own[0]) || self.0.contains_key(&first);
                    is_ours.then(|| self.home(module, &own))?
                }
                None => Some(if is_child { child } else { module.into() }),
            },
        }
    }

    /// What a `mod.rs` only hands on is no import of its own.
    fn named_in(&self, module: &[String]) -> Vec<Vec<String>> {
        let statements = self.0[module].split_inclusive(';');
        let is_list = |own: &&str| own.contains("\npub use ") || own.contains("\nmod ");
        let code: String = statements.filter(|own| !is_list(own)).collect();
        let starts = code.char_indices().filter(|&(at, c)| {
            is_in_name(c)
                && !code[..at].ends_with(|before| is_in_name(before) || ":.".contains(before))
        });
        let handed: Vec<_> =
            self.uses(module, "\npub use ").into_iter().filter_map(|mut own| own.pop()).collect();
        let is_ours = |path: &Vec<String>| {
            let is_child = self.0.contains_key(&[module, &path[..1]].concat());
            handed.contains(&path[0])
                || (path.len() > 1 && (is_child || ["crate", "super"].contains(&&*path[0])))
        };
        starts.flat_map(|(at, _)| paths(&code[at..])).filter(is_ours).collect()
    }

    /// For each module, the others whose items it uses. Paths are joined by slashes.
    pub fn imports(&self) -> Imports {
        let of = |module: &Vec<String>| {
            let homes =
                self.named_in(module).into_iter().filter_map(|path| self.home(module, &path));
            (module.join("/"), homes.filter(|own| own != module).map(|own| own.join("/")).collect())
        };
        self.0.keys().map(of).collect()
    }
}
