//! Points, results and errors as values rather than text.

use proptest::prelude::*;
use reverse_explorer::*;

fn built_in(id: &str) -> Algorithm {
    Algorithm::built_in(id).unwrap()
}

#[test]
fn an_error_has_its_kind_and_its_position() {
    use ErrorKind::*;
    let (reverse, brun) = (built_in("reverse"), built_in("brun"));
    let deep = format!("1, 2, {}3{}", "sqrt(".repeat(70), ")".repeat(70));
    for (text, kind, position) in [
        ("1, π, 3 @", Syntax, Some(8)),
        ("1, 2, 1/2pi", Syntax, Some(7)),
        ("1, 2, -3", Invalid, Some(6)),
        ("π 0 3", Invalid, Some(2)),
        ("vector([1, 2, 3 - pi])", Invalid, Some(14)),
        ("(1, -2, 3)/6", Invalid, Some(4)),
        ("1, a, 2 where a^2 = 2, a < 0", Invalid, Some(3)),
        ("1, 2, 9^9^9", Limit, Some(7)),
        (&format!("{}1, 2, 3", "1+".repeat(201)), Limit, Some(401)),
        ("1, 2, 3, 4", Unsupported, None),
        (&"1, 2, 3".repeat(200_000), Limit, None),
    ] {
        let error = Point::parse(text, &reverse).unwrap_err();
        assert_eq!((error.kind(), error.position()), (kind, position), "{error}");
    }
    let point = Point::from_integers([3, 4, 5, 6], &brun).unwrap();
    for (error, kind) in [
        (Point::parse(&deep, &reverse).err(), Limit),
        (Cylinder::parse("1^200000", &reverse).err(), Limit),
        (Orbit::new(&brun, &point, 100_001).err(), Limit),
        (Point::from_integers(1.., &brun).err(), Limit),
        (Point::from_integers([IBig::ONE << 500_000, IBig::ONE], &brun).err(), Limit),
        (Point::from_fractions([(1, 0), (1, 2)], &brun).err(), Invalid),
        (Point::from_integers([1, 0, 2], &brun).err(), Invalid),
        (Algorithm::built_in("revers").err(), Invalid),
        (enclose(&reverse, 2.0).err(), Limit),
        (enclose(&built_in("arp"), 0.1).err(), Unsupported),
        (lyapunov(&built_in("poincare"), 1000, 1).err(), Unsupported),
        (certify(&brun, Method::Paper, 2, Norm::Row).err(), Unsupported),
        (fractal(&brun, &Point::parse("1, e, pi, 2", &brun).unwrap(), 1, 10).err(), Unsupported),
    ] {
        assert_eq!(error.as_ref().map(Error::kind), Some(kind), "{error:?}");
    }
}

#[test]
fn a_faulty_definition_has_the_kind_and_the_position_of_its_first_fault() {
    use ErrorKind::*;
    type Edit = fn(&mut Definition);
    let edits: [(Edit, ErrorKind, Option<usize>); 10] = [
        (|own| own.branches[0].cone = "x1 > @".into(), Syntax, Some(5)),
        (|own| own.branches[0].matrix = "1 1 1; 0 a 0; 0 0 1".into(), Syntax, Some(9)),
        (|own| own.branches[0].substitution = "1, 2(1, 31".into(), Syntax, Some(4)),
        (|own| own.branches[0].cone = "x1 > 1001 x2".into(), Limit, Some(5)),
        (|own| own.branches[0].matrix = "1 1 1; 0 101 0; 0 0 1".into(), Limit, Some(9)),
        (|own| own.branches[0].label = "a".repeat(9), Limit, None),
        (|own| own.name = "a".repeat(81), Limit, None),
        (|own| own.branches[0].label = "a-b".into(), Invalid, None),
        (|own| own.branches[0].cone = "x1 > x2".into(), Invalid, None),
        (|own| own.branches.truncate(3), Invalid, None),
    ];
    for (edit, kind, position) in edits {
        let mut definition = built_in("reverse").definition().unwrap().clone();
        edit(&mut definition);
        let error = Algorithm::define(definition).unwrap_err();
        assert_eq!((error.kind(), error.position()), (kind, position), "{error}");
    }
}

#[test]
fn exact_numbers_are_those_of_the_texts() {
    for case in crate::data("cases", "cylinders") {
        let cylinder =
            Cylinder::parse(case["word"].as_str().unwrap(), &built_in("reverse")).unwrap();
        let vertices = cylinder.exact_vertices().into_iter().map(|own| own.map(|x| x.to_string()));
        assert_eq!(serde_json::json!(vertices.collect::<Vec<_>>()), case["vertices"]);
        assert_eq!(cylinder.exact_area().to_string(), case["area"]);
        assert_eq!(cylinder.exact_distortion().to_string(), case["distortion"]);
    }
}

proptest! {
    #![proptest_config(crate::seeded(40))]

    /// The convergents carry the last point back to the first.
    #[test]
    fn convergents_and_positions_fit_together(tops in [1..99_999i64, 1..99_999, 1..99_999], bottom in 1..50i64, steps in 0..12usize) {
        for algorithm in ["reverse", "brun", "cassaigne", "jacobi-perron"].map(built_in) {
            let point = Point::from_fractions(tops.map(|top| (top, bottom)), &algorithm).unwrap();
            let typed = Point::parse(&format!("{}, {}, {}", tops[0], tops[1], tops[2]), &algorithm).unwrap();
            let [orbit, same] = [point, typed].map(|own| Orbit::new(&algorithm, &own, steps).unwrap());
            prop_assert_eq!(orbit.labels(&algorithm), same.labels(&algorithm));
            prop_assert_eq!(orbit.positions().len(), orbit.labels(&algorithm).len() + 1);
            let (last, columns) = (orbit.positions().last().unwrap(), orbit.convergents());
            let back = [0, 1, 2].map(|i| (0..3).map(|j| columns[j][i].to_f64().value() * last[j]).sum::<f64>());
            for i in 0..3 {
                let share = tops[i] as f64 / tops.iter().sum::<i64>() as f64;
                prop_assert!((back[i] / back.iter().sum::<f64>() - share).abs() < 1e-12);
            }
        }
    }
}

#[test]
fn a_fractal_and_a_discrepancy_are_those_of_the_letter_counts() {
    let (reverse, x) = (built_in("reverse"), [1.0, std::f64::consts::E, std::f64::consts::PI]);
    let point = Point::parse("1, e, pi", &reverse).unwrap();
    let Fractal { points, letters, .. } = fractal(&reverse, &point, 1, 2000).unwrap();
    assert_eq!((points.len(), &letters), (2000, &limit_word(&reverse, &point, 1, 2000).unwrap()));
    let excess = |n: usize| {
        [0, 1, 2].map(|i| {
            letters[..n].matches(['1', '2', '3'][i]).count() as f64
                - n as f64 * x[i] / x.iter().sum::<f64>()
        })
    };
    for (n, [a, b]) in points.into_iter().enumerate() {
        assert!((a * a + b * b - excess(n).iter().map(|own| own * own).sum::<f64>()).abs() < 1e-8);
    }
    let largest = (1..=2000).flat_map(excess).fold(0.0, |most, own| own.abs().max(most));
    assert!((discrepancy(&reverse, &point, 1, 2000).unwrap().largest - largest).abs() < 1e-9);
}

#[test]
fn a_fractal_and_a_discrepancy_do_not_depend_on_who_read_the_point() {
    let sorted = built_in("sorted-reverse");
    let [own, other] =
        [&sorted, &built_in("reverse")].map(|reader| Point::parse("1, e, pi", reader).unwrap());
    let largest = |point| discrepancy(&sorted, point, 1, 500).unwrap().largest;
    assert_eq!(largest(&own), largest(&other));
    assert_eq!(fractal(&sorted, &own, 1, 500).unwrap(), fractal(&sorted, &other, 1, 500).unwrap());
}

#[test]
fn digits_belong_to_one_definition() {
    let defined = |id| Algorithm::define(built_in(id).definition().unwrap().clone()).unwrap();
    let [reverse, cassaigne, sorted] = ["reverse", "cassaigne", "sorted-reverse"].map(defined);
    let periodic = Point::parse("(1234)^inf", &reverse).unwrap();
    assert!(Orbit::new(&cassaigne, &periodic, 9).unwrap_err().to_string().contains("Reverse"));
    assert!(Orbit::new(&defined("reverse"), &periodic, 9).is_ok());
    let digits = |reader| {
        Orbit::new(&sorted, &Point::parse("1, e, pi", reader).unwrap(), 30)
            .unwrap()
            .labels(&sorted)
            .concat()
    };
    assert_eq!(digits(&reverse), digits(&sorted));
}

#[test]
fn digits_of_a_namesake_are_refused_as_that() {
    let named = |id, name: &str| {
        let definition = built_in(id).definition().unwrap().clone();
        Algorithm::define(Definition { name: name.into(), ..definition }).unwrap()
    };
    for (reader, other) in [
        (named("reverse", "Mine"), named("cassaigne", "Mine")),
        (built_in("reverse"), named("cassaigne", "Reverse")),
    ] {
        let point = Point::parse("(12)^inf", &reader).unwrap();
        let refusal = Orbit::new(&other, &point, 9).unwrap_err().to_string();
        assert!(refusal.contains("another algorithm with the same name"), "{refusal}");
    }
}
