//! Pósa's rotations, for the loops that no short cycle reaches.
//!
//! Round a regular tube the matching is rigid, and only a cycle that circles the tube can change
//! it. But a strip need not be closed, and the end of a path can go anywhere.

use super::{LEGEND, Loops, Search, show_edges};
use crate::mesh::{CornerId, TriangleId};
use crate::runs::Runs;
use crate::trace::{Phase, Step, Tracer};

pub static ROTATE: Phase = Phase {
    name: "Rotate",
    code: &[
        "while loops are left, and there is work to spend:",
        "  link an end of the strip to a neighbour",
        "  drop one of its links, which makes a new end",
        "  if it was on a loop, that is now in the strip",
    ],
    legend: &[LEGEND[0], LEGEND[2]],
};
static OPENED: Step = ROTATE.step(0, "No short cycle merges the last loops, so one is cut open at triangle {t}.");
static TURNED: Step = ROTATE.step(2, "The end at triangle {t} links to {t}, and {t} becomes the end.");
static ABSORBED: Step =
    ROTATE.step(3, "The end at triangle {t} meets a loop at {t} and takes it in. Merges to go: {n}.");

/// By effort: rotations in all.
const ROTATIONS: [u32; 4] = [20_000, 300_000, 3_000_000, 30_000_000];
const ROTATIONS_PER_TRIANGLE: usize = 100;
/// Then another end has its turn.
const LONGEST_RUN: usize = 500;

impl Search<'_, '_> {
    pub(super) fn rotate(&mut self, effort: u8, trace: &mut impl Tracer) {
        if self.to_go == 0 {
            return;
        }
        let mut loops = Loops::new(self.surface);
        let pairs: Vec<_> =
            self.surface.topology().triangles().map(|triangle| (loops.piece(triangle), triangle)).collect();
        let mut budget = ROTATIONS[usize::from(effort)] as usize;
        for (piece, members) in Runs::grouped(self.surplus.len(), pairs.into_iter()).iter().enumerate() {
            if self.surplus[piece] == 0 || budget == 0 {
                continue;
            }
            let mut ends = self.ends(members, trace);
            let mut allowed = budget.min(ROTATIONS_PER_TRIANGLE * members.len());
            while allowed > 0 && self.surplus[piece] > 0 {
                let chosen = self.random.below(ends.len() as u32) as usize;
                let used = self.run(&mut ends[chosen], piece, allowed.min(LONGEST_RUN), trace);
                (allowed, budget) = (allowed - used, budget - used);
            }
        }
    }

    /// The ends of a piece's paths. If it has none, its shortest loop is cut open.
    fn ends(&mut self, members: &[TriangleId], trace: &mut impl Tracer) -> Vec<TriangleId> {
        let ends: Vec<_> = members.iter().copied().filter(|&t| self.surface.links.degree(t) < 2).collect();
        let small = members.iter().copied().min_by_key(|&t| self.order.len(self.order.name(t)));
        let Some(link) = small.filter(|_| ends.is_empty()).and_then(|t| self.surface.links.first(t)) else {
            return ends;
        };
        trace.step(&OPENED, [link.triangle().0]);
        self.set(link, false, trace).into()
    }

    /// Moves one end, never straight back. Returns the rotations tried.
    fn run(&mut self, end: &mut TriangleId, piece: usize, most: usize, trace: &mut impl Tracer) -> usize {
        let mut last = None;
        for tried in 1..=most {
            let Some((exit, dropped)) = self.rotation(*end, last).filter(|_| self.surplus[piece] > 0) else {
                return tried;
            };
            let (topology, met) = (self.surface.topology(), dropped.triangle());
            let new_end = topology.across(dropped).unwrap_or(met);
            if self.order.is_closed(self.order.name(met)) {
                self.surplus[piece] -= 1;
                self.to_go -= 1;
                trace.step(&ABSORBED, [end.0, met.0, self.to_go]);
            } else {
                trace.step(&TURNED, [end.0, met.0, new_end.0]);
            }
            self.set(dropped, false, trace);
            self.set(exit, true, trace);
            trace.pen().spread(met, self.surface.topology(), &self.surface.links, *end);
            (*end, last) = (new_end, Some(met));
        }
        most
    }

    /// An edge from the end to a full triangle, and the link of that triangle whose loss makes no loop.
    fn rotation(&mut self, end: TriangleId, last: Option<TriangleId>) -> Option<(CornerId, CornerId)> {
        let (surface, order) = (&*self.surface, &self.order);
        let first = self.random.below(3);
        let doors =
            (first..first + 3).map(|side| end.corner(side % 3)).filter_map(|exit| Some((exit, surface.matched(exit)?)));
        let (exit, entry) = doors
            .into_iter()
            .find(|(_, entry)| Some(entry.triangle()) != last && surface.links.degree(entry.triangle()) == 2)?;
        let met = entry.triangle();
        let takes_next = match order.name(met) == order.name(end) {
            true => {
                (order.place(surface.topology().across(entry.next())?) > order.place(met))
                    == (order.place(end) > order.place(met))
            }
            false => self.random.coin(),
        };
        Some((exit, if takes_next { entry.next() } else { entry.prev() }))
    }

    fn set(&mut self, corner: CornerId, linked: bool, trace: &mut impl Tracer) -> [TriangleId; 2] {
        let pair = [corner.triangle(), self.surface.topology().across(corner).unwrap_or(corner.triangle())];
        if linked {
            self.order.link(pair)
        } else {
            self.order.unlink(pair)
        }
        self.surface.link(corner, linked);
        show_edges(self.surface, [corner], trace);
        pair
    }
}
