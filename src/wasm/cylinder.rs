//! Cylinders, and the view of them.

use super::{Fallible, Spec, count, send};
use crate::algorithm::{Algorithm, Directive};
use crate::cylinder::{Camera, Cell, Cylinder, MAX_DEPTH, View, Viewport};
use crate::error::within;
use crate::number::{Vector, scientific};
use crate::orbit::generic_point;
use crate::plot::Colouring;
use serde::{Deserialize, Serialize};
use std::rc::Rc;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct CylinderReport {
    word: String,
    depth: usize,
    vertices: Vec<[String; 3]>,
    matrix: [[String; 3]; 3],
    determinant: String,
    area: String,
    distortion: String,
    measure: Option<f64>,
    /// The same to ten digits, which no depth makes underflow.
    measure_text: Option<String>,
    area_text: String,
    distortion_text: String,
    parent: Option<String>,
    /// The branches that can follow, each with its word.
    children: Vec<(u8, String)>,
}

#[wasm_bindgen]
pub fn cylinder(algorithm: &Spec, word: &str) -> Fallible<Ts<CylinderReport>> {
    let algorithm = algorithm.read()?;
    let cylinder = Cylinder::parse(word, &algorithm)?;
    let rounded = |value: &dashu_ratio::RBig| {
        scientific(value.numerator(), &value.denominator().clone().into(), 6)
    };
    let child = |digit: u8| (digit, algorithm.abbreviate(&[&cylinder.word[..], &[digit]].concat()));
    send(CylinderReport {
        word: algorithm.abbreviate(&cylinder.word),
        depth: cylinder.word.len(),
        vertices: cylinder.vertices(),
        matrix: cylinder.matrix.0.each_ref().map(Vector::texts),
        determinant: cylinder.matrix.determinant().to_string(),
        area: cylinder.area(),
        distortion: cylinder.distortion(),
        measure: cylinder.measure(),
        measure_text: cylinder
            .measure_quotient()
            .map(|(top, bottom)| scientific(&top, &bottom, 10)),
        area_text: rounded(&cylinder.share),
        distortion_text: rounded(&cylinder.distortion_root().pow(3)),
        parent: cylinder.word.split_last().map(|(_, rest)| algorithm.abbreviate(rest)),
        children: cylinder.continuations(&algorithm).into_iter().map(child).collect(),
    })
}

/// The text of a word of digits.
#[wasm_bindgen(js_name = spellWord)]
pub fn spell_word(algorithm: &Spec, digits: &[u8]) -> Fallible<String> {
    let algorithm = algorithm.read()?;
    Ok(algorithm.abbreviate(algorithm.checked(digits)?))
}

/// The length of a word, or an error if it has no cylinder.
#[wasm_bindgen(js_name = wordDepth)]
pub fn word_depth(algorithm: &Spec, word: &str) -> Fallible<usize> {
    let algorithm = algorithm.read()?;
    let word = Directive::parse_word(word, &algorithm)?;
    Cylinder::image_of(&algorithm, &word)?;
    Ok(word.len())
}

#[wasm_bindgen(js_name = viewOfCylinder)]
pub fn view_of_cylinder(algorithm: &Spec, word: &str) -> Fallible<String> {
    let algorithm = algorithm.read()?;
    let word = Directive::parse_word(word, &algorithm)?;
    within("To zoom to a cylinder, its depth", word.len(), 0, MAX_DEPTH)?;
    Ok(View::of_cylinder(&Cylinder::of(&algorithm, &word)?).text(&algorithm))
}

/// A view of an algorithm's domain in a viewport.
#[derive(Deserialize, Tsify)]
pub struct Screen {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "string | Definition")]
    algorithm: JsValue,
    view: String,
    viewport: Viewport,
}

struct Opened {
    algorithm: Rc<Algorithm>,
    view: View,
    viewport: Viewport,
}

impl Opened {
    fn new(screen: &Ts<Screen>) -> Fallible<Self> {
        let screen = screen.to_rust()?;
        let algorithm = screen.algorithm.unchecked_ref::<Spec>().read()?;
        Ok(Self {
            view: View::parse(&screen.view, &algorithm)?,
            algorithm,
            viewport: screen.viewport,
        })
    }

    fn camera(&self) -> Camera {
        self.view.camera(&self.algorithm, self.viewport)
    }
}

/// The view in which what was at `(x, y)` has moved by `(dx, dy)` and is `2^zoom` times as large.
#[wasm_bindgen(js_name = moveView)]
pub fn move_view(
    screen: Ts<Screen>,
    x: f64,
    y: f64,
    dx: f64,
    dy: f64,
    zoom: f64,
) -> Fallible<String> {
    let Opened { algorithm, view, viewport } = Opened::new(&screen)?;
    Ok(view.moved(viewport, [x, y], [x + dx, y + dy], zoom).text(&algorithm))
}

#[derive(Serialize, Tsify)]
pub struct Magnification {
    /// The decimal logarithm of the largest magnification in any direction.
    exponent: f64,
    straightened: bool,
}

#[wasm_bindgen]
pub fn magnification(screen: Ts<Screen>) -> Fallible<Ts<Magnification>> {
    let opened = Opened::new(&screen)?;
    let exponent = opened.camera().log2_magnification() * std::f64::consts::LOG10_2;
    send(Magnification { exponent, straightened: opened.view.is_straightened() })
}

/// The text of a generic point at a pixel of the domain; nothing outside it.
#[wasm_bindgen(js_name = pointAt)]
pub fn point_at(screen: Ts<Screen>, x: f64, y: f64) -> Fallible<Option<String>> {
    let opened = Opened::new(&screen)?;
    let camera = opened.camera();
    let root = Cell::root(&camera, opened.algorithm.domain()).filter(|root| root.contains([x, y]));
    Ok(root.map(|_| generic_point(&camera.integers_at([x, y]))))
}

/// Where the point with these integers is in the viewport.
#[wasm_bindgen(js_name = pixelOf)]
pub fn pixel_of(screen: Ts<Screen>, a: String, b: String, c: String) -> Fallible<Vec<f64>> {
    Ok(Opened::new(&screen)?.camera().pixel_of(&Vector::parse(&[a, b, c])?).into())
}

/// The word of the cylinder that is drawn at a pixel.
#[wasm_bindgen(js_name = wordAt)]
pub fn word_at(
    screen: Ts<Screen>,
    x: f64,
    y: f64,
    depth: f64,
    colouring: Ts<Colouring>,
) -> Fallible<Option<String>> {
    let opened = Opened::new(&screen)?;
    let (camera, depth) = (opened.camera(), count("The depth", depth)?.min(MAX_DEPTH));
    let word = colouring.to_rust()?.partition(&opened.algorithm, &camera, depth).locate([x, y]);
    Ok(word.map(|word| opened.algorithm.abbreviate(&word)))
}
