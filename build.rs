//! Builds each front end into `$OUT_DIR/<name>`, where `http::assets` embeds it.
//!
//! Nothing is written to the source tree. A crate made by `scripts/package` has the results in
//! `prebuilt/`, and then Node is never run. Without the feature `server` there are no pages to build.

use std::fs::{self, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{Error, Result};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

const FRONT_ENDS: [&str; 2] = ["admin-ui", "login-ui"];
/// The package that both front ends import.
const SHARED: &str = "shared-ui";
const BUILDER: &str = "scripts/front-end.mjs";
/// The other files of the npm workspace that the bundles depend on. The browser tests are not among them.
const WORKSPACE: [&str; 5] = [BUILDER, "package.json", "package-lock.json", ".npmrc", "tsconfig.base.json"];
/// What tools leave at the top of a package's folder. No bundle depends on it.
const NOT_SOURCE: [&str; 3] = ["node_modules", "dist", "generated"];
const NODE_NEEDED: &str = "Building Halfkey's web pages needs Node.js 20.19 or newer in the 20 series, or 22.12 or \
    newer, with npm. Install it from https://nodejs.org and build again.";

fn main() -> ExitCode {
    if std::env::var_os("CARGO_FEATURE_SERVER").is_none() {
        // A script that names nothing to watch is run again after any change to the package.
        watch(Path::new("build.rs"));
        return ExitCode::SUCCESS;
    }
    match provide() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn provide() -> Result<()> {
    let out = PathBuf::from(std::env::var_os("OUT_DIR").ok_or_else(|| Error::other("OUT_DIR is not set"))?);
    let prebuilt = Path::new("prebuilt");
    if prebuilt.is_dir() {
        watch(prebuilt);
        return deliver(prebuilt, &out);
    }

    let sources = sources()?;
    let cache = cache(&out)?;
    let lock = File::create(cache.join("lock"))?;
    lock.lock()?;
    let (stamp, bundles, digest) = (cache.join("digest"), cache.join("bundles"), digest(&sources)?);
    if fs::read_to_string(&stamp).ok().as_ref() != Some(&digest) {
        check_node()?;
        // The stamp is blank until the build is whole, so that an interrupted one is never reused.
        fs::write(&stamp, "")?;
        let stage = cache.join("stage");
        replace(&stage, Path::new(""), &sources)?;
        let built = Command::new("node").arg(BUILDER).arg(&stage).arg(&bundles).output()?;
        if !built.status.success() {
            let log = [built.stdout, built.stderr].concat();
            return Err(Error::other(format!("{}\nCould not build the web pages.", String::from_utf8_lossy(&log))));
        }
        fs::remove_dir_all(stage)?;
        fs::write(&stamp, digest)?;
    }
    deliver(&bundles, &out)
}

/// Copies each front end's bundle from its folder in `bundles` to its folder in `out`.
fn deliver(bundles: &Path, out: &Path) -> Result<()> {
    FRONT_ENDS.iter().try_for_each(|name| {
        let bundle = bundles.join(name);
        replace(&out.join(name), &bundle, &files(&bundle)?)
    })
}

/// Clippy and the compiler are given different `OUT_DIR`s. They share the bundles in cargo's `build`
/// folder; under any other layout each keeps its own.
fn cache(out: &Path) -> Result<PathBuf> {
    let shared = out.ancestors().nth(2).filter(|folder| folder.ends_with("build"));
    let cache = shared.unwrap_or(out).join("halfkey-front-ends");
    fs::create_dir_all(&cache)?;
    Ok(cache)
}

/// Lists the files that the bundles are made from, and tells cargo to watch them. Watching a package's
/// folder itself would take in its `node_modules`.
fn sources() -> Result<Vec<PathBuf>> {
    let mut tops = WORKSPACE.map(PathBuf::from).to_vec();
    for package in FRONT_ENDS.into_iter().chain([SHARED]) {
        for entry in fs::read_dir(package)? {
            tops.push(entry?.path());
        }
    }
    let mut found = Vec::new();
    for path in tops.iter().filter(|path| !NOT_SOURCE.iter().any(|name| path.ends_with(name))) {
        watch(path);
        found.extend(files(path)?);
    }
    found.sort();
    Ok(found)
}

fn watch(path: &Path) {
    println!("cargo::rerun-if-changed={}", path.display());
}

fn files(path: &Path) -> Result<Vec<PathBuf>> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let mut found = Vec::new();
    for entry in fs::read_dir(path)? {
        found.extend(files(&entry?.path())?);
    }
    Ok(found)
}

fn digest(sources: &[PathBuf]) -> Result<String> {
    let mut hasher = DefaultHasher::new();
    for path in sources {
        (path, fs::read(path)?).hash(&mut hasher);
    }
    Ok(hasher.finish().to_string())
}

/// Makes `target` hold just `files`, at the places they have under `base`.
fn replace(target: &Path, base: &Path, files: &[PathBuf]) -> Result<()> {
    if target.exists() {
        fs::remove_dir_all(target)?;
    }
    for file in files {
        let copy = target.join(file.strip_prefix(base).map_err(Error::other)?);
        fs::create_dir_all(copy.parent().unwrap_or(target))?;
        fs::write(copy, fs::read(file)?)?;
    }
    Ok(())
}

fn check_node() -> Result<()> {
    let version = |program: &str| {
        let output = Command::new(program).arg("--version").output().ok().filter(|output| output.status.success());
        let text = output.map(|output| String::from_utf8_lossy(&output.stdout).trim().to_owned());
        text.ok_or_else(|| Error::other(format!("`{program}` was not found. {NODE_NEEDED}")))
    };
    let node = version("node")?;
    let mut numbers = node.trim_start_matches('v').split('.').map(|part| part.parse::<u32>().unwrap_or(0));
    match (numbers.next(), numbers.next()) {
        (Some(20), Some(19..)) | (Some(22), Some(12..)) | (Some(23..), _) => version("npm").map(drop),
        _ => Err(Error::other(format!("This is Node.js {node}. {NODE_NEEDED}"))),
    }
}
