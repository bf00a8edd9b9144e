//! Points and words as people type them, and as they mistype them.

use reverse_explorer::*;

fn run(text: &str, steps: usize) -> Result<(String, Option<End>), Error> {
    let reverse = Algorithm::built_in("reverse")?;
    let orbit = Orbit::new(&reverse, &Point::parse(text, &reverse)?, steps)?;
    Ok((orbit.labels(&reverse).concat(), orbit.end()))
}

#[test]
fn spellings_of_one_point_agree() {
    let groups: &[&[&str]] = &[
        &[
            "1, e, pi",
            "(1, e, π)",
            " [1 : E : Pi] ",
            "1 e PI",
            "1\te\tpi\r\n",
            "\u{feff}1,\u{a0}e,\u{202f}π",
            "1;e;pi;",
            "vector([1, e, pi])",
            "$(1, e, \\pi)$",
            "１，ｅ，π",
            "2, 2e, 2pi",
            "1, exp(1), 4*pi/4",
            "cos(0) e^1 2 * pi - pi",
            "log(e), e, pi",
        ],
        &[
            "1, sqrt(2), sqrt(3)",
            "1 √2 √3",
            "1, 2^(1/2), 3**0.5",
            "1 sqrt 2 sqrt 3",
            "1, \\sqrt{2}, SQRT3",
            "1, 2 sin(pi/4), 2cos(pi/6)",
            "1, √2, 2√3 − √3",
        ],
        &[
            "17, 29, 101",
            "0,17; 0,29; 1,01",
            "0,17 0,29 1,01",
            "0,17, 0,29, 1,01",
            ".17,.29,1.01",
            "1.7e-3, 2.9E-3, 1.01e−2",
            "17/3:29/3:101/3",
            "17 000, 29 000, 101 000",
            "17,000,000; 29,000,000; 101,000,000",
            "4²+1, 58×½, 10^2+1",
            "17_0, 29_0, 101_0",
        ],
        &["1, phi, cbrt(5)", "1, φ, ∛5", "1, (1+√5)/2, 5^(1/3)", "1, phi^2 - 1, -cbrt(-5)"],
        &[
            "4 (123)^inf",
            "4(123)^∞",
            "4 (1 2 3)^{INF}",
            "σ4 (σ1σ2σ3)^ω",
            "4, 1 (231)**oo",
            "4 (123)³ (123)^\\infty",
            "4 2^0 (123123)^inf",
        ],
    ];
    for group in groups {
        let expected = run(group[0], 80).unwrap();
        assert!(expected.0.len() > 3);
        for text in *group {
            assert_eq!(run(text, 80).as_ref(), Ok(&expected), "{text}");
        }
    }
}

#[test]
fn bad_points_are_refused_with_their_cause() {
    let deep = format!("{}1{}, 1, 1", "(".repeat(5000), ")".repeat(5000));
    let long = format!("{}, 1, 1", "1".repeat(200_000));
    let busy = format!("{}1, 1, 1", "pi+".repeat(5000));
    let signs = format!("{}1, 1, 1", "-".repeat(5000));
    for (text, cause) in [
        ("", "three coordinates"),
        ("1, -2, 3", "negative"),
        ("1 −2 3", "negative"),
        ("1, 3 - pi, 3", "negative"),
        ("0, 1, 2", "zero"),
        ("1, ln(1), 2", "zero"),
        ("1, sin(pi), 2", "zero"),
        ("1, 2", "has 2"),
        ("1 2 3 4", "has 4"),
        ("1,,3", "empty"),
        ("1/0, 1, 1", "Division by zero"),
        ("9^9^9^9, 1, 1", "too large"),
        ("pi^pi^pi^pi, 1, 1", "too large"),
        ("exp(1e9), 1, 1", "too large"),
        ("pi^99999999, 1, 1", "too large"),
        ("1e99999999999999999999, 1, 1", "too large"),
        ("sqrt(-1), 1, 1", "square root"),
        ("ln(0), 1, 1", "logarithm"),
        ("1, tau, 3", "Unknown name “tau”"),
        ("1, (2, 3", "brackets"),
        ("1, 2+, 3", "missing"),
        ("1.2.3, 1, 1", "not a number"),
        ("1/2pi, 1, 1", "ambiguous"),
        ("1,000; 2; 3", "ambiguous"),
        ("1, 2, 💥", "💥"),
        ("(125)^inf", "Unknown digit “5”"),
        ("1^inf 2", "last block"),
        ("()^inf", "empty"),
        ("((1^999)^999)^inf", "100000 digits"),
        (&deep, "nesting"),
        (&signs, "nesting"),
        (&long, "100,000 characters"),
        (&busy, "operations"),
    ] {
        let message = run(text, 5).expect_err(text).to_string();
        assert!(message.contains(cause), "{text:.40}: {message}");
    }
}

#[test]
fn ties_and_ends_are_told_apart() {
    assert_eq!(run("0.1, 0.2, 0.3", 9), Ok(("4".into(), Some(End::Boundary))));
    assert_eq!(run("sqrt(4), cbrt(8), 16^(1/2)", 9), Ok(("4".into(), Some(End::Boundary))));
    assert_eq!(run("1, sqrt(2), 1+sqrt(2)", 9), Ok(("4".into(), Some(End::Boundary))));
    assert_eq!(run("1, pi, 1+pi", 9), Ok((String::new(), Some(End::Undecided))));
    assert_eq!(run("1, sqrt(2), 1+sqrt(2)+1e-2000", 1), Ok(("3".into(), None)));
    assert_eq!(run("1, sqrt(2), 1+sqrt(2)-1e-2000", 1), Ok(("4".into(), None)));
    assert_eq!(run("2, 1, 1", 1), Ok(("4".into(), None)));
    assert_eq!(run("1, exp(-3000), 1e-900", 3), Ok(("111".into(), None)));
}

#[test]
fn a_long_irrational_orbit_is_that_of_a_close_rational() {
    // Integer square roots at 10^9000 stay in the same cylinder for well over 10,000 steps.
    let scale = dashu_int::UBig::from(10u8).pow(9000);
    let [one, two, three] = [1u8, 2, 3].map(|n| (&scale * &scale * n).nth_root(2));
    let expected = run(&format!("{one}, {two}, {three}"), 10_000).unwrap();
    assert_eq!(expected.0.len(), 10_000);
    assert_eq!(run("1, sqrt(2), sqrt(3)", 10_000).unwrap(), expected);
}

#[test]
fn labels_of_several_characters_are_read_whole() {
    let arp = Algorithm::built_in("ARP").unwrap();
    assert_ne!(
        Cylinder::parse("123", &arp).unwrap().area(),
        Cylinder::parse("1 2 3", &arp).unwrap().area()
    );
    assert!(Cylinder::parse("12", &arp).unwrap_err().to_string().contains("spaces between"));
    let brun = Algorithm::built_in("brun").unwrap();
    assert!(Cylinder::parse("123 321", &brun).unwrap_err().to_string().contains("not admissible"));
    assert!(
        Point::parse("(123 321)^inf", &brun).unwrap_err().to_string().contains("not admissible")
    );
}
