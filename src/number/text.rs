//! One spelling for the many ways in which mathematics is typed and pasted.

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
const DIGITS: &[u8] = b"0123456789-";

fn digit_in(table: &str, character: char) -> Option<char> {
    table.chars().position(|entry| entry == character).map(|index| DIGITS[index].into())
}

/// Lower case, with typographic signs, wide forms and TeX spelled in ASCII: `−2·Π²` is `-2*pi^(2)`.
pub fn plain(text: &str) -> String {
    let mut result = String::with_capacity(text.len());
    let mut raised = false;
    for character in text.chars() {
        let superscript = digit_in(SUPERSCRIPTS, character);
        if superscript.is_some() != raised {
            raised = !raised;
            result += if raised { "^(" } else { ")" };
        }
        match superscript.or_else(|| digit_in(SUBSCRIPTS, character)).unwrap_or(character) {
            '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{ad}' | '$' | '\\' => {}
            '−' | '\u{2010}'..='\u{2015}' => result.push('-'),
            '×' | '·' | '⋅' | '∗' => result.push('*'),
            '÷' | '⁄' | '∕' => result.push('/'),
            '∶' => result.push(':'),
            '、' => result.push(','),
            '{' | '[' | '⟨' => result.push('('),
            '}' | ']' | '⟩' => result.push(')'),
            'π' | 'Π' | '𝜋' => result += "pi",
            'φ' | 'ϕ' | 'Φ' | '𝜑' => result += "phi",
            'ℯ' | '𝑒' => result.push('e'),
            '∞' | 'ω' => result += "inf",
            '≤' | '⩽' => result += "<=",
            '≥' | '⩾' => result += ">=",
            '½' => result += "(1/2)",
            '⅓' => result += "(1/3)",
            '⅔' => result += "(2/3)",
            '¼' => result += "(1/4)",
            '¾' => result += "(3/4)",
            wide @ '！'..='～' => {
                result += &plain(&char::from((wide as u32 - 0xfee0) as u8).to_string())
            }
            space if space.is_whitespace() => result.push(' '),
            'Σ' => result.push('σ'),
            other => result.push(other.to_ascii_lowercase()),
        }
    }
    if raised {
        result.push(')');
    }
    result.replace("**", "^")
}
