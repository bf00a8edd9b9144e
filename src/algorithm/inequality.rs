//! Reads linear inequalities with integer coefficients, such as `x1 > x2 + 2 x3`.

use crate::error::{Result, ensure, error, quote};
use crate::number::{Vector, plain};

const MAX_COEFFICIENT: i64 = 1000;

/// `form · x > 0`, or `≥ 0` if not strict.
pub struct Inequality {
    pub form: Vector<i64>,
    pub strict: bool,
}

/// Reads chains like `x1 < x2 <= x3`, separated by commas, semicolons, `&` or `and`.
pub fn parse_inequalities(text: &str) -> Result<Vec<Inequality>> {
    let text = plain(&text.replace('\n', ",")).replace("and", ",").replace([' ', '_', '*'], "");
    let text = text.replace("=>", ">=").replace("=<", "<=");
    let mut inequalities = Vec::new();
    for chain in text.split([',', ';', '&']).filter(|chain| !chain.is_empty()) {
        let sides: Vec<&str> = chain.split(['<', '>']).collect();
        ensure!(sides.len() > 1, "{} has no <, <=, > or >=.", quote(chain));
        for (pair, relation) in sides.windows(2).zip(chain.matches(['<', '>'])) {
            let (left, right) = (linear_form(pair[0])?, linear_form(pair[1])?);
            let direction = if relation == ">" { 1 } else { -1 };
            let form = Vector::from_fn(|i| direction * (left[i] - right[i]));
            ensure!(form != Vector([0; 3]), "{} compares a quantity with itself.", quote(chain));
            inequalities.push(Inequality { form, strict: !pair[1].starts_with('=') });
        }
    }
    Ok(inequalities)
}

fn linear_form(side: &str) -> Result<Vector<i64>> {
    let side = side.strip_prefix('=').unwrap_or(side);
    ensure!(!side.is_empty(), "An inequality has an empty side.");
    let mut form = Vector([0; 3]);
    let signed = side.replace('-', "+-");
    for term in signed.strip_prefix('+').unwrap_or(&signed).split('+').filter(|term| *term != "0") {
        let (number, name) = term.split_at(term.find(char::is_alphabetic).unwrap_or(term.len()));
        let index = match name {
            "x1" | "x" => 0,
            "x2" | "y" => 1,
            "x3" | "z" => 2,
            _ => {
                return Err(error!(
                    "Cannot read {}: use whole multiples of x1, x2 and x3.",
                    quote(term)
                ));
            }
        };
        let coefficient = match number {
            "" => Some(1),
            "-" => Some(-1),
            _ => number.parse::<i32>().ok(),
        };
        let total = coefficient.map(|value| form[index] + i64::from(value));
        form.0[index] = total.filter(|total| total.abs() <= MAX_COEFFICIENT).ok_or_else(|| {
            error!("{} needs a whole coefficient of size {MAX_COEFFICIENT} at most.", quote(term))
        })?;
    }
    Ok(form)
}
