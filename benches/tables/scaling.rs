//! Time per triangle as meshes grow.

use crate::corpus::Corpus;
use crate::measure::{header, options, time};

pub fn scaling(_: &Corpus) {
    header("Algorithm | ns a triangle at 100,000 | at 1 million | Ratio");
    let models = [100_000, 1_000_000].map(|size| stripwise::sample("knot", Some(size)).unwrap());
    for words in ["ftsg", "ftsg partition=peel", "sgi"] {
        let [small, large] =
            models.each_ref().map(|model| 1e9 * time(model, &options(words)) / model.triangle_count() as f64);
        println!("| `{words}` | {small:.0} | {large:.0} | {:.2} |", large / small);
    }
}
