//! What must hold for every algorithm and option in the registry.

use super::{awkward, boundary};
use crate::algorithms::{ALGORITHMS, Algorithm, Kind};
use crate::random::Random;
use crate::{Join, Model, Options, Output, Policy, pipeline, stripify};

fn values(kind: &Kind) -> Vec<String> {
    match kind {
        Kind::Flag => vec!["true".into(), "false".into()],
        Kind::Choice { choices } => choices.iter().map(|&choice| choice.into()).collect(),
        Kind::Whole { least, most } => [*least, most.min(&(least + 5)).to_owned(), *most].map(|n| n.to_string()).into(),
        Kind::Real { least, most } => [*least, (least + most) / 2.0, *most].map(|x| x.to_string()).into(),
    }
}

/// The defaults, and each other value of each setting by itself.
fn single_changes(algorithm: &Algorithm) -> Vec<Options> {
    let changes = algorithm.settings.iter().flat_map(|setting| {
        let others = values(&setting.kind).into_iter().filter(|value| value != setting.default);
        others.map(|value| super::options(algorithm.id, &[(setting.key, &value)]))
    });
    [super::options(algorithm.id, &[])].into_iter().chain(changes).collect()
}

fn mixture(algorithm: &Algorithm, random: &mut Random) -> Options {
    let mut pick = |values: Vec<String>| values[random.below(values.len() as u32) as usize].clone();
    Options {
        algorithm: algorithm.id.into(),
        set: algorithm.settings.iter().map(|setting| (setting.key.into(), pick(values(&setting.kind)))).collect(),
        effort: random.below(2) as u8,
        seed: random.bits(),
        join: random.pick(&[Join::Restart, Join::Stitch, Join::Separate]),
        cache: random.pick(&[1, 3, 8, 16, 100]),
        policy: random.pick(&[Policy::Fifo, Policy::Lru, Policy::Selective, Policy::Full, Policy::Managed]),
        flush: random.coin(),
        ..Options::default()
    }
}

fn variations() -> Vec<Options> {
    let mut random = Random::new(9);
    let mixtures =
        ALGORITHMS.iter().flat_map(|algorithm| [algorithm; 20]).map(|algorithm| mixture(algorithm, &mut random));
    ALGORITHMS.iter().flat_map(|algorithm| single_changes(algorithm)).chain(mixtures).collect()
}

fn check(name: &str, model: &Model, options: &Options) -> Output {
    let output = stripify(model, options).unwrap();
    assert_eq!(output.verify(), Ok(()), "{name} with {options:?}");
    let report = output.report();
    assert_eq!(report.triangles + report.dropped_degenerate, report.input_triangles + report.added_triangles);
    if options.set.get("swaps").is_some_and(|swaps| swaps == "false") && options.join != Join::Stitch {
        assert_eq!(report.swaps, 0, "{name} with {options:?}");
    }
    if !output.findings.allows_duplicates {
        assert!(
            report.bounds.indices <= report.indices && report.bounds.acmr <= report.acmr,
            "{name} with {options:?}"
        );
    }
    output
}

#[test]
fn every_option_draws_every_awkward_mesh() {
    for (name, model) in awkward::small() {
        for options in variations() {
            let output = check(name, &model, &options);
            if output.report().added_triangles == 0 {
                for (part, strips) in model.parts.iter().zip(&output.strips) {
                    let drawn: Vec<_> = strips.decode().collect();
                    assert_eq!(
                        boundary(drawn.iter().map(|t| &t[..])),
                        boundary(part.faces.iter()),
                        "{name} with {options:?}"
                    );
                }
            }
        }
    }
}

fn check_large(name: &str, model: &Model) {
    for options in ALGORITHMS.iter().flat_map(|algorithm| single_changes(algorithm)) {
        check(name, model, &options);
    }
}

#[test]
fn every_option_survives_a_vertex_of_valence_100_000() {
    check_large("wheel", &awkward::valence_100_000());
}

#[test]
fn every_option_survives_100_000_faces_on_one_edge() {
    check_large("book", &awkward::one_edge_100_000_times());
}

#[test]
fn every_option_survives_a_path_of_a_million_triangles() {
    check_large("path", &awkward::path_of_a_million());
}

#[test]
fn a_trace_is_the_same_run_and_ends_on_its_picture() {
    for (name, model) in awkward::small() {
        for options in variations() {
            let (output, recording) = pipeline::record(&model, &options, &mut ()).unwrap();
            assert_eq!(output.report(), stripify(&model, &options).unwrap().report(), "{name} with {options:?}");
            let mut cells = recording.start;
            recording.changes.iter().for_each(|&[cell, flip]| cells[cell as usize] ^= flip);
            assert!(cells[32..] == output.scene().cells[32..], "{name} with {options:?}");

            let declared = options.resolve().unwrap().0.phases;
            for step in recording.kinds {
                assert!(usize::from(step.line) < step.phase.code.len(), "{}", step.says);
                assert!(step.phase.name == "Cache" || declared.iter().any(|&phase| std::ptr::eq(phase, step.phase)));
            }
        }
    }
}

#[test]
fn stitching_costs_at_most_two_indices_a_seam() {
    let model = crate::sample("knot", Some(3000)).unwrap();
    let [apart, stitched] = [Join::Separate, Join::Stitch]
        .map(|join| check("knot", &model, &Options { join, ..super::options("ftsg", &[]) }).report());
    assert_eq!(stitched.strips, 1);
    assert!(stitched.indices <= apart.indices + 2 * (apart.strips - 1));
}

#[test]
fn neighbouring_strips_differ_in_colour() {
    let output = super::run(&crate::sample("terrain", Some(5000)).unwrap(), "ftsg", &[]);
    let (scene, topology) = (output.scene(), &output.mesh.topology);
    let colour = |t: crate::mesh::TriangleId| scene.cells[32 + 4 * t.index() + 3] >> 16;
    for (t, u) in topology.triangles().flat_map(|t| topology.neighbours(t).map(move |u| (t, u))) {
        assert_eq!(colour(t) == colour(u), scene.pieces[t.index()] == scene.pieces[u.index()]);
    }
}
