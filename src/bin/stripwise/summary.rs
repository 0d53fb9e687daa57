//! The report, for people and for programs.

use std::path::Path;
use stripwise::{Advice, Options, Report};

pub fn json(mesh: &Path, report: &Report) -> String {
    #[derive(serde::Serialize)]
    struct Line<'a> {
        file: &'a str,
        #[serde(flatten)]
        report: &'a Report,
    }
    serde_json::to_string(&Line { file: &mesh.to_string_lossy(), report }).expect("keys are text")
}

pub fn text(mesh: &Path, report: &Report, options: &Options) -> String {
    let Report { algorithm, triangles, strips, swaps, indices, restarts, ipt, acmr, bounds, .. } = report;
    let mut lines = vec![
        format!("{}: {algorithm}, {:.1} ms", mesh.display(), report.milliseconds.unwrap_or(0.0)),
        format!(
            "triangles  {triangles} ({} dropped as degenerate, {} added)",
            report.dropped_degenerate, report.added_triangles
        ),
        format!("strips     {strips}, with {swaps} swaps"),
        format!("indices    {indices} and {restarts} restarts: {ipt:.3} per triangle (at least {:.3})", bounds.ipt),
        format!(
            "input      {} indices: {:.0}% saved",
            report.input_indices,
            100.0 - 100.0 * (indices + restarts) as f64 / report.input_indices as f64
        ),
        format!("misses     {acmr:.3} per triangle at {} entries (at least {:.3})", options.cache, bounds.acmr),
    ];
    let sizes: Vec<_> = report.acmr_by_size.iter().map(|(size, acmr)| format!("{acmr:.3} at {size}")).collect();
    lines.push(format!("           {}", sizes.join(", ")));
    lines.extend(report.notes.iter().map(|note| format!("note       {note}")));
    lines.join("\n  ")
}

pub fn advice(advice: &Advice, options: &Options) -> String {
    let seams = clap::ValueEnum::to_possible_value(&advice.seams).filter(|_| advice.seams != options.seams);
    let flag = seams.map_or("--repair-winding".into(), |seams| format!("--seams {}", seams.get_name()));
    format!("{} {flag} would save about {:.0}% of the indices.", advice.cause, 100.0 * advice.gain)
}
