//! The keyring's pages, and the scripts that sites load.

use include_dir::{Dir, include_dir};

use crate::http::assets::FrontEnd;
use crate::http::unknown_path;

static FILES: Dir<'static> = include_dir!("$OUT_DIR/login-ui");

/// Any script on this origin can read the keyring, so the policy names no outside host. The price: a
/// provider's human check must be shown by the site, with `check.js`.
///
/// Argon2id is WebAssembly, and the built-in check's image is a `data:` URL.
pub(super) static PAGES: FrontEnd = FrontEnd {
    files: &FILES,
    policy: "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; img-src 'self' data:; \
             connect-src 'self'; worker-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    pages: &[
        ("/", "index.html"),
        ("/account", "index.html"),
        ("/authorize", "index.html"),
        ("/device", "index.html"),
        ("/enrol", "index.html"),
        ("/logout", "index.html"),
        ("/popup", "index.html"),
        ("/recover", "index.html"),
    ],
    unknown_path: unknown_path::for_users,
};
