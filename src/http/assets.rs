//! Serves a front end that `build.rs` put in the binary.

use std::collections::HashMap;
use std::path::Path;

use include_dir::{Dir, File};
use poem::http::{Method, StatusCode, header};
use poem::{Endpoint, Request, Response, Route, RouteMethod, get};
use sha2::{Digest, Sha256};

use super::unknown_path::{self, ChooseWords};

pub(super) struct FrontEnd {
    pub(super) files: &'static Dir<'static>,
    /// The content security policy. Every file carries it, because a worker obeys its own script's.
    pub(super) policy: &'static str,
    /// The paths at which each HTML file is served, as `(path, file)`. It has no other.
    pub(super) pages: &'static [(&'static str, &'static str)],
    /// What a browser is told at a path that the listener does not have.
    pub(super) unknown_path: ChooseWords,
}

impl FrontEnd {
    /// Answers `GET` and `HEAD` for its files' exact paths, and leaves all else to `rest`. They are not
    /// routes of `rest`, where an API nested at `/` would hide a page at `/`.
    pub(super) fn in_front_of(&self, rest: Route) -> Route {
        let (mut assets, mut folders) = (HashMap::new(), vec![self.files]);
        while let Some(folder) = folders.pop() {
            folders.extend(folder.dirs());
            for file in folder.files() {
                assets.extend(self.paths(file.path()).into_iter().map(|path| (path, get(self.asset(file)))));
            }
        }
        Route::new().nest_no_strip("/", Served { assets, rest, unknown_path: self.unknown_path })
    }

    fn paths(&self, file: &Path) -> Vec<String> {
        match extension(file) {
            "gz" => Vec::new(),
            "html" => self.pages.iter().filter(|page| file == Path::new(page.1)).map(|page| page.0.into()).collect(),
            _ => vec![format!("/{}", file.display())],
        }
    }

    fn asset(&self, file: &'static File<'static>) -> Asset {
        let path = file.path();
        // The policy is in the tag, so that a cached page cannot outlive a change to it.
        let digest = Sha256::new().chain_update(self.policy).chain_update(file.contents()).finalize();
        Asset {
            plain: file.contents(),
            gzip: self.files.get_file(format!("{}.gz", path.display())).map(File::contents),
            kind: media_type(extension(path)),
            // Vite names what it puts in assets/ after the content.
            caching: if path.starts_with("assets") { "public, max-age=31536000, immutable" } else { "no-cache" },
            tag: format!("W/\"{:.32}\"", hex::encode(digest)),
            policy: self.policy,
        }
    }
}

struct Served {
    assets: HashMap<String, RouteMethod>,
    rest: Route,
    unknown_path: ChooseWords,
}

impl Endpoint for Served {
    type Output = Response;

    async fn call(&self, request: Request) -> poem::Result<Response> {
        match self.assets.get(request.uri().path()) {
            Some(asset) if matches!(*request.method(), Method::GET | Method::HEAD) => asset.call(request).await,
            _ => unknown_path::route_or_page(&self.rest, request, self.unknown_path).await,
        }
    }
}

struct Asset {
    plain: &'static [u8],
    gzip: Option<&'static [u8]>,
    kind: &'static str,
    caching: &'static str,
    tag: String,
    policy: &'static str,
}

impl Endpoint for Asset {
    type Output = Response;

    async fn call(&self, request: Request) -> poem::Result<Response> {
        let listed = |name| request.header(name).unwrap_or_default().split(',').map(str::trim);
        let reply = Response::builder()
            .header(header::CACHE_CONTROL, self.caching)
            .header(header::CONTENT_SECURITY_POLICY, self.policy)
            .header(header::ETAG, self.tag.as_str())
            .header(header::VARY, "Accept-Encoding");
        if listed(header::IF_NONE_MATCH).any(|tag| tag == self.tag) {
            return Ok(reply.status(StatusCode::NOT_MODIFIED).finish());
        }
        let reply = reply.content_type(self.kind);
        Ok(match self.gzip.filter(|_| listed(header::ACCEPT_ENCODING).any(allows_gzip)) {
            Some(gzip) => reply.header(header::CONTENT_ENCODING, "gzip").body(gzip),
            None => reply.body(self.plain),
        })
    }
}

/// One item of `Accept-Encoding`, in which a weight of zero is a refusal.
fn allows_gzip(item: &str) -> bool {
    let (coding, weight) = item.split_once(';').unwrap_or((item, "q=1"));
    let weight = weight.split_once('=').and_then(|(_, number)| number.trim().parse::<f32>().ok());
    coding.trim().eq_ignore_ascii_case("gzip") && weight.is_some_and(|weight| weight > 0.0)
}

fn extension(path: &Path) -> &str {
    path.extension().and_then(|extension| extension.to_str()).unwrap_or_default()
}

fn media_type(extension: &str) -> &'static str {
    match extension {
        "html" => "text/html; charset=utf-8",
        "js" | "mjs" => "text/javascript; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "txt" => "text/plain; charset=utf-8",
        "json" => "application/json",
        "wasm" => "application/wasm",
        "svg" => "image/svg+xml",
        "png" => "image/png",
        "ico" => "image/x-icon",
        "woff2" => "font/woff2",
        _ => "application/octet-stream",
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn gzip_is_sent_only_to_those_who_take_it() {
        for (item, allowed) in [("gzip", true), ("GZip; q=0.5", true), ("gzip;q=0", false), ("br", false), ("", false)]
        {
            assert_eq!(super::allows_gzip(item), allowed, "{item}");
        }
    }
}
