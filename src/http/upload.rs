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

const MAX_DRAINED_BYTES: u64 = 40 << 20;
/// A body has this long for each MiB that it may have.
const TIME_PER_MIB: Duration = Duration::from_secs(6);
const DRAIN_DEADLINE: Duration = Duration::from_secs(10);

#[derive(Clone, Default)]
pub(super) struct Upload(Arc<Mutex<Body>>);

impl Upload {
    /// Takes the body out of a request that uploads a logo or an export of users.
    pub(super) fn set_aside(listener: &str, request: &mut Request) -> Option<Self> {
        let (method, path) = (request.method(), request.uri().path());
        let is_upload = (method == Method::PUT && path.ends_with("/branding/logo"))
            || (method == Method::POST && path.ends_with("/imports"));
        (listener == "admin" && is_upload).then(|| {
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

    /// `cure` is for a file of more than `max_mib`.
    pub(super) async fn read(self, max_mib: u32, cure: &str) -> Result<Vec<u8>> {
        let (most, deadline) = (u64::from(max_mib) << 20, TIME_PER_MIB * max_mib);
        let (mut reader, mut bytes) = (self.take().into_async_read().take(most + 1), Vec::new());
        match tokio::time::timeout(deadline, reader.read_to_end(&mut bytes)).await {
            Ok(Ok(length)) if length as u64 <= most => Ok(bytes),
            Ok(Ok(_)) => {
                *self.0.lock().unwrap_or_else(PoisonError::into_inner) = Body::from_async_read(reader.into_inner());
                Err(Code::TooLarge.because(format!("The file is over {max_mib} MiB. {cure}")))
            }
            Ok(Err(_)) | Err(_) => {
                Err(Error::invalid("body", format!("did not arrive whole within {} seconds", deadline.as_secs())))
            }
        }
    }

    /// Discards what the handler has not read, or the client would see a reset and not why it was refused.
    pub(super) async fn drain(self) {
        let (mut rest, mut nowhere) = (self.take().into_async_read().take(MAX_DRAINED_BYTES), tokio::io::sink());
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
