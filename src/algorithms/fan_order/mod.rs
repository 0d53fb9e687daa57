//! Fewest misses of a FIFO cache: finish all the triangles round one cached vertex at a time.
//!
//! Fans round cached vertices come from Lin and Yu (2006) and from Sander, Nehab and Barczak's Tipsify
//! (2007). The score and the trial runs are ours.

mod state;

use super::{Algorithm, Job};
use crate::mesh::{TriangleId, VertexId};
use crate::strips::Strips;
use crate::trace::{Face, Key, Phase, Row, Step, Tracer};
use state::State;

pub static FAN_ORDER: Algorithm = Algorithm {
    id: "fan-order",
    name: "Fan order: fewest cache misses",
    summary: "Orders a triangle list for a FIFO cache, by finishing all the triangles round one cached vertex at a time.",
    source: "Stripwise, after Lin and Yu, 2006, and Sander, Nehab and Barczak, 2007",
    uses_effort: true,
    uses_cache: true,
    settings: &[],
    phases: &[&FANS],
    run: fan_order,
    record: fan_order,
};

static FANS: Phase = Phase {
    name: "Fans",
    code: &[
        "while triangles are left:",
        "  score each cached vertex: its misses, less",
        "    its triangles and its age; lowest wins",
        "  with more effort, try out the best few",
        "  if none is cached, go back to a recent one",
        "  draw the triangles round it, and any other",
        "    whose vertices are all cached",
    ],
    legend: &[Key::face(Face::Plain, "to draw"), Key::face(Face::Ramp, "drawn, first to last")],
};
static SCORED: Step =
    FANS.step(2, "Vertex {v} scores lowest. Its fan takes {n} new to the cache and draws {n triangle}, from {t}.");
static TRIED: Step = FANS
    .step(3, "Vertex {v} does best in a trial. Its fan takes {n} new to the cache and draws {n triangle}, from {t}.");
static RESTART: Step = FANS.step(4, "No cached vertex has triangles left. The fan round {v} takes {n} new to the cache and draws {n triangle}, from {t}.");
static SCORES: Step = FANS.step(1, "Candidates");
static SCORE: Step = FANS.step(1, "Vertex {v} scores {d}");
static RATE: Step = FANS.step(3, "Vertex {v} leads to {d} misses a triangle");

/// How far to look ahead.
#[derive(Clone, Copy)]
struct Trials {
    candidates: usize,
    /// Each trial runs until it has missed so often.
    misses: usize,
    /// Fans chosen by score alone, after each that is chosen by trial.
    pause: usize,
}

/// By effort.
const TRIALS: [Option<Trials>; 4] = [
    None,
    Some(Trials { candidates: 2, misses: 6, pause: 6 }),
    Some(Trials { candidates: 5, misses: 32, pause: 1 }),
    Some(Trials { candidates: 8, misses: 96, pause: 1 }),
];

/// A vertex that leaves the cache unfinished will miss again, and counts as this many hundredths of a miss.
const UNFINISHED: u64 = 70;

fn fan_order(job: &mut Job, trace: &mut impl Tracer) -> Strips {
    let (topology, trials) = (&job.mesh.topology, TRIALS[usize::from(job.options.effort)]);
    let (mut state, count) = (State::new(topology, job.options.cache), topology.triangle_count());
    let (mut ranked, mut turn) = (Vec::new(), 0);
    while state.drawn().len() < count {
        let (drawn, misses) = (state.drawn().len(), state.misses());
        let trials = trials.filter(|trials| turn % (trials.pause + 1) == 0);
        if trials.is_some() || trace.is_on() {
            ranked.clear();
            ranked.extend(state.candidates());
            ranked.sort_by_key(|&(score, _)| score);
        }
        let tried = trials.filter(|_| ranked.len() > 1).and_then(|trials| try_out(&mut state, &mut ranked, trials));
        let (step, vertex) = match tried.map(|vertex| (&TRIED, vertex)).or_else(|| Some((&SCORED, state.best()?))) {
            Some(chosen) => chosen,
            None => (&RESTART, state.restart()),
        };
        state.fan(vertex);
        if trace.is_on() {
            let new = &state.drawn()[drawn..];
            let rows = ranked.iter().map(|&(value, vertex)| {
                Row(if tried.is_some() { &RATE } else { &SCORE }, [vertex, (value / 10) as u32, 0])
            });
            trace
                .step(step, [vertex, (state.misses() - misses) as u32, new.len() as u32, new[0] / 3])
                .list(&SCORES, rows);
            new.iter()
                .zip(drawn..)
                .for_each(|(corner, rank)| _ = trace.pen().rank(TriangleId(corner / 3), Face::Ramp, rank, count));
        }
        turn += 1;
        if turn % 256 == 0 {
            job.watcher.progress("Ordering fans", drawn as f32 / count as f32);
        }
    }
    Strips { list: state.into_list(), ..Strips::default() }
}

/// Goes on greedily from each of the best candidates, and replaces its score with its misses per
/// thousand triangles. Returns the winner.
fn try_out(state: &mut State, ranked: &mut Vec<(i32, VertexId)>, trials: Trials) -> Option<VertexId> {
    let (drawn, misses) = (state.drawn().len(), state.misses());
    ranked.truncate(trials.candidates);
    for (value, first) in ranked.iter_mut() {
        *value = state.suppose(|state| {
            let mut next = Some(*first);
            while let Some(vertex) = next {
                state.fan(vertex);
                next = if state.misses() < misses + trials.misses { state.best() } else { None };
            }
            let cost = 100 * (state.misses() - misses) as u64 + UNFINISHED * state.evicted_unfinished(misses) as u64;
            (10 * cost / (state.drawn().len() - drawn) as u64) as i32
        });
    }
    ranked.sort_by_key(|&(value, _)| value);
    ranked.first().map(|&(_, vertex)| vertex)
}

#[cfg(test)]
mod tests {
    use crate::testing::options;
    use crate::{Options, sample, stripify};

    fn acmr(effort: u8, cache: u32) -> f64 {
        let output =
            stripify(&sample("sphere", Some(5000)).unwrap(), &Options { effort, cache, ..options("fan-order", &[]) })
                .unwrap();
        output.verify().unwrap();
        output.report().acmr
    }

    /// Strips as wide as a cache of k entries allows load each vertex 1 + 1 / (k − 1) times (Hoppe).
    #[test]
    fn a_regular_mesh_comes_near_the_bound_for_its_cache() {
        for cache in [12, 16, 32, 64] {
            let bound = 0.5 * (1.0 + 1.0 / f64::from(cache - 1));
            assert!(acmr(0, cache) < 1.3 * bound, "{} at {cache}", acmr(0, cache));
        }
    }

    #[test]
    fn trials_save_misses() {
        assert!(acmr(2, 16) < 0.98 * acmr(0, 16));
    }
}
