//! Signs that the text of a point may have been meant in another way.

use super::cursor::Cursor;
use super::token::{Kind, Token};
use crate::number::Real;

/// The pieces between commas, if nothing but commas could separate coordinates.
pub fn comma_pieces(list: Cursor) -> Vec<Cursor> {
    let pieces = list.split_at(",");
    let is_only = list.split_at(";:&\n").len() == 1
        && pieces.iter().all(|piece| !piece.is_done() && !has_two_numbers(*piece));
    if is_only { pieces } else { Vec::new() }
}

/// Whether those commas have no spaces after them.
pub fn has_tight_commas(list: Cursor) -> bool {
    let is_tight = |piece: &Cursor| piece.peek().is_some_and(Token::is_tight);
    comma_pieces(list).split_first().is_some_and(|(_, later)| later.iter().all(is_tight))
}

/// Whether a space stands between digits, as in the middle piece of `1,5 2,5`.
fn has_two_numbers(piece: Cursor) -> bool {
    let is_value = |token: &Token| matches!(token.kind, Kind::Digits | Kind::Name);
    piece
        .rest()
        .windows(2)
        .any(|pair| pair[0].kind == Kind::Digits && is_value(&pair[1]) && !pair[1].is_tight())
}

pub fn is_irrational_pair(values: &[Real]) -> bool {
    values.len() == 2 && values.iter().all(|value| value.exact().is_none())
}

/// The whole part of `[a; …]`, and what follows it.
pub fn opened(mut cursor: Cursor<'_>) -> Option<(&Token, Cursor<'_>)> {
    let ('[', mut inner) = cursor.take_group()? else { return None };
    let whole = inner.take_kind(Kind::Digits)?;
    (inner.take_sign(";") && inner.split_at(";").len() == 1).then_some((whole, inner))
}

pub fn is_continued_fraction(cursor: Cursor) -> bool {
    opened(cursor).is_some()
}
