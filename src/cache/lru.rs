//! Least recently used: the slots form a circular list in order of use.

use super::{Access, Slots};
use crate::mesh::VertexId;

pub struct Lru {
    slots: Slots,
    newer: Vec<u32>,
    older: Vec<u32>,
    oldest: u32,
}

impl Lru {
    pub fn new(size: u32, vertices: usize) -> Self {
        let ring = |shift| (0..size).map(|slot| (slot + shift) % size).collect();
        Self { slots: Slots::new(size, vertices), newer: ring(1), older: ring(size - 1), oldest: 0 }
    }

    pub fn access(&mut self, vertex: VertexId) -> Access {
        let found = self.slots.find(vertex);
        let slot = found.unwrap_or(self.oldest);
        if slot == self.oldest {
            self.oldest = self.newer[slot as usize];
        } else {
            self.chain(self.older[slot as usize], self.newer[slot as usize]);
            self.chain(self.older[self.oldest as usize], slot);
            self.chain(slot, self.oldest);
        }
        if found.is_some() { Access::Hit { slot } } else { self.slots.load(slot, vertex) }
    }

    fn chain(&mut self, older: u32, newer: u32) {
        self.newer[older as usize] = newer;
        self.older[newer as usize] = older;
    }
}
