//! What every layer of the simplex is drawn with.

use crate::algorithm::Algorithm;
use crate::cylinder::{Camera, Pixel};
use crate::plot::layout::Scene;

/// A point of the simplex, rounded.
pub type Position = [f64; 3];
/// Where a rounded point is on the screen.
pub type Projection<'a> = &'a dyn Fn(&Position) -> Pixel;

pub struct Drawing<'a> {
    pub algorithm: &'a Algorithm,
    pub camera: &'a Camera,
    pub scene: &'a mut Scene,
}
