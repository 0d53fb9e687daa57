//! Where the nodes put each mesh.

use super::{index, list};
use crate::error::{Error, Result};
use crate::mesh::Model;
use glam::{DMat4, DQuat, DVec3};
use serde_json::Value;

/// The world transform of each mesh's first node. A skin overrides its node, and a flattened mesh
/// is left as it is stored.
pub fn of_meshes(json: &Value, model: &mut Model) -> Result<Vec<DMat4>> {
    let nodes = list(&json["nodes"]);
    let mut is_child = vec![false; nodes.len()];
    let children =
        |node: usize| list(&nodes[node]["children"]).iter().filter_map(index).filter(|&child| child < nodes.len());
    for child in (0..nodes.len()).flat_map(children) {
        if std::mem::replace(&mut is_child[child], true) {
            return Err(Error::at(format!("node {child}"), "it has two parents"));
        }
    }
    let mut waiting: Vec<_> =
        (0..nodes.len()).filter(|&node| !is_child[node]).map(|root| (root, DMat4::IDENTITY)).collect();
    let mut worlds = vec![None; nodes.len()];
    while let Some((node, parent)) = waiting.pop() {
        let world = *worlds[node].insert(parent * local(&nodes[node]));
        waiting.extend(children(node).map(|child| (child, world)));
    }
    let mut placements = vec![None; list(&json["meshes"]).len()];
    for (id, (node, world)) in nodes.iter().zip(worlds).enumerate() {
        let world = world.ok_or_else(|| Error::at(format!("node {id}"), "it lies in or under a cycle of nodes"))?;
        match index(&node["mesh"]).and_then(|mesh| placements.get_mut(mesh)) {
            Some(Some(_)) => model.note(
                "A mesh that several nodes use is shown once, at the first. Only a glTF output keeps the others.",
            ),
            Some(place) if node["skin"].is_null() && world.determinant().is_normal() => *place = Some(world),
            Some(place) => *place = Some(DMat4::IDENTITY),
            None => {}
        }
    }
    Ok(placements.into_iter().map(|place| place.unwrap_or(DMat4::IDENTITY)).collect())
}

fn local(node: &Value) -> DMat4 {
    fn numbers<const N: usize>(value: &Value) -> Option<[f64; N]> {
        list(value).iter().map(Value::as_f64).collect::<Option<Vec<_>>>()?.try_into().ok()
    }
    numbers(&node["matrix"]).map(|columns| DMat4::from_cols_array(&columns)).unwrap_or_else(|| {
        let rotation = numbers(&node["rotation"]).map_or(DQuat::IDENTITY, DQuat::from_array);
        let [scale, translation] = [("scale", DVec3::ONE), ("translation", DVec3::ZERO)]
            .map(|(key, none)| numbers(&node[key]).map_or(none, DVec3::from));
        DMat4::from_scale_rotation_translation(scale, rotation, translation)
    })
}
