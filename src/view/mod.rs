//! Strips that follow the camera. These structures are built once and updated for every frame.

mod camera;
mod cone;
mod culling;
mod detail;
mod merge_tree;
mod segment_tree;
mod skip_strips;
#[cfg(test)]
mod tests;

pub use camera::{Ball, Camera, SPIRAL_FRAMES};
pub use culling::{Culler, Culling};
pub use detail::{Detail, Refiner};
pub use merge_tree::MergeTree;
pub use skip_strips::SkipStrips;
