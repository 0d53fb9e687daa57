//! The element `tristrips`: rows of strips, with -1 between them.

use super::{Column, take_group, take_list};
use crate::error::{Error, Result};
use crate::mesh::{Assembly, Model, Numbering, Part};
use crate::strips::Strips;
use std::collections::BTreeMap;

/// The strips of each material.
pub type Rows = BTreeMap<String, Strips>;

pub fn take(columns: &mut Vec<Column>, vertices: usize) -> Result<Rows> {
    let (indices, lengths) = take_list(columns, &["vertex_indices", "vertex_index"])
        .ok_or_else(|| Error::at("header", "tristrips need the list property vertex_indices"))?;
    let materials = take_group(columns, "", &["material_index"]);
    let (restart, mut indices, mut rows) = (indices.scalar.full(), indices.values(), Rows::new());
    for (length, row) in lengths.into_iter().zip(0..) {
        let material =
            materials.iter().flat_map(|table| table.numbers(row)).map(|number| format!("material_{number}")).next();
        let strips = &mut rows.entry(material.unwrap_or_default()).or_default().strips;
        for index in indices.by_ref().take(length as usize) {
            if f64::from(index as u32) == index && index < vertices as f64 {
                strips.add(index as u32);
            } else if index == -1.0 || Some(index) == restart {
                strips.close();
            } else {
                return Err(Error::at(
                    format!("tristrips row {row}"),
                    format!("index {index} is out of range for {vertices} vertices"),
                ));
            }
        }
        strips.close();
    }
    Ok(rows)
}

pub fn into_parts(assembly: Assembly, rows: Rows, model: &mut Model) -> Vec<Part> {
    let Assembly { mut pool, corner_attributes, materials, face_materials } = assembly;
    if !corner_attributes.is_empty() {
        model.note("The faces' own colours and texture coordinates were not kept beside the tristrips.");
    }
    let mut parts = BTreeMap::<String, Part>::new();
    for (id, face) in std::mem::take(&mut pool.faces).iter().enumerate() {
        let name = face_materials.get(id).map(|&material| materials[material as usize].clone());
        parts.entry(name.unwrap_or_default()).or_default().faces.push(face.iter().copied());
    }
    rows.into_iter().for_each(|(name, strips)| parts.entry(name).or_default().add_given(&strips));
    let (count, mut numbering) = (parts.len(), Numbering::new(pool.positions.len()));
    let finish = |(name, part): (String, Part)| match count {
        1 => Part { name, faces: part.faces, given: part.given, ..std::mem::take(&mut pool) },
        _ => Part { name, ..part.drawing_from(&pool, &mut numbering) },
    };
    parts.into_iter().map(finish).collect()
}
