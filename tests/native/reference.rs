//! Values computed independently of this project.

use reverse_explorer::*;
use serde_json::{Value, json};

fn cases(kind: &str) -> Vec<Value> {
    crate::data("cases", kind)
}

fn reverse() -> Algorithm {
    Algorithm::built_in("reverse").unwrap()
}

#[test]
fn digits_letters_balance_and_complexity() {
    let reverse = reverse();
    for case in cases("orbits") {
        let point = Point::parse(case["point"].as_str().unwrap(), &reverse).unwrap();
        let digits = case["digits"].as_str().unwrap();
        assert_eq!(
            Orbit::new(&reverse, &point, digits.len().max(10)).unwrap().labels(&reverse).concat(),
            digits
        );
        if let Some(letters) = case["letters"].as_str() {
            assert_eq!(limit_word(&reverse, &point, 1, letters.len()).unwrap(), letters);
            assert_eq!(json!(balance(letters).unwrap().balance), case["balance"]);
            assert_eq!(
                json!(complexity(&reverse, &point, 12).unwrap()),
                json!([case["complexity"], true])
            );
        }
    }
}

#[test]
fn cylinders() {
    for case in cases("cylinders") {
        let cylinder = Cylinder::parse(case["word"].as_str().unwrap(), &reverse()).unwrap();
        assert_eq!(json!(cylinder.vertices()), case["vertices"]);
        assert_eq!(
            json!([cylinder.area(), cylinder.distortion()]),
            json!([case["area"], case["distortion"]])
        );
        assert!(
            (cylinder.measure().unwrap() / case["measure"].as_f64().unwrap() - 1.0).abs() < 1e-12
        );
    }
}

#[test]
fn oscillation_bounds() {
    for (depth, expected) in
        [(2, -0.005877397), (3, -0.013243812), (4, -0.021611340), (8, -0.047485456)]
    {
        let upper = certify(&reverse(), Method::Oscillation, depth, Norm::Column).unwrap();
        assert!((upper - expected).abs() < 1e-9, "depth {depth}: {upper}");
    }
}

#[test]
fn the_sorted_bound_first_turns_negative_at_the_known_depths() {
    let sorted = Algorithm::built_in("sorted-reverse").unwrap();
    for (norm, first) in [(Norm::Row, 11), (Norm::Column, 9)] {
        let is_negative =
            |&depth: &usize| certify(&sorted, Method::Paper, depth, norm).unwrap() < 0.0;
        assert_eq!((1..=11).find(is_negative), Some(first));
    }
    let upper = certify(&sorted, Method::Paper, 11, Norm::Row).unwrap();
    assert!((upper - (0.0058721457 - 0.0117868258)).abs() < 1e-9, "{upper}");
}

#[test]
fn proofs_past_their_limits_are_refused() {
    assert!(certify(&reverse(), Method::Paper, 16, Norm::Column).is_err());
    assert!(certify(&reverse(), Method::Oscillation, 0, Norm::Column).is_err());
    assert!(
        certify(&Algorithm::built_in("brun").unwrap(), Method::Oscillation, 2, Norm::Column)
            .is_err()
    );
}

#[test]
fn exponents_of_the_family() {
    for (id, expected) in [
        ("reverse", [0.40488, -0.10320]),
        ("sorted-reverse", [0.40488, -0.10320]),
        ("brun", [0.3046, -0.1122]),
        ("selmer", [0.1826, -0.0707]),
        ("cassaigne", [0.1827, -0.0707]),
        ("arp", [0.4430, -0.1722]),
    ] {
        let estimate = lyapunov(&Algorithm::built_in(id).unwrap(), 20_000_000, 1).unwrap();
        for (k, expected) in expected.iter().enumerate() {
            // The table's own standard error is up to 0.0002.
            assert!(
                (estimate.lambda[k] - expected).abs() < 3.0 * estimate.stderr[k].hypot(0.0002),
                "{id}: {estimate:?}"
            );
        }
    }
    for (id, cause) in [
        ("poincare", "not convergent"),
        ("fully-subtractive", "not convergent"),
        ("arnoux-rauzy", "partial"),
    ] {
        let refusal = lyapunov(&Algorithm::built_in(id).unwrap(), 1000, 1).unwrap_err();
        assert!(refusal.to_string().contains(cause), "{refusal}");
    }
}

#[test]
fn error_bars_cover_the_known_values_at_their_stated_rate() {
    const SEEDS: u64 = 300;
    let reverse = reverse();
    let mut covered = [[0; 2]; 2];
    for seed in 0..SEEDS {
        let estimate = lyapunov(&reverse, 400_000, seed).unwrap();
        let misses = [
            (estimate.lambda[0] - 0.404_879_755_382_277) / estimate.stderr[0],
            (estimate.sum[0] - 0.124_072_568_270_106) / estimate.sum[1],
        ];
        for (counts, miss) in covered.iter_mut().zip(misses) {
            *counts =
                [counts[0] + u64::from(miss.abs() < 1.0), counts[1] + u64::from(miss.abs() < 2.0)];
        }
    }
    // 68.3% and 95.4% of 300 are 205 and 286; three binomial deviations are 24 and 11.
    for [one, two] in covered {
        assert!((181..=229).contains(&one) && (275..=297).contains(&two), "{covered:?}");
    }
}
