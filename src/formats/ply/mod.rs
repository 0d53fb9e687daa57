//! Stanford PLY, in text and both byte orders.

mod body;
mod header;
mod strips;

pub use header::SCALARS;

use super::SHORT_FACES;
use super::scanner::Scanner;
use crate::error::{Error, Result, quoted};
use crate::mesh::{Assembly, Attribute, CornerAttribute, Model, Scalar};
use body::{Body, Column};
use rustc_hash::FxHashMap;

/// Properties that together make one attribute, the longest spelling of each first.
pub const GROUPS: [(&str, &[&str]); 6] = [
    (Attribute::NORMALS, &["nx", "ny", "nz"]),
    (Attribute::UVS, &["s", "t"]),
    (Attribute::UVS, &["u", "v"]),
    (Attribute::UVS, &["texture_u", "texture_v"]),
    (Attribute::COLORS, &["red", "green", "blue", "alpha"]),
    (Attribute::COLORS, &["red", "green", "blue"]),
];

pub fn read(bytes: &[u8]) -> Result<Model> {
    let mut scanner = Scanner::new(bytes);
    let (encoding, elements) = header::read(&mut scanner)?;
    let mut body = Body::new(encoding, scanner);
    let (mut model, mut assembly) = (Model::default(), Assembly::default());
    let (mut vertices, mut faces, mut strips) = (None, None, None);
    for element in &elements {
        let columns = body.element(element)?;
        match &element.name[..] {
            _ if element.count == 0 => {}
            "vertex" if vertices.is_none() => vertices = Some(columns),
            "face" if faces.is_none() => faces = Some(columns),
            "tristrips" if strips.is_none() => strips = Some(columns),
            other => model.note(format!("The element {} was skipped.", quoted(other))),
        }
    }
    body.finish()?;

    if let Some(columns) = &mut vertices {
        take_vertices(columns, &mut assembly)?;
    }
    if let Some(columns) = &mut faces {
        take_faces(columns, &mut assembly, &mut model)?;
    }
    let given = strips.as_mut().map(|columns| strips::take(columns, assembly.pool.positions.len())).transpose()?;
    for column in vertices.iter().chain(&faces).chain(&strips).flatten() {
        model.note(format!("The property {} was not kept.", quoted(&column.values.name)));
    }
    assembly.pool.check()?;
    let parts = match given {
        Some(rows) => strips::into_parts(assembly, rows, &mut model),
        None => assembly.into_parts(),
    };
    Ok(Model { parts, ..model })
}

fn find(columns: &[Column], name: &str, is_list: bool) -> Option<usize> {
    columns.iter().position(|c| c.values.name.eq_ignore_ascii_case(name) && c.lengths.is_some() == is_list)
}

/// Removes the first of the named list properties that exists.
fn take_list(columns: &mut Vec<Column>, names: &[&str]) -> Option<(Attribute, Vec<u32>)> {
    let column = columns.remove(names.iter().find_map(|name| find(columns, name, true))?);
    Some((column.values, column.lengths?))
}

/// Removes the named properties, if all exist, and interleaves them.
fn take_group(columns: &mut Vec<Column>, name: &str, members: &[&str]) -> Option<Attribute> {
    let places: Vec<_> = members.iter().map(|member| find(columns, member, false)).collect::<Option<_>>()?;
    let tables: Vec<_> = places.iter().map(|&place| &columns[place].values).collect();
    let scalar =
        if tables.iter().all(|table| table.scalar == tables[0].scalar) { tables[0].scalar } else { Scalar::F64 };
    let mut group = Attribute::new(name, members.len(), scalar);
    for row in 0..tables[0].rows() as u32 {
        tables.iter().for_each(|table| group.push(table.scalar.read(table.row(row))));
    }
    let mut place = 0..;
    columns.retain(|_| place.next().is_some_and(|place| !places.contains(&place)));
    Some(group)
}

fn take_vertices(columns: &mut Vec<Column>, assembly: &mut Assembly) -> Result<()> {
    let xyz = take_group(columns, "", &["x", "y", "z"])
        .ok_or_else(|| Error::at("header", "vertices need the properties x, y and z"))?;
    let coordinates: Vec<_> = xyz.values().map(|x| x as f32).collect();
    assembly.pool.positions = coordinates.as_chunks().0.to_vec();
    let attributes = &mut assembly.pool.attributes;
    for (name, members) in GROUPS {
        if attributes.iter().all(|attribute| attribute.name != name) {
            attributes.extend(take_group(columns, name, members));
        }
    }
    attributes.extend(columns.extract_if(.., |column| column.lengths.is_none()).map(|column| column.values));
    Ok(())
}

fn take_faces(columns: &mut Vec<Column>, assembly: &mut Assembly, model: &mut Model) -> Result<()> {
    let (indices, lengths) = take_list(columns, &["vertex_indices", "vertex_index"])
        .ok_or_else(|| Error::at("header", "faces need the list property vertex_indices"))?;
    let mut indices = indices.values();
    let vertices = assembly.pool.positions.len();
    for (face, &length) in lengths.iter().enumerate() {
        for index in indices.by_ref().take(length as usize) {
            if f64::from(index as u32) != index || index >= vertices as f64 {
                return Err(Error::at(
                    format!("face {face}"),
                    format!("index {index} is out of range for {vertices} vertices"),
                ));
            }
            if length >= 3 {
                assembly.pool.faces.add(index as u32);
            }
        }
        if length >= 3 {
            assembly.pool.faces.close();
        } else {
            model.note(SHORT_FACES);
        }
    }

    let kept = || lengths.iter().zip(0..).filter(|&(&length, _)| length >= 3);
    if let Some((table, uv_lengths)) = take_list(columns, &["texcoord"]) {
        match corner_uvs(table, &uv_lengths, &lengths) {
            Some(uvs) => {
                assembly
                    .pool
                    .attributes
                    .iter_mut()
                    .filter(|a| a.name == Attribute::UVS)
                    .for_each(|a| a.name = "vertex_uvs".into());
                assembly.corner_attributes.push(uvs);
            }
            None => model.note("The property \"texcoord\" was not kept: it does not hold two numbers for each corner."),
        }
    }
    let mut colors = GROUPS.iter().filter(|(name, _)| *name == Attribute::COLORS);
    if let Some(table) = colors.find_map(|(name, members)| take_group(columns, name, members)) {
        assembly.add_face_colors(table, kept().flat_map(|(&length, face)| (0..length).map(move |_| face)).collect());
    }
    if let Some(table) = ["material_index", "texnumber"].iter().find_map(|name| take_group(columns, "", &[name])) {
        let mut material_of = FxHashMap::default();
        for (_, face) in kept() {
            let number = table.scalar.read(table.row(face)) as i64;
            assembly.face_materials.push(*material_of.entry(number).or_insert_with(|| {
                assembly.materials.push(format!("material_{number}"));
                assembly.materials.len() as u32 - 1
            }));
        }
    }
    Ok(())
}

fn corner_uvs(table: Attribute, uv_lengths: &[u32], face_lengths: &[u32]) -> Option<CornerAttribute> {
    let (mut rows, mut next) = (Vec::new(), 0);
    for (&uv_length, &corners) in uv_lengths.iter().zip(face_lengths) {
        if uv_length != 0 && u64::from(uv_length) != 2 * u64::from(corners) {
            return None;
        }
        if corners >= 3 {
            rows.extend((0..corners).map(|i| if uv_length == 0 { CornerAttribute::ABSENT } else { next + i }));
        }
        next += uv_length / 2;
    }
    Some(CornerAttribute { table: Attribute { name: Attribute::UVS.into(), width: 2, ..table }, rows })
}
