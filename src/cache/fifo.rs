//! First in, first out: a ring of slots.

use super::{Access, Slots};
use crate::mesh::VertexId;

pub struct Fifo {
    slots: Slots,
    oldest: u32,
    size: u32,
}

impl Fifo {
    pub fn new(size: u32, vertices: usize) -> Self {
        Self { slots: Slots::new(size, vertices), oldest: 0, size }
    }

    pub fn access(&mut self, vertex: VertexId) -> Access {
        if let Some(slot) = self.slots.find(vertex) {
            return Access::Hit { slot };
        }
        let slot = self.oldest;
        self.oldest = if slot + 1 == self.size { 0 } else { slot + 1 };
        self.slots.load(slot, vertex)
    }
}
