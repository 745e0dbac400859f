//! What a caller must show. A handler's argument both checks it and puts it in the specifications.

use poem_openapi::registry::MetaSecurityScheme;

pub(super) type Scheme = (&'static str, MetaSecurityScheme);

const fn http(scheme: &'static str, description: &'static str) -> MetaSecurityScheme {
    MetaSecurityScheme {
        ty: "http",
        description: Some(description),
        name: None,
        key_in: None,
        scheme: Some(scheme),
        bearer_format: None,
        flows: None,
        openid_connect_url: None,
    }
}

const fn header(name: &'static str, description: &'static str) -> MetaSecurityScheme {
    let mut scheme = http("", description);
    (scheme.ty, scheme.name, scheme.key_in, scheme.scheme) = ("apiKey", Some(name), Some("header"), None);
    scheme
}

/// OpenAPI 3.0 has no type for mutual TLS, and the generators that know 3.1 refuse the one that it has.
pub(super) const CERTIFICATE: Scheme =
    ("certificate", http("mutual", "The site's TLS client certificate. No header is sent."));
pub(super) const TOKEN: Scheme = ("token", http("bearer", "An operator's token, or a tenant's."));
pub(super) const CONSOLE: Scheme = (
    "console",
    header(
        "Halfkey-Console",
        "A random value of 16 to 200 characters that the browser keeps. With the session's cookie, it stands for a \
         member.",
    ),
);
pub(super) const ACCOUNT: Scheme =
    ("account", header("Halfkey-Account", "The `account_token` of a login on the broker's own pages."));

/// Makes a type a handler's argument, which its own `recognise` gives to a caller with one of the schemes.
macro_rules! secured {
    ($type:ty: $($scheme:ident)|+) => {
        impl<'a> poem_openapi::ApiExtractor<'a> for $type {
            const TYPES: &'static [poem_openapi::ApiExtractorType] = &[poem_openapi::ApiExtractorType::SecurityScheme];
            type ParamType = ();
            type ParamRawType = ();

            fn register(registry: &mut poem_openapi::registry::Registry) {
                for (name, scheme) in [$($crate::http::security::$scheme),+] {
                    registry.create_security_scheme(name, scheme);
                }
            }

            fn security_schemes() -> Vec<&'static str> {
                vec![$($crate::http::security::$scheme.0),+]
            }

            async fn from_request(
                request: &'a poem::Request,
                body: &mut poem::RequestBody,
                _: poem_openapi::ExtractParamOptions<()>,
            ) -> poem::Result<Self> {
                Self::recognise(request, body).await
            }
        }
    };
}
pub(super) use secured;
