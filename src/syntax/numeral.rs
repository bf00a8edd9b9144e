//! A number written in digits.
//!
//! ```text
//! numeral  = digits {mark digits} [repeat | dots] [precision] [exponent] | [digits] fraction
//! mark     = "." | "," | "_" | "'" | " "
//! exponent = ("e" | "*^") ["+" | "-"] digits
//! ```

use super::cursor::Cursor;
use super::names::take_name;
use super::notation::parse_decimal;
use super::reading::{Precedence, Reading, shortened};
use super::token::{Gap, Kind, NUMBER_COMMA, Token};
use crate::error::Result;
use crate::number::{MAX_EXACT_BITS, Operator, Real, too_large};
use dashu_int::UBig;
use dashu_ratio::RBig;

pub fn starts_numeral(cursor: &Cursor) -> bool {
    match cursor.rest() {
        [first, ..] if matches!(first.kind, Kind::Digits | Kind::Fraction) => true,
        [point, digits, ..] => point.is_sign(".") && digits.is_tight_digits(),
        _ => false,
    }
}

/// Whether these are a first group of digits and then groups of three.
fn is_grouped(groups: &[(char, String)]) -> bool {
    let head = &groups[0].1;
    (1..=3).contains(&head.len())
        && !head.starts_with('0')
        && groups[1..].iter().all(|group| group.1.len() == 3)
}

/// Takes groups of digits, each with the mark before it.
fn take_groups(cursor: &mut Cursor, spaces_group: bool) -> Vec<(char, String)> {
    let head = cursor.take_kind(Kind::Digits).map_or_else(String::new, |token| token.text.clone());
    let mut groups = vec![(' ', head)];
    loop {
        let is_first = groups[0].1.is_empty() && groups.len() == 1;
        let (mark, digits, count) = match cursor.rest() {
            [
                mark @ Token {
                    kind: Kind::Sign(sign @ ('.' | ',' | '_' | '\'' | NUMBER_COMMA)),
                    ..
                },
                digits,
                ..,
            ] if (mark.is_tight() || is_first) && digits.is_tight_digits() => {
                (if *sign == NUMBER_COMMA { ',' } else { *sign }, digits, 2)
            }
            [digits @ Token { kind: Kind::Digits, gap: Gap::Space, .. }, ..]
                if spaces_group
                    && digits.text.len() == 3
                    && groups[groups.len() - 1].0 == ' '
                    && is_grouped(&groups[..1]) =>
            {
                (' ', digits, 1)
            }
            _ => return groups,
        };
        *cursor = cursor.after(count);
        match groups.last_mut().filter(|_| mark == '_') {
            Some(last) => last.1 += &digits.text,
            None => groups.push((mark, digits.text.clone())),
        }
    }
}

/// The digits before the decimal mark, and those after it if there is one.
fn take_decimal(cursor: &mut Cursor, spaces_group: bool) -> Result<(String, Option<String>)> {
    let start = *cursor;
    let mut groups = take_groups(cursor, spaces_group);
    let joined =
        |groups: &[(char, String)]| groups.iter().map(|group| group.1.as_str()).collect::<String>();
    let (count, last) = (groups.len(), groups[groups.len() - 1].0);
    if count == 2 && last == ',' && is_grouped(&groups) {
        let (typed, [whole, part]) = (start.quoted_to(cursor), [&groups[0].1, &groups[1].1]);
        return Err(
            start.fault(format!("{typed} is ambiguous: write {whole}{part} or {whole}.{part}."))
        );
    }
    let is_decimal = ".,".contains(last) && (count == 2 || groups[count - 2].0 != last);
    let part = is_decimal.then(|| groups.pop()).flatten().map(|group| group.1);
    if groups.len() > 1
        && !(is_grouped(&groups) && groups[1..].iter().all(|group| group.0 == groups[1].0))
    {
        return Err(start.fault(format!("{} is not a number.", start.quoted_to(cursor))));
    }
    // A point may end the number, as in `1.`, unless a method follows it, as in `2.sqrt()`.
    let mut method = cursor.after(1);
    let is_method = method.peek().is_some_and(Token::is_tight)
        && take_name(&mut method).is_some()
        && matches!(method.kind(), Some(Kind::Open('(', _)));
    let is_ended = part.is_none()
        && !is_method
        && cursor.take_if(|token| token.is_sign(".") && token.is_tight()).is_some();
    Ok((joined(&groups), part.or(is_ended.then(String::new))))
}

fn take_exponent<'a>(cursor: &mut Cursor<'a>) -> Option<(bool, &'a str)> {
    cursor.attempt(|ahead| {
        let is_marked = ahead
            .take_if(|token| token.is_named(&["e"]) && token.is_tight() && !token.is_command)
            .is_some();
        (is_marked || ahead.take_signs("*^")).then_some(())?;
        let sign = ahead.take_if(|token| token.is_sign("+-") && token.is_tight());
        Some((
            sign.is_some_and(|sign| sign.is_sign("-")),
            ahead.take_if(Token::is_tight_digits)?.text.as_str(),
        ))
    })
}

/// The value of digits such as `-3` or `1/3`, from a raised run or a fraction.
pub fn small_fraction(text: &str) -> Option<Reading> {
    let whole = |text: &str| {
        let level = if text.starts_with(['-', '+']) { Precedence::Sum } else { Precedence::Atom };
        Some(Reading::new(Real::Exact(parse_decimal(text)?), shortened(text), level))
    };
    match text.split_once('/') {
        Some((top, bottom)) => Reading::binary(Operator::Divide, whole(top)?, whole(bottom)?).ok(),
        None => whole(text),
    }
}

fn take_fraction(cursor: &mut Cursor) -> Result<Reading> {
    let start = *cursor;
    let fraction = cursor.take_kind(Kind::Fraction).and_then(|token| small_fraction(&token.text));
    fraction.ok_or_else(|| start.fault(format!("{} is not a number.", start.quoted_to(cursor))))
}

/// Whether decimals end in three equal digits, or are one block several times.
fn seems_to_repeat(decimals: &str) -> bool {
    let digits = decimals.as_bytes();
    let has_period = |period: usize| digits[period..].iter().zip(digits).all(|(a, b)| a == b);
    matches!(digits, [.., a, b, c] if a == b && b == c)
        || (1..=(digits.len() / 2).min(50)).any(has_period)
}

/// Takes a numeral. With `spaces_group`, it may have spaces in it, as `17 000` and `1 ½` have.
pub fn take_numeral(cursor: &mut Cursor, spaces_group: bool) -> Result<Reading> {
    let start = *cursor;
    if cursor.kind() == Some(Kind::Fraction) {
        return take_fraction(cursor);
    }
    let (whole, part) = take_decimal(cursor, spaces_group)?;
    let decimals = part.as_deref().unwrap_or_default();
    let value = parse_decimal(&format!("{whole}.{decimals}")).unwrap_or_default();
    let mut tex = if whole.is_empty() { "0".into() } else { shortened(&whole) };
    if !decimals.is_empty() {
        tex += &format!(".{}", shortened(decimals));
    }
    let mut number = Reading::atom(Real::Exact(value.clone()), tex);
    if part.is_none()
        && cursor
            .peek()
            .is_some_and(|next| next.kind == Kind::Fraction && (spaces_group || next.is_tight()))
    {
        return Reading::binary(Operator::Add, number, take_fraction(cursor)?);
    }
    if part.is_some() {
        let digits_in_brackets = |cursor: &mut Cursor| match cursor.take_group()?.1.rest() {
            [digits] if digits.kind == Kind::Digits => Some(digits.text.clone()),
            _ => None,
        };
        if cursor.peek().is_some_and(Token::is_tight)
            && cursor.attempt(digits_in_brackets).is_some()
        {
            let typed = start.quoted_to(cursor);
            return Err(start.fault(format!("{typed} is ambiguous: it may be a repeating decimal, an uncertainty or a product. Write a fraction, or put * before the bracket.")));
        }
        let repeating = cursor.attempt(|ahead| {
            ahead.take_named(&["overline"]).and_then(|_| digits_in_brackets(ahead))
        });
        if let Some(digits) = repeating {
            let ten = |power: usize| UBig::from(10u8).pow(power);
            let tail = parse_decimal(&digits).unwrap_or_default()
                / RBig::from((ten(digits.len()) - 1u8) * ten(decimals.len()));
            let point = if decimals.is_empty() { "." } else { "" };
            number = Reading::atom(
                Real::Exact(value + tail),
                format!("{}{point}\\overline{{{}}}", number.tex, shortened(&digits)),
            );
        }
        if cursor.is_at("…") && seems_to_repeat(decimals) {
            let typed = start.quoted_to(&cursor.after(1));
            return Err(start.fault(format!("{typed} is ambiguous: if its digits repeat for ever, write a fraction; if not, leave out the dots.")));
        }
        // Sage's `?` and dots say that more digits exist, and Mathematica's backtick how many are good.
        cursor.take_if(|token| token.is_sign("?…") && (token.is_tight() || token.is_sign("…")));
    }
    if cursor.take_if(|token| token.is_sign("`") && token.is_tight()).is_some() {
        cursor.take_sign("`");
        if cursor.peek().is_some_and(Token::is_tight_digits) {
            take_decimal(cursor, false)?;
        }
    }
    let Some((is_negative, digits)) = take_exponent(cursor) else { return Ok(number) };
    let power = digits.parse().ok().filter(|&power: &i64| power < MAX_EXACT_BITS as i64);
    let scaled = power.ok_or_else(too_large).and_then(|power| {
        let power = Reading::integer(if is_negative { -power } else { power });
        Reading::binary(
            Operator::Multiply,
            number,
            Reading::binary(Operator::Power, Reading::integer(10), power)?,
        )
    });
    scaled.map_err(|cause| start.fault(cause))
}
