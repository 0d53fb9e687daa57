//! Binary PLY with a row of `tristrips` for each part. Fans and lists become faces.

use super::{Export, identifier, line};
use crate::formats::ply::{GROUPS, SCALARS};
use crate::strips::Strips;
use std::fmt::Write;

pub fn write(export: &Export) -> Vec<u8> {
    let (pool, parts) = export.pooled();
    let mut header = String::from("ply\nformat binary_little_endian 1.0\ncomment Stripwise\n");
    for (id, part) in export.model.parts.iter().enumerate().filter(|(_, part)| !part.name.is_empty()) {
        // Some readers look for the header's end as plain text.
        _ = writeln!(
            header,
            "comment material {id} {}",
            line(&part.name).replace("end_header", "end header").escape_default()
        );
    }
    _ = write!(
        header,
        "element vertex {}\nproperty float x\nproperty float y\nproperty float z\n",
        pool.positions.len()
    );
    let mut taken = ["x", "y", "z"].map(String::from).into();
    for table in &pool.attributes {
        let known = GROUPS.iter().find(|(name, members)| *name == table.name && members.len() == table.width);
        let kind = SCALARS.iter().find(|known| known.2 == table.scalar).map_or("", |known| known.0);
        for column in 0..table.width {
            let own = if table.width == 1 { table.name.clone() } else { format!("{}_{column}", table.name) };
            _ = writeln!(
                header,
                "property {kind} {}",
                identifier(known.map_or(&own, |known| known.1[column]), &mut taken)
            );
        }
    }
    let mut body = Vec::new();
    for (position, vertex) in pool.positions.iter().zip(0..) {
        body.extend(position.iter().flat_map(|x| x.to_le_bytes()));
        pool.attributes.iter().for_each(|table| body.extend_from_slice(table.row(vertex)));
    }
    let material = if parts.len() > 1 { "property int material_index\n" } else { "" };
    let material_of = |id: usize| (parts.len() > 1).then_some(id as u32);
    let words = |words: &mut dyn Iterator<Item = u32>| words.flat_map(u32::to_le_bytes).collect::<Vec<_>>();
    let (mut faces, mut rows) = (0, 0);
    for (id, strips) in parts.iter().enumerate() {
        for triangle in (Strips { strips: Default::default(), ..strips.clone() }).decode() {
            body.push(3);
            body.extend(words(&mut triangle.into_iter().chain(material_of(id))));
            faces += 1;
        }
    }
    for (id, strips) in parts.iter().enumerate().filter(|(_, part)| !part.strips.is_empty()) {
        let indices = strips.strips.iter().flat_map(|strip| strip.iter().copied().chain([u32::MAX]));
        body.extend(words(&mut [indices.clone().count() as u32].into_iter().chain(indices).chain(material_of(id))));
        rows += 1;
    }
    for (element, count, length) in
        [("face", faces, "uchar"), ("tristrips", rows, "int")].into_iter().filter(|element| element.1 > 0)
    {
        _ = write!(header, "element {element} {count}\nproperty list {length} int vertex_indices\n{material}");
    }
    [header.as_bytes(), b"end_header\n", &body].concat()
}
