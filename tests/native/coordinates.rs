//! Rules with quotients, and 2 to 16 coordinates, against reference values and plain integer loops.

use proptest::{collection::vec, prelude::*};
use reverse_explorer::*;
use serde_json::{Value, json};
use std::collections::HashSet;

const SIZABLE: [&str; 4] = ["brun", "selmer", "poincare", "jacobi-perron"];
const LETTERS: &[u8] = b"123456789ABCDEFG";

fn parse(id: &str, text: &str) -> (Algorithm, Point) {
    let algorithm = Algorithm::built_in(id).unwrap();
    let point = Point::parse(text, &algorithm).unwrap();
    (algorithm, point)
}

fn follow(id: &str, text: &str, steps: usize) -> (Vec<String>, Orbit) {
    let (algorithm, point) = parse(id, text);
    let orbit = Orbit::new(&algorithm, &point, steps).unwrap();
    (orbit.labels(&algorithm).into_iter().map(String::from).collect(), orbit)
}

fn refusal(id: &str, text: &str) -> String {
    Point::parse(text, &Algorithm::built_in(id).unwrap()).unwrap_err().to_string()
}

/// One step from the definitions. Gives the digit, and the image of each letter.
fn step(id: &str, x: &mut Vec<u128>) -> (String, Vec<Vec<(usize, u128)>>) {
    let n = x.len();
    let text =
        |numbers: Vec<u128>, gap| numbers.iter().map(u128::to_string).collect::<Vec<_>>().join(gap);
    if id == "triangle" {
        let k = (x[0] - x[1]) / x[2];
        *x = vec![x[1], x[2], (x[0] - x[1]) % x[2]];
        return (k.to_string(), vec![vec![(0, 1), (1, 1)], vec![(0, k), (2, 1)], vec![(0, 1)]]);
    }
    if id == "jacobi-perron" {
        let quotients: Vec<u128> = x[1..].iter().map(|own| own / x[0]).collect();
        *x = x[1..].iter().map(|own| own % x[0]).chain([x[0]]).collect();
        let last = (0..).zip([1].into_iter().chain(quotients.clone())).collect();
        return (text(quotients, ","), (1..n).map(|next| vec![(next, 1)]).chain([last]).collect());
    }
    let mut order: Vec<usize> = (0..n).collect();
    order.sort_by_key(|&index| x[index]);
    let pairs: Vec<[usize; 2]> = match id {
        "brun" => vec![[order[n - 2], order[n - 1]]],
        "selmer" => vec![[order[0], order[n - 1]]],
        _ => order.windows(2).rev().map(|pair| [pair[0], pair[1]]).collect(),
    };
    let mut images: Vec<_> = (0..n).map(|letter| vec![(letter, 1)]).collect();
    for [taken, from] in pairs {
        x[from] -= x[taken];
        images[taken] = [images[taken].clone(), images[from].clone()].concat();
    }
    (
        text(order.iter().map(|&index| index as u128 + 1).collect(), if n > 9 { "." } else { "" }),
        images,
    )
}

/// The images of the letters under as many steps as keep them all within `size` letters.
fn long_images(id: &str, mut x: Vec<u128>, size: u128) -> Vec<Vec<u8>> {
    let mut words: Vec<Vec<u8>> = LETTERS[..x.len()].iter().map(|&letter| vec![letter]).collect();
    loop {
        let images = step(id, &mut x).1;
        let length = |image: &Vec<(usize, u128)>| {
            image.iter().map(|&(letter, times)| words[letter].len() as u128 * times).sum::<u128>()
        };
        if images.iter().any(|image| length(image) > size) {
            return words;
        }
        let written = |image: &Vec<(usize, u128)>| {
            image.iter().flat_map(|&(letter, times)| words[letter].repeat(times as usize)).collect()
        };
        words = images.iter().map(written).collect();
    }
}

/// The factors of `length` letters of the last images of a whole orbit, found from its end back.
fn factors(id: &str, mut x: Vec<u128>, length: usize) -> HashSet<Vec<usize>> {
    let letters = (0..x.len()).map(|letter| vec![letter]).collect();
    let steps: Vec<_> =
        (0..3000).map_while(|_| (!x.contains(&0)).then(|| step(id, &mut x).1)).collect();
    steps.iter().rev().fold(letters, |words: HashSet<Vec<usize>>, images| {
        let run =
            |&(letter, times): &(usize, u128)| vec![letter; times.min(length as u128) as usize];
        let windows = |word: &Vec<usize>| {
            let image: Vec<usize> =
                word.iter().flat_map(|&letter| &images[letter]).flat_map(run).collect();
            image.windows(length.min(image.len())).map(Vec::from).collect::<Vec<_>>()
        };
        words.iter().flat_map(windows).collect()
    })
}

#[test]
fn reference_orbits_and_periods() {
    let all: Value = serde_json::from_str(include_str!("../data/beyond-reverse.json")).unwrap();
    let of = |case: &Value, steps| {
        follow(case["algorithm"].as_str().unwrap(), case["point"].as_str().unwrap(), steps)
    };
    for case in all["orbits"].as_array().unwrap() {
        assert_eq!(json!(of(case, case["digits"].as_array().unwrap().len()).0), case["digits"]);
    }
    for case in all["periods"].as_array().unwrap() {
        assert_eq!(
            json!(of(case, 10).1.proved_period()),
            json!([case["start"], case["length"]]),
            "{case}"
        );
    }
}

#[test]
fn periods_and_ties_are_decided_in_any_number_of_coordinates() {
    // √7 is [2; 1, 1, 1, 4, 1, 1, 1, 4, …].
    assert_eq!(follow("jacobi-perron", "1, sqrt(7)", 9).1.proved_period(), Some((1, 4)));
    // Bernstein: the powers of the n-th root of Dⁿ + 1 end in the digit of the terms of (1 + D)ⁿ.
    let (digits, orbit) = follow("jacobi-perron", "1, a, a^2, a^3, a^4 where a^5 = 244", 12);
    assert_eq!((digits[11].as_str(), orbit.proved_period()), ("15,90,270,405", Some((4, 1))));
    let near = follow("jacobi-perron", "1, a, a^2, a^3 + 10^-400 where a^4 = 17", 100).1;
    assert_eq!(near.proved_period(), None);
    let (digits, orbit) = follow("jacobi-perron", "sqrt(2), sqrt(18), 2, sqrt(3)", 9);
    assert_eq!((digits, orbit.end()), (vec!["3,1,1".into()], Some(End::Boundary)));
    assert_eq!(follow("brun", "1, pi, e, 1 + pi", 9).1.end(), Some(End::Undecided));
}

#[test]
fn a_typed_period_names_the_point_that_has_it() {
    for (id, point) in [
        ("jacobi-perron", "1, cbrt(5), cbrt(25)"),
        ("jacobi-perron", "1, a, a^2, a^3 where a^4 = 17"),
    ] {
        let (digits, orbit) = follow(id, point, 40);
        let (start, length) = orbit.proved_period().unwrap();
        let directive = format!(
            "{} ({})^inf",
            digits[..start].join(" "),
            digits[start..start + length].join(" ")
        );
        let sized = Algorithm::built_in(id)
            .unwrap()
            .with_coordinates(digits[0].split(',').count() + 1)
            .unwrap();
        let [typed, own] = [&directive, point].map(|text| Point::parse(text, &sized).unwrap());
        assert_eq!(Orbit::new(&sized, &typed, 40).unwrap().labels(&sized), digits);
        assert_eq!(complexity(&sized, &typed, 20), complexity(&sized, &own, 20));
    }
}

#[test]
fn a_huge_quotient_is_exact_and_its_image_is_not_written_out() {
    let (digits, _) = follow("jacobi-perron", "1, 10^300 + sqrt(2), 10^301 + pi", 2);
    assert_eq!(digits[0], format!("1{}1,1{}3", "0".repeat(299), "0".repeat(300)));
    let (triangle, point) = parse("triangle", "10^300 + pi, e, 1");
    assert_eq!(limit_word(&triangle, &point, 1, 1000).unwrap().matches('1').count() / 10, 99);
}

#[test]
fn commas_need_no_spaces() {
    for text in ["13,8", "1,2,3,4", "1,2,3,pi", "1,pi,e,2,3,5,7"] {
        assert_eq!(follow("brun", text, 5).0, follow("brun", &text.replace(',', ", "), 5).0);
    }
    assert!(refusal("brun", "1,2, 3,4").contains("ambiguous"));
}

#[test]
fn what_is_past_a_limit_is_refused() {
    assert!(refusal("brun", &["1"; 17].join(", ")).contains("16"));
    assert!(refusal("reverse", "1, 2, 3, 4").contains("Brun, Selmer, Poincaré, Jacobi-Perron"));
    assert!(refusal("triangle", &format!("(1{} 2)^inf", "0".repeat(1000))).contains("1,000"));
    assert!(refusal("jacobi-perron", "(1,2 3)^inf").contains("not a digit"));
    assert!(Algorithm::built_in("brun").unwrap().with_coordinates(17).is_err());
    let euclid = Algorithm::built_in("brun").unwrap().with_coordinates(2).unwrap();
    assert!(lyapunov(&euclid, 1000, 1).unwrap_err().to_string().contains("both exponents are 0"));
}

#[test]
fn exponents_are_those_of_the_reference() {
    for (id, size, expected) in [
        ("triangle", 3, [1.0961, 0.3443]),
        ("jacobi-perron", 2, [1.186_569_1, -1.186_569_1]),
        ("jacobi-perron", 3, [1.2005, -0.44840]),
        ("jacobi-perron", 4, [1.1854, -0.22787]),
        ("jacobi-perron", 10, [1.1595, -0.00505]),
        ("jacobi-perron", 11, [1.1594, 0.00216]),
        ("brun", 4, [0.32634, -0.07189]),
        ("brun", 6, [0.28646, -0.03051]),
        ("brun", 10, [0.21365, -0.00218]),
        ("brun", 11, [0.20074, 0.00115]),
        ("selmer", 4, [0.15810, -0.02282]),
        ("selmer", 5, [0.13198, 0.00176]),
    ] {
        let algorithm = Algorithm::built_in(id).unwrap().with_coordinates(size).unwrap();
        let Estimate { lambda, stderr, .. } = lyapunov(&algorithm, 10_000_000, 1).unwrap();
        // The second number stands for the table's own standard error.
        let is_near =
            |k: usize, own: f64| (lambda[k] - expected[k]).abs() < 3.0 * stderr[k].hypot(own);
        assert!(is_near(0, 2e-4) && is_near(1, 5e-5), "{id} {size}: {lambda:?} ± {stderr:?}");
    }
}

fn point(id: &str, mut x: Vec<u128>) -> (Vec<u128>, String) {
    if id == "triangle" {
        x = vec![x[0] + x[1] + 1, x[1] + 1, x[0] % x[1] + 1];
    }
    (x.clone(), format!("{x:?}"))
}

proptest! {
    #![proptest_config(crate::seeded(40))]

    #[test]
    fn digits_are_those_of_plain_integers(x in prop_oneof![vec(1..9u128, 2..=16), vec(1..1u128 << 126, 2..=16)]) {
        for id in SIZABLE.into_iter().chain(["triangle"]) {
            let (mut x, text) = point(id, x.clone());
            let (digits, orbit) = follow(id, &text, 400);
            let plain: Vec<_> = (0..400).map_while(|_| (!x.contains(&0)).then(|| step(id, &mut x).0)).collect();
            prop_assert_eq!(orbit.end(), (plain.len() < 400).then_some(End::Boundary));
            prop_assert_eq!(digits, plain, "{}: {}", id, text);
        }
    }

    #[test]
    fn words_have_the_factors_of_long_images(x in vec(1u128 << 120..1 << 126, 2..=16)) {
        for id in ["brun", "selmer", "jacobi-perron", "triangle"] {
            let (x, text) = point(id, x.clone());
            let (algorithm, point) = parse(id, &text);
            let images = long_images(id, x.clone(), 20_000);
            let longest = images.iter().max_by_key(|image| image.len()).unwrap();
            let first = LETTERS.iter().position(|&letter| letter == longest[0]).unwrap() as u8 + 1;
            // Only these two keep first letters, so that every image starts a limit word.
            if id == "brun" || id == "selmer" {
                prop_assert_eq!(limit_word(&algorithm, &point, first, longest.len()).unwrap().into_bytes(), longest.clone());
            }
            let (counts, is_exact) = complexity(&algorithm, &point, 3).unwrap();
            let words = factors(id, x, 3);
            let seen = (1..=3).map(|n| words.iter().flat_map(|word| word.windows(n)).collect::<HashSet<_>>().len());
            prop_assert!(!is_exact || seen.eq(counts), "{}: {}", id, text);
        }
    }
}

#[test]
fn complexity_and_balance_are_those_of_a_long_prefix() {
    let roots = |count: usize| {
        [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31][..count]
            .iter()
            .map(|own| format!("ln({own})"))
            .collect::<Vec<_>>()
            .join(", ")
    };
    for (id, size) in [
        ("brun", 2),
        ("jacobi-perron", 2),
        ("jacobi-perron", 3),
        ("triangle", 3),
        ("brun", 4),
        ("jacobi-perron", 6),
        ("brun", 11),
    ] {
        let (algorithm, point) = parse(id, &roots(size));
        let word = limit_word(&algorithm, &point, 1, 400_000).unwrap();
        let seen = |n: usize| word.as_bytes().windows(n).collect::<HashSet<_>>().len();
        assert_eq!(
            json!(complexity(&algorithm, &point, 5).unwrap()),
            json!([(1..=5).map(seen).collect::<Vec<_>>(), true]),
            "{id} {size}"
        );
        let short = &word.as_bytes()[..300];
        let spread = |(n, letter): (usize, &u8)| {
            let counts = || {
                short.windows(n).map(|window| window.iter().filter(|own| *own == letter).count())
            };
            counts().max().unwrap() - counts().min().unwrap()
        };
        let plain = (1..300)
            .flat_map(|n| LETTERS[..size].iter().map(move |letter| (n, letter)))
            .map(spread)
            .max();
        assert_eq!(Some(balance(&word[..300]).unwrap().balance), plain, "{id} {size}");
    }
}
