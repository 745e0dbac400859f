//! Drops connections that hold a socket without getting anywhere.
//!
//! Only what the server writes renews a connection's lease, so trickling bytes buys a peer a
//! bounded time. The price: a handler that is silent for longer than `grace` may lose its client.

use std::io;
use std::pin::Pin;
use std::task::{Context, Poll};
use std::time::Duration;

use tokio::io::{AsyncRead, AsyncWrite, ReadBuf};
use tokio::time::{Instant, Sleep, sleep_until};

use crate::http::problem;

/// For a request's first line and headers together.
pub(in crate::http) const MAX_HEAD_BYTES: usize = 64 * 1024;

/// hyper would gather over 400 KB of a head on every connection before it refused one, so that is done here.
fn refusal_of_a_large_head() -> String {
    let body = problem::body(&problem::head_too_large()).to_string();
    let headers =
        format!("content-type: {}\r\ncontent-length: {}\r\nconnection: close", problem::MEDIA_TYPE, body.len());
    format!("HTTP/1.1 413 Payload Too Large\r\n{headers}\r\n\r\n{body}")
}

#[derive(Clone, Copy)]
pub(super) struct Limits {
    /// For an HTTP/1 request's headers or the HTTP/2 preface. The first runs from the connection's start.
    pub(super) head: Duration,
    /// From the server's last write to the start of the next request.
    pub(super) idle: Duration,
    /// The least that a request begun in time has for its body and its handler.
    pub(super) grace: Duration,
}

impl Limits {
    /// `idle` outlasts the 60 seconds for which proxies commonly keep a connection, so they close
    /// first. `grace` outlasts the three minutes that an HSM is given to make a key.
    pub(super) const DEFAULT: Self =
        Self { head: Duration::from_secs(10), idle: Duration::from_secs(75), grace: Duration::from_secs(200) };
}

#[derive(Clone, Copy)]
enum Phase {
    /// Before the blank line. `line_is_empty` is `None` until the first line has begun.
    Head { line_is_empty: Option<bool>, length: usize },
    /// The head was too large. The rest is read and dropped, or the peer would see a reset and not why.
    Refused { is_told: bool },
    /// An HTTP/1 reply has begun, so what arrives next is a new request.
    Replied,
    /// A body, a handler at work, or HTTP/2. What arrives after `idle_until` buys no more time.
    Open { idle_until: Instant },
}

pub(super) struct Watched<S> {
    stream: S,
    limits: Limits,
    phase: Phase,
    timer: Pin<Box<Sleep>>,
}

impl<S> Watched<S> {
    pub(super) fn new(stream: S, limits: Limits) -> Self {
        let timer = Box::pin(sleep_until(Instant::now() + limits.head));
        Self { stream, limits, phase: Phase::Head { line_is_empty: None, length: 0 }, timer }
    }

    fn enter(&mut self, phase: Phase, deadline: Instant) {
        self.phase = phase;
        self.timer.as_mut().reset(deadline);
    }

    fn sent(&mut self, bytes: &[u8]) {
        let idle_until = Instant::now() + self.limits.idle;
        // After `100 Continue` comes the same request's body.
        let is_reply = bytes.starts_with(b"HTTP/1.") && !bytes.starts_with(b"HTTP/1.1 1");
        let has_replied = is_reply || matches!(self.phase, Phase::Replied);
        self.enter(if has_replied { Phase::Replied } else { Phase::Open { idle_until } }, idle_until);
    }

    fn received(&mut self, bytes: &[u8]) {
        let now = Instant::now();
        match self.phase {
            Phase::Head { mut line_is_empty, mut length } => {
                for byte in bytes {
                    length += 1;
                    if length > MAX_HEAD_BYTES {
                        return self.phase = Phase::Refused { is_told: false };
                    }
                    match (byte, line_is_empty) {
                        (b'\r', _) | (b'\n', None) => {}
                        (b'\n', Some(true)) => {
                            return self.enter(Phase::Open { idle_until: now }, now + self.limits.grace);
                        }
                        _ => line_is_empty = Some(*byte == b'\n'),
                    }
                }
                self.phase = Phase::Head { line_is_empty, length };
            }
            Phase::Replied => {
                self.enter(Phase::Head { line_is_empty: None, length: 0 }, now + self.limits.head);
                self.received(bytes);
            }
            Phase::Open { idle_until } if now < idle_until => {
                self.enter(self.phase, idle_until.max(now + self.limits.grace));
            }
            Phase::Open { .. } | Phase::Refused { .. } => {}
        }
    }

    /// Turns a wait into an error once the deadline has passed, and asks to be woken when it does.
    fn unless_late<T>(&mut self, poll: Poll<io::Result<T>>, cx: &mut Context<'_>) -> Poll<io::Result<T>> {
        if poll.is_pending() && self.timer.as_mut().poll(cx).is_ready() {
            return Poll::Ready(Err(io::ErrorKind::TimedOut.into()));
        }
        poll
    }
}

impl<S: AsyncRead + AsyncWrite + Unpin> AsyncRead for Watched<S> {
    fn poll_read(mut self: Pin<&mut Self>, cx: &mut Context<'_>, buffer: &mut ReadBuf<'_>) -> Poll<io::Result<()>> {
        let before = buffer.filled().len();
        let poll = Pin::new(&mut self.stream).poll_read(cx, buffer);
        if let Some(bytes @ [_, ..]) = buffer.filled().get(before..) {
            self.received(bytes);
            if let Phase::Refused { is_told } = self.phase {
                buffer.set_filled(before);
                if !is_told {
                    self.phase = Phase::Refused { is_told: true };
                    // An idle socket takes a short reply whole. A peer whose socket does not goes untold.
                    let _ = Pin::new(&mut self.stream).poll_write(cx, refusal_of_a_large_head().as_bytes());
                    let _ = Pin::new(&mut self.stream).poll_shutdown(cx);
                }
                cx.waker().wake_by_ref();
                return self.unless_late(Poll::Pending, cx);
            }
        }
        self.unless_late(poll, cx)
    }
}

impl<S: AsyncWrite + Unpin> AsyncWrite for Watched<S> {
    fn poll_write(mut self: Pin<&mut Self>, cx: &mut Context<'_>, bytes: &[u8]) -> Poll<io::Result<usize>> {
        let poll = Pin::new(&mut self.stream).poll_write(cx, bytes);
        if matches!(poll, Poll::Ready(Ok(1..))) {
            self.sent(bytes);
        }
        self.unless_late(poll, cx)
    }

    fn poll_flush(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        let poll = Pin::new(&mut self.stream).poll_flush(cx);
        self.unless_late(poll, cx)
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        let poll = Pin::new(&mut self.stream).poll_shutdown(cx);
        self.unless_late(poll, cx)
    }
}
