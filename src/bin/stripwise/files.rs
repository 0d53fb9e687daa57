//! Reading meshes from disk, and writing results whole or not at all.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use stripwise::{Error, Model, Output};

pub fn load(path: &Path) -> Result<Model, Error> {
    if let Some(sample) = path.to_str().and_then(|path| path.strip_prefix("sample:")) {
        let (name, size) = sample.split_once(':').map_or((sample, None), |(name, size)| (name, Some(size)));
        let size = size.map(str::parse).transpose();
        return stripwise::sample(
            name,
            size.map_err(|_| Error::Usage(format!("the size in sample:{sample} is not a whole number")))?,
        );
    }
    stripwise::read(&fs::read(path).map_err(|error| Error::Input(format!("cannot read it: {error}")))?)
}

/// Where each mesh's result goes.
pub fn destinations(meshes: &[PathBuf], output: Option<&Path>) -> Result<Vec<Option<PathBuf>>, Error> {
    let Some(output) = output else { return Ok(vec![None; meshes.len()]) };
    let ends_in_slash = output.to_string_lossy().ends_with(std::path::is_separator);
    if !(output.is_dir() || ends_in_slash || (meshes.len() > 1 && output.extension().is_none())) {
        if meshes.len() > 1 {
            return Err(Error::Usage(format!(
                "several meshes need a folder for -o, such as {}/",
                output.with_extension("").display()
            )));
        }
        stripwise::check_file_name(&file_name(output))?;
        return Ok(vec![Some(output.into())]);
    }
    let name =
        |mesh: &PathBuf| format!("{}.json", mesh.file_stem().unwrap_or_default().to_string_lossy().replace(':', "-"));
    let mut first_with = std::collections::BTreeMap::new();
    for mesh in meshes {
        if let Some(other) = first_with.insert(name(mesh).to_lowercase(), mesh) {
            let (other, target) = (other.display(), output.join(name(mesh)));
            return Err(Error::Usage(format!(
                "{other} and {} would both be written to {}",
                mesh.display(),
                target.display()
            )));
        }
    }
    Ok(meshes.iter().map(|mesh| Some(output.join(name(mesh)))).collect())
}

/// Writes every file under a temporary name first, and renames them only when all are complete.
pub fn save(output: &Output, path: &Path) -> Result<(), Error> {
    let files = output.files(&file_name(path))?;
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let write = || -> io::Result<()> {
        fs::create_dir_all(folder)?;
        let mut ready = Vec::new();
        for (name, bytes) in &files {
            let mut builder = tempfile::Builder::new();
            #[cfg(unix)]
            builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
            let mut file = builder.tempfile_in(folder)?;
            file.write_all(bytes)?;
            ready.push((file, folder.join(name)));
        }
        ready
            .into_iter()
            .rev()
            .try_for_each(|(file, path)| file.persist(path).map(drop).map_err(|failure| failure.error))
    };
    write().map_err(|error| Error::Input(format!("cannot write {}: {error}", path.display())))
}

fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into()
}
