//! Cylinders: one at a time exactly, and all of them as finely as a view can show.

mod cell;
mod exact;
mod partition;
mod shape;
mod view;

pub use cell::Cell;
pub use exact::Cylinder;
pub use partition::{MAX_DEPTH, Partition};
pub use shape::Shape;
pub use view::{Camera, Pixel, View, Viewport};
