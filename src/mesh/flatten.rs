//! A model as one list of triangles.

use super::triangulate::triangulate;
use super::{Model, Part, Topology, VertexId};

/// All parts of a model, numbered one after another. Parts share no vertex, so no strip can cross
/// from one to the next, and an algorithm needs to know nothing of them.
#[derive(Clone, Debug, Default)]
pub struct Mesh {
    pub positions: Vec<[f32; 3]>,
    pub topology: Topology,
    /// Where each part's vertices end.
    part_ends: Vec<VertexId>,
    /// Triangles left out because they repeat an index.
    pub dropped: usize,
}

impl Mesh {
    pub fn new(model: &Model) -> Self {
        let mut mesh = Self::default();
        let mut indices = Vec::with_capacity(3 * model.triangle_count());
        for part in &model.parts {
            let offset = mesh.positions.len() as u32;
            let mut emit = |[a, b, c]: [u32; 3]| {
                if a != b && b != c && c != a {
                    indices.extend([a + offset, b + offset, c + offset]);
                }
            };
            for face in part.faces.iter() {
                match *face {
                    [a, b, c] => emit([a, b, c]),
                    _ => triangulate(face, &part.positions, &mut emit),
                }
            }
            mesh.positions.extend_from_slice(&part.positions);
            mesh.part_ends.push(mesh.positions.len() as u32);
        }
        mesh.dropped = model.triangle_count() - indices.len() / 3;
        mesh.topology = Topology::unconnected(indices, mesh.positions.len());
        mesh
    }

    /// The topology, with its neighbours.
    pub fn connected(&mut self) -> &Topology {
        self.topology.connect();
        &self.topology
    }

    /// Each part's name and vertices.
    pub fn parts(&self, model: &Model) -> Vec<Part> {
        let vertices = |part: &Part| Part {
            name: part.name.clone(),
            positions: part.positions.clone(),
            attributes: part.attributes.clone(),
            ..Part::default()
        };
        model.parts.iter().map(vertices).collect()
    }

    /// The inverse of [`Self::locate`].
    pub fn vertex(&self, part: usize, number: u32) -> VertexId {
        self.part_start(part) + number
    }

    fn part_start(&self, part: usize) -> VertexId {
        part.checked_sub(1).map_or(0, |before| self.part_ends[before])
    }

    /// The part that a vertex belongs to, and its number there.
    pub fn locate(&self, vertex: VertexId) -> (usize, u32) {
        let part = self.part_ends.partition_point(|&end| end <= vertex);
        (part, vertex - self.part_start(part))
    }
}
