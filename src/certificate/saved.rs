//! A certificate as its file states it, and the job of checking it.

use super::{Certificate, Check, Enclosure};
use crate::corrector::Corrector;
use crate::error::{Result, ensure, error};
use crate::job::{Carrier, Threads};
use crate::syntax::File;
use base64::alphabet::STANDARD;
use base64::engine::{DecodePaddingMode, Engine, GeneralPurpose, GeneralPurposeConfig};
use serde::{Deserialize, Serialize};

const BASE_64: GeneralPurpose = GeneralPurpose::new(
    &STANDARD,
    GeneralPurposeConfig::new().with_decode_padding_mode(DecodePaddingMode::Indifferent),
);

/// Well formed and within the limits. Whether it holds is not yet known.
#[derive(Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Saved {
    Sum(Box<Certificate>),
    Enclosure { stated: Enclosure, check: Check },
}

/// What a new computation says of a saved certificate.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Verification {
    /// Whether all that the file states is borne out.
    pub holds: bool,
    /// λ2 is above this, as it was computed again.
    pub lower: f64,
    /// λ2 is below this, as it was computed again.
    pub upper: f64,
    /// The first thing that is not borne out, as a clause.
    pub objection: Option<String>,
}

/// Checks the text of a certificate that the page has saved, on every core. A file that is not well
/// formed gives an error, and one that states too much does not hold.
///
/// ```
/// let text = std::fs::read_to_string("tests/data/certificate-v1.json")?;
/// let verdict = reverse_explorer::verify(&text)?;
/// assert!(verdict.holds && verdict.upper < 0.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn verify(certificate: &str) -> Result<Verification> {
    Threads::all().verify(certificate)
}

impl Threads<'_> {
    /// As [`verify`], on these threads.
    pub fn verify(&self, certificate: &str) -> Result<Verification> {
        self.finish(Saved::parse(certificate)?.verified(self))
    }
}

#[derive(Deserialize)]
struct Headed {
    job: Heading,
}

#[derive(Deserialize)]
struct Heading {
    algorithm: String,
    method: String,
    tolerance: Option<f64>,
}

#[derive(Deserialize)]
struct Corrected {
    corrector: CodedCorrector,
}

#[derive(Deserialize)]
struct CodedCorrector {
    cells: [usize; 3],
    coefficients: String,
}

impl Saved {
    pub fn parse(text: &str) -> Result<Self> {
        let file = File::open(text, "certificate")?;
        let Heading { algorithm, method, tolerance } = file.content::<Headed>()?.job;
        let saved = if method == "corrector" {
            let CodedCorrector { cells, mut coefficients } = file.content::<Corrected>()?.corrector;
            coefficients.retain(|own| !own.is_ascii_whitespace());
            let coefficients = BASE_64.decode(coefficients).map_err(|_| {
                error!(
                    Damaged,
                    "The file is damaged: its corrector's coefficients are not base 64."
                )
            })?;
            let (corrector, tolerance) =
                (Corrector { cells, coefficients }, tolerance.unwrap_or(0.0));
            Self::Enclosure {
                stated: file.content()?,
                check: Check { algorithm, tolerance, corrector },
            }
        } else {
            Self::Sum(Box::new(file.content()?))
        };
        saved.check_limits().map_err(|cause| error!(Damaged, "The file is damaged. {cause}"))?;
        Ok(saved)
    }

    pub async fn verified(self, carrier: &impl Carrier) -> Result<Verification> {
        let (lower, upper, objection) = match self {
            Self::Sum(stated) => {
                let computed = stated.job.clone().run(carrier).await?;
                (computed.lower, computed.upper, computed.objection(&stated))
            }
            Self::Enclosure { stated, check } => {
                let computed = check.run(carrier, |done| carrier.report(done, &())).await?;
                (computed.lower, computed.upper, computed.objection(&stated))
            }
        };
        Ok(Verification { holds: objection.is_none(), lower, upper, objection })
    }

    fn check_limits(&self) -> Result<()> {
        let bounds = match self {
            Self::Sum(sum) => {
                sum.job.summed_algorithm()?;
                vec![("λ₂", [sum.lower, sum.upper]), ("η*", sum.eta)]
            }
            Self::Enclosure { stated, check } => {
                check.shares(0..0)?;
                stated.named().into()
            }
        };
        for (name, [lower, upper]) in bounds {
            ensure!(lower <= upper, "Its lower bound of {name} is above the upper one.");
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::Saved;
    use serde_json::{Value, json};

    const CORRECTOR: &str = "tests/data/certificate-corrector-v1.json";
    const SUM: &str = "tests/data/certificate-v1.json";

    #[test]
    fn a_file_of_another_shape_is_damaged() {
        for (path, place, value, cause) in [
            (CORRECTOR, "/corrector/cells", json!([8, 9, 24, 1]), "too long"),
            (CORRECTOR, "/corrector/cells", json!([8, 9]), "too short"),
            (CORRECTOR, "/corrector/cells/0", json!(8.5), "a number where a whole number"),
            (CORRECTOR, "/eta", json!([1, 2, 3]), "too long"),
            (CORRECTOR, "/lower", json!(null), "nothing where a number belongs"),
            (CORRECTOR, "/lower", json!(5), "lower bound of λ₂ is above"),
            (CORRECTOR, "/lambda3", json!([0, -1]), "lower bound of λ₃ is above"),
            (SUM, "/eta", json!([1, 2, 3]), "too long"),
            (SUM, "/lower", json!(5), "lower bound of λ₂ is above"),
            (SUM, "/job/norm", json!("max"), "“max” is not column or row"),
        ] {
            let mut file: Value = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
            assert!(Saved::parse(&file.to_string()).is_ok());
            *file["certificate"].pointer_mut(place).unwrap() = value;
            let refusal = Saved::parse(&file.to_string()).unwrap_err().to_string();
            assert!(refusal.contains("damaged") && refusal.contains(cause), "{place}: {refusal}");
        }
    }

    #[test]
    fn no_key_may_be_given_twice() {
        let repeated = |path, key: &str| {
            let text = std::fs::read_to_string(path).unwrap();
            let start = text.find(&format!("\"{key}\":")).unwrap();
            let mut values = serde_json::Deserializer::from_str(&text[start + key.len() + 3..])
                .into_iter::<Value>();
            let value = values.next().unwrap().unwrap();
            let twice = format!("{}\"{key}\": {value}, {}", &text[..start], &text[start..]);
            let refusal = Saved::parse(&twice).unwrap_err().to_string();
            assert!(refusal.contains("twice"), "{key}: {refusal}");
        };
        for key in ["format", "version", "certificate", "job", "method", "upper", "eta"] {
            repeated(CORRECTOR, key);
            repeated(SUM, key);
        }
        ["tolerance", "corrector", "cells", "coefficients"]
            .into_iter()
            .for_each(|key| repeated(CORRECTOR, key));
        ["depth", "parts", "sum"].into_iter().for_each(|key| repeated(SUM, key));
    }
}
