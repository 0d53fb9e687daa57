//! Stripwise's own result format. docs/formats.md describes it.

use crate::mesh::{Attribute, Part, Scalar};
use crate::strips::Strips;
use serde::ser::{Serialize, SerializeMap, Serializer};

const VERSION: u32 = 1;

#[derive(serde::Serialize)]
struct File<'a> {
    format: &'static str,
    version: u32,
    parts: Vec<Written<'a>>,
}

pub fn write(parts: &[Part], strips: &[Strips]) -> Vec<u8> {
    let parts = parts.iter().zip(strips).map(|(part, strips)| Written(part, strips)).collect();
    let mut bytes = serde_json::to_vec(&File { format: "stripwise", version: VERSION, parts }).expect("keys are text");
    bytes.push(b'\n');
    bytes
}

struct Written<'a>(&'a Part, &'a Strips);

impl Serialize for Written<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(part, strips) = self;
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("name", &part.name)?;
        map.serialize_entry("positions", part.positions.as_flattened())?;
        let mut taken = ["name", "positions", "strips", "fans", "triangles"].map(String::from).to_vec();
        for attribute in &part.attributes {
            let mut key = attribute.name.clone();
            while taken.contains(&key) {
                key.push('_');
            }
            map.serialize_entry(&key, &Numbers(attribute))?;
            taken.push(key);
        }
        map.serialize_entry("strips", &strips.strips.iter().collect::<Vec<_>>())?;
        map.serialize_entry("fans", &strips.fans.iter().collect::<Vec<_>>())?;
        map.serialize_entry("triangles", &strips.list)?;
        map.end()
    }
}

struct Numbers<'a>(&'a Attribute);

impl Serialize for Numbers<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0.scalar {
            Scalar::F32 => serializer.collect_seq(self.0.values().map(|x| x as f32)),
            Scalar::F64 => serializer.collect_seq(self.0.values()),
            _ => serializer.collect_seq(self.0.values().map(|x| x as i64)),
        }
    }
}
