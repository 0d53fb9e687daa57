//! Meshes: as files hold them ([`Model`]) and as algorithms see them ([`Mesh`], [`Topology`]).

mod assemble;
mod attribute;
mod census;
mod edits;
mod flatten;
mod ids;
mod interpolate;
mod model;
mod neighbours;
mod numbering;
mod origin;
mod partition;
mod repair;
pub mod samples;
mod topology;
pub mod triangulate;

pub use assemble::{Assembly, CornerAttribute, Welder};
pub use attribute::{Attribute, Scalar};
pub use census::EdgeCensus;
pub use edits::Rearrangement;
pub use flatten::Mesh;
pub use ids::{CornerId, TriangleId, Turn, VertexId};
pub use model::{Model, Part};
pub use numbering::Numbering;
pub use origin::{Document, Material, Origin, Primitive};
pub use topology::Topology;
