//! Writing results. glTF and JSON are written beside their readers.

mod buffers;
mod header;
mod obj;
mod ply;
mod program;
mod vtk;

pub use program::Covering;

use super::{gltf, json};
use crate::error::{Error, Result, quoted};
use crate::mesh::{Attribute, Model, Part, Scalar};
use crate::strips::{Join, Strips};
use glam::{DMat3, Vec3};

pub struct Export<'a> {
    pub model: &'a Model,
    /// For each part.
    pub strips: &'a [Strips],
    pub join: Join,
    /// Builds the 0/1 program of the triangles, and returns what a writer makes of it.
    pub program: &'a dyn Fn(fn(&Covering) -> String) -> String,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Format {
    Glb,
    Gltf,
    Ply,
    Vtk,
    Obj,
    Json,
    Raw,
    Header,
    Lp,
    Mps,
    SetCover,
}

const EXTENSIONS: [(&str, Format); 11] = [
    ("glb", Format::Glb),
    ("gltf", Format::Gltf),
    ("ply", Format::Ply),
    ("vtk", Format::Vtk),
    ("obj", Format::Obj),
    ("json", Format::Json),
    ("bin", Format::Raw),
    ("h", Format::Header),
    ("lp", Format::Lp),
    ("mps", Format::Mps),
    ("scp", Format::SetCover),
];

type Files = Vec<(String, Vec<u8>)>;

impl Format {
    pub fn of(name: &str) -> Result<Self> {
        let extension = name.rsplit_once('.').unwrap_or_default().1;
        EXTENSIONS.iter().find(|known| known.0.eq_ignore_ascii_case(extension)).map(|known| known.1).ok_or_else(|| {
            Error::Usage(format!(
                "the extension of {} names no output format; use .{}",
                quoted(name),
                EXTENSIONS.map(|known| known.0).join(", .")
            ))
        })
    }

    pub fn is_gltf(self) -> bool {
        matches!(self, Self::Glb | Self::Gltf)
    }

    /// The file of this name, then any that belong beside it.
    pub fn write(self, name: &str, export: &Export) -> Files {
        let stem = name.rsplit_once('.').unwrap_or_default().0;
        let is_placed = export.model.origin.gltf.is_some() && !self.is_gltf();
        let placed = is_placed.then(|| Model {
            parts: export.model.parts.iter().map(outside_gltf).collect(),
            ..export.model.without_parts()
        });
        let export = &Export { model: placed.as_ref().unwrap_or(export.model), ..*export };
        let (bytes, others) = match self {
            Self::Glb | Self::Gltf => (gltf::write(export, self == Self::Glb), Vec::new()),
            Self::Json => (json::write(&export.model.parts, export.strips), Vec::new()),
            Self::Ply => (ply::write(export), Vec::new()),
            Self::Vtk => (vtk::write(export), Vec::new()),
            Self::Header => (header::write(export, stem), Vec::new()),
            Self::Lp => ((export.program)(|program| program.lp()).into_bytes(), Vec::new()),
            Self::Mps => ((export.program)(|program| program.mps()).into_bytes(), Vec::new()),
            Self::SetCover => ((export.program)(|program| program.set_cover()).into_bytes(), Vec::new()),
            Self::Obj => obj::write(export, stem),
            Self::Raw => buffers::write(export, stem),
        };
        [(name.into(), bytes)].into_iter().chain(others).collect()
    }
}

impl Export<'_> {
    pub fn parts(&self) -> impl Iterator<Item = (&Part, &Strips)> + Clone {
        self.model.parts.iter().zip(self.strips)
    }

    /// For formats with one list of vertices: those of all parts, and each part's strips in their
    /// numbers. A part that lacks an attribute gets zeros.
    fn pooled(&self) -> (Part, Vec<Strips>) {
        let (mut pool, mut all) = (Part::default(), Vec::new());
        for table in self.model.parts.iter().flat_map(|part| &part.attributes) {
            match pool.attributes.iter_mut().find(|known| known.name == table.name) {
                Some(known) if known.scalar == table.scalar => known.width = known.width.max(table.width),
                Some(known) => (known.width, known.scalar) = (known.width.max(table.width), Scalar::F64),
                None => pool.attributes.push(Attribute::new(&table.name, table.width, table.scalar)),
            }
        }
        for (part, strips) in self.parts() {
            let mut moved = Strips::default();
            moved.append(strips, |vertex| vertex + pool.positions.len() as u32);
            all.push(moved);
            pool.positions.extend_from_slice(&part.positions);
            for pooled in &mut pool.attributes {
                let own = part.attributes.iter().find(|table| table.name == pooled.name);
                let filler = if pooled.name == Attribute::COLORS { pooled.scalar.full().unwrap_or(1.0) } else { 0.0 };
                for row in 0..part.positions.len() as u32 {
                    own.iter()
                        .flat_map(|own| own.numbers(row))
                        .chain(std::iter::repeat(filler))
                        .take(pooled.width)
                        .for_each(|x| pooled.push(x));
                }
            }
        }
        (pool, all)
    }
}

/// 16 bits where they fit. Their largest value is the restart marker.
pub fn index_type(part: &Part) -> Scalar {
    if part.positions.len() <= usize::from(u16::MAX) { Scalar::U16 } else { Scalar::U32 }
}

/// A glTF's part for a format without nodes: directions turned as the positions were, fractions
/// as floats, and texture coordinates from the bottom.
fn outside_gltf(part: &Part) -> Part {
    let turn = part.primitive.map_or(DMat3::IDENTITY, |origin| DMat3::from_mat4(origin.placement));
    let convert = |table: &Attribute| {
        let mut numbers: Vec<_> = table.reals().collect();
        let is_offset = table.morphed().is_some_and(|(_, name)| name == Attribute::STORED_POSITIONS);
        let matrix = if table.name.to_lowercase().contains("normal") { turn.inverse().transpose() } else { turn };
        for row in numbers.chunks_mut(table.width) {
            if (table.is_direction() || is_offset) && row.len() >= 3 && turn != DMat3::IDENTITY {
                let turned = matrix * Vec3::from_slice(row).as_dvec3();
                (if table.morphed().is_some() { turned } else { turned.normalize_or_zero() })
                    .as_vec3()
                    .write_to_slice(row);
            } else if table.name == Attribute::UVS && row.len() >= 2 {
                row[1] = 1.0 - row[1];
            }
        }
        let stays_whole = !(table.normalized || table.is_direction() || is_offset || table.name == Attribute::UVS);
        if stays_whole { table.clone() } else { Attribute::floats(&table.name, table.width, numbers) }
    };
    let attributes =
        part.attributes.iter().filter(|table| table.name != Attribute::STORED_POSITIONS).map(convert).collect();
    Part { name: part.name.clone(), positions: part.positions.clone(), attributes, ..Part::default() }
}

/// A name of ASCII letters, digits and single underscores that starts with a letter, and is not yet `taken`.
fn identifier(text: &str, taken: &mut std::collections::BTreeSet<String>) -> String {
    let words: Vec<_> = text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let prefix =
        if words.first().is_some_and(|word| word.starts_with(char::is_alphabetic)) { None } else { Some("mesh") };
    let base: String = prefix.into_iter().chain(words).collect::<Vec<_>>().join("_").chars().take(40).collect();
    let names = [base.clone()].into_iter().chain((taken.len()..).map(|number| format!("{base}_{number}")));
    names.into_iter().find(|name| taken.insert(name.to_lowercase())).unwrap_or(base)
}

/// The shortest text that reads back as the same number of its type.
fn number(scalar: Scalar, value: f64) -> String {
    if scalar == Scalar::F32 { (value as f32).to_string() } else { value.to_string() }
}

/// A name on one line.
fn line(name: &str) -> String {
    name.replace(|c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}'), " ").trim_matches([' ', '\\']).into()
}
