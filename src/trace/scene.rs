//! The picture of a finished result, worked out from its indices alone.

use super::canvas::{self, PALETTE, paint_cell};
use super::{Edge, Face, Key, Phase, Recorder, Register, Step, Tracer};
use crate::cache::{self, Access, Policy};
use crate::graph::{Buckets, NONE};
use crate::mesh::{Topology, TriangleId, VertexId};
use crate::runs::Runs;
use crate::strips::{Paths, Strips, canonical, is_degenerate};

/// Flags on an index of the stream.
#[derive(Clone, Copy)]
#[cfg_attr(feature = "wasm", wasm_bindgen::prelude::wasm_bindgen)]
pub enum Mark {
    Hit = 1,
    /// It completes a triangle of no area.
    Swap = 2,
    /// It is the first of a strip or fan.
    Start = 4,
}

pub struct Scene {
    pub cells: Vec<u32>,
    pub stream: Vec<VertexId>,
    /// For each index, its [`Mark`]s.
    pub marks: Vec<u8>,
    /// For each index, the cache slot that it is found in or loaded into.
    pub slots: Vec<u16>,
    /// For each index, the triangle that it completes, or [`NONE`].
    pub completes: Vec<u32>,
    /// For each triangle, the index that completes it.
    pub places: Vec<u32>,
    /// For each triangle, its strip. Stitched strips count separately.
    pub pieces: Vec<u32>,
    accesses: Vec<Access>,
}

impl Scene {
    pub fn new(topology: &Topology, strips: &Strips, policy: Policy, cache_size: u32) -> Self {
        let mut scene = Self {
            cells: canvas::blank(topology),
            stream: strips.stream().collect(),
            marks: Vec::new(),
            slots: Vec::new(),
            completes: Vec::new(),
            places: vec![0; topology.triangle_count()],
            pieces: vec![0; topology.triangle_count()],
            accesses: Vec::new(),
        };
        scene.identify(topology, strips);
        scene.paint(topology, strips);
        cache::simulate(policy, cache_size, topology.vertex_count(), strips.stream(), |access| {
            scene.accesses.push(access)
        });
        for (access, marks) in scene.accesses.iter().zip(&mut scene.marks) {
            let (Access::Hit { slot } | Access::Miss { slot, .. }) = *access;
            scene.slots.push(slot as u16);
            *marks |= if matches!(access, Access::Hit { .. }) { Mark::Hit as u8 } else { 0 };
        }
        scene
    }

    /// Finds the triangle that each index completes.
    fn identify(&mut self, topology: &Topology, strips: &Strips) {
        let mut sorted: Vec<_> = topology.triangles().map(|t| (canonical(topology.vertices(t)), t.0)).collect();
        sorted.sort_unstable();
        // Equal triangles are dealt out in turn.
        let mut dealt = vec![0; sorted.len()];
        let mut assembled = strips.assemble();
        let runs = strips.strips.iter().chain(strips.fans.iter()).map(|run| (run.len(), Mark::Start as u8));
        for (length, start) in runs.chain(strips.list.chunks(3).map(|_| (3, 0))) {
            self.marks.extend([start, 0]);
            self.completes.extend([NONE, NONE]);
            for triangle in assembled.by_ref().take(length - 2) {
                self.marks.push(if is_degenerate(triangle) { Mark::Swap as u8 } else { 0 });
                let key = canonical(triangle);
                let first = sorted.partition_point(|entry| entry.0 < key);
                let found = dealt.get(first).and_then(|&n| sorted.get(first + n)).filter(|entry| entry.0 == key);
                if let Some(&(_, id)) = found {
                    dealt[first] += 1;
                    self.places[id as usize] = self.completes.len() as u32;
                }
                let repeated = sorted.get(first).filter(|entry| entry.0 == key);
                self.completes.push(found.or(repeated).map_or(NONE, |entry| entry.1));
            }
        }
    }

    fn paint(&mut self, topology: &Topology, strips: &Strips) {
        let list_start = self.stream.len() - strips.list.len();
        let (mut pieces, mut last) = (Paths::default(), None);
        for (i, (&marks, &id)) in self.marks.iter().zip(&self.completes).enumerate() {
            let drawn = (id != NONE).then_some(TriangleId(id));
            let follows = last.zip(drawn).filter(|&(last, drawn)| topology.neighbours(last).any(|t| t == drawn));
            if let Some((exit, entry)) = follows.map(|(last, drawn)| topology.door(last, drawn)) {
                self.cells[paint_cell(exit.triangle())] |= (Edge::Arrow as u32) << (4 * exit.side());
                self.cells[paint_cell(entry.triangle())] |= (Edge::Link as u32) << (4 * entry.side());
            }
            let is_break = marks & Mark::Start as u8 != 0
                || i == list_start
                || (i < list_start && drawn.is_some() && follows.is_none());
            if is_break && last.take().is_some() {
                pieces.close();
            }
            if let Some(drawn) = drawn {
                if self.places[drawn.index()] == i as u32 {
                    self.pieces[drawn.index()] = pieces.len() as u32;
                    pieces.add(drawn);
                }
                last = Some(drawn);
            }
        }
        pieces.close();

        for (piece, colour) in pieces.iter().zip(colours(topology, &pieces, &self.pieces)) {
            let is_long = piece.len() * 3 > topology.triangle_count() * 2;
            for (i, &triangle) in piece.iter().enumerate() {
                self.cells[paint_cell(triangle)] |= match is_long {
                    true => canvas::face_bits(Face::Ramp, canvas::ramp(i, piece.len())),
                    false => canvas::face_bits(Face::Colour, colour),
                };
            }
        }
    }

    /// Records the indices going through the cache.
    pub fn record(&self, topology: &Topology, trace: &mut Recorder) {
        let paint = |triangle| self.cells[paint_cell(triangle)];
        trace.step(&ENCODED, [self.stream.len() as u32, topology.triangle_count() as u32]);
        for triangle in topology.triangles() {
            // Each kind of face is followed by its faint version.
            trace.pen().paint(triangle, paint(triangle) + canvas::face_bits(Face::Colour, 0));
        }
        for (i, (&vertex, &access)) in self.stream.iter().zip(&self.accesses).enumerate() {
            let drawn = self.completes[i];
            let outcome = if drawn != NONE { 2 } else { usize::from(self.marks[i] & Mark::Swap as u8 != 0) };
            let pen = match access {
                Access::Hit { slot } => trace.step(&HIT[outcome], [vertex, slot, drawn]),
                Access::Miss { slot, evicted: None } => trace.step(&FILL[outcome], [vertex, slot, drawn]),
                Access::Miss { slot, evicted: Some(old) } => trace.step(&EVICT[outcome], [vertex, old, slot, drawn]),
            };
            let pen = pen.register(Register::Sent, i as u32 + 1);
            if drawn != NONE {
                pen.paint(TriangleId(drawn), paint(TriangleId(drawn)));
            }
        }
    }
}

/// Colours neighbouring pieces differently. Smallest-last order (Matula and Beck) needs at most six
/// colours on a planar map.
pub(super) fn colours(topology: &Topology, pieces: &Paths, piece_of: &[u32]) -> Vec<u32> {
    let touching = |(piece, triangles): (usize, &[TriangleId])| {
        let all = triangles.iter().flat_map(|&t| topology.neighbours(t)).map(|t| piece_of[t.index()]);
        let mut others: Vec<_> = all.filter(|&other| other as usize != piece).collect();
        others.sort_unstable();
        others.dedup();
        others
    };
    let touches: Runs<u32> = pieces.iter().enumerate().map(touching).collect();
    let mut degrees: Vec<_> = touches.iter().map(|others| Some(others.len())).collect();
    let (mut queue, mut order) = (Buckets::default(), Vec::new());
    touches.iter().zip(0..).for_each(|(others, piece)| queue.push(others.len(), piece));
    while let Some(piece) = queue.pop() {
        if degrees[piece as usize].take().is_some() {
            order.push(piece as usize);
            for &other in &touches[piece as usize] {
                if let Some(degree) = &mut degrees[other as usize] {
                    *degree -= 1;
                    queue.push(*degree, other);
                }
            }
        }
    }
    let mut colours = vec![NONE; pieces.len()];
    for &piece in order.iter().rev() {
        let clashes = |&colour: &u32| touches[piece].iter().filter(|&&other| colours[other as usize] == colour).count();
        colours[piece] = (0..PALETTE).map(|i| (piece as u32 + i) % PALETTE).min_by_key(clashes).unwrap_or(0);
    }
    colours
}

static CACHE: Phase = Phase {
    name: "Cache",
    code: &[
        "write the result as indices",
        "for each index:",
        "  if its vertex is cached: a hit",
        "  else: a miss; transform the vertex and",
        "    load it into an empty slot, or",
        "    evict the entry that the policy picks",
    ],
    legend: &[
        Key::face(Face::Colour, "drawn"),
        Key::face(Face::FaintColour, "still to draw"),
        Key::edge(Edge::Arrow, "draw order"),
    ],
};

/// One step for each thing that an index can complete: nothing, a swap or a triangle.
macro_rules! outcomes {
    ($line:literal, $says:literal) => {
        [
            CACHE.step($line, concat!($says, ".")),
            CACHE.step($line, concat!($says, "; as a swap, it draws nothing.")),
            CACHE.step($line, concat!($says, "; triangle {t} is drawn.")),
        ]
    };
}

static ENCODED: Step = CACHE.step(0, "The result is {n} indices for {n triangle}, and the cache starts empty.");
static HIT: [Step; 3] = outcomes!(2, "Vertex {v} is a hit in slot {n}");
static FILL: [Step; 3] = outcomes!(4, "Vertex {v} misses and fills slot {n}");
static EVICT: [Step; 3] = outcomes!(5, "Vertex {v} misses and evicts vertex {v} from slot {n}");
