//! A body that is too large to take from just anybody. It stays unread until the handler has checked its sender.

use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use poem::http::Method;
use poem::{Body, Request, RequestBody};
use poem_openapi::payload::{Binary, Payload};
use poem_openapi::registry::{MetaMediaType, MetaRequest};
use poem_openapi::{ApiExtractor, ApiExtractorType, ExtractParamOptions};
use tokio::io::AsyncReadExt;

use crate::broker::{Code, Error, Result};

const MAX_BYTES: u64 = 10 << 20;
const DEADLINE: Duration = Duration::from_secs(60);
const DRAIN_DEADLINE: Duration = Duration::from_secs(10);

#[derive(Clone, Default)]
pub(super) struct Upload(Arc<Mutex<Body>>);

impl Upload {
    /// Takes the body out of a request that uploads a logo.
    pub(super) fn set_aside(listener: &str, request: &mut Request) -> Option<Self> {
        let is_logo = listener == "admin" && request.uri().path().ends_with("/branding/logo");
        (is_logo && request.method() == Method::PUT).then(|| {
            let upload = Self(Arc::new(Mutex::new(request.take_body())));
            request.set_body(Body::empty());
            request.headers_mut().remove(poem::http::header::CONTENT_LENGTH);
            request.set_data(upload.clone());
            upload
        })
    }

    fn take(&self) -> Body {
        std::mem::take(&mut self.0.lock().unwrap_or_else(PoisonError::into_inner))
    }

    pub(super) async fn read(self) -> Result<Vec<u8>> {
        let (mut reader, mut bytes) = (self.take().into_async_read().take(MAX_BYTES + 1), Vec::new());
        match tokio::time::timeout(DEADLINE, reader.read_to_end(&mut bytes)).await {
            Ok(Ok(length)) if length as u64 <= MAX_BYTES => Ok(bytes),
            Ok(Ok(_)) => {
                *self.0.lock().unwrap_or_else(PoisonError::into_inner) = Body::from_async_read(reader.into_inner());
                Err(Code::TooLarge.because(format!("The file is over {} MiB. Export it smaller.", MAX_BYTES >> 20)))
            }
            Ok(Err(_)) | Err(_) => Err(Error::invalid("body", "did not arrive whole within a minute")),
        }
    }

    /// Discards what the handler has not read, or the client would see a reset and not why it was refused.
    pub(super) async fn drain(self) {
        let (mut rest, mut nowhere) = (self.take().into_async_read().take(2 * MAX_BYTES), tokio::io::sink());
        drop(tokio::time::timeout(DRAIN_DEADLINE, tokio::io::copy(&mut rest, &mut nowhere)).await);
    }
}

impl<'a> ApiExtractor<'a> for Upload {
    const TYPES: &'static [ApiExtractorType] = &[ApiExtractorType::RequestObject];
    type ParamType = ();
    type ParamRawType = ();

    fn request_meta() -> Option<MetaRequest> {
        let (content_type, schema) = (Binary::<Body>::CONTENT_TYPE, Binary::<Body>::schema_ref());
        Some(MetaRequest { description: None, content: vec![MetaMediaType { content_type, schema }], required: true })
    }

    async fn from_request(request: &'a Request, _: &mut RequestBody, _: ExtractParamOptions<()>) -> poem::Result<Self> {
        Ok(request.data::<Self>().cloned().unwrap_or_default())
    }
}
