//! What surrounds every request: an id, limits on its body and on the load, one shape for errors, and safe headers.

use std::panic::AssertUnwindSafe;
use std::sync::Arc;
use std::time::{Duration, Instant};

use futures_util::FutureExt;
use ipnet::IpNet;
use poem::http::{HeaderValue, header};
use poem::{Body, Endpoint, Request, Response};
use poem_openapi::OperationId;
use tokio::io::AsyncReadExt;
use tracing::Instrument;

use super::listener::{MAX_HEAD_BYTES, client_address};
use super::problem::{self, CodeName};
use super::sites;
use super::traffic::{Lane, Traffic};
use super::uncancellable::Uncancellable;
use super::upload::Upload;
use crate::broker::{Code, Error};
use crate::config::Config;
use crate::fair::Party;
use crate::protocol::{guard, vault};

const MAX_BODY_BYTES: u64 = 64 * 1024;
/// This much of a body that is too large is still read, or the client would see a reset and not why.
const MAX_DRAINED_BYTES: u64 = 4 * 1024 * 1024;
const BODY_DEADLINE: Duration = Duration::from_secs(10);

/// A route that serves a page sets its own.
const DEFAULT_HEADERS: [(header::HeaderName, HeaderValue); 4] = [
    (header::CACHE_CONTROL, HeaderValue::from_static("no-store")),
    (header::CONTENT_SECURITY_POLICY, HeaderValue::from_static("default-src 'none'; frame-ancestors 'none'")),
    (header::REFERRER_POLICY, HeaderValue::from_static("no-referrer")),
    (header::X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff")),
];

const REQUEST_ID: header::HeaderName = header::HeaderName::from_static("x-request-id");

pub(super) struct Envelope<E> {
    routes: Arc<E>,
    listener: &'static str,
    traffic: Arc<Traffic>,
    lane: Lane,
    /// For session and health checks, which must go on while logins wait for a slow HSM.
    checks: Lane,
    trusted_proxies: Vec<IpNet>,
}

impl<E: Endpoint<Output = Response> + 'static> Envelope<E> {
    pub(super) fn new(listener: &'static str, routes: E, traffic: &Arc<Traffic>, config: &Config) -> Self {
        let (max_requests, trusted_proxies) = (config.server.max_requests, config.proxy.trusted.clone());
        let checks = match listener {
            "sites" => "session_checks",
            _ => "health_checks",
        };
        let (lane, checks) = (traffic.lane(listener, max_requests), traffic.lane(checks, max_requests));
        Self { routes: Arc::new(routes), listener, traffic: Arc::clone(traffic), lane, checks, trusted_proxies }
    }

    /// The body comes first, so that a client that is slow to send one holds no place.
    async fn answer(&self, mut request: Request, record: &Record) -> Result<Response, Error> {
        // The listener does not see where a head starts if a client sends it before the last reply.
        let headers = request.headers().iter().map(|(name, value)| name.as_str().len() + value.len());
        if headers.sum::<usize>() > MAX_HEAD_BYTES {
            return Err(problem::head_too_large());
        }
        let body = read_body(&mut request).await?;
        request.set_body(body);
        let lane = match (self.listener, request.uri().path()) {
            ("sites", path) if sites::is_session_check(path) => &self.checks,
            ("admin", "/healthz" | "/readyz" | "/metrics") => &self.checks,
            _ => &self.lane,
        };
        let party = Party::Address(guard::network(client_address(&request, &self.trusted_proxies)));
        let (seat, slot) =
            lane.enter(party).ok_or_else(|| Error::overloaded("The broker has too many requests in flight."))?;
        let (routes, own, id) = (Arc::clone(&self.routes), record.clone(), &record.id);
        let work = async move {
            let _slot = slot;
            let response = routes.call(request).await.unwrap_or_else(problem::respond);
            // Here, so that a guess whose client hangs up is on record too.
            own.close(&response);
            response
        };
        // At this level the id is on every line that the filter lets through.
        let span = tracing::error_span!("request", request_id = %id);
        Uncancellable::new(AssertUnwindSafe(seat.scope(work)).catch_unwind().instrument(span)).await.map_err(|_| {
            tracing::error!(request_id = %id, "a request's handler failed");
            Code::Overloaded.because("The broker could not finish the request. Try again.")
        })
    }
}

/// What the metrics and the log are told of one request. Neither its path nor its query: some hold a
/// code or an account's id.
#[derive(Clone)]
struct Record {
    id: String,
    listener: &'static str,
    traffic: Arc<Traffic>,
    start: Instant,
}

impl Record {
    fn close(&self, response: &Response) {
        let (listener, status, took) = (self.listener, response.status().as_u16(), self.start.elapsed());
        let operation = response.data::<OperationId>().map_or("other", |operation| operation.0);
        let outcome = response.data::<CodeName>().map_or(if status < 400 { "ok" } else { "refused" }, |code| code.0);
        self.traffic.record(listener, operation, outcome, took);
        tracing::debug!(
            target: "halfkey::requests",
            request_id = %self.id, listener, operation, status, outcome, micros = u64::try_from(took.as_micros()).ok(),
            "answered"
        );
    }
}

impl<E: Endpoint<Output = Response> + 'static> Endpoint for Envelope<E> {
    type Output = Response;

    async fn call(&self, mut request: Request) -> poem::Result<Response> {
        let (listener, traffic) = (self.listener, Arc::clone(&self.traffic));
        let record = Record { id: traffic.new_request_id(), listener, traffic, start: Instant::now() };
        let upload = Upload::set_aside(listener, &mut request);
        let mut response = self.answer(request, &record).await.unwrap_or_else(|error| {
            let response = problem::render(&error);
            record.close(&response);
            response
        });
        if let Some(upload) = upload {
            Box::pin(upload.drain()).await;
        }
        let headers = response.headers_mut();
        headers.reserve(DEFAULT_HEADERS.len() + 1);
        for (name, value) in DEFAULT_HEADERS {
            headers.entry(name).or_insert(value);
        }
        if let Ok(id) = HeaderValue::try_from(record.id) {
            headers.insert(REQUEST_ID, id);
        }
        Ok(response)
    }
}

async fn read_body(request: &mut Request) -> Result<Body, Error> {
    let carries_keyring = matches!(request.uri().path(), "/v1/vault/creations" | "/v1/vault/writes");
    let limit = if carries_keyring { vault::MAX_MESSAGE_BYTES as u64 } else { MAX_BODY_BYTES };
    let too_large =
        || Code::TooLarge.because(format!("The body is over {} KiB. Send less in one request.", limit >> 10));
    let declared = request.header(header::CONTENT_LENGTH).and_then(|length| length.parse::<u64>().ok());
    let mut reader = request.take_body().into_async_read();
    let mut bytes = Vec::with_capacity(declared.map_or(0, |length| length.min(4096) as usize + 32));
    if declared.is_none_or(|length| length <= limit) {
        match tokio::time::timeout(BODY_DEADLINE, (&mut reader).take(limit + 1).read_to_end(&mut bytes)).await {
            Ok(Ok(length)) if length as u64 <= limit => return Ok(Body::from_vec(bytes)),
            Ok(Ok(_)) => {}
            Ok(Err(_)) | Err(_) => return Err(Error::invalid("body", "did not arrive whole within 10 seconds")),
        }
    }
    let (mut rest, mut nowhere) = (reader.take(MAX_DRAINED_BYTES), tokio::io::sink());
    drop(tokio::time::timeout(Duration::from_secs(1), tokio::io::copy(&mut rest, &mut nowhere)).await);
    Err(too_large())
}
