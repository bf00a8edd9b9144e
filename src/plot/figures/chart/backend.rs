//! A scene as one of plotters' backends.

use crate::cylinder::Pixel;
use crate::plot::layout::{Colour, Mark, Scene, Stroke};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, DrawingBackend, DrawingErrorKind,
};
use std::convert::Infallible;

/// plotters counts in whole units, and so many of them make a CSS pixel.
pub const SCALE: f64 = 64.0;

type Drawn = Result<(), DrawingErrorKind<Infallible>>;

pub struct Backend<'a>(pub &'a mut Scene);

fn pixel((x, y): BackendCoord) -> Pixel {
    [x, y].map(|own| f64::from(own) / SCALE)
}

fn colour(BackendColor { rgb, alpha }: BackendColor) -> Colour {
    Colour { rgb: rgb.into(), alpha: alpha as f32 }
}

/// A shape's fill and its stroke, of which it has one.
fn paint(style: &impl BackendStyle, is_filled: bool) -> (Option<Colour>, Option<Stroke>) {
    let (colour, width) = (colour(style.color()), f64::from(style.stroke_width()) / SCALE);
    (is_filled.then_some(colour), (!is_filled).then_some(Stroke { colour, width }))
}

impl Backend<'_> {
    fn path(
        &mut self,
        points: impl IntoIterator<Item = BackendCoord>,
        closed: bool,
        (fill, stroke): (Option<Colour>, Option<Stroke>),
    ) -> Drawn {
        let points = points.into_iter().map(pixel).collect();
        self.0.marks.push(Mark::Path { points, closed, fill, stroke });
        Ok(())
    }
}

impl DrawingBackend for Backend<'_> {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        self.0.viewport.size().map(|own| (own * SCALE) as u32).into()
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, at: BackendCoord, colour: BackendColor) -> Drawn {
        self.draw_circle(at, 1, &colour, true)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        path: I,
        style: &S,
    ) -> Drawn {
        self.path(path, false, paint(style, false))
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        corners: I,
        style: &S,
    ) -> Drawn {
        self.path(corners, true, paint(style, true))
    }

    fn draw_rect<S: BackendStyle>(
        &mut self,
        from: BackendCoord,
        to: BackendCoord,
        style: &S,
        is_filled: bool,
    ) -> Drawn {
        self.path([from, (to.0, from.1), to, (from.0, to.1)], true, paint(style, is_filled))
    }

    fn draw_circle<S: BackendStyle>(
        &mut self,
        centre: BackendCoord,
        radius: u32,
        style: &S,
        is_filled: bool,
    ) -> Drawn {
        let ((fill, stroke), radius) = (paint(style, is_filled), f64::from(radius) / SCALE);
        self.0.marks.push(Mark::Dot { at: pixel(centre), radius, fill, stroke });
        Ok(())
    }
}
