//! The balance, the tilings and the counts of whole languages, against reference values.

use super::data;
use reverse_explorer::{
    Algorithm, IBig, Imbalance, Point, System, balance, balance_at_depth, language_balance, tiling,
};
use serde_json::{Value, json};

fn reverse() -> Algorithm {
    Algorithm::built_in("reverse").unwrap()
}

fn point(args: &Value) -> Point {
    Point::parse(args["point"].as_str().or(args["directive"].as_str()).unwrap(), &reverse())
        .unwrap()
}

fn typed(rules: &str) -> System {
    System::parse(rules, "").unwrap()
}

const RUDIN_SHAPIRO: &str = "s: a->ab, b->ac, c->db, d->dc";

#[test]
fn balances_are_the_reference_ones() {
    for case in data("languages", "balance") {
        let args = &case["args"];
        let found = match (args["rules"].as_str(), args["depth"].as_u64()) {
            (Some(rules), _) => typed(rules).balance(),
            (_, Some(depth)) => balance_at_depth(&reverse(), &point(args), depth as usize),
            _ => language_balance(&reverse(), &point(args)),
        };
        let expected: Vec<u32> = serde_json::from_value(case["byLetter"].clone()).unwrap();
        let (found, most) = (found.unwrap(), *expected.iter().max().unwrap());
        assert_eq!(
            found.by_letter,
            expected.into_iter().map(Imbalance::Exact).collect::<Vec<_>>(),
            "{args}"
        );
        let [rich, poor] = found.witness.unwrap().counts;
        assert_eq!(rich - poor, IBig::from(most));
    }
}

#[test]
fn an_eigenvalue_proves_a_language_unbalanced_only_where_the_coding_shows_it() {
    let coded = |coding: &str| typed(&format!("{RUDIN_SHAPIRO}; t: {coding}")).balance().unwrap();
    let usual = coded("a->0, b->0, c->1, d->1");
    assert!(usual.by_letter.iter().all(|own| matches!(own, Imbalance::Unbounded(4..))));
    assert!((usual.eigenvalue.unwrap()[0].abs() - 2f64.sqrt()).abs() < 1e-12);
    // This coding gives 010101…, and the next hides the eigenvalue in its first letter alone.
    let periodic = coded("a->0, b->1, c->1, d->0");
    assert_eq!((periodic.eigenvalue, periodic.balance.seen()), (None, 1));
    assert!(matches!(
        coded("a->0, b->1, c->2, d->0").by_letter[..],
        [Imbalance::AtLeast(1), Imbalance::Unbounded(_), Imbalance::Unbounded(_)]
    ));
    let apart = typed("a->aa, b->bb").balance().unwrap();
    assert!(
        matches!(apart.balance, Imbalance::Unbounded(_)) && apart.eigenvalue == Some([2.0, 0.0])
    );
}

#[test]
fn an_eigenvalue_on_the_unit_circle_gives_a_lower_bound_that_no_prefix_exceeds() {
    let paperfolding = typed("s: a->ab, b->cb, c->ad, d->cd; t: a->1, b->1, c->0, d->0");
    let found = paperfolding.balance().unwrap();
    let seen = balance(&paperfolding.word(20_000).unwrap()).unwrap().balance;
    assert!(
        matches!(found.balance, Imbalance::AtLeast(own) if own as usize >= seen)
            && found.doubt.is_some()
    );
    // Each part is balanced, and the language is not.
    assert!(!matches!(
        typed("a->ab, b->a, c->cd, d->c").balance().unwrap().balance,
        Imbalance::Exact(_)
    ));
    assert!(!matches!(typed("a->a, b->b").balance().unwrap().balance, Imbalance::Exact(_)));
}

#[test]
fn a_letter_that_occurs_once_does_not_stop_the_proof() {
    let word = typed("a->ab, b->bc, c->b");
    let found = word.balance().unwrap();
    assert_eq!(found.by_letter[0], Imbalance::Exact(1));
    assert_eq!(
        found.balance,
        Imbalance::Exact(balance(&word.word(20_000).unwrap()).unwrap().balance as u32)
    );
}

#[test]
fn a_large_quotient_costs_little_and_a_huge_one_is_named() {
    let euclid = Algorithm::built_in("jacobi-perron").unwrap();
    let at =
        |text: &str| balance_at_depth(&euclid, &Point::parse(text, &euclid).unwrap(), 200).unwrap();
    // Sturmian words have the balance 1.
    assert_eq!(at("1, pi").by_letter, [Imbalance::Exact(1); 2]);
    assert_eq!(at("1, 10^7 + sqrt(2)").by_letter, [Imbalance::Exact(1); 2]);
    assert!(at("1, 10^30 + sqrt(2)").doubt.unwrap().contains("quotient"));
    assert!(language_balance(&reverse(), &Point::parse("1, e, pi", &reverse()).unwrap()).is_err());
    assert!(
        balance_at_depth(&reverse(), &Point::parse("1, e, pi", &reverse()).unwrap(), 1001).is_err()
    );
}

#[test]
fn tilings_are_the_reference_ones() {
    for case in data("languages", "tiling") {
        let args = &case["args"];
        let found = args["rules"].as_str().map_or_else(
            || tiling(&reverse(), &point(args)).unwrap(),
            |rules| typed(rules).tiling(),
        );
        assert_eq!(found.pure, case["pure"].as_bool(), "{args}: {:?}", found.doubt);
        for (own, name) in [(found.growth, "growth"), (found.dimension, "dimension")] {
            let expected = case[name].as_f64();
            assert!(
                own.is_some() == expected.is_some()
                    && (own.unwrap_or(0.0) - expected.unwrap_or(0.0)).abs() < 1e-8,
                "{args}: {name} {own:?}"
            );
        }
    }
    for (rules, cause) in [("a->abbb, b->a", "Pisot"), ("a->ab, b->b", "primitive")] {
        let found = typed(rules).tiling();
        assert!(found.pure.is_none() && found.doubt.unwrap().contains(cause));
    }
    assert_eq!(typed(RUDIN_SHAPIRO).tiling().pure, Some(false));
}

#[test]
fn the_square_of_a_substitution_has_the_square_of_its_growth() {
    let [once, twice] =
        ["1->12, 2->13, 3->1", "1->1213, 2->121, 3->12"].map(|rules| typed(rules).tiling());
    assert!((once.growth.unwrap().powi(2) - twice.growth.unwrap()).abs() < 1e-9);
}

#[test]
fn abelian_complexities_are_the_reference_ones() {
    for case in data("languages", "abelian") {
        let (system, counts) = (typed(case["args"]["rules"].as_str().unwrap()), &case["counts"]);
        assert_eq!(
            json!(system.abelian_complexity(counts.as_array().unwrap().len()).unwrap()),
            json!([counts, true])
        );
    }
}

#[test]
fn the_factors_of_one_word_are_those_that_it_shows() {
    for rules in [
        "a->ab, b->a, c->cc",
        "a->b, b->ab, c->acb",
        "a->bc, b->ad, c->c, d->cd",
        "s: a->ab, b->bb, c->ca; t: a->0, b->01, c->2",
    ] {
        let (system, word) = (typed(rules), typed(rules).word(4000).unwrap());
        let seen = (1..=6)
            .map(|n| word.as_bytes().windows(n).collect::<std::collections::HashSet<_>>().len());
        assert_eq!(system.word_complexity(6).unwrap(), (seen.collect(), true), "{rules}");
    }
}

#[test]
fn a_coding_has_its_own_letters_and_leaves_the_period_its_matrix() {
    let morphic = typed("s: a->ab, b->a; t: a->001, b->12");
    assert_eq!(
        (morphic.word(8).unwrap(), morphic.polynomial()),
        ("00112001".into(), ["1", "-1", "-1"].map(String::from).into())
    );
    let found = morphic.balance().unwrap();
    assert_eq!(found.by_letter.len(), 3);
    assert_eq!(
        found.balance,
        Imbalance::Exact(balance(&morphic.word(20_000).unwrap()).unwrap().balance as u32)
    );
    assert_eq!(typed("a->ab, b->a | a->xy, b->x | x->1, y->00").word(6).unwrap(), "100110");
    for (directive, cause) in [
        ("(s t)^inf", "only before the period"),
        ("s t (s)^inf", "no image under s"),
        ("t t (s)^inf", "no image under t"),
    ] {
        let refusal = System::parse("s: a->ab, b->a; t: a->001, b->12", directive).unwrap_err();
        assert!(refusal.to_string().contains(cause), "{refusal}");
    }
}
