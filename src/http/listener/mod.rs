//! Sockets and TLS under the three HTTP servers.
//!
//! poem's own TLS listener hides the client's certificate, and its server has no deadline for a
//! request's headers. This one carries the fingerprint to the handler and drops peers that stall.

mod deadline;
mod identity;
mod peer;
mod room;
mod tls;

#[cfg(test)]
mod tests;

use std::io::{self, ErrorKind};
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use anyhow::anyhow;
use poem::http::uri::Scheme;
use poem::listener::Acceptor;
use poem::web::{LocalAddr, RemoteAddr};
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::net::TcpListener;
use tokio::task::JoinSet;
use tokio::time::{Instant, sleep_until, timeout};
use tokio_rustls::TlsAcceptor;

use crate::pki::Fingerprint;
pub(super) use deadline::MAX_HEAD_BYTES;
use deadline::{Limits, Watched};
pub(crate) use identity::ServerIdentity;
pub(crate) use peer::{Peer, client_address};
use room::{Placed, Room};
pub(crate) use tls::Transport;

const HANDSHAKE_DEADLINE: Duration = Duration::from_secs(5);
const FIRST_PAUSE: Duration = Duration::from_millis(10);
const LONGEST_PAUSE: Duration = Duration::from_secs(1);

pub(crate) trait Stream: AsyncRead + AsyncWrite + Send + Unpin {}
impl<T: AsyncRead + AsyncWrite + Send + Unpin> Stream for T {}

type Connection = (Box<dyn Stream>, Peer);

pub(crate) struct Listener {
    socket: TcpListener,
    address: SocketAddr,
    tls: Option<TlsAcceptor>,
    /// Each runs in its own task, so that a stalled one blocks nobody.
    handshakes: JoinSet<Option<Connection>>,
    /// After a failure to accept: when to try again, and how long that pause is.
    pause: Option<(Instant, Duration)>,
    limits: Limits,
    room: Arc<Room>,
}

pub(crate) async fn bind(
    address: SocketAddr,
    transport: Transport,
    max_connections: usize,
) -> anyhow::Result<Listener> {
    let tls = tls::acceptor(transport)?;
    let socket = TcpListener::bind(address).await.map_err(|error| {
        let reason = match error.kind() {
            ErrorKind::AddrInUse => "the port is in use; stop the program that has it, or choose another",
            ErrorKind::AddrNotAvailable => "this machine has no such address; choose one that it has",
            ErrorKind::PermissionDenied => "permission denied; choose a port above 1023",
            _ => &format!("{error}; check the address"),
        };
        anyhow!("cannot listen on {address}: {reason} under [listen]")
    })?;
    let address = socket.local_addr()?;
    Ok(Listener {
        socket,
        address,
        tls,
        handshakes: JoinSet::new(),
        pause: None,
        limits: Limits::DEFAULT,
        room: Room::new(max_connections),
    })
}

impl Listener {
    /// The bound address, with the port that the system chose if 0 was asked for.
    #[cfg(test)]
    pub(crate) fn address(&self) -> SocketAddr {
        self.address
    }

    /// Cancelling this loses at most a connection that is waiting for room.
    async fn next(&mut self) -> Connection {
        loop {
            let accepted = async {
                if let Some((until, _)) = self.pause {
                    sleep_until(until).await;
                }
                self.socket.accept().await
            };
            let accepted = tokio::select! {
                accepted = accepted => accepted,
                Some(finished) = self.handshakes.join_next() => match finished {
                    Ok(Some(connection)) => return connection,
                    _ => continue,
                },
            };
            match accepted {
                Ok((stream, remote)) => {
                    self.pause = None;
                    // This fails only on a socket that is already dead, which the first read reports.
                    let _ = stream.set_nodelay(true);
                    let peer = Peer { address: remote.ip().to_canonical(), certificate: None };
                    let Some(stream) = self.room.admit(stream, peer.address).await else { continue };
                    let Some(tls) = &self.tls else { return (Box::new(stream), peer) };
                    self.handshakes.spawn(handshake(tls.clone(), stream, peer));
                }
                Err(error) if matches!(error.kind(), ErrorKind::ConnectionAborted | ErrorKind::ConnectionReset) => {}
                Err(error) => self.back_off(&error),
            }
        }
    }

    /// With no file descriptor to spare, `accept` fails at once and for ever: trying again without
    /// a pause would take a core from the connections whose end is the cure.
    fn back_off(&mut self, error: &io::Error) {
        let length = self.pause.map_or(FIRST_PAUSE, |(_, last)| (last * 2).min(LONGEST_PAUSE));
        if self.pause.is_none() {
            tracing::warn!(address = %self.address, %error, "cannot accept connections; check the limit on open files");
        }
        self.pause = Some((Instant::now() + length, length));
    }
}

async fn handshake(tls: TlsAcceptor, stream: Placed, peer: Peer) -> Option<Connection> {
    let finished = timeout(HANDSHAKE_DEADLINE, tls.accept(stream)).await.unwrap_or_else(|late| Err(late.into()));
    let stream =
        finished.inspect_err(|error| tracing::debug!(peer = %peer.address, %error, "no TLS handshake")).ok()?;
    let leaf = stream.get_ref().1.peer_certificates().and_then(<[_]>::first);
    let certificate = leaf.map(|der| Fingerprint::of(der));
    Some((Box::new(stream), Peer { certificate, ..peer }))
}

impl Acceptor for Listener {
    type Io = Box<dyn Stream>;

    fn local_addr(&self) -> Vec<LocalAddr> {
        vec![LocalAddr(self.address.into())]
    }

    async fn accept(&mut self) -> io::Result<(Self::Io, LocalAddr, RemoteAddr, Scheme)> {
        let (stream, peer) = self.next().await;
        let scheme = if self.tls.is_some() { Scheme::HTTPS } else { Scheme::HTTP };
        Ok((Box::new(Watched::new(stream, self.limits)), LocalAddr(self.address.into()), peer.remote_addr(), scheme))
    }
}
