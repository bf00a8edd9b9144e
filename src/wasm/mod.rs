//! The wasm-bindgen surface: it converts and delegates.

mod algorithm;
mod balance;
mod census;
mod certificate;
mod compiled;
mod corrector;
mod cylinder;
mod deep;
mod digits;
mod driver;
mod figure;
mod geometry;
mod integers;
mod language;
mod lyapunov;
mod measure;
mod orbit;
mod ordering;
mod period;
mod shards;
mod system;
mod theorem;
mod view;
mod words;

use crate::algorithm::{Algorithm, AlgorithmKey, Definition};
use crate::error::{Error, ensure};
use crate::limits::MAX_COORDINATES;
use crate::orbit::Point;
use crate::syntax::misfit;
use crate::words::{System, WordSource};
use serde::{Deserialize, Serialize};
use std::cell::RefCell;
use std::rc::Rc;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

type Fallible<T> = Result<T, JsError>;

/// Between an id and a number of coordinates. Nobody types it.
const SIZED: char = '\u{1f}';

thread_local! {
    /// The last point that was read, since the views of one point each ask for it.
    static POINT: RefCell<Option<(Rc<Algorithm>, String, Point)>> = const { RefCell::new(None) };
    static LISTENER: RefCell<Option<js_sys::Function>> = const { RefCell::new(None) };
}

/// From now on, long calls tell `listener` what share of their work is done.
#[wasm_bindgen]
pub fn listen(
    #[wasm_bindgen(unchecked_param_type = "(done: number) => void")] listener: js_sys::Function,
) {
    LISTENER.set(Some(listener));
}

fn watched<T>(work: impl FnOnce() -> T) -> T {
    let tell = |done: f64| {
        LISTENER.with_borrow(|listener| {
            listener.as_ref().map(|own| own.call1(&JsValue::NULL, &done.into()))
        });
    };
    crate::progress::watch(tell, work)
}

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

#[wasm_bindgen]
extern "C" {
    /// The id of a built-in algorithm, as [`sized`] may have written it, or a user's definition.
    #[wasm_bindgen(typescript_type = "string | Definition")]
    pub type Spec;
}

impl Spec {
    fn read(&self) -> Fallible<Rc<Algorithm>> {
        let key = match self.as_string() {
            None => AlgorithmKey::Defined(read_definition(self)?),
            Some(text) => {
                let (id, count) = text.rsplit_once(SIZED).unwrap_or((&text, "3"));
                AlgorithmKey::BuiltIn(id.into(), count.parse().unwrap_or(0))
            }
        };
        Ok(key.algorithm()?)
    }
}

/// What names the same algorithm in so many coordinates.
#[wasm_bindgen]
pub fn sized(algorithm: Spec, coordinates: f64) -> Fallible<Spec> {
    let coordinates = count("The number of coordinates", coordinates, MAX_COORDINATES)?;
    let own = algorithm.read()?.with_coordinates(coordinates)?;
    Ok(match (own.id(), own.coordinates()) {
        (None, _) => algorithm,
        (Some(id), 3) => JsValue::from(id).unchecked_into(),
        (Some(id), count) => JsValue::from(format!("{id}{SIZED}{count}")).unchecked_into(),
    })
}

fn read_definition(value: &JsValue) -> Fallible<Definition> {
    read(value, "This is not the definition of an algorithm")
}

/// Converts a value that came from a user, with `refusal` before the cause if it does not fit.
fn read<T: serde::de::DeserializeOwned>(value: &JsValue, refusal: &str) -> Fallible<T> {
    serde_wasm_bindgen::from_value(value.clone())
        .map_err(|cause| JsError::new(&format!("{refusal}: {}.", misfit(&cause.to_string()))))
}

/// A point under an algorithm: exactly one of `point` and `directive` is given. Words may come from
/// `rules` instead, and the directive is then theirs.
#[derive(Deserialize, Tsify)]
pub struct Subject {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "string | Definition")]
    algorithm: JsValue,
    #[tsify(optional)]
    point: Option<String>,
    #[tsify(optional)]
    directive: Option<String>,
    #[tsify(optional)]
    rules: Option<String>,
}

fn read_point(text: String, algorithm: &Rc<Algorithm>) -> Fallible<Point> {
    let known = POINT.take().filter(|(own, read, _)| Rc::ptr_eq(own, algorithm) && *read == text);
    let point = known.map_or_else(|| Point::parse(&text, algorithm), |known| Ok(known.2))?;
    POINT.set(Some((algorithm.clone(), text, point.clone())));
    Ok(point)
}

/// The algorithm comes in as many coordinates as the point has.
fn open(subject: &Ts<Subject>) -> Fallible<(Rc<Algorithm>, Point)> {
    let subject: Subject = read(&subject.js_value(), "A point or directive is text")?;
    let algorithm = subject.algorithm.unchecked_ref::<Spec>().read()?;
    let point = match (subject.point, subject.directive) {
        (Some(text), None) => read_point(text, &algorithm)?,
        (None, Some(directive)) => Point::of_directive(&directive, &algorithm)?,
        _ => return Err(JsError::new("Give either a point or a directive.")),
    };
    let is_sized = algorithm.coordinates() == point.coordinates();
    Ok((
        if is_sized { algorithm } else { algorithm.with_coordinates(point.coordinates())?.into() },
        point,
    ))
}

fn open_source(subject: &Ts<Subject>) -> Fallible<WordSource> {
    let Subject { point, directive, rules, .. } =
        read(&subject.js_value(), "Rules, points and directives are text")?;
    let Some(rules) = rules else {
        return open(subject).map(|(algorithm, point)| WordSource::Orbit(algorithm, point));
    };
    ensure!(point.is_none(), "Give either rules or a point.");
    Ok(WordSource::Typed(System::parse(&rules, &directive.unwrap_or_default())?))
}

#[wasm_bindgen(js_name = readNumber)]
pub fn read_number(text: &str) -> Fallible<f64> {
    Ok(crate::syntax::parse_number(text)?)
}

#[wasm_bindgen(js_name = readWhole)]
pub fn read_whole(text: &str) -> Fallible<Option<f64>> {
    Ok(crate::syntax::parse_whole(text)?)
}

/// A JavaScript number as a whole one. Letting wasm-bindgen convert it would wrap it silently.
fn whole(name: &str, value: f64) -> Result<u64, Error> {
    ensure!(
        value >= 0.0 && value.fract() == 0.0 && value <= 2f64.powi(53),
        "{name} must be a whole number from 0 to 2^53."
    );
    Ok(value as u64)
}

/// The same as a size. One that is too large even for that is refused with its limit, `most`. Any
/// other is left to the function that takes it, which may know more of its range.
fn count(name: &str, value: f64, most: usize) -> Result<usize, Error> {
    let value = whole(name, value)?;
    ensure!(value <= u32::MAX.into(), Limit, "{name} is far past its limit of {most}.");
    Ok(value as usize)
}

fn send<T: Tsify + Serialize>(value: T) -> Fallible<Ts<T>> {
    Ok(Ts::from_rust(&value)?)
}

#[cfg(test)]
mod tests {
    use super::count;

    #[test]
    fn a_count_far_past_its_limit_is_told_that_limit() {
        let refusal = count("The depth", 2f64.powi(32), 1000).unwrap_err();
        assert_eq!(refusal.to_string(), "The depth is far past its limit of 1000.");
        assert_eq!(count("The depth", 1001.0, 1000), Ok(1001));
    }
}
