//! The specifications, and Swagger UI over them, served from the binary.

use poem::endpoint::make_sync;
use poem::http::header;
use poem::{Request, Response, Route, get};
use poem_openapi::OpenApiService;
use serde_json::json;

use super::{Api, Services};

const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; \
                      connect-src 'self'; base-uri 'none'; frame-ancestors 'none'";

const PAGE: &str = r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Halfkey API reference</title>
<link rel="stylesheet" href="/docs/swagger.css">
<nav style="font: 16px system-ui, sans-serif; padding: 16px 20px; display: flex; gap: 24px">
  <strong>Halfkey</strong>
  <a href="/docs?api=sites">Site API</a> <a href="/docs?api=admin">Admin API</a> <a href="/docs?api=login">Public routes</a>
</nav>
<main id="reference"></main>
<script src="/docs/swagger.js"></script>
<script src="/docs/start.js"></script>
</html>
"#;

/// Only the admin API is on this origin, so only it can be tried out from the page.
const START: &str = r##"const asked = new URLSearchParams(location.search).get("api");
const api = ["admin", "login"].includes(asked) ? asked : "sites";
fetch(`/openapi/${api}.json`).then((reply) => reply.json()).then((spec) => {
  const options = api === "admin" ? { spec: { ...spec, servers: [{ url: "/" }] } } : { spec, supportedSubmitMethods: [] };
  SwaggerUIBundle({ dom_id: "#reference", deepLinking: true, validatorUrl: null, ...options });
});
"##;

/// Each document is made when it is asked for, because the documents are large and seldom wanted.
pub(super) fn routes() -> Route {
    let mut routes = Route::new();
    for api in Api::ALL {
        let reply = move |request: Request| {
            Response::builder().content_type("application/json").body(spec_of_this_broker(api, request.data()))
        };
        routes = routes.at(format!("/openapi/{}.json", api.name()), get(make_sync(reply)));
    }
    routes = serve(routes, "/docs", "text/html; charset=utf-8", || PAGE.to_owned());
    routes = serve(routes, "/docs/start.js", "text/javascript", || START.to_owned());
    routes = serve(routes, "/docs/swagger.js", "text/javascript; charset=utf-8", || bundled("script"));
    serve(routes, "/docs/swagger.css", "text/css; charset=utf-8", || bundled("style"))
}

/// The specification names the listener's own URL, which the page's examples and generated clients then use.
fn spec_of_this_broker(api: Api, services: Option<&Services>) -> String {
    let mut spec = api.spec();
    if let (Some(servers), Some(Services { config, .. })) = (spec.get_mut("servers"), services) {
        let url = match api {
            Api::Admin => &config.urls.admin,
            Api::Sites => &config.urls.sites,
            Api::Login => &config.urls.login,
        };
        *servers = json!([{ "url": url }]);
    }
    format!("{spec:#}\n")
}

fn serve(routes: Route, path: &str, kind: &'static str, body: impl Fn() -> String + Send + Sync + 'static) -> Route {
    let reply =
        move |_| Response::builder().content_type(kind).header(header::CONTENT_SECURITY_POLICY, POLICY).body(body());
    routes.at(path, get(make_sync(reply)))
}

/// poem-openapi offers Swagger UI only as one page with everything inline, which the policy above
/// forbids. This takes one element's text out of that page.
fn bundled(element: &str) -> String {
    let page = OpenApiService::new((), "", "").swagger_ui_html();
    let inside = page
        .split_once(&format!("<{element} charset=\"UTF-8\">"))
        .and_then(|(_, rest)| rest.split_once(&format!("</{element}>")));
    inside.map(|(text, _)| text.to_owned()).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_bundled_page_still_has_the_script_and_the_style() {
        assert!(super::bundled("script").contains("SwaggerUIBundle"));
        assert!(super::bundled("style").contains(".swagger-ui"));
    }
}
