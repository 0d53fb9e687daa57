//! What a model's file held besides its geometry, kept so that a writer can put it back.

use glam::DMat4;
use serde_json::Value;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Origin {
    /// An OBJ's material libraries that were found, one after another.
    pub library: Vec<u8>,
    /// The names of those that were not.
    pub missing_libraries: Vec<String>,
    pub materials: Vec<Material>,
    pub gltf: Option<Document>,
}

/// As much of a material as every format understands.
#[derive(Clone, Debug, PartialEq)]
pub struct Material {
    pub name: String,
    pub color: [f32; 4],
    /// A PNG or JPEG file.
    pub texture: Option<Vec<u8>>,
}

/// A glTF with its buffers taken apart.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Document {
    pub json: Value,
    /// The bytes of each buffer view, decompressed.
    pub views: Vec<Vec<u8>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Primitive {
    pub mesh: usize,
    pub index: usize,
    /// The transform of the mesh's first node, which the part's positions have been through. If it
    /// mirrors, the part's faces have been reversed.
    pub placement: DMat4,
}

impl Primitive {
    pub fn is_mirrored(&self) -> bool {
        self.placement.determinant() < 0.0
    }
}
