//! Reading meshes from disk, and writing results whole or not at all.

use std::fs;
use std::io::{self, Read, Write};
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
    let bytes = read(path).map_err(|error| Error::Input(format!("cannot read it: {error}")))?;
    stripwise::read_with(&bytes, |reference| beside(folder_of(path), reference))
}

/// Refuses a file past the library's limit before reading it.
fn read(path: &Path) -> io::Result<Vec<u8>> {
    const MOST: u64 = 16 << 30;
    let (file, mut bytes) = (fs::File::open(path)?, Vec::new());
    let size = file.metadata()?.len();
    if size > MOST {
        return Err(io::Error::other(format!("{size} bytes are more than the limit of {MOST}")));
    }
    bytes.try_reserve_exact(size as usize)?;
    file.take(MOST + 1).read_to_end(&mut bytes).map(|_| bytes)
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// A regular file that a model refers to, which must stay inside its folder, through links too.
fn beside(folder: &Path, reference: &str) -> Result<Vec<u8>, String> {
    const OUTSIDE: &str = "it is outside the model's folder";
    let mut path = folder.to_owned();
    let mut depth = 0u32;
    for name in reference.split('/').filter(|name| !matches!(*name, "" | ".")) {
        depth = if name == ".." { depth.checked_sub(1).ok_or(OUTSIDE)? } else { depth + 1 };
        // Files made on Windows often differ from their references in letter case.
        let entries = || fs::read_dir(&path).into_iter().flatten().flatten().map(|entry| entry.path());
        let other_case = || entries().filter(|other| file_name(other).to_lowercase() == name.to_lowercase()).min();
        path = Some(path.join(name)).filter(|path| path.exists()).or_else(other_case).ok_or("it is missing")?;
    }
    let [path, folder] = [&path, folder].map(|path| path.canonicalize().map_err(|error| error.to_string()));
    match path? {
        path if !path.starts_with(folder?) => Err(OUTSIDE.into()),
        path if !path.is_file() => Err("it is not a regular file".into()),
        path => read(&path).map_err(|error| error.to_string()),
    }
}

/// Where each mesh's result goes.
pub fn destinations(meshes: &[PathBuf], output: Option<&Path>, extension: &str) -> Result<Vec<Option<PathBuf>>, Error> {
    let Some(output) = output else { return Ok(vec![None; meshes.len()]) };
    let ends_in_slash = output.to_string_lossy().ends_with(std::path::is_separator);
    if !(output.is_dir() || ends_in_slash || (meshes.len() > 1 && output.extension().is_none())) {
        if meshes.len() > 1 {
            return Err(Error::Usage(format!(
                "several meshes need a folder for -o, such as {}/",
                output.with_extension("").display()
            )));
        }
        return Ok(vec![Some(output.into())]);
    }
    let name = |mesh: &PathBuf| {
        format!(
            "{}.{}",
            mesh.file_stem().unwrap_or_default().to_string_lossy().replace(':', "-"),
            extension.trim_start_matches('.')
        )
    };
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
    let folder = folder_of(path);
    let write = || -> io::Result<()> {
        fs::create_dir_all(folder)?;
        let mut ready = Vec::new();
        for (name, bytes) in &files {
            if folder.join(name).is_dir() {
                return Err(io::Error::other(format!("{name} is a folder")));
            }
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

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into()
}
