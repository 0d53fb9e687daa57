//! What an algorithm is given.

use super::Settings;
use crate::mesh::Mesh;
use crate::options::Options;
use crate::random::Random;
use crate::trace::Layers;

pub struct Job<'a> {
    pub mesh: &'a mut Mesh,
    pub options: &'a Options,
    pub settings: Settings,
    pub random: Random,
    pub watcher: &'a mut dyn Watcher,
    pub findings: Findings,
}

/// What an algorithm has to say besides its strips.
#[derive(Clone, Debug, Default)]
pub struct Findings {
    /// Set if it was asked to draw some triangles twice.
    pub allows_duplicates: bool,
    pub notes: Vec<String>,
    pub layers: Layers,
}

/// Follows a run from outside. Nothing it does can change the result.
pub trait Watcher {
    /// The run is at `stage`, with about `fraction` of all its work done.
    fn progress(&mut self, _stage: &str, _fraction: f32) {}
}

impl Watcher for () {}
