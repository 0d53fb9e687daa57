//! Graph algorithms. Nodes are numbers from 0; nothing here knows of meshes.

mod buckets;
pub mod spanning;

pub use buckets::Buckets;

/// No node.
pub const NONE: u32 = u32::MAX;
