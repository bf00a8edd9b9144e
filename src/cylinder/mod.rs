//! Cylinders: one at a time exactly, and all of them as finely as a view can show.

mod camera;
mod cell;
mod dive;
mod exact;
mod fold;
mod partition;
mod product;
mod shape;
mod view;

pub use camera::{Camera, Pixel, Viewport};
pub use cell::Cell;
pub use dive::Dive;
pub use exact::Cylinder;
pub use fold::Fold;
pub use partition::Partition;
pub use product::{Ending, FloatProduct};
pub use shape::Shape;
pub use view::View;
