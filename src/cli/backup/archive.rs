//! The archive: a tar file that starts with a manifest, which has every other file's digest.

use std::collections::BTreeMap;
use std::fs::{self, File, OpenOptions};
use std::io::{self, BufReader, BufWriter, Read, Write};
use std::os::unix::fs::OpenOptionsExt;
use std::path::{Component, Path, PathBuf};

use anyhow::{Context, ensure};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::files;
use crate::protocol::time::Timestamp;

const MANIFEST: &str = "manifest.json";
const FORMAT: &str = "halfkey-backup";
const VERSION: u64 = 1;

#[derive(Serialize, Deserialize)]
pub(super) struct Manifest {
    format: String,
    version: u64,
    pub(super) made_at: Timestamp,
    /// The names of the variables that overrode settings. Their values are not in the archive.
    pub(super) environment: Vec<String>,
    /// Each file's SHA-256, in hex.
    files: BTreeMap<PathBuf, String>,
}

fn digest(path: &Path) -> io::Result<String> {
    let (mut file, mut hash, mut block) = (File::open(path)?, Sha256::new(), vec![0; 1 << 16]);
    while let length @ 1.. = file.read(&mut block)? {
        hash.update(block.get(..length).unwrap_or_default());
    }
    Ok(hex::encode(hash.finalize()))
}

/// Every file under `folder`, at any depth.
fn files_under(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        found.extend(if path.is_dir() { files_under(&path)? } else { vec![path] });
    }
    Ok(found)
}

/// Writes all that is in `folder` to `output`.
pub(super) fn pack(folder: &Path, made_at: Timestamp, environment: Vec<String>, output: &File) -> anyhow::Result<()> {
    let mut files = BTreeMap::new();
    for path in files_under(folder)? {
        files.insert(path.strip_prefix(folder)?.to_owned(), digest(&path)?);
    }
    let manifest = Manifest { format: FORMAT.to_owned(), version: VERSION, made_at, environment, files };
    fs::write(folder.join(MANIFEST), serde_json::to_vec_pretty(&manifest)?)?;
    let mut archive = tar::Builder::new(BufWriter::new(output));
    for name in [Path::new(MANIFEST)].into_iter().chain(manifest.files.keys().map(PathBuf::as_path)) {
        let (file, mut header) = (File::open(folder.join(name))?, tar::Header::new_gnu());
        header.set_size(file.metadata()?.len());
        header.set_mode(0o600);
        header.set_mtime(made_at.seconds().unsigned_abs());
        archive.append_data(&mut header, name, file)?;
    }
    Ok(archive.into_inner()?.flush()?)
}

/// Writes the archive's files under `folder` and syncs them. It fails unless each is there and unchanged.
pub(super) fn unpack(input: File, folder: &Path) -> anyhow::Result<Manifest> {
    const DAMAGED: &str = "it is damaged or cut short; use another copy of it";
    let mut archive = tar::Archive::new(BufReader::new(input));
    let mut entries = archive.entries()?;
    let first =
        entries.next().and_then(Result::ok).filter(|entry| entry.path().is_ok_and(|path| path == Path::new(MANIFEST)));
    let first = first.context("it is not an archive as `halfkey backup` writes it; if it was compressed, undo that")?;
    let manifest: serde_json::Value = serde_json::from_reader(first).context(DAMAGED)?;
    let version = manifest.get("version").and_then(serde_json::Value::as_u64).context(DAMAGED)?;
    ensure!(version <= VERSION, "it has version {version}, and this Halfkey reads only {VERSION}; upgrade Halfkey");
    let manifest: Manifest = serde_json::from_value(manifest).context(DAMAGED)?;

    let mut expected = manifest.files.clone();
    for entry in entries {
        let mut entry = entry.context(DAMAGED)?;
        let name = entry.path().context(DAMAGED)?.into_owned();
        let stays_inside = name.components().all(|part| matches!(part, Component::Normal(_)));
        let wanted = expected.remove(&name).filter(|_| stays_inside).context(DAMAGED)?;
        let path = folder.join(&name);
        files::create_private_dir(path.parent().unwrap_or(folder))?;
        let mut file = OpenOptions::new().write(true).create_new(true).mode(0o600).open(&path)?;
        io::copy(&mut entry, &mut file).with_context(|| format!("cannot write {}", path.display()))?;
        ensure!(digest(&path)? == wanted, DAMAGED);
    }
    ensure!(expected.is_empty(), DAMAGED);
    rustix::fs::syncfs(File::open(folder)?)?;
    Ok(manifest)
}
