//! Request and reply bodies.

use std::marker::PhantomData;

use poem::http::StatusCode;
use poem::{IntoResponse, Request, RequestBody, Response};
use poem_openapi::payload::Json;
use poem_openapi::registry::{MetaMediaType, MetaRequest, MetaResponses, Registry};
use poem_openapi::types::{ToJSON, Type};
use poem_openapi::{ApiExtractor, ApiExtractorType, ApiResponse, ExtractParamOptions};
use serde::de::{DeserializeOwned, IgnoredAny};
use zeroize::Zeroizing;

use crate::broker::{Code, Error, Result};

/// A JSON object. A handler reads it after its access check, so that the refusals come in that order.
pub(super) struct Body<T, const IS_REQUIRED: bool = true>(Zeroizing<Vec<u8>>, PhantomData<T>);

impl<T: DeserializeOwned, const IS_REQUIRED: bool> Body<T, IS_REQUIRED> {
    /// An error names the field. An empty body is `{}`.
    pub(super) fn read(self) -> Result<T> {
        let text = match self.0.strip_prefix(b"\xef\xbb\xbf").unwrap_or(&self.0).trim_ascii() {
            [] => b"{}",
            text @ [b'{', ..] => text,
            _ => return Err(Error::invalid("body", "must be a JSON object")),
        };
        let not_json = |cause: &serde_json::Error| Error::invalid("body", format!("is not valid JSON: {cause}"));
        let mut parser = serde_json::Deserializer::from_slice(text);
        let value = serde_path_to_error::deserialize(&mut parser).map_err(|error| {
            let (path, cause) = (error.path().to_string(), error.inner());
            let message = cause.to_string();
            let rule = message.rsplit_once(" at line ").map_or(message.as_str(), |(rule, _)| rule);
            match path.as_str() {
                _ if !cause.is_data() => match serde_json::from_slice::<IgnoredAny>(text) {
                    // serde_json calls it a syntax error when a choice of words gets a number, say.
                    Ok(_) if path != "." => Error::invalid(&path, "has the wrong type or an impossible value"),
                    _ => not_json(cause),
                },
                "." => Code::InvalidRequest.because(rule),
                _ => Error::invalid(&path, rule),
            }
        })?;
        parser.end().map(|()| value).map_err(|cause| not_json(&cause))
    }
}

impl<'a, T: Type, const IS_REQUIRED: bool> ApiExtractor<'a> for Body<T, IS_REQUIRED> {
    const TYPES: &'static [ApiExtractorType] = &[ApiExtractorType::RequestObject];
    type ParamType = ();
    type ParamRawType = ();

    fn register(registry: &mut Registry) {
        T::register(registry);
    }

    fn request_meta() -> Option<MetaRequest> {
        let content = vec![MetaMediaType { content_type: "application/json", schema: T::schema_ref() }];
        Some(MetaRequest { description: None, content, required: IS_REQUIRED })
    }

    async fn from_request(_: &'a Request, body: &mut RequestBody, _: ExtractParamOptions<()>) -> poem::Result<Self> {
        Ok(Self(Zeroizing::new(body.take()?.into_vec().await?), PhantomData))
    }
}

/// 201, with JSON.
pub(super) struct Created<T>(pub(super) T);

impl<T: ToJSON> IntoResponse for Created<T> {
    fn into_response(self) -> Response {
        Json(self.0).with_status(StatusCode::CREATED).into_response()
    }
}

impl<T: ToJSON> ApiResponse for Created<T> {
    fn meta() -> MetaResponses {
        let mut meta = Json::<T>::meta();
        meta.responses.iter_mut().for_each(|response| response.status = Some(201));
        meta
    }

    fn register(registry: &mut Registry) {
        T::register(registry);
    }
}

#[derive(ApiResponse)]
pub(super) enum Done {
    /// Done.
    #[oai(status = 204)]
    NoContent,
}

pub(super) fn done((): ()) -> Done {
    Done::NoContent
}

#[derive(ApiResponse)]
pub(super) enum Accepted {
    /// Any mail or call is in the outbox, and will be sent.
    #[oai(status = 202)]
    Posted,
}

pub(super) fn accepted((): ()) -> Accepted {
    Accepted::Posted
}
