//! Builds GPU-style vertices from files that index each attribute separately, or not at all.

use super::{Attribute, Part};
use crate::runs::Runs;
use rustc_hash::FxHashMap;

const NONE: u32 = u32::MAX;

/// An attribute that belongs to face corners, such as an OBJ's texture coordinates.
pub struct CornerAttribute {
    pub table: Attribute,
    /// The table's row at each corner, or [`Self::ABSENT`].
    pub rows: Vec<u32>,
}

impl CornerAttribute {
    pub const ABSENT: u32 = NONE;

    /// Makes corners with equal values name the same row.
    fn merge_equal_rows(&mut self) {
        let mut first = FxHashMap::default();
        let merged: Vec<_> =
            (0..self.table.rows() as u32).map(|row| *first.entry(self.table.row(row)).or_insert(row)).collect();
        self.rows.iter_mut().filter(|row| **row != NONE).for_each(|row| *row = merged[*row as usize]);
    }
}

/// A file's faces over one pool of positions.
#[derive(Default)]
pub struct Assembly {
    /// All faces, with the attributes that belong to positions.
    pub pool: Part,
    pub corner_attributes: Vec<CornerAttribute>,
    pub materials: Vec<String>,
    /// Each face's material. Not read when there is at most one.
    pub face_materials: Vec<u32>,
}

impl Assembly {
    /// Gives each corner its face's colour, under another name if vertices have colours too.
    pub fn add_face_colors(&mut self, mut table: Attribute, rows: Vec<u32>) {
        if self.pool.attributes.iter().any(|attribute| attribute.name == table.name) {
            table.name = "face_colors".into();
        }
        self.corner_attributes.push(CornerAttribute { table, rows });
    }

    /// One part for each material in use. A file of one material, whose corners agree on their
    /// attributes, keeps its own vertex numbers.
    pub fn into_parts(mut self) -> Vec<Part> {
        self.corner_attributes.retain(|attribute| attribute.rows.iter().any(|&row| row != NONE));
        self.corner_attributes.iter_mut().for_each(CornerAttribute::merge_equal_rows);
        if self.materials.len() <= 1 {
            self.pool.name = self.materials.pop().unwrap_or_default();
            if self.corner_attributes.is_empty() {
                return vec![self.pool];
            }
            self.materials.push(self.pool.name.clone());
            self.face_materials = vec![0; self.pool.faces.len()];
        }
        let faces = Runs::grouped(self.materials.len(), self.face_materials.iter().copied().zip(0..));
        let mut vertex_at = vec![NONE; self.pool.positions.len()];
        let used = self.materials.iter().zip(faces.iter()).filter(|(_, faces)| !faces.is_empty());
        used.map(|(name, faces)| self.part(name, faces, &mut vertex_at)).collect()
    }

    /// `vertex_at` is the first vertex at each position: scratch space, left as it was found.
    fn part(&self, name: &str, faces: &[u32], vertex_at: &mut [u32]) -> Part {
        let position_of = self.pool.faces.items();
        let corners = || faces.iter().flat_map(|&face| self.pool.faces.range(face as usize));
        let rows = |corner: usize| self.corner_attributes.iter().map(move |attribute| attribute.rows[corner]);

        // Each vertex as its position and a corner that shows its attributes.
        let mut vertices: Vec<(u32, u32)> = Vec::new();
        if self.materials.len() == 1 {
            vertices.extend((0..vertex_at.len() as u32).map(|position| (position, NONE)));
            corners().rev().for_each(|corner| vertices[position_of[corner] as usize].1 = corner as u32);
        } else {
            for corner in corners() {
                if std::mem::replace(&mut vertex_at[position_of[corner] as usize], 0) == NONE {
                    vertices.push((position_of[corner], corner as u32));
                }
            }
            vertices.sort_unstable();
        }
        vertices.iter().zip(0..).for_each(|(&(position, _), vertex)| vertex_at[position as usize] = vertex);

        let mut part = Part { name: name.to_owned(), ..Part::default() };
        let mut copies = FxHashMap::default();
        for &face in faces {
            for corner in self.pool.faces.range(face as usize) {
                let position = position_of[corner];
                let mut vertex = vertex_at[position as usize];
                if !rows(corner).eq(rows(vertices[vertex as usize].1 as usize)) {
                    let key: Vec<_> = rows(corner).chain([position]).collect();
                    vertex = *copies.entry(key).or_insert_with(|| {
                        vertices.push((position, corner as u32));
                        vertices.len() as u32 - 1
                    });
                }
                part.faces.add(vertex);
            }
            part.faces.close();
        }

        let ids = || vertices.iter().map(|&(position, _)| position);
        ids().for_each(|position| vertex_at[position as usize] = NONE);
        part.positions = ids().map(|position| self.pool.positions[position as usize]).collect();
        part.attributes.extend(self.pool.attributes.iter().map(|attribute| attribute.select(ids())));
        for CornerAttribute { table, rows } in &self.corner_attributes {
            let chosen = || vertices.iter().map(|&(_, corner)| *rows.get(corner as usize).unwrap_or(&NONE));
            if chosen().any(|row| row != NONE) {
                part.attributes.push(table.select(chosen()));
            }
        }
        if !copies.is_empty() {
            part.position_ids = ids().collect();
        }
        part
    }
}

/// Gives equal positions the same index.
#[derive(Default)]
pub struct Welder {
    index_of: FxHashMap<[u32; 3], u32>,
    pub positions: Vec<[f32; 3]>,
}

impl Welder {
    pub fn index(&mut self, position: [f32; 3]) -> u32 {
        // Adding zero turns -0 into 0, which is the same place with other bits.
        *self.index_of.entry(position.map(|x| (x + 0.0).to_bits())).or_insert_with(|| {
            self.positions.push(position);
            self.positions.len() as u32 - 1
        })
    }
}
