//! An OBJ's material libraries. They are kept whole; colours and textures are also read, for glTF.

use super::references::{References, image_type};
use super::scanner::Scanner;
use crate::error::quoted;
use crate::mesh::{Material, Model, Origin};

/// Each of `statements` names one library, or several with spaces between them.
pub fn read(statements: &[String], references: &mut References, model: &mut Model) {
    let mut origin = Origin::default();
    for statement in statements {
        let several = statement.split_whitespace().all(|name| name.to_lowercase().ends_with(".mtl"));
        for name in if several { statement.split_whitespace().collect() } else { vec![&statement[..]] } {
            match references.file(name) {
                Ok(bytes) => add(&super::text::decode(&bytes), name, references, &mut origin, model),
                Err(reason) => {
                    model.note(format!("The material library {} was not read: {reason}.", quoted(name)));
                    origin.missing_libraries.push(name.into());
                }
            }
        }
    }
    model.origin = origin.into();
}

fn add(text: &[u8], library: &str, references: &mut References, origin: &mut Origin, model: &mut Model) {
    let (mut scanner, mut rest) = (Scanner::new(text), text);
    while let Some(keyword) = scanner.any_word() {
        match (&keyword.to_ascii_lowercase()[..], origin.materials.last_mut()) {
            (b"newmtl", _) => {
                // Names are written back as the OBJ's are, in UTF-8.
                origin.library.extend_from_slice(&rest[..rest.len() - scanner.remaining().len()]);
                let name = scanner.name();
                origin.library.extend(format!(" {name}").bytes());
                origin.materials.push(Material { name, color: [1.0; 4], texture: None });
                rest = scanner.remaining();
            }
            (b"kd", Some(material)) => {
                material.color[..3].iter_mut().for_each(|x| *x = scanner.number().unwrap_or(1.0) as f32)
            }
            (b"d", Some(material)) => material.color[3] = scanner.number().unwrap_or(1.0) as f32,
            (b"map_kd", Some(material)) => {
                let line = scanner.name();
                let name = if line.starts_with('-') { line.rsplit(' ').next().unwrap_or_default() } else { &line };
                let folder = &library[..library.rfind(['/', '\\']).map_or(0, |last| last + 1)];
                match references.file(&format!("{folder}{name}")) {
                    Ok(bytes) if matches!(image_type(&bytes), Some("image/png" | "image/jpeg")) => {
                        material.texture = Some(bytes)
                    }
                    Ok(_) => model
                        .note(format!("The texture {} is neither PNG nor JPEG, so a glTF will lack it.", quoted(name))),
                    Err(reason) => model.note(format!("The texture {} was not read: {reason}.", quoted(name))),
                }
            }
            _ => {}
        }
        scanner.skip_statement();
    }
    origin.library.extend_from_slice(rest);
    origin.library.push(b'\n');
}
