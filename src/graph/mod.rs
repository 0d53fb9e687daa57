//! Graph algorithms. Nodes are numbers from 0; nothing here knows of meshes.

mod buckets;
pub mod matching;
mod radix_heap;
mod sequences;
pub mod spanning;
mod union_find;

pub use buckets::Buckets;
pub use radix_heap::RadixHeap;
pub use sequences::Sequences;
pub use union_find::UnionFind;

/// No node.
pub const NONE: u32 = u32::MAX;
