//! The public items of the released crate. A program written against them must keep compiling,
//! and keep getting these answers.

use reverse_explorer::{
    Algorithm, Balance, Cylinder, End, Error, Estimate, Method, Norm, Orbit, Point, Witness,
    balance, certify, complexity, limit_word, lyapunov,
};
use std::fmt::Debug;

type Fallible<T> = Result<T, Error>;

#[test]
fn signatures() {
    let _: fn(&str) -> Fallible<Algorithm> = Algorithm::built_in;
    let _: fn(&Algorithm) -> Vec<&str> = Algorithm::labels;
    let _: fn(&str, &Algorithm) -> Fallible<Point> = Point::parse;
    let _: fn(&Algorithm, &Point, usize) -> Fallible<Orbit> = Orbit::new;
    let _: for<'a> fn(&Orbit, &'a Algorithm) -> Vec<&'a str> = Orbit::labels;
    let _: fn(&Orbit) -> Option<End> = Orbit::end;
    let _: fn(&str, &Algorithm) -> Fallible<Cylinder> = Cylinder::parse;
    let _: fn(&Cylinder) -> Vec<[String; 3]> = Cylinder::vertices;
    let _: [fn(&Cylinder) -> String; 2] = [Cylinder::area, Cylinder::distortion];
    let _: fn(&Cylinder) -> Option<f64> = Cylinder::measure;
    let _: fn(&Algorithm, Method, usize, Norm) -> Fallible<f64> = certify;
    let _: fn(&Algorithm, u64, u64) -> Fallible<Estimate> = lyapunov;
    let _: fn(&Algorithm, &Point, u8, usize) -> Fallible<String> = limit_word;
    let _: fn(&str) -> Fallible<Balance> = balance;
    type Counts = (Vec<usize>, bool);
    let _: fn(&Algorithm, &Point, usize) -> Fallible<Counts> = complexity;
    assert_eq!(Norm::default(), Norm::Column);
    assert_eq!(Orbit::default().end(), None);
}

#[test]
fn traits_and_their_serial_forms() {
    fn shared<T: Debug + Clone + Send + Sync + Unpin + std::panic::UnwindSafe>() {}
    fn compared<T: Debug + Clone + Send + Sync + Eq>() {}
    fn copied<T: Debug + Copy + Send + Sync + Eq>() {}
    fn failure<T: std::error::Error + 'static>() {}
    let _ = [shared::<Algorithm>, shared::<Point>, shared::<Orbit>, shared::<Cylinder>];
    let _ = [shared::<Estimate>, compared::<Balance>, compared::<Witness>, compared::<Error>];
    let _ = [copied::<End>, copied::<Method>, copied::<Norm>, failure::<Error>];

    let ends = [End::Boundary, End::Undecided, End::Undefined];
    assert_eq!(serde_json::to_string(&ends).unwrap(), r#"["boundary","undecided","undefined"]"#);
    let text = r#"[["paper","oscillation"],["column","row"]]"#;
    let choices = ([Method::Paper, Method::Oscillation], [Norm::Column, Norm::Row]);
    assert_eq!(serde_json::to_string(&choices).unwrap(), text);
    assert_eq!(serde_json::from_str::<([Method; 2], [Norm; 2])>(text).unwrap(), choices);
}

#[test]
fn every_algorithm_keeps_its_id_labels_and_digits() -> Fallible<()> {
    let orders = "123 132 213 231 312 321";
    for (id, labels, digits) in [
        ("reverse", "1 2 3 4", "4 1 1 4 3 1"),
        ("sorted-reverse", "1 2 3 4", "4 1 2 4 2 1"),
        ("brun", orders, "123 312 312 321 132 123"),
        ("selmer", orders, "123 132 123 132 213 321"),
        ("cassaigne", "1 2", "2 1 2 1 1 1"),
        ("arp", &format!("1 2 3 {orders}"), "123 2 1 123 1 231"),
        ("arnoux-rauzy", "1 2 3", ""),
        ("poincare", orders, "123 312 312 213 123 132"),
        ("fully-subtractive", "1 2 3", "1 1 2 1 3 1"),
    ] {
        let algorithm = Algorithm::built_in(id)?;
        let orbit = Orbit::new(&algorithm, &Point::parse("1, e, pi", &algorithm)?, 6)?;
        assert_eq!(algorithm.labels().join(" "), labels);
        assert_eq!(orbit.labels(&algorithm).join(" "), digits, "{id}");
    }
    Ok(())
}

#[test]
fn results_keep_their_fields() -> Fallible<()> {
    let Balance { balance: 3, witness: Some(witness), by_window, .. } = balance("111232")? else {
        panic!("the windows 111 and 232 differ by 3");
    };
    let Witness { counted, length, starts, counts, factors, .. } = witness;
    assert_eq!((counted.as_str(), length, starts, counts), ("1", 3usize, [0usize, 3], [3usize, 0]));
    assert_eq!(factors, ["111", "232"]);
    assert_eq!(by_window[3], 3u32);

    let reverse = Algorithm::built_in("reverse")?;
    let estimate = lyapunov(&reverse, 2_000_000, 1)?;
    assert_eq!(estimate, lyapunov(&reverse, 2_000_000, 1)?);
    let Estimate { lambda, stderr, eta, sum, refined, steps, .. } = estimate;
    let (triples, pairs): ([[f64; 3]; 2], [[f64; 2]; 3]) =
        ([lambda, stderr], [eta, sum, refined.unwrap()]);
    assert!((triples[0][0] - 0.40488).abs() < 4.0 * triples[1][0]);
    for ([value, error], known) in pairs.into_iter().zip([1.25488, 0.124073, -0.103197]) {
        assert!((value - known).abs() < 4.0 * error);
    }
    assert_eq!(steps, 2e6);
    assert!((certify(&reverse, Method::Oscillation, 2, Norm::Column)? + 0.005877397).abs() < 1e-9);
    Ok(())
}
