//! Merging loops without changing the mesh, by flipping the matching along short alternating cycles.
//! This is not in the paper; a nodal vertex is the special case of a cycle round one vertex.
//!
//! Whether a flip merges or splits loops depends only on the order in which its cuts lie along them.
//! Each loop is kept as a balanced tree, so that order takes logarithmic time to find.

use super::Surface;
use super::loops::{LEGEND, Loops, show_edges};
use super::weights::{FULL, percent};
use crate::graph::{NONE, Sequences};
use crate::mesh::{CornerId, TriangleId, Turn};
use crate::random::Random;
use crate::trace::{Edge, Face, Key, Phase, Step, Tracer};

pub static SEARCH: Phase = Phase {
    name: "Search",
    code: &[
        "for each small loop, while there is work to spend:",
        "  from one of its triangles, walk at random over",
        "  matched and linked edges by turns, and back",
        "  if that loses little weight and adds no loop:",
        "    flip the matching along the cycle",
    ],
    legend: &[
        LEGEND[0],
        LEGEND[2],
        Key::edge(Edge::Cut, "about to be crossed"),
        Key::edge(Edge::Probe, "about to be matched"),
    ],
};
static FOUND: Step = SEARCH.step(2, "From triangle {t}, on a loop of {n}, a walk comes back after {n edge}. Flipping them costs {n} in 100 of a full weight.");
static MERGED: Step = SEARCH.step(4, "The flip at triangle {t} leaves {n loop} fewer. Merges to go: {n}.");
static MOVED: Step = SEARCH
    .step(4, "The flip at triangle {t} merges nothing, but it moves the loops and so gives later walks new chances.");

/// Matched edges in a walk.
const LONGEST_WALK: usize = 12;
const WALKS_PER_ROUND: u32 = 24;
/// By effort: rounds without a merge before a piece is given up.
const PATIENCE: [u32; 4] = [40, 400, 4000, 40_000];
/// By effort: walks for each triangle, in all.
const BUDGET: [u64; 4] = [2, 16, 128, 1024];

/// Returns the number of merges still needed.
pub fn search(surface: &mut Surface, effort: u8, random: &mut Random, trace: &mut impl Tracer) -> u32 {
    let mut walks = BUDGET[usize::from(effort)] * (surface.topology().triangle_count() as u64 + 5000);
    let patience = PATIENCE[usize::from(effort)];
    let mut search = Search::new(surface, random);
    let mut last_merge = vec![0; search.surplus.len()];
    for round in 0.. {
        let loops = search.small_loops(|piece| round - last_merge[piece] < patience);
        if loops.is_empty() {
            break;
        }
        for (member, piece) in loops {
            let Some(left) = walks.checked_sub(WALKS_PER_ROUND.into()) else { return search.to_go };
            walks = left;
            if search.try_to_merge(member, piece, round, trace) {
                last_merge[piece] = round;
            }
        }
    }
    search.to_go
}

/// A link that the flip would remove.
#[derive(Clone, Copy)]
struct Cut {
    root: u32,
    /// How many triangles of the sequence come before the cut. 0 is the link that closes a loop.
    place: u32,
    /// The places in `cycle` of the triangles before and after it.
    sides: [usize; 2],
}

struct Search<'a, 'b> {
    surface: &'a mut Surface<'b>,
    random: &'a mut Random,
    order: Sequences,
    /// For each root of `order`.
    is_closed: Vec<bool>,
    /// A triangle of each loop at least, with its piece.
    members: Vec<(TriangleId, usize)>,
    /// For each piece, the merges that it needs.
    surplus: Vec<u32>,
    to_go: u32,
    /// For each triangle of the cycle, the corner by which the walk leaves it: matched, linked, matched…
    cycle: Vec<CornerId>,
    cuts: Vec<Cut>,
}

impl<'a, 'b> Search<'a, 'b> {
    fn new(surface: &'a mut Surface<'b>, random: &'a mut Random) -> Self {
        let count = surface.topology().triangle_count();
        let (mut order, mut is_closed, mut pieces) = (Sequences::new(count), vec![false; count], Loops::new(surface));
        let (paths, loops) = surface.links.paths_and_loops(surface.topology());
        paths.iter().for_each(|path| _ = order.build(path, |t| t.0));
        loops.iter().for_each(|run| is_closed[order.build(run, |t| t.0) as usize] = true);
        let members = loops.iter().map(|run| (run[0], pieces.piece(run[0]) as usize)).collect();
        let surplus = pieces.surplus();
        Self {
            surface,
            random,
            order,
            is_closed,
            members,
            to_go: surplus.iter().sum(),
            surplus,
            cycle: Vec::new(),
            cuts: Vec::new(),
        }
    }

    /// A triangle of each loop in the pieces that are still worth a try, shortest loop first.
    fn small_loops(&mut self, is_hopeful: impl Fn(usize) -> bool) -> Vec<(TriangleId, usize)> {
        let open = self.members.iter().filter(|&&(_, piece)| self.surplus[piece] > 0 && is_hopeful(piece));
        let mut loops: Vec<_> = open.map(|&(member, piece)| (self.order.locate(member.0).0, piece)).collect();
        loops.retain(|&(root, _)| self.is_closed[root as usize]);
        loops.sort_unstable_by_key(|&(root, _)| (self.order.len(root), root));
        loops.dedup();
        self.members = loops.into_iter().map(|(root, piece)| (TriangleId(root), piece)).collect();
        self.members.clone()
    }

    /// Later rounds accept greater losses. A flip that merges nothing may lose less than one that does.
    fn try_to_merge(&mut self, member: TriangleId, piece: usize, round: u32, trace: &mut impl Tracer) -> bool {
        let tolerance = FULL * i64::from(round.min(1 << 15)).pow(2) / 16;
        let mut root = self.order.locate(member.0).0;
        // The longest loop is left for the others to find.
        let is_small = self.order.len(root) as usize * 2 <= self.is_closed.len() || round % 8 == 7;
        for _ in 0..WALKS_PER_ROUND {
            if !(is_small && self.is_closed[root as usize] && self.surplus[piece] > 0) {
                break;
            }
            let start = TriangleId(self.order.get(root, self.random.below(self.order.len(root))));
            let Some(loss) = self.walk(start).filter(|&loss| loss <= tolerance) else { continue };
            self.find_cuts();
            let Some(gain) = self.loops_lost().filter(|&gain| gain > 0 || loss <= (tolerance - FULL).max(0) / 8) else {
                continue;
            };

            trace.step(&FOUND, [start.0, self.order.len(root), self.cycle.len() as u32, percent(loss)]);
            for (&corner, edge) in self.cycle.iter().zip([Edge::Cut, Edge::Probe].into_iter().cycle()) {
                trace.pen().edge(self.surface.topology(), corner, edge);
            }
            self.surplus[piece] -= gain;
            self.to_go -= gain;
            trace.step(if gain > 0 { &MERGED } else { &MOVED }, [start.0, gain, self.to_go]);
            let roots = self.flip(trace);
            let loops = roots.iter().copied().filter(|&root| self.is_closed[root as usize]);
            self.members.extend(loops.clone().map(|root| (TriangleId(root), piece)));
            match loops.min_by_key(|&root| self.order.len(root)) {
                Some(shortest) if gain == 0 => root = shortest,
                _ => return gain > 0,
            }
        }
        false
    }

    /// Looks for an alternating cycle through `start`, and returns the weight that its flip loses.
    fn walk(&mut self, start: TriangleId) -> Option<i64> {
        let Self { surface, cycle, random, .. } = self;
        let topology = surface.topology();
        let (mut triangle, mut loss) = (start, 0);
        cycle.clear();
        for _ in 0..LONGEST_WALK {
            let exit = triangle.corners().into_iter().find(|&corner| surface.matched(corner).is_some())?;
            let entry = topology.opposite(exit)?;
            let turn = if random.coin() { Turn::Left } else { Turn::Right };
            let is_new = |next: TriangleId| cycle.iter().all(|corner| corner.triangle() != next);
            let ways = [entry.exit(turn), entry.exit(turn.other())].into_iter().filter(|&way| surface.links.has(way));
            let mut ways =
                ways.filter_map(|way| Some((way, topology.across(way)?))).filter(|_| is_new(entry.triangle()));
            let (way, next) =
                ways.clone().find(|&(_, next)| next == start).or_else(|| ways.find(|&(_, next)| is_new(next)))?;
            cycle.extend([exit, way]);
            loss += surface.weight(exit) - surface.weight(way);
            if next == start {
                return Some(loss);
            }
            triangle = next;
        }
        None
    }

    /// Finds where the cycle's links lie in their sequences, and sorts them.
    fn find_cuts(&mut self) {
        self.cuts.clear();
        for i in (1..self.cycle.len()).step_by(2) {
            let mut sides = [i, (i + 1) % self.cycle.len()];
            let [(root, a), (_, b)] = sides.map(|side| self.order.locate(self.cycle[side].triangle().0));
            let closes_loop = a.abs_diff(b) > 1;
            if (a > b) != closes_loop {
                sides.swap(0, 1);
            }
            self.cuts.push(Cut { root, place: if closes_loop { 0 } else { a.max(b) }, sides });
        }
        self.cuts.sort_unstable_by_key(|cut| (cut.root, cut.place));
    }

    /// For each triangle of the cycle, the one at the other end of its stretch once the links are
    /// cut, unless that is the end of a path.
    fn far_ends(&self) -> [Option<usize>; 2 * LONGEST_WALK] {
        let mut far = [None; 2 * LONGEST_WALK];
        for cuts in self.cuts.chunk_by(|a, b| a.root == b.root) {
            let wraps = self.is_closed[cuts[0].root as usize];
            for (cut, next) in cuts.iter().zip(cuts[1..].iter().chain(cuts.first().filter(|_| wraps))) {
                (far[cut.sides[1]], far[next.sides[0]]) = (Some(next.sides[0]), Some(cut.sides[1]));
            }
        }
        far
    }

    /// How many fewer loops the flip leaves, unless it leaves more.
    fn loops_lost(&self) -> Option<u32> {
        let before =
            self.cuts.chunk_by(|a, b| a.root == b.root).filter(|cuts| self.is_closed[cuts[0].root as usize]).count();
        let (far, mut seen, mut after) = (self.far_ends(), 0u32, 0);
        for start in 0..self.cycle.len() {
            // The new links join the triangles at places 2i and 2i + 1.
            let mut side = start;
            while seen >> side & 1 == 0
                && let Some(end) = far[side]
            {
                seen |= 1 << side | 1 << end;
                side = end ^ 1;
                after += usize::from(side == start);
            }
        }
        before.checked_sub(after).map(|lost| lost as u32)
    }

    /// Flips the cycle, and returns the sequences that it leaves.
    fn flip(&mut self, trace: &mut impl Tracer) -> Vec<u32> {
        let triangle = |side: usize| self.cycle[side % self.cycle.len()].triangle().0;
        let (order, is_closed) = (&mut self.order, &mut self.is_closed);
        for side in (1..self.cycle.len()).step_by(2) {
            let [(root, a), (_, b)] = [side, side + 1].map(|side| order.locate(triangle(side)));
            let was_closed = is_closed[root as usize];
            let [first, rest] = order.cut(root, if a.abs_diff(b) > 1 { 0 } else { a.max(b) });
            let pieces = if was_closed { [order.join(rest, first), NONE] } else { [first, rest] };
            pieces.into_iter().filter(|&root| root != NONE).for_each(|root| is_closed[root as usize] = false);
        }
        for side in (0..self.cycle.len()).step_by(2) {
            let [(first, a), (second, b)] = [side, side + 1].map(|side| order.locate(triangle(side)));
            if first != second {
                [(first, a == 0), (second, b != 0)]
                    .into_iter()
                    .filter(|&(_, turn)| turn)
                    .for_each(|(root, _)| order.reverse(root));
                is_closed[order.join(first, second) as usize] = false;
            } else {
                is_closed[first as usize] = true;
            }
        }
        let mut roots: Vec<_> = (0..self.cycle.len()).step_by(2).map(|side| order.locate(triangle(side)).0).collect();
        roots.sort_unstable_by_key(|&root| (order.len(root), root));
        roots.dedup();
        self.cycle.iter().enumerate().for_each(|(side, &corner)| self.surface.link(corner, side % 2 == 0));
        self.show(&roots, trace);
        roots
    }

    /// Gives each sequence one colour again. The longest keeps the colour of its middle.
    fn show(&self, roots: &[u32], trace: &mut impl Tracer) {
        if trace.is_on() {
            let (topology, links) = (self.surface.topology(), &self.surface.links);
            show_edges(self.surface, self.cycle.iter().copied(), trace);
            if let Some((&longest, others)) = roots.split_last() {
                others.iter().for_each(|&root| {
                    _ = trace.pen().fill(links.walk(topology, TriangleId(self.order.get(root, 0))), Face::Plain, 0)
                });
                let starts =
                    self.cycle.iter().map(|corner| corner.triangle()).filter(|t| self.order.locate(t.0).0 == longest);
                starts.for_each(|start| _ = trace.pen().spread(TriangleId(longest), topology, links, start));
                for &root in others {
                    trace.pen().group(
                        topology,
                        &links.walk(topology, TriangleId(self.order.get(root, 0))).collect::<Vec<_>>(),
                    );
                }
            }
        }
    }
}
