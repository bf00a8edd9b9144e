//! The built-in algorithms, written as a user would write them.

use super::definition::{BranchDefinition, Definition, Domain};
use super::density::{self, Density};
use std::sync::LazyLock;

/// The id, the definition and the invariant density, if it has a known formula.
type Entry = (&'static str, fn() -> Definition, Option<&'static LazyLock<Density>>);

pub static BUILT_IN: [Entry; 9] = [
    ("reverse", reverse, Some(&density::REVERSE)),
    ("sorted-reverse", sorted_reverse, Some(&density::SORTED_REVERSE)),
    ("brun", brun, Some(&density::BRUN)),
    ("selmer", selmer, Some(&density::SELMER)),
    ("cassaigne", cassaigne, Some(&density::CASSAIGNE)),
    ("arp", arnoux_rauzy_poincare, None),
    ("arnoux-rauzy", arnoux_rauzy, None),
    ("poincare", poincare, None),
    ("fully-subtractive", fully_subtractive, None),
];

/// Label, cone, matrix and substitution.
type Row = [&'static str; 4];

const ARNOUX_RAUZY: [Row; 3] = [
    ["1", "x1 > x2 + x3", "1 1 1; 0 1 0; 0 0 1", "1, 21, 31"],
    ["2", "x2 > x1 + x3", "1 0 0; 1 1 1; 0 0 1", "12, 2, 32"],
    ["3", "x3 > x1 + x2", "1 0 0; 0 1 0; 1 1 1", "13, 23, 3"],
];

fn listed(name: &str, rows: &[Row]) -> Definition {
    let branches = rows.iter().map(|row| {
        let [label, cone, matrix, substitution] = row.map(String::from);
        BranchDefinition { label, cone, matrix, substitution }
    });
    Definition {
        name: name.into(),
        domain: Domain::Simplex,
        partial: false,
        branches: branches.collect(),
    }
}

/// Six branches `ijk`, one for each order `xi ≤ xj ≤ xk`. The matrix and the images are given
/// with the coordinates in the order `i, j, k`.
fn by_order(name: &str, more: &str, matrix: [[u8; 3]; 3], images: [&str; 3]) -> Definition {
    let branches = ["123", "132", "213", "231", "312", "321"].map(|label| {
        let named = |text: &str| {
            text.replace('i', &label[..1]).replace('j', &label[1..2]).replace('k', &label[2..])
        };
        let ranks = ['1', '2', '3'].map(|coordinate| label.find(coordinate).unwrap_or_default());
        let rows = ranks.map(|row| ranks.map(|column| matrix[row][column].to_string()).join(" "));
        BranchDefinition {
            label: label.into(),
            cone: named(&format!("xi <= xj <= xk{more}")),
            matrix: rows.join("; "),
            substitution: ranks.map(|rank| named(images[rank])).join(", "),
        }
    });
    Definition { branches: branches.into(), ..listed(name, &[]) }
}

fn reverse() -> Definition {
    let [first, second, third] = ARNOUX_RAUZY;
    let hole = "x1 <= x2 + x3, x2 <= x1 + x3, x3 <= x1 + x2";
    listed("Reverse", &[first, second, third, ["4", hole, "0 1 1; 1 0 1; 1 1 0", "23, 31, 12"]])
}

fn sorted_reverse() -> Definition {
    let rows = [
        ["1", "x1 >= 2 x2 + x3", "1 1 1; 0 1 0; 0 0 1", "1, 21, 31"],
        ["2", "x2 + 2 x3 <= x1 < 2 x2 + x3", "1 1 1; 1 0 0; 0 0 1", "21, 1, 31"],
        ["3", "x2 + x3 < x1 < x2 + 2 x3", "1 1 1; 1 0 0; 0 1 0", "21, 31, 1"],
        ["4", "x1 <= x2 + x3", "1 1 0; 1 0 1; 0 1 1", "12, 31, 23"],
    ];
    Definition { domain: Domain::Sorted, ..listed("Sorted Reverse", &rows) }
}

fn brun() -> Definition {
    by_order("Brun", "", [[1, 0, 0], [0, 1, 0], [0, 1, 1]], ["i", "jk", "k"])
}

fn selmer() -> Definition {
    by_order("Selmer", "", [[1, 0, 0], [0, 1, 0], [1, 0, 1]], ["ik", "j", "k"])
}

fn cassaigne() -> Definition {
    let rows = [
        ["1", "x1 >= x3", "1 1 0; 0 0 1; 0 1 0", "1, 13, 2"],
        ["2", "x1 < x3", "0 1 0; 1 0 0; 0 1 1", "2, 13, 3"],
    ];
    listed("Cassaigne", &rows)
}

fn poincare_where(more: &str) -> Definition {
    by_order("Poincaré", more, [[1, 0, 0], [1, 1, 0], [1, 1, 1]], ["ijk", "jk", "k"])
}

fn poincare() -> Definition {
    poincare_where("")
}

fn arnoux_rauzy_poincare() -> Definition {
    let mut definition = listed("Arnoux-Rauzy-Poincaré", &ARNOUX_RAUZY);
    definition.branches.extend(poincare_where(" <= xi + xj").branches);
    definition
}

fn arnoux_rauzy() -> Definition {
    Definition { partial: true, ..listed("Arnoux-Rauzy", &ARNOUX_RAUZY) }
}

fn fully_subtractive() -> Definition {
    let rows = [
        ["1", "x1 <= x2, x1 <= x3", "1 0 0; 1 1 0; 1 0 1", "123, 2, 3"],
        ["2", "x2 <= x1, x2 <= x3", "1 1 0; 0 1 0; 0 1 1", "1, 231, 3"],
        ["3", "x3 <= x1, x3 <= x2", "1 0 1; 0 1 1; 0 0 1", "1, 2, 312"],
    ];
    listed("Fully subtractive", &rows)
}
