//! Adds data to a document, and packs it into a file.
//!
//! Extensions that we do not know may refer to accessors and views by number. So none is ever
//! renumbered: new ones take the places of those that have fallen out of use.

use super::accessors::{COMPONENTS, SHAPES};
use super::{BINARY_CHUNK, JSON_CHUNK, MAGIC, compression, index, list};
use crate::mesh::{Attribute, Document};
use base64::Engine;
use serde_json::{Value, json};
use std::collections::BTreeSet;

pub const VERTEX_DATA: u32 = 34962;
pub const INDEX_DATA: u32 = 34963;

pub struct Store {
    pub json: Value,
    views: Vec<Vec<u8>>,
    free_accessors: BTreeSet<usize>,
    free_views: BTreeSet<usize>,
}

/// Appends to one of a document's lists, and returns the place.
pub fn push(json: &mut Value, key: &str, item: Value) -> usize {
    let mut items = if let Value::Array(items) = json[key].take() { items } else { Vec::new() };
    items.push(item);
    json[key] = items.into();
    list(&json[key]).len() - 1
}

/// Every number under a key that `wanted` accepts, at any depth.
fn gather(value: &Value, wanted: &dyn Fn(&str) -> bool, is_under: bool, found: &mut BTreeSet<usize>) {
    match value {
        Value::Object(fields) => {
            fields.iter().for_each(|(key, value)| gather(value, wanted, is_under || wanted(key), found))
        }
        Value::Array(items) => items.iter().for_each(|item| gather(item, wanted, is_under, found)),
        _ => found.extend(index(value).filter(|_| is_under)),
    }
}

fn accessors_in(value: &Value) -> BTreeSet<usize> {
    let mut found = BTreeSet::new();
    let keys = ["attributes", "indices", "targets", "input", "output", "inverseBindMatrices", "accessor"];
    let uses = value.as_object().into_iter().flatten().filter(|(key, _)| *key != "accessors");
    uses.for_each(|(key, value)| gather(value, &|key| keys.contains(&key), keys.contains(&&key[..]), &mut found));
    found
}

fn views_in(value: &Value) -> BTreeSet<usize> {
    let mut found = BTreeSet::new();
    gather(value, &|key| key == "bufferView", false, &mut found);
    found
}

impl Store {
    pub fn new(Document { json, views }: Document) -> Self {
        Self { json, views, free_accessors: BTreeSet::new(), free_views: BTreeSet::new() }
    }

    /// Frees the accessors and views that only these primitives used. They have left the document.
    pub fn release(&mut self, removed: &[Value]) {
        let mut views = BTreeSet::new();
        let mut accessors = BTreeSet::new();
        for primitive in removed {
            views.extend(views_in(&primitive["extensions"][compression::DRACO]));
            ["attributes", "indices", "targets"]
                .iter()
                .for_each(|key| gather(&primitive[key], &|_| true, true, &mut accessors));
        }
        self.free_accessors = &accessors - &accessors_in(&self.json);
        self.free_accessors.retain(|&id| id < list(&self.json["accessors"]).len());
        for &id in &self.free_accessors {
            let unused = json!({"componentType": 5121, "count": 1, "type": "SCALAR"});
            views.extend(views_in(&std::mem::replace(&mut self.json["accessors"][id], unused)));
        }
        self.free_views = &views - &views_in(&self.json);
        self.free_views.retain(|&id| id < self.views.len());
        self.free_views.iter().for_each(|&id| (self.views[id], self.json["bufferViews"][id]) = (vec![0; 4], json!({})));
    }

    pub fn view(&mut self, description: Value, bytes: Vec<u8>) -> usize {
        let id = place(&mut self.json, "bufferViews", &mut self.free_views, description);
        self.views.resize(self.views.len().max(id + 1), Vec::new());
        self.views[id] = bytes;
        id
    }

    /// Rows of vertex data are padded to four bytes.
    pub fn table(&mut self, table: &Attribute, has_bounds: bool) -> usize {
        let stride = table.stride().next_multiple_of(4);
        let bytes =
            table.bytes.chunks(table.stride()).flat_map(|row| row.iter().copied().chain([0; 3]).take(stride)).collect();
        let view = self.view(json!({"byteStride": stride, "target": VERTEX_DATA}), bytes);
        let id = self.accessor(table, view, 0..table.rows());
        for (key, pick) in [("min", f64::min as fn(_, _) -> _), ("max", f64::max)].into_iter().filter(|_| has_bounds) {
            let bound = |axis| table.values().skip(axis).step_by(table.width).reduce(pick).unwrap_or(0.0);
            let number = |x: f64| if table.scalar.is_float() { json!(x) } else { json!(x as i64) };
            self.json["accessors"][id][key] = (0..table.width).map(bound).map(number).collect();
        }
        id
    }

    /// Some rows of a table that a view holds.
    pub fn accessor(&mut self, table: &Attribute, view: usize, rows: std::ops::Range<usize>) -> usize {
        let component = COMPONENTS.iter().find(|known| known.1 == table.scalar).map(|known| known.0);
        let mut accessor = json!({"bufferView": view, "componentType": component, "count": rows.len(), "type": SHAPES[table.width - 1]});
        if rows.start > 0 {
            accessor["byteOffset"] = (rows.start * table.stride()).into();
        }
        if table.normalized {
            accessor["normalized"] = true.into();
        }
        place(&mut self.json, "accessors", &mut self.free_accessors, accessor)
    }

    pub fn into_file(mut self, is_binary: bool) -> Vec<u8> {
        let mut data = Vec::new();
        for (id, bytes) in self.views.iter().enumerate() {
            let view = &mut self.json["bufferViews"][id];
            drop_extensions(view, compression::is_one);
            (view["buffer"], view["byteOffset"], view["byteLength"]) =
                (0.into(), data.len().into(), bytes.len().into());
            data.extend_from_slice(bytes);
            data.resize(data.len().next_multiple_of(4), 0);
        }
        self.json["buffers"] = if data.is_empty() { json!([]) } else { json!([{"byteLength": data.len()}]) };
        for key in ["extensionsUsed", "extensionsRequired"] {
            self.json[key] = list(&self.json[key])
                .iter()
                .filter(|name| !name.as_str().is_some_and(compression::is_one))
                .cloned()
                .collect();
        }
        if let Some(fields) = self.json.as_object_mut() {
            // glTF forbids empty lists.
            fields.retain(|_, value| value.as_array().is_none_or(|items| !items.is_empty()));
        }
        if !is_binary {
            if !data.is_empty() {
                self.json["buffers"][0]["uri"] =
                    format!("data:application/octet-stream;base64,{}", base64::prelude::BASE64_STANDARD.encode(data))
                        .into();
            }
            return format!("{:#}\n", self.json).into_bytes();
        }
        let mut text = self.json.to_string().into_bytes();
        text.resize(text.len().next_multiple_of(4), b' ');
        let word = |number: usize| (number as u32).to_le_bytes();
        let mut file = [MAGIC, &word(2), &word(0), &word(text.len()), JSON_CHUNK, &text].concat();
        if !data.is_empty() {
            file.extend([&word(data.len()), BINARY_CHUNK, &data].concat());
        }
        let length = word(file.len());
        file[8..12].copy_from_slice(&length);
        file
    }
}

fn place(json: &mut Value, key: &str, free: &mut BTreeSet<usize>, item: Value) -> usize {
    let Some(id) = free.pop_first() else { return push(json, key, item) };
    json[key][id] = item;
    id
}

pub fn drop_extensions(object: &mut Value, is_dropped: impl Fn(&str) -> bool) {
    if let Some(extensions) = object.get_mut("extensions").and_then(Value::as_object_mut) {
        extensions.retain(|name, _| !is_dropped(name));
        if extensions.is_empty() {
            object.as_object_mut().map(|object| object.shift_remove("extensions"));
        }
    }
}
