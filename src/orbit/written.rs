//! A point written out: as it was read, in decimals, and for Sage.

use super::eigenvector::leading_eigenvector;
use super::point::{Point, Source};
use crate::algorithm::{Algorithm, Digit, Directive};
use crate::error::Result;
use crate::number::{Ball, Matrix, Real, Vector, precisions, scientific};
use dashu_int::IBig;

const SIGNIFICANT: usize = 7;
/// Of a longer word, only the start is typeset.
const MAX_RUNS: usize = 24;

/// A directive in TeX. Labels are ASCII letters and digits, so they can run no command.
fn directive_tex(directive: &Directive, algorithm: &Algorithm) -> String {
    let word = |digits: &[Digit]| {
        let runs =
            digits.chunk_by(|a, b| a == b).enumerate().take(MAX_RUNS + 1).map(|(index, run)| {
                let label = format!("\\mathrm{{{}}}", algorithm.branch(run[0]).label);
                match run.len() {
                    _ if index == MAX_RUNS => "\\cdots".into(),
                    length @ ..4 => vec![label; length].join("\\,"),
                    length => format!("{label}^{{{length}}}"),
                }
            });
        runs.collect::<Vec<String>>().join("\\,")
    };
    format!("{}\\,({})^{{\\infty}}", word(&directive.prefix), word(&directive.period))
}

impl Point {
    /// The point as it was read, in TeX.
    pub(crate) fn tex(&self, algorithm: &Algorithm) -> String {
        match &self.source {
            Source::Periodic { directive, .. } => directive_tex(directive, algorithm),
            Source::Bernoulli(sequence) => {
                let [seed, index] = sequence.key;
                let draw = if index == 0 { String::new() } else { format!(", draw {index}") };
                format!("\\text{{random digits, seed {seed}{draw}}}")
            }
            _ => self.written.tex.clone(),
        }
    }

    /// The coordinates at the scale at which they were typed, rounded. A limit point has the sum 1.
    pub(crate) fn decimals(&self) -> Result<[String; 3]> {
        let (mut balls, mut precision) = self.sharp(128)?;
        for finer in precisions(256).take_while(|_| !self.is_directed()) {
            if balls.iter().all(|ball| ball.is_sharp(40)) {
                break;
            } else if let Some(closer) = self.enclose(finer)? {
                (balls, precision) = (closer, finer);
            }
        }
        let bottom = match self.source {
            Source::Rational(_) => self.unit.denominator().clone().into(),
            Source::Real(_) => IBig::from(self.unit.denominator() << precision.0),
            _ => balls.sum().middle,
        };
        let rounded = |ball: &Ball| match ball.is_sharp(24) {
            true => scientific(&(&ball.middle * self.unit.numerator()), &bottom, SIGNIFICANT),
            false => "0".into(),
        };
        Ok(balls.map(rounded).0)
    }

    /// An expression in the syntax of Sage. It is exact, or has a comment that says so.
    pub(crate) fn sage(&self) -> Result<String> {
        let list = |entries: [String; 3]| format!("[{}]", entries.join(", "));
        let rational = |integers: &Vector<IBig>| format!("vector(QQ, {})", list(integers.texts()));
        let matrix = |matrix: &Matrix<IBig>| {
            format!("matrix(QQ, {})", list(matrix.0.each_ref().map(|row| list(row.texts()))))
        };
        Ok(match &self.source {
            Source::Rational(integers) => rational(integers),
            Source::Real(x) => format!("vector(SR, {})", list(x.map(Real::to_string).0)),
            Source::Bernoulli(_) => {
                rational(&self.approximate(256)?) + "  # the limit of a random sequence, rounded"
            }
            Source::Periodic { prefix, period, .. } => {
                let direction = leading_eigenvector(period, 64);
                if direction.iter().all(|ball| ball.radius.is_zero()) {
                    return Ok(rational(
                        &prefix.image(&direction.map(|ball| ball.middle.clone())).primitive(),
                    ));
                }
                let [prefix, period] = [prefix, period].map(|own| matrix(own));
                format!(
                    "{prefix} * max({period}.eigenvectors_right(), key=lambda e: e[0].real())[1][0]"
                )
            }
        })
    }
}
