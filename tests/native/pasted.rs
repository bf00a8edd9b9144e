//! Text as programs print it, and text that could mean two things.

use reverse_explorer::*;
use serde_json::Value;

fn digits(text: &str) -> Result<String, Error> {
    let reverse = Algorithm::built_in("reverse")?;
    let orbit = Orbit::new(&reverse, &Point::parse(text, &reverse)?, 60)?;
    Ok(format!("{} {:?}", orbit.labels(&reverse).concat(), orbit.end()))
}

fn samples(kind: &str) -> Vec<[String; 2]> {
    let all: Value = serde_json::from_str(include_str!("../data/typed-input.json")).unwrap();
    let pair = |case: &Value| ["typed", "means"].map(|key| case[key].as_str().unwrap().to_string());
    all[kind].as_array().unwrap().iter().map(pair).collect()
}

#[test]
fn the_samples_mean_what_they_say() {
    for [typed, means] in [samples("read"), samples("directives")].concat() {
        assert_eq!(digits(&typed), Ok(digits(&means).unwrap()), "{typed}");
    }
    for [typed, means] in samples("readOrRefused") {
        match digits(&typed) {
            Ok(read) => assert_eq!(read, digits(&means).unwrap(), "{typed}"),
            Err(cause) => assert!(cause.to_string().contains("At character"), "{typed}: {cause}"),
        }
    }
    for [typed, means] in samples("words") {
        assert_eq!(balance(&typed), Ok(balance(&means).unwrap()), "{typed}");
    }
}

#[test]
fn more_spellings_of_one_coordinate_agree() {
    for group in [
        &[
            "ln(3)/ln(2)",
            "log(3, 2)",
            "LOG(3;2)",
            "3.log(2)",
            "log(3, base=2)",
            "\\log_2 3",
            "log_2(3)",
            "np.log2(3)",
            "ln 3/ln 2",
            "Log[3]/Log[2]",
        ][..],
        &[
            "2^(1/3)",
            "³√2",
            "2¹ᐟ³",
            "2^⅓",
            "root(2,3)",
            "(2).nth_root(3)",
            "2.nth_root(3)",
            "2**Rational(1,3)",
            "\\sqrt[3]2",
            "root[3](2)",
            "pow(2, 1/3)",
        ],
        &[
            "pi/4",
            "atan(1)",
            "tan⁻¹1",
            "\\tan^{-1}(1)",
            "ArcSin[1]/2",
            "acos(0)/2",
            "45°",
            "¼π",
            "\\frac\\pi4",
        ],
        &["1/6", "0.1\\overline{6}", "\\frac16", "Fraction('1/6')", "⅙", "¹⁄₆", "QQ(1)/Integer(6)"],
        &["phi", "1/2 (1 + Sqrt[5])", "2 cos 36°", "2\\cos 36^{\\circ}", "2 Cos[36 Degree]"],
        &["sin(1)^2", "sin²1", "\\sin^2(1)", "(tan(1)cos(1))²"],
        &[
            "3",
            "log(8, 2)",
            "log_{1/2}(1/8)",
            "2 log(27/8, 9/4)",
            "root(3^20, 20)",
            "3.`20",
            "300\\%",
            "2½ + ½",
        ],
    ] {
        for text in group {
            assert_eq!(
                digits(&format!("1, {text}, 2")),
                Ok(digits(&format!("1, {}, 2", group[0])).unwrap()),
                "{text}"
            );
        }
    }
    for text in [
        "sage: v = vector(RealField(100), [1, e, pi])",
        "Out[3]= {1, E, Pi}",
        "Matrix([[1], [E], [pi]])",
        "(1, e, \\pi)^\\top",
        "[1 e pi]",
        "['1', 'e', 'pi']",
        "1, e, pi.",
        "[1 e pi]'",
        "np.array([1, e, pi])/6",
        "vector(RR, 3, [1, e, pi])",
    ] {
        assert_eq!(digits(text), digits("1, e, pi"), "{text}");
    }
    assert_eq!(digits("1 000,5\t2 000\t3 700"), digits("1000.5, 2000, 3700"));
}

#[test]
fn what_could_mean_two_things_is_refused_at_its_place() {
    for (text, place, cause) in [
        ("1, 2 3, 4", 6, "side by side"),
        ("1, sqrt(2)3, 4", 11, "side by side"),
        ("1, 2\\frac{1}{2}, 4", 5, "side by side"),
        ("1, 1.5½, 4", 7, "side by side"),
        ("1, 7%3, 4", 6, "side by side"),
        ("1, 2³√2, 4", 5, "ambiguous"),
        ("1, cos pi/7, 4", 4, "ambiguous"),
        ("1, ln 2^3, 4", 4, "ambiguous"),
        ("1; log(3,2); 4", 4, "ambiguous"),
        ("1, Log(2, 3), 4", 4, "ambiguous"),
        ("1, log{6,7}, 4", 4, "ambiguous"),
        ("1, \\ln{3}^2, 4", 4, "ambiguous"),
        ("1, 0.1666..., 4", 4, "repeat for ever"),
        ("1, atan2(1,2), 4", 4, "no function has this name"),
        ("1, ArcTan[3,4], 4", 4, "number of arguments"),
        ("1, np.sqrt(2,3), 4", 4, "number of arguments"),
        ("1, τ, 4", 4, "Unknown name"),
        ("1, 1.234(5), 4", 4, "ambiguous"),
        ("1, Math.SQRT1_2, 4", 4, "ambiguous"),
        ("1, int(2.5), 4", 4, "would round"),
        ("1, sqrt(2, 3), 4", 4, "number of arguments"),
        ("1, math.tau, 4", 9, "Unknown name “tau”"),
        ("1, 5!, 4", 5, "Cannot read “!”"),
        ("1, asin(2), 4", 4, "from -1 to 1"),
        ("1, log(2, 1), 4", 4, "base 1"),
        ("[1, 2]*3 4^inf", 7, "ambiguous"),
    ] {
        let message = digits(text).expect_err(text).to_string();
        assert!(
            message.starts_with(&format!("At character {place}:")) && message.contains(cause),
            "{text}: {message}"
        );
    }
    assert_eq!(digits("1,5; log(3,2); 4"), digits("1.5, ln(3.2), 4"));
}

#[test]
fn a_number_that_cannot_be_computed_names_the_true_cause() {
    for (number, cause) in [
        ("exp(1e400)", "too large"),
        ("pi^1e400", "too large"),
        ("exp(-1e400)", "positive, but too small"),
        ("2+sin(1e20000)", "angle in it is too large"),
        ("1/sin(pi)", "Division by zero"),
        ("1/(ln(4) - 2ln(2))", "divisor"),
        ("tan(pi/2)", "pole"),
    ] {
        let message = digits(&format!("1, {number}, 3")).expect_err(number).to_string();
        assert!(message.contains(cause), "{number}: {message}");
    }
    assert_eq!(digits("1+exp(-1e400), e, pi"), digits("1, e, pi"));
}

#[test]
fn coordinates_too_close_to_order_are_still_sorted() {
    let sorted = Algorithm::built_in("sorted-reverse").unwrap();
    let run =
        |text: &str| Orbit::new(&sorted, &Point::parse(text, &sorted).unwrap(), 33_300).unwrap();
    // The last of these is rational and within 10^-10020 of the others.
    let [typed, ordered, near] =
        ["1, 1, 1+pi/10^10000", "1+pi/10^10000, 1, 1", "1+3.14159265358979323846/10^10000, 1, 1"]
            .map(run);
    assert_eq!(typed.labels(&sorted).len(), 33_300);
    assert!(typed.labels(&sorted) == ordered.labels(&sorted));
    assert!(typed.labels(&sorted)[..33_225] == near.labels(&sorted)[..33_225]);
}

/// The digits under Brun, which takes any number of coordinates.
fn brun(text: &str) -> Result<String, Error> {
    let brun = Algorithm::built_in("brun")?;
    Ok(Orbit::new(&brun, &Point::parse(text, &brun)?, 40)?.labels(&brun).join(" "))
}

#[test]
fn what_programs_print_is_read_as_they_mean_it() {
    for (typed, means) in [
        ("np.array([1,2,np.pi,np.e])", "1, 2, pi, e"),
        ("vector([1,2^(1/4),2^(1/2),2^(3/4)])", "1, 2^(1/4), 2^(1/2), 2^(3/4)"),
        ("{1,Sqrt[2],3,5}", "1, sqrt(2), 3, 5"),
        ("[1,2,pi,e]", "1, 2, pi, e"),
        ("1,2,np.pi,np.e", "1, 2, pi, e"),
        ("1,2,pi,e", "1.2, pi, e"),
        ("(1,5; 2,5; 3)", "1.5, 2.5, 3"),
        (
            "[1.         1.41421356 1.73205081 2.23606798 2.64575131 3.31662479\n 3.60555128 4.12310563]",
            "1, 1.41421356, 1.73205081, 2.23606798, 2.64575131, 3.31662479, 3.60555128, 4.12310563",
        ),
        (
            "array([1.        , 1.41421356, 1.73205081, 2.23606798, 2.64575131,\n       3.31662479])",
            "1, 1.41421356, 1.73205081, 2.23606798, 2.64575131, 3.31662479",
        ),
        ("[1. 2.71828183\n 3.14159265 4.]", "1, 2.71828183, 3.14159265, 4"),
        ("1, \\log{\\left(3 \\right)}^{2}, \\pi", "1, ln(3)*ln(3), pi"),
        ("1, lam, lam^2 where lam^3 = lam + 1", "1, a, a^2 where a^3 = a + 1"),
        ("1, x1, x_2 where x1^2 = 2, x_2^2 = 3", "1, sqrt(2), sqrt(3)"),
        ("1, lam, lam^2 where lam = CRootOf(x^3 - 2, 0)", "1, cbrt(2), cbrt(4)"),
        ("1, pi, polrootsreal(x^3 - 8*x - 10)[1]", "1, pi, a where a^3 = 8a + 10"),
        ("1, pi, 3 + polrootsreal(x^2 - 2)[1]", "1, pi, 3 - sqrt(2)"),
        ("1, pi, real_roots(x**2 - 2)[1]", "1, pi, sqrt(2)"),
    ] {
        assert_eq!(brun(typed), Ok(brun(means).unwrap()), "{typed}");
    }
}

#[test]
fn only_a_comma_that_may_have_separated_gets_a_warning() {
    let brun = Algorithm::built_in("brun").unwrap();
    let warns = |text| Point::parse(text, &brun).unwrap().warning().is_some();
    assert!(
        ["1,2,pi,e", "(1,2,pi,e)/7", "[1,2,pi, e]", "1,2, pi, e", "[3;7,15]"]
            .into_iter()
            .all(warns)
    );
    assert!(
        !["1,2,3", "1,2,3,4", "0,2; 0,3; 0,5", "1,5 2,5 3,5", "[1,2,pi,e]"].into_iter().any(warns)
    );
}

#[test]
fn roots_of_negative_numbers_are_refused_where_the_principal_ones_give_another_real_number() {
    for (text, principal) in [
        ("1, 2 + (-1)^(2/7) - (-1)^(5/7), pi", "1.24698"),
        ("1, 2 + a - b, pi where a = (-1)^(2/7), b = (-1)^(5/7)", "1.24698"),
        ("1, 5 + (-8)^(1/3) + 4/(-8)^(1/3), pi", "principal"),
    ] {
        let cause = brun(text).unwrap_err().to_string();
        assert!(cause.contains("principal"), "{text}: {cause}");
        assert!(cause.contains(principal) || cause.contains("3.24698"), "{text}: {cause}");
    }
    for (typed, means) in [
        ("3 + (-8)^(1/3)", "1"),
        ("-(-8)^(1/3)", "2"),
        ("9 + ((-8)^(1/3))^3", "1"),
        ("2 + real_root(-1, 7)^2 - real_root(-1, 7)^5", "4"),
    ] {
        assert_eq!(brun(&format!("{typed}, e, pi")), brun(&format!("{means}, e, pi")), "{typed}");
    }
}

#[test]
fn no_call_is_misled_by_another_algorithm() {
    let ids = ["reverse", "sorted-reverse", "brun", "cassaigne", "jacobi-perron", "triangle"];
    let all = ids.map(|id| Algorithm::built_in(id).unwrap());
    for (own, other) in all.iter().flat_map(|own| all.iter().map(move |other| (own, other))) {
        let point = Point::parse("pi, e, 1", own).unwrap();
        let orbit = Orbit::new(own, &point, 12).unwrap();
        assert_eq!(orbit.labels(other), orbit.labels(own));
        let [lent, read] = [point, Point::parse("pi, e, 1", other).unwrap()];
        let labels = |point| Orbit::new(other, point, 12).unwrap().labels(other);
        assert_eq!(labels(&lent), labels(&read));
    }
    let [reverse, sorted, brun, ..] = &all;
    let unsorted = Point::parse("1, e, pi", reverse).unwrap();
    let labels = |point| Orbit::new(sorted, &point, 12).unwrap().labels(sorted);
    assert_eq!(labels(unsorted), labels(Point::parse("pi, e, 1", sorted).unwrap()));
    for text in ["(1234)^inf", "bernoulli(1)"] {
        let point = Point::parse(text, reverse).unwrap();
        assert!(Orbit::new(brun, &point, 5).unwrap_err().to_string().contains("digits of reverse"));
        assert!(limit_word(brun, &point, 1, 5).is_err() && complexity(brun, &point, 3).is_err());
    }
}
