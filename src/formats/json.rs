//! Stripwise's own result format. docs/formats.md describes it.

use crate::error::{Error, Result, quoted};
use crate::mesh::{Attribute, Model, Part, Scalar};
use crate::runs::Runs;
use crate::strips::Strips;
use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::Value;

const VERSION: u32 = 1;
/// The keys of a part that are not attributes.
const KEYS: [&str; 5] = ["name", "positions", "strips", "fans", "triangles"];

pub fn read(file: &Value) -> Result<Model> {
    match file["version"].as_u64() {
        Some(version) if version == u64::from(VERSION) => {}
        Some(2..) => return Err(Error::Input("a newer version of Stripwise wrote this result".into())),
        _ => return Err(Error::at("version", "expected 1")),
    }
    let mut model = Model::default();
    for (id, value) in file["parts"].as_array().ok_or_else(|| Error::at("parts", "expected a list"))?.iter().enumerate()
    {
        let part = read_part(value, &mut model).map_err(|error| Error::at(format!("part {id}"), error))?;
        model.parts.push(part);
    }
    Ok(model)
}

fn read_part(value: &Value, model: &mut Model) -> Result<Part> {
    let coordinates = table("", &value["positions"], 3).filter(|table| table.bytes.len() % table.stride() == 0);
    let coordinates: Vec<_> =
        coordinates.ok_or_else(|| Error::at("positions", "expected x, y, z triples"))?.reals().collect();
    let mut part = Part {
        name: value["name"].as_str().unwrap_or_default().into(),
        positions: coordinates.as_chunks().0.to_vec(),
        ..Part::default()
    };
    let vertices = part.positions.len();
    for (key, numbers) in value.as_object().into_iter().flatten().filter(|(key, _)| !KEYS.contains(&&key[..])) {
        let length = numbers.as_array().map_or(0, Vec::len);
        match table(key, numbers, length / vertices.max(1))
            .filter(|table| table.width > 0 && table.width * vertices == length)
        {
            Some(attribute) => part.attributes.push(attribute),
            None => {
                model.note(format!("{} was not kept: it does not hold as many numbers for each vertex.", quoted(key)))
            }
        }
    }
    let indices = |value: &Value, key| -> Result<Vec<u32>> {
        let index = |item: &Value| item.as_u64().filter(|&index| index < vertices as u64).map(|index| index as u32);
        let fault = |item: &Value| {
            Error::at(key, format!("index {} is out of range for {vertices} vertices", quoted(item.to_string())))
        };
        list(value, key)?.iter().map(|item| index(item).ok_or_else(|| fault(item))).collect()
    };
    let runs = |key| list(&value[key], key)?.iter().map(|run| indices(run, key)).collect::<Result<Runs<u32>>>();
    let given =
        Strips { strips: runs("strips")?, fans: runs("fans")?, list: indices(&value["triangles"], "triangles")? };
    if !given.list.len().is_multiple_of(3) {
        return Err(Error::at("triangles", format!("{} indices are not a multiple of 3", given.list.len())));
    }
    part.add_given(&given);
    part.check().map(|()| part)
}

/// What is absent is empty.
fn list<'a>(value: &'a Value, key: &str) -> Result<&'a [Value]> {
    value
        .as_array()
        .map(Vec::as_slice)
        .or(value.is_null().then_some(&[]))
        .ok_or_else(|| Error::at(key, "expected a list"))
}

/// The numbers in the narrowest type that prints them the same. JSON has `null` for what is not finite.
fn table(name: &str, value: &Value, width: usize) -> Option<Attribute> {
    let items = value.as_array()?;
    let numbers: Vec<_> =
        items.iter().map(|item| if item.is_null() { Some(f64::NAN) } else { item.as_f64() }).collect::<Option<_>>()?;
    let is_whole = items.iter().all(Value::is_i64);
    let whole = [Scalar::U8, Scalar::U16, Scalar::I32, Scalar::U32]
        .into_iter()
        .find(|scalar| is_whole && numbers.iter().all(|&x| scalar.holds(x)));
    let is_single =
        || name.is_empty() || numbers.iter().all(|&x| x.is_nan() || (x as f32).to_string().parse() == Ok(x));
    let mut table =
        Attribute::new(name, width, whole.unwrap_or_else(|| if is_single() { Scalar::F32 } else { Scalar::F64 }));
    numbers.iter().for_each(|&number| table.push(number));
    Some(table)
}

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
        let mut taken = KEYS.map(String::from).to_vec();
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
