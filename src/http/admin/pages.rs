//! The console's files. It keeps its place in the URL's fragment, so it is one page.

use include_dir::{Dir, include_dir};

use crate::http::assets::FrontEnd;
use crate::http::unknown_path;

static FILES: Dir<'static> = include_dir!("$OUT_DIR/admin-ui");

/// A site's logo is previewed from a `data:` URL.
pub(super) static CONSOLE: FrontEnd = FrontEnd {
    files: &FILES,
    policy: "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; \
             font-src 'self'; worker-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    pages: &[("/", "index.html"), ("/join", "index.html")],
    unknown_path: unknown_path::for_admins,
};
