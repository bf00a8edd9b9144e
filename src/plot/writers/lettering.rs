//! Writes labels on a canvas. Setting a font is slow, so each character is measured once, and
//! labels that follow each other are written font by font.

use crate::cylinder::Pixel;
use crate::plot::layout::{Anchor, BASELINE, Colour, FONT, runs};
use std::cell::RefCell;
use std::collections::BTreeMap;
use wasm_bindgen::JsValue;
use web_sys::CanvasRenderingContext2d;

/// The type size at which characters are measured.
const MEASURED: u32 = 100;

/// A type size, and whether it is italic.
type Font = (u32, bool);

thread_local! {
    /// In units of the type size, for upright and italic characters.
    static WIDTHS: RefCell<BTreeMap<(bool, char), f64>> = const { RefCell::new(BTreeMap::new()) };
}

struct TextPiece {
    font: Font,
    text: String,
    at: Pixel,
    colour: Colour,
    /// The point that it is turned upright about.
    pivot: Option<Pixel>,
}

pub struct Lettering<'a> {
    context: &'a CanvasRenderingContext2d,
    font: Option<Font>,
    waiting: Vec<TextPiece>,
}

impl<'a> Lettering<'a> {
    pub fn new(context: &'a CanvasRenderingContext2d) -> Self {
        Self { context, font: None, waiting: Vec::new() }
    }

    fn use_font(&mut self, font: Font) {
        if self.font.replace(font) != Some(font) {
            let slant = if font.1 { "italic " } else { "" };
            self.context.set_font(&format!("{slant}{}px {FONT}", font.0));
        }
    }

    fn width(&mut self, italic: bool, character: char) -> Result<f64, JsValue> {
        if let Some(width) = WIDTHS.with_borrow(|known| known.get(&(italic, character)).copied()) {
            return Ok(width);
        }
        self.use_font((MEASURED, italic));
        let width =
            self.context.measure_text(&character.to_string())?.width() / f64::from(MEASURED);
        WIDTHS.with_borrow_mut(|known| known.insert((italic, character), width));
        Ok(width)
    }

    /// Lays a label out, to be written by [`Self::flush`].
    pub fn add(
        &mut self,
        [x, y]: Pixel,
        text: &str,
        size: f64,
        colour: Colour,
        anchor: Anchor,
    ) -> Result<(), JsValue> {
        let (first, mut end) = (self.waiting.len(), x);
        let pivot = matches!(anchor, Anchor::Upright).then_some([x, y]);
        for run in runs(text) {
            let (scale, drop) = run.metrics();
            let (own, at) = ((size * scale).round(), [end, y + size * (BASELINE + drop)]);
            for character in run.text.chars() {
                end += own * self.width(run.italic, character)?;
            }
            self.waiting.push(TextPiece {
                font: (own as u32, run.italic),
                text: run.text,
                at,
                colour,
                pivot,
            });
        }
        let before = match anchor {
            Anchor::Start => 0.0,
            Anchor::Middle | Anchor::Upright => 0.5,
            Anchor::End => 1.0,
        };
        self.waiting[first..].iter_mut().for_each(|piece| piece.at[0] -= before * (end - x));
        Ok(())
    }

    /// `use_fill` sets the context's colour.
    pub fn flush(&mut self, mut use_fill: impl FnMut(Colour)) -> Result<(), JsValue> {
        let mut pieces = std::mem::take(&mut self.waiting);
        pieces.sort_unstable_by_key(|piece| piece.font);
        for TextPiece { font, text, at, colour, pivot } in pieces {
            self.use_font(font);
            use_fill(colour);
            let turn = |way: f64| {
                pivot.map_or(Ok(()), |[x, y]| {
                    self.context.transform(0.0, -way, way, 0.0, x - way * y, y + way * x)
                })
            };
            turn(1.0)?;
            self.context.fill_text(&text, at[0], at[1])?;
            turn(-1.0)?;
        }
        Ok(())
    }
}
