//! Models of the post-transform vertex cache.

mod fifo;
mod lru;

pub use fifo::Fifo;
pub use lru::Lru;

use crate::mesh::VertexId;
use serde::{Deserialize, Serialize};

/// Which entry a full cache gives up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Policy {
    /// The one loaded first. A hit does not refresh it.
    #[default]
    Fifo,
    /// The one used least recently.
    Lru,
}

/// What one index does to a cache. A vertex stays in the slot that it was loaded into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    Hit { slot: u32 },
    Miss { slot: u32, evicted: Option<VertexId> },
}

/// Runs a stream of indices below `vertices` through a cache of `size` entries.
pub fn simulate(
    policy: Policy,
    size: u32,
    vertices: usize,
    stream: impl Iterator<Item = VertexId>,
    mut each: impl FnMut(Access),
) {
    match policy {
        Policy::Fifo => {
            let mut cache = Fifo::new(size, vertices);
            stream.for_each(|vertex| each(cache.access(vertex)));
        }
        Policy::Lru => {
            let mut cache = Lru::new(size, vertices);
            stream.for_each(|vertex| each(cache.access(vertex)));
        }
    }
}

pub fn misses(policy: Policy, size: u32, vertices: usize, stream: impl Iterator<Item = VertexId>) -> usize {
    let mut misses = 0;
    simulate(policy, size, vertices, stream, |access| misses += usize::from(!matches!(access, Access::Hit { .. })));
    misses
}

const EMPTY: u32 = u32::MAX;

/// Which vertex each slot holds, and the reverse.
struct Slots {
    vertex_in: Vec<VertexId>,
    slot_of: Vec<u32>,
}

impl Slots {
    fn new(size: u32, vertices: usize) -> Self {
        Self { vertex_in: vec![EMPTY; size as usize], slot_of: vec![EMPTY; vertices] }
    }

    fn find(&self, vertex: VertexId) -> Option<u32> {
        Some(self.slot_of[vertex as usize]).filter(|&slot| slot != EMPTY)
    }

    fn load(&mut self, slot: u32, vertex: VertexId) -> Access {
        let evicted = Some(std::mem::replace(&mut self.vertex_in[slot as usize], vertex)).filter(|&old| old != EMPTY);
        if let Some(old) = evicted {
            self.slot_of[old as usize] = EMPTY;
        }
        self.slot_of[vertex as usize] = slot;
        Access::Miss { slot, evicted }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Random;

    #[test]
    fn a_larger_fifo_can_miss_more() {
        let stream = || [6, 1, 7, 2, 4, 6].into_iter().chain((1..=7).cycle().take(700));
        assert_eq!(misses(Policy::Fifo, 4, 8, stream()), 356);
        assert_eq!(misses(Policy::Fifo, 5, 8, stream()), 702);
    }

    #[test]
    fn both_policies_agree_with_a_plain_list() {
        let mut random = Random::new(5);
        for (policy, size) in [Policy::Fifo, Policy::Lru].into_iter().flat_map(|p| (1..12).map(move |size| (p, size))) {
            let stream: Vec<_> = (0..500).map(|_| random.below(14)).collect();
            let (mut queue, mut indices) = (Vec::new(), stream.iter());
            simulate(policy, size, 14, stream.iter().copied(), |access| {
                let vertex = *indices.next().unwrap();
                match (queue.iter().position(|&v| v == vertex), access) {
                    (Some(_), Access::Hit { .. }) if policy == Policy::Fifo => {}
                    (Some(place), Access::Hit { .. }) => queue[place..].rotate_left(1),
                    (None, Access::Miss { evicted, .. }) => {
                        queue.push(vertex);
                        assert_eq!(evicted, (queue.len() > size as usize).then(|| queue.remove(0)));
                    }
                    _ => panic!("{policy:?} of {size} gave {access:?}"),
                }
            });
        }
    }
}
