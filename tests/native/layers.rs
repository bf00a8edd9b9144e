//! Imports point downwards only: between the layers of the crate and of the page, and between the
//! files of one folder of the crate. Biome refuses circles among the page's files.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// From the bottom up. Folders in one group may not import each other.
const CRATE: [&[&str]; 9] = [
    &["error", "progress"],
    &["number"],
    &["syntax"],
    &["algorithm"],
    &["cylinder"],
    &["orbit", "corrector"],
    &["census", "lyapunov", "certificate", "measure", "words"],
    &["plot"],
    &["wasm"],
];
const PAGE: [&[&str]; 9] = [
    &["generated", "lessons", "styles"],
    &["engine"],
    &["state"],
    &["files"],
    &["ui"],
    &["stage", "export"],
    &["view"],
    &["panels", "tour"],
    &["shell"],
];

fn files(folder: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

/// The word after each occurrence of `prefix`, outside tests.
fn named_after(prefix: &str, path: &Path) -> Vec<String> {
    let text = std::fs::read_to_string(path).unwrap();
    let source = text.split("#[cfg(test)]\nmod tests").next().unwrap();
    let word = |rest: &str| {
        rest.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap().to_string()
    };
    source.split(prefix).skip(1).map(word).collect()
}

fn assert_downwards(root: &str, layers: &[&[&str]], prefix: &str, exempt: &[&str]) {
    let rank = |name: &str| layers.iter().position(|group| group.contains(&name));
    let mut checked = 0;
    for folder in std::fs::read_dir(root)
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.is_dir())
    {
        let name = folder.file_name().unwrap().to_str().unwrap();
        if exempt.contains(&name) {
            continue;
        }
        let own = rank(name).unwrap_or_else(|| panic!("{root}/{name} is in no layer"));
        for path in files(&folder) {
            for other in named_after(prefix, &path).iter().filter(|other| *other != name) {
                assert!(
                    rank(other).is_none_or(|rank| rank < own),
                    "{} imports {other}",
                    path.display()
                );
                checked += usize::from(rank(other).is_some());
            }
        }
    }
    assert!(checked > 100, "only {checked} imports were found in {root}");
}

#[test]
fn layers_import_only_those_below() {
    assert_downwards("src", &CRATE, "crate::", &["tests"]);
    assert_downwards("www", &PAGE, "../", &["generated"]);
}

#[test]
fn the_files_of_a_folder_import_in_no_circle() {
    let imports = |path: PathBuf| {
        let siblings = named_after("use super::", &path)
            .into_iter()
            .map(|name| path.with_file_name(name + ".rs"));
        (path.clone(), siblings.collect::<Vec<_>>())
    };
    let mut left: BTreeMap<PathBuf, Vec<PathBuf>> =
        files(Path::new("src")).into_iter().map(imports).collect();
    while let Some((free, _)) =
        left.iter().find(|(_, own)| own.iter().all(|other| !left.contains_key(other)))
    {
        left.remove(&free.clone());
    }
    assert_eq!(
        left.into_keys().collect::<Vec<_>>(),
        Vec::<PathBuf>::new(),
        "these are in a circle, or import one"
    );
}

#[test]
fn the_checker_takes_nothing_from_the_search() {
    let trusted = files(Path::new("src/certificate/checker"));
    for path in trusted.iter().filter(|path| !path.ends_with("tests.rs")) {
        let text = std::fs::read_to_string(path).unwrap();
        for shared in ["corrector::", "Chain", ".chain()", "Density"] {
            assert!(!text.contains(shared), "{} uses {shared}", path.display());
        }
    }
    assert!(trusted.len() > 5);
}
