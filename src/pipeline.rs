//! The one way from a model to a result.

use crate::algorithms::{Algorithm, Findings, Job, Watcher};
use crate::error::Result;
use crate::mesh::{Mesh, Model, Part};
use crate::options::Options;
use crate::output::Output;
use crate::prepare::prepare;
use crate::random::Random;
use crate::strips::{Join, Strips};
use crate::trace::{Recorder, Recording, Silent};

/// Strips for a counter-clockwise triangle list, with the default options. Draw each as `TRIANGLE_STRIP`.
pub fn strips(indices: &[u32]) -> Result<Vec<Vec<u32>>> {
    let output = stripify(&Model::from_indices(indices)?, &Options::default())?;
    Ok(output.parts().flat_map(|part| part.strips()).map(<[u32]>::to_vec).collect())
}

/// Runs an algorithm on a model.
///
/// ```
/// let model = stripwise::sample("torus", Some(2000))?;
/// let mut options = stripwise::Options::default();
/// options.algorithm = "sgi".into();
/// let output = stripwise::stripify(&model, &options)?;
/// assert!(output.report().indices < 2 * model.triangle_count());
/// # Ok::<(), stripwise::Error>(())
/// ```
pub fn stripify(model: &Model, options: &Options) -> Result<Output> {
    watch(model, options, &mut ())
}

pub fn watch(model: &Model, options: &Options, watcher: &mut dyn Watcher) -> Result<Output> {
    run(model, options, watcher, |algorithm, job| (algorithm.run)(job, &mut Silent))
}

/// The same run as [`stripify`], with its steps.
pub fn record(model: &Model, options: &Options, watcher: &mut dyn Watcher) -> Result<(Output, Recording)> {
    let mut recorder = Recorder::new(&Default::default());
    let output = run(model, options, watcher, |algorithm, job| {
        recorder = Recorder::new(job.mesh.connected());
        (algorithm.record)(job, &mut recorder)
    })?;
    watcher.progress("Recording the cache", 0.9);
    output.scene().record(&output.mesh.topology, &mut recorder);
    Ok((output, recorder.finish()))
}

fn run(
    model: &Model,
    options: &Options,
    watcher: &mut dyn Watcher,
    call: impl FnOnce(&Algorithm, &mut Job) -> Strips,
) -> Result<Output> {
    let (algorithm, settings) = options.resolve()?;
    watcher.progress("Finding neighbours", 0.0);
    let input_indices = model.parts.iter().map(Part::given_size).sum();
    let model = prepare(model, options);
    let mut mesh = Mesh::new(&model);
    let random = Random::new(options.seed);
    let mut job =
        Job { model: &model, mesh: &mut mesh, options, settings, random, watcher, findings: Findings::default() };
    let strips = call(algorithm, &mut job);
    let findings = job.findings;

    let mut strips = match model.parts.len() {
        1 => vec![strips],
        count => strips.split(count, |vertex| mesh.locate(vertex)),
    };
    if options.join == Join::Stitch {
        strips.iter_mut().for_each(|strips| strips.stitch(findings.stitching));
    }
    let parts = mesh.parts(&model);
    let (input_triangles, options) = (model.triangle_count(), options.clone());
    let model = Model { parts, ..model.without_parts() };
    let mut output =
        Output { model, strips, old_numbers: Vec::new(), mesh, options, input_triangles, input_indices, findings };
    if output.options.renumber {
        output.renumber();
    }
    Ok(output)
}
