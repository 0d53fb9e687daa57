//! File formats: bytes in, bytes out.

pub mod json;
mod obj;
mod off;
mod ply;
mod scanner;
mod stl;
#[cfg(test)]
mod tests;
mod text;
mod weights;

pub use weights::read_edge_weights;

use crate::error::{Error, Result};
use crate::limits;
use crate::mesh::Model;

/// Reads an OBJ, STL, PLY or OFF file. The bytes alone decide which.
pub fn read(bytes: &[u8]) -> Result<Model> {
    limits::check(bytes.len() as u64, "bytes", limits::FILE_BYTES)?;
    let model = parse(bytes)?;
    limits::check(model.triangle_count() as u64, "triangles", limits::TRIANGLES)?;
    for face in model.parts.iter().flat_map(|part| part.faces.iter()) {
        limits::check(face.len() as u64, "corners in one polygon", limits::POLYGON_CORNERS)?;
    }
    if model.triangle_count() == 0 {
        let vertices: usize = model.parts.iter().map(|part| part.positions.len()).sum();
        return Err(no_faces(vertices));
    }
    Ok(model)
}

fn parse(bytes: &[u8]) -> Result<Model> {
    // A binary STL's header may hold anything, so its size is the best evidence and comes first.
    if stl::is_binary(bytes) {
        return stl::read_binary(bytes);
    }
    let text = text::decode(bytes);
    let keyword = scanner::Scanner::new(&text).any_word().unwrap_or_default().to_ascii_lowercase();
    match &keyword[..] {
        b"ply" => ply::read(&text),
        _ if off::is_keyword(&keyword) => off::read(&text),
        _ if text::is_binary(&text) => Err(stl::why_not_binary(bytes)),
        _ if keyword.starts_with(b"solid") => stl::read_text(&text),
        _ if obj::is_obj(&text) => obj::read(&text),
        b"" => Err(Error::Input("the file is empty, so it has no faces".into())),
        _ => Err(Error::Input(UNKNOWN.into())),
    }
}

const UNKNOWN: &str = "this is not an OBJ, STL, PLY or OFF file";

fn no_faces(vertices: usize) -> Error {
    Error::Input(match vertices {
        0 => "the file has no faces".into(),
        _ => format!("the file has no faces, only {vertices} vertices; points and lines cannot be stripped"),
    })
}

/// Refuses a count that the rest of the file is too short to hold, before anything is allocated.
fn check_claim(count: u64, what: &str, least_bytes_each: usize, bytes_left: usize) -> Result<usize> {
    if count.saturating_mul(least_bytes_each as u64) > bytes_left as u64 + 1 {
        return Err(Error::at(
            "header",
            format!("it claims {count} {what}, but only {bytes_left} bytes follow; the file is truncated or corrupt"),
        ));
    }
    limits::check(count, what, limits::VERTICES)?;
    Ok(count as usize)
}

impl Model {
    /// Tells the user of something skipped, once.
    fn note(&mut self, note: impl Into<String>) {
        const MOST: usize = 20;
        let note = note.into();
        if self.notes.len() < MOST && !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }
}

const SHORT_FACES: &str = "Faces of fewer than three vertices were skipped.";
