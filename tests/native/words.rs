//! Words, balance and complexity against brute force.

use proptest::{collection::vec, prelude::*};
use reverse_explorer::*;
use std::collections::HashSet;

const IMAGES: [[&str; 3]; 4] =
    [["1", "21", "31"], ["12", "2", "32"], ["13", "23", "3"], ["23", "31", "12"]];

fn parse(text: &str) -> (Algorithm, Point) {
    let reverse = Algorithm::built_in("reverse").unwrap();
    let point = Point::parse(text, &reverse).unwrap();
    (reverse, point)
}

fn periodic(prefix: &[usize], period: &[usize]) -> (Algorithm, Point) {
    let spell =
        |digits: &[usize]| digits.iter().map(|digit| (digit + 1).to_string()).collect::<String>();
    parse(&format!("{} ({})^inf", spell(prefix), spell(period)))
}

/// The three images, after 400 levels or as soon as one has `size` letters.
fn images(prefix: &[usize], period: &[usize], size: usize) -> [String; 3] {
    let mut images = ["1", "2", "3"].map(String::from);
    for &digit in prefix.iter().chain(period.iter().cycle()).take(400) {
        images = IMAGES[digit].map(|image| {
            image.bytes().map(|letter| images[usize::from(letter - b'1')].as_str()).collect()
        });
        if images.iter().any(|image| image.len() > size) {
            break;
        }
    }
    images
}

fn assert_balance_matches_scan(word: &str, lengths: impl Iterator<Item = usize>) {
    let computed = balance(word).unwrap();
    let sums = [b'1', b'2', b'3'].map(|letter| {
        let running = word.bytes().scan(0, move |sum, other| {
            *sum += u32::from(other == letter);
            Some(*sum)
        });
        [0].into_iter().chain(running).collect::<Vec<u32>>()
    });
    for n in lengths {
        let spread = |sums: &Vec<u32>| {
            let counts = || sums.windows(n + 1).map(|window| window[n] - window[0]);
            counts().max().unwrap() - counts().min().unwrap()
        };
        assert_eq!(computed.by_window[n], sums.iter().map(spread).max().unwrap(), "window {n}");
    }
    assert_eq!(computed.balance as u32, *computed.by_window.iter().max().unwrap());
    assert_eq!(computed.witness.is_some(), computed.balance > 0);
    if let Some(witness) = computed.witness {
        let windows = witness.starts.map(|start| &word[start..start + witness.length]);
        assert_eq!(
            windows[0].matches(&witness.counted).count()
                - windows[1].matches(&witness.counted).count(),
            computed.balance
        );
    }
}

#[test]
fn balance_is_exact_in_wide_lanes() {
    let word = "1".repeat(40_000) + &"2".repeat(45_000) + "1312";
    assert_balance_matches_scan(&word, (1..word.len()).step_by(4999));
}

#[test]
fn tribonacci_is_two_balanced() {
    let (reverse, point) = parse("(123)^inf");
    assert_eq!(balance(&limit_word(&reverse, &point, 1, 20_000).unwrap()).unwrap().balance, 2);
}

#[test]
fn long_runs_do_not_hide_the_complexity() {
    let (reverse, point) = parse("(1^500 2 3)^inf");
    assert_eq!(
        complexity(&reverse, &point, 1000).unwrap(),
        ((1..=1000).map(|n| 2 * n + 1).collect(), true)
    );
}

#[test]
fn slow_and_still_words_are_answered() {
    let (reverse, point) = parse("1^inf");
    assert_eq!(
        limit_word(&reverse, &point, 2, 1_000_000).unwrap(),
        format!("2{}", "1".repeat(999_999))
    );
    assert_eq!(complexity(&reverse, &point, 500).unwrap(), (vec![3; 500], true));
    let (reverse, point) = parse("18, 1, 1");
    assert!(!complexity(&reverse, &point, 50).unwrap().1);
}

proptest! {
    #![proptest_config(crate::seeded(200))]

    #[test]
    fn balance_matches_a_scan(runs in vec((1..4u8, prop_oneof![8 => 1..3usize, 1 => 1..200usize]), 0..40)) {
        let word: String = runs.iter().map(|(letter, count)| letter.to_string().repeat(*count)).collect();
        assert_balance_matches_scan(&word, 1..=word.len());
    }

    #[test]
    fn the_limit_word_is_the_image_that_starts_with_its_letter(prefix in vec(0..4usize, 0..6), period in vec(0..4usize, 1..5)) {
        let (reverse, point) = periodic(&prefix, &period);
        for image in images(&prefix, &period, 3000) {
            prop_assert_eq!(limit_word(&reverse, &point, image.as_bytes()[0] - b'0', image.len()).unwrap(), image);
        }
    }

    #[test]
    fn complexity_matches_the_factors_of_long_images(prefix in vec(0..4usize, 0..4), period in vec(0..4usize, 1..4)) {
        let (reverse, point) = periodic(&prefix, &period);
        let images = images(&prefix, &period, 20_000);
        let count = |n: usize| images.iter().flat_map(|image| image.as_bytes().windows(n)).collect::<HashSet<_>>().len();
        prop_assert_eq!(complexity(&reverse, &point, 9).unwrap(), ((1..=9).map(count).collect(), true));
    }
}
