//! Words as staircases, fractals and stepped planes.

mod cells;
mod faces;
mod fractal;
mod shadow;
mod staircase;

pub use cells::Cells;
pub use faces::{Face, Halt, Patch, patch, sorted_faces, stepped_plane};
pub use fractal::{Lens, fractal_picture};
pub use shadow::{Shadow, bounds, corners, plane_position};
pub use staircase::Staircase;
