//! Legacy VTK polydata as text. Fans and lists become polygons.

use super::{Export, identifier, number};
use crate::formats::vtk::TYPES;
use crate::mesh::Attribute;
use crate::strips::Strips;
use std::fmt::Write;

pub fn write(export: &Export) -> Vec<u8> {
    let (pool, parts) = export.pooled();
    let mut text = format!(
        "# vtk DataFile Version 3.0\nStripwise\nASCII\nDATASET POLYDATA\nPOINTS {} float\n",
        pool.positions.len()
    );
    pool.positions.iter().for_each(|[x, y, z]| _ = writeln!(text, "{x} {y} {z}"));
    let (mut polygons, mut strips) = (Vec::new(), Vec::new());
    for (id, part) in parts.iter().enumerate() {
        polygons.extend(
            (Strips { strips: Default::default(), ..part.clone() }).decode().map(|triangle| (id, triangle.to_vec())),
        );
        strips.extend(part.strips.iter().map(|strip| (id, strip.to_vec())));
    }
    for (keyword, cells) in
        [("POLYGONS", &polygons), ("TRIANGLE_STRIPS", &strips)].into_iter().filter(|(_, cells)| !cells.is_empty())
    {
        _ = writeln!(text, "{keyword} {} {}", cells.len(), cells.iter().map(|(_, cell)| 1 + cell.len()).sum::<usize>());
        for (_, cell) in cells {
            _ = write!(text, "{}", cell.len());
            cell.iter().for_each(|index| _ = write!(text, " {index}"));
            text.push('\n');
        }
    }
    if parts.len() > 1 {
        _ = writeln!(
            text,
            "CELL_DATA {}\nSCALARS material_index int 1\nLOOKUP_TABLE default",
            polygons.len() + strips.len()
        );
        polygons.iter().chain(&strips).for_each(|(id, _)| _ = writeln!(text, "{id}"));
    }
    if !pool.attributes.is_empty() {
        _ = writeln!(text, "POINT_DATA {}", pool.positions.len());
    }
    let mut taken = Default::default();
    for table in &pool.attributes {
        let (name, width) = (identifier(&table.name, &mut taken), table.width);
        let kind = TYPES.iter().find(|known| known.1 == table.scalar).map_or("", |known| known.0[0]);
        let colors =
            (table.name == Attribute::COLORS && width <= 4).then(|| Attribute::floats("", width, table.colors()));
        _ = match (&table.name[..], width) {
            _ if colors.is_some() => writeln!(text, "COLOR_SCALARS {name} {width}"),
            (Attribute::NORMALS, 3) => writeln!(text, "NORMALS {name} {kind}"),
            (Attribute::UVS, 1..=3) => writeln!(text, "TEXTURE_COORDINATES {name} {width} {kind}"),
            _ => writeln!(text, "FIELD {name} 1\n{name} {width} {} {kind}", table.rows()),
        };
        let table = colors.as_ref().unwrap_or(table);
        for (value, place) in table.values().zip(1..) {
            _ = write!(text, "{}{}", number(table.scalar, value), if place % width == 0 { '\n' } else { ' ' });
        }
    }
    text.into_bytes()
}
