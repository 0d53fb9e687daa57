//! What an algorithm is given.

use super::Settings;
use crate::mesh::Mesh;
use crate::options::Options;
use crate::random::Random;

pub struct Job<'a> {
    pub mesh: &'a mut Mesh,
    pub options: &'a Options,
    pub settings: Settings,
    pub random: Random,
    pub watcher: &'a mut dyn Watcher,
    /// Set by an algorithm that was asked to draw some triangles twice.
    pub allows_duplicates: bool,
}

/// Follows a run from outside. Nothing it does can change the result.
pub trait Watcher {
    /// The run is at `stage`, with about `fraction` of all its work done.
    fn progress(&mut self, _stage: &str, _fraction: f32) {}
}

impl Watcher for () {}
