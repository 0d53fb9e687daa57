//! A mesh as its file holds it: parts, attributes and polygons.

use super::Attribute;
use crate::error::{Error, Result};
use crate::runs::Runs;

/// A mesh to strip: named parts of polygons, one part for each material.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Model {
    pub(crate) parts: Vec<Part>,
    pub(crate) notes: Vec<String>,
    /// The files that define an OBJ's materials.
    pub(crate) material_libraries: Vec<String>,
}

/// Faces that one draw call can render. Two corners are one vertex only if all attributes agree.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Part {
    pub name: String,
    pub positions: Vec<[f32; 3]>,
    pub attributes: Vec<Attribute>,
    pub faces: Runs<u32>,
    /// For each vertex, its position's index in the file. Empty if no two vertices share one.
    pub position_ids: Vec<u32>,
}

impl Model {
    /// A model of one part, from x, y, z triples and counter-clockwise index triples.
    pub fn from_triangles(positions: &[f32], indices: &[u32]) -> Result<Self> {
        for (what, count) in [("coordinates", positions.len()), ("indices", indices.len())] {
            if count % 3 != 0 {
                return Err(Error::Input(format!("{count} {what} are not a multiple of 3")));
            }
        }
        let positions = positions.as_chunks().0.to_vec();
        let faces = indices.as_chunks::<3>().0.iter().copied().collect();
        let part = Part { positions, faces, ..Part::default() };
        part.check()?;
        Ok(part.into())
    }

    /// Triangles in all faces, a face of n corners counting n − 2.
    pub fn triangle_count(&self) -> usize {
        self.parts.iter().map(Part::triangle_count).sum()
    }

    /// What the reader skipped or could not keep, in sentences for the user.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Connects faces by position index alone, and drops the other attributes.
    pub(crate) fn without_seams(&self) -> Self {
        Self { parts: self.parts.iter().map(Part::without_seams).collect(), ..self.without_parts() }
    }

    /// Everything but the geometry.
    pub(crate) fn without_parts(&self) -> Self {
        Self { parts: Vec::new(), notes: self.notes.clone(), material_libraries: self.material_libraries.clone() }
    }
}

impl From<Part> for Model {
    fn from(part: Part) -> Self {
        Self { parts: vec![part], ..Self::default() }
    }
}

impl Part {
    pub fn triangle_count(&self) -> usize {
        self.faces.items().len() - 2 * self.faces.len()
    }

    /// Checks what every later stage assumes: finite positions and indices in range.
    pub fn check(&self) -> Result<()> {
        if let Some(vertex) = self.positions.iter().position(|p| !p.iter().all(|x| x.is_finite())) {
            return Err(Error::at(format!("vertex {vertex}"), "its position is not a finite number"));
        }
        let count = self.positions.len();
        for (face, corners) in self.faces.iter().enumerate() {
            if let Some(index) = corners.iter().find(|&&index| index as usize >= count) {
                let cause = format!("index {index} is out of range for {count} vertices");
                return Err(Error::at(format!("face {face}"), cause));
            }
        }
        Ok(())
    }

    /// These vertices, in this order, and no faces.
    pub fn with_vertices(&self, chosen: &[u32]) -> Self {
        Self {
            name: self.name.clone(),
            positions: chosen.iter().map(|&vertex| self.positions[vertex as usize]).collect(),
            attributes: self.attributes.iter().map(|attribute| attribute.select(chosen.iter().copied())).collect(),
            ..Self::default()
        }
    }

    /// Adds a row to every attribute, half-way between two others.
    pub fn interpolate(&mut self, ends: [u32; 2]) {
        for attribute in &mut self.attributes {
            let mut row: Vec<_> =
                attribute.numbers(ends[0]).zip(attribute.numbers(ends[1])).map(|(a, b)| a.midpoint(b)).collect();
            if attribute.name == Attribute::NORMALS && attribute.width == 3 {
                let length = |row: u32| libm::sqrt(attribute.numbers(row).map(|x| x * x).sum());
                let direction = glam::DVec3::from_slice(&row).normalize_or(glam::DVec3::Z);
                row = (direction * length(ends[0]).midpoint(length(ends[1]))).to_array().into();
            }
            row.into_iter().for_each(|value| attribute.push(value));
        }
    }

    fn without_seams(&self) -> Self {
        let (name, mut faces) = (self.name.clone(), self.faces.clone());
        if self.position_ids.is_empty() {
            return Self { name, faces, positions: self.positions.clone(), ..Self::default() };
        }
        let mut kept: Vec<_> = self.position_ids.iter().zip(&self.positions).collect();
        kept.sort_unstable_by_key(|&(id, _)| id);
        kept.dedup_by_key(|&mut (id, _)| id);
        let renumbered: Vec<_> =
            self.position_ids.iter().map(|id| kept.partition_point(|&(other, _)| other < id) as u32).collect();
        faces.items_mut().iter_mut().for_each(|index| *index = renumbered[*index as usize]);
        Self { name, faces, positions: kept.iter().map(|&(_, &position)| position).collect(), ..Self::default() }
    }
}
