//! First in, first out: a ring of slots.

use super::{Event, Slots};
use crate::mesh::VertexId;

/// A miss is cached only if `is_pushed` says so of its place in the stream.
pub fn run(
    size: u32,
    slots: &mut Slots,
    stream: &[VertexId],
    is_pushed: impl Fn(usize) -> bool,
    each: &mut impl FnMut(Event),
) {
    let mut oldest = 0;
    for (place, &vertex) in stream.iter().enumerate() {
        each(match slots.find(vertex) {
            Some(slot) => Event::Hit { slot },
            None if is_pushed(place) => {
                let slot = oldest;
                oldest = if slot + 1 == size { 0 } else { slot + 1 };
                slots.load(slot, vertex)
            }
            None => Event::Bypass,
        });
    }
}
