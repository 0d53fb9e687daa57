//! The command line.

mod arguments;
mod files;
mod summary;

use arguments::{Arguments, Command, Tuning};
use clap::Parser;
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use std::io::Write;
use std::path::Path;
use std::process::ExitCode;
use std::time::Instant;
use stripwise::{Error, Options, Report};

/// Advice takes a few quick runs, which on a larger mesh would be a long wait.
const MOST_ADVISED: usize = 2_000_000;

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let outcome = match &arguments.command {
        Some(Command::List) => print(&list()).map(|()| true),
        Some(Command::Study { kind, mesh, json, tuning }) => study(kind, mesh, *json, tuning).map(|()| true),
        None => convert_all(&arguments),
    };
    match outcome {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("stripwise: {error}");
            ExitCode::from(if matches!(error, Error::Usage(_)) { 2 } else { 1 })
        }
    }
}

fn list() -> String {
    let samples: Vec<_> = stripwise::sample_names().collect();
    format!(
        "{}Samples, as sample:NAME or sample:NAME:TRIANGLES\n  {}",
        stripwise::describe_algorithms(),
        samples.join(", ")
    )
}

fn study(kind: &str, mesh: &Path, json: bool, tuning: &Tuning) -> Result<(), Error> {
    let (options, start) = (tuning.options((kind == "culling").then_some("single"))?, Instant::now());
    let model = files::load(mesh).map_err(|error| match error {
        Error::Input(cause) => Error::Input(format!("{}: {cause}", mesh.display())),
        other => other,
    })?;
    let study = stripwise::study(kind, &model, &options, || start.elapsed().as_secs_f64() * 1000.0)?;
    print(if json { serde_json::to_string(&study).expect("keys are text") } else { study.to_string() }.trim_end())
}

/// Carries on past a bad file, and tells whether there was none.
fn convert_all(arguments: &Arguments) -> Result<bool, Error> {
    let mut options = arguments.tuning.options(None)?;
    let destinations = files::destinations(&arguments.meshes, arguments.output.as_deref(), &arguments.format)?;
    if let Some(Some(first)) = destinations.first() {
        options = options.for_file(&files::file_name(first))?;
    }
    let bar = if arguments.meshes.len() > 1 {
        ProgressBar::new(arguments.meshes.len() as u64)
    } else {
        ProgressBar::hidden()
    };
    bar.set_style(ProgressStyle::with_template("{wide_bar} {pos}/{len} files").expect("a valid template"));
    let jobs = arguments.meshes.par_iter().zip(destinations);
    let results: Vec<_> =
        jobs.map(|(mesh, to)| convert(mesh, to.as_deref(), &options)).inspect(|_| bar.inc(1)).collect();
    bar.finish_and_clear();

    for (mesh, result) in arguments.meshes.iter().zip(&results) {
        match result {
            Ok(report) if arguments.json => print(&summary::json(mesh, report))?,
            Ok(report) => print(&summary::text(mesh, report, &options))?,
            Err(error @ Error::Usage(_)) => return Err(error.clone()),
            Err(error) => eprintln!("stripwise: {}: {error}", mesh.display()),
        }
    }
    Ok(results.iter().all(Result::is_ok))
}

fn convert(mesh: &Path, destination: Option<&Path>, options: &Options) -> Result<Report, Error> {
    let model = files::load(mesh)?;
    let start = Instant::now();
    let output = stripwise::stripify(&model, options)?;
    let milliseconds = start.elapsed().as_secs_f64() * 1000.0;
    let advice = if model.triangle_count() <= MOST_ADVISED { stripwise::advise(&model, options) } else { Vec::new() };
    drop(model);
    output.verify()?;
    if let Some(destination) = destination {
        files::save(&output, destination)?;
    }
    let mut report = output.report();
    report.milliseconds = Some(milliseconds);
    report.notes.extend(advice.iter().map(|advice| summary::advice(advice, options)));
    Ok(report)
}

/// A reader that has gone, such as `head`, is no fault.
fn print(line: &str) -> Result<(), Error> {
    match writeln!(std::io::stdout(), "{line}") {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => {
            Err(Error::Input(format!("standard output: {error}")))
        }
        _ => Ok(()),
    }
}
