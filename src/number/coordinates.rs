//! Cuts a typed point into its three coordinates, whatever separates them.

use super::{Vector, parse_expression, plain};
use crate::error::{Result, ensure, error, quote};

/// The longest point that is read, in characters.
pub const MAX_CHARACTERS: usize = 100_000;

/// The three coordinates of `text`, each ready for [`super::parse_expression`].
///
/// Semicolons or colons separate if there are any, else commas, else spaces. Where that leaves
/// commas between digits, they are decimal commas.
pub fn split_coordinates(text: &str) -> Result<[String; 3]> {
    ensure!(text.chars().count() <= MAX_CHARACTERS, "A point may have 100,000 characters at most.");
    let text = plain(text);
    let text = unwrap(&text);
    ensure!(!text.is_empty(), "Type three coordinates, such as 1, e, pi.");
    let bytes = text.as_bytes();
    let is_digit =
        |at: Option<usize>| at.and_then(|at| bytes.get(at)).is_some_and(u8::is_ascii_digit);
    let between_digits = |at: usize| is_digit(at.checked_sub(1)) && is_digit(Some(at + 1));

    let marked = split(text, |at| matches!(bytes[at], b';' | b':'));
    let by_comma = split(text, |at| bytes[at] == b',');
    let by_free_comma = split(text, |at| bytes[at] == b',' && !between_digits(at));
    let parts = if marked.len() > 1 {
        marked
    } else if by_free_comma.len() == 3 {
        by_free_comma
    } else if by_comma.len() == 3 || by_free_comma.len() > 1 {
        by_comma
    } else {
        let by_space = split(text, |at| bytes[at] == b' ' && space_separates(text, at));
        if by_space.len() == 3 || by_comma.len() == 1 { by_space } else { by_comma }
    };
    if let Some(index) = parts.iter().position(|part| part.is_empty()) {
        return Err(error!("Coordinate {} is empty.", index + 1));
    }
    match parts[..] {
        [a, b, c] => Ok([digit_marks(a)?, digit_marks(b)?, digit_marks(c)?]),
        _ if text.matches('(').count() != text.matches(')').count() => {
            Err(error!("The brackets do not match."))
        }
        _ => Err(error!(
            "A point has three coordinates, but this has {}. (A directive ends in a period, as in 4 (123)^inf.)",
            parts.len()
        )),
    }
}

/// Three positive whole numbers, written as any point is. Those past `i32` become its largest value.
pub fn parse_counts(text: &str) -> Result<Vector<i64>> {
    let mut counts = Vector([0; 3]);
    for (count, part) in counts.0.iter_mut().zip(split_coordinates(text)?) {
        let value = parse_expression(&part)?;
        let whole = value
            .exact()
            .filter(|value| value.denominator().is_one() && *value.numerator() > 0.into());
        let whole =
            whole.ok_or_else(|| error!("{} is not a positive whole number.", quote(&part)))?;
        *count = i32::try_from(whole.numerator()).unwrap_or(i32::MAX).into();
    }
    Ok(counts)
}

/// Takes away quotes, Sage's `vector`, and up to four pairs of brackets around the whole.
fn unwrap(text: &str) -> &str {
    let mut text = text.trim_matches([' ', '"', '\'', '“', '”', '`', ',', ';']);
    text = text.strip_prefix("vector").unwrap_or(text).trim();
    for _ in 0..4 {
        let Some(inner) = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) else {
            break;
        };
        if depths(inner).any(|depth| depth < 0) {
            break;
        }
        text = inner.trim_matches([' ', ',', ';']);
    }
    text
}

/// The depth in brackets after each byte.
fn depths(text: &str) -> impl Iterator<Item = i32> {
    text.bytes().scan(0, |depth, byte| {
        *depth += i32::from(byte == b'(') - i32::from(byte == b')');
        Some(*depth)
    })
}

fn split(text: &str, separates: impl Fn(usize) -> bool) -> Vec<&str> {
    let (mut parts, mut start) = (Vec::new(), 0);
    for (at, depth) in depths(text).enumerate() {
        if depth == 0 && separates(at) {
            parts.push(text[start..at].trim());
            start = at + 1;
        }
    }
    parts.push(text[start..].trim());
    parts
}

/// Whether the run of spaces that starts here stands between two values: in `1 -2` it does, in
/// `1 - 2` and `sqrt 2` it does not.
fn space_separates(text: &str, at: usize) -> bool {
    let before = &text[..at];
    let open =
        [" ", "+", "-", "*", "/", "^", "√", "∛", "sqrt", "cbrt", "ln", "log", "exp", "sin", "cos"];
    if open.iter().any(|end| before.ends_with(end)) {
        return false;
    }
    let after = text[at..].trim_start();
    !["*", "/", "^", "+ ", "- "].iter().any(|start| after.starts_with(start))
}

/// Rewrites decimal commas as points and drops the marks that group thousands.
fn digit_marks(part: &str) -> Result<String> {
    let in_number = |c: char| c.is_ascii_digit() || matches!(c, ',' | '.' | ' ' | '_' | '\'' | '’');
    let mut result = String::new();
    for piece in part.split_inclusive(|c| !in_number(c)) {
        let run = piece.trim_end_matches(|c| !in_number(c));
        let number = run.trim();
        result += &piece.replacen(number, &ungroup(number)?, 1);
    }
    Ok(result)
}

fn ungroup(number: &str) -> Result<String> {
    let is_grouped = |whole: &str, marks: &[char]| {
        let mut groups = whole.split(marks);
        let head = groups.next().unwrap_or_default();
        let digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
        (1..=3).contains(&head.len())
            && head.len() < whole.len()
            && !head.starts_with('0')
            && digits(head)
            && groups.all(|group| group.len() == 3 && digits(group))
    };
    let number = number.replace('_', "");
    let mut whole = number.split('.').next().unwrap_or_default();
    if is_grouped(whole, &[',']) {
        ensure!(
            number.matches([',', '.']).count() > 1,
            "{} is ambiguous: write {} or {}.",
            quote(&number),
            number.replace(',', ""),
            number.replace(',', ".")
        );
        return Ok(number.replace(',', ""));
    }
    whole = whole.split(',').next().unwrap_or_default();
    let spaces = [' ', '\'', '’'];
    let joined = if is_grouped(whole, &spaces) { whole.replace(spaces, "") } else { whole.into() };
    Ok(joined + &number[whole.len()..].replace(',', "."))
}
