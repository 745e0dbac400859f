//! The cap on a listener's connections. A full listener makes room for a new connection by ending the
//! quietest one of the address that has the most, so idle connections keep nobody out.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::io;
use std::net::IpAddr;
use std::pin::Pin;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::task::{Context, Poll};
use std::time::Duration;

use futures_util::task::AtomicWaker;
use tokio::io::{AsyncRead, AsyncWrite, ReadBuf};
use tokio::net::TcpStream;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use crate::protocol::guard;

pub(super) struct Room {
    places: Arc<Semaphore>,
    guests: Mutex<HashMap<u64, Arc<Guest>>>,
    /// Counts connections and writes, which gives each a place in one order.
    events: AtomicU64,
}

struct Guest {
    network: IpAddr,
    last_event: AtomicU64,
    is_ended: AtomicBool,
    waker: AtomicWaker,
}

/// A socket that has a place. It fails once the place is taken from it.
pub(super) struct Placed {
    stream: TcpStream,
    id: u64,
    guest: Arc<Guest>,
    room: Arc<Room>,
    _place: OwnedSemaphorePermit,
}

impl Room {
    pub(super) fn new(places: usize) -> Arc<Self> {
        Arc::new(Self { places: Arc::new(Semaphore::new(places)), guests: Mutex::default(), events: 0.into() })
    }

    fn guests(&self) -> MutexGuard<'_, HashMap<u64, Arc<Guest>>> {
        self.guests.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// `None` if no place came free in time, and then the socket is closed.
    pub(super) async fn admit(self: &Arc<Self>, stream: TcpStream, address: IpAddr) -> Option<Placed> {
        if self.places.available_permits() == 0 {
            self.end_one();
        }
        let place = Arc::clone(&self.places).acquire_owned();
        let place = tokio::time::timeout(Duration::from_millis(250), place).await.ok()?.ok()?;
        let (id, network) = (self.events.fetch_add(1, Ordering::Relaxed), guard::network(address));
        let guest =
            Arc::new(Guest { network, last_event: id.into(), is_ended: false.into(), waker: AtomicWaker::new() });
        self.guests().insert(id, Arc::clone(&guest));
        Some(Placed { stream, id, guest, room: Arc::clone(self), _place: place })
    }

    fn end_one(&self) {
        let (mut guests, mut counts) = (self.guests(), HashMap::<IpAddr, usize>::new());
        guests.values().for_each(|guest| *counts.entry(guest.network).or_default() += 1);
        let rank = |guest: &Guest| (counts.get(&guest.network), Reverse(guest.last_event.load(Ordering::Relaxed)));
        let chosen = guests.iter().max_by_key(|(_, guest)| rank(guest)).map(|(id, _)| *id);
        if let Some(guest) = chosen.and_then(|id| guests.remove(&id)) {
            guest.is_ended.store(true, Ordering::Release);
            guest.waker.wake();
        }
    }
}

impl Placed {
    fn stream(&mut self, context: &Context<'_>) -> io::Result<Pin<&mut TcpStream>> {
        self.guest.waker.register(context.waker());
        if self.guest.is_ended.load(Ordering::Acquire) {
            return Err(io::ErrorKind::ConnectionAborted.into());
        }
        Ok(Pin::new(&mut self.stream))
    }
}

impl Drop for Placed {
    fn drop(&mut self) {
        self.room.guests().remove(&self.id);
    }
}

impl AsyncRead for Placed {
    fn poll_read(mut self: Pin<&mut Self>, cx: &mut Context<'_>, buffer: &mut ReadBuf<'_>) -> Poll<io::Result<()>> {
        self.stream(cx)?.poll_read(cx, buffer)
    }
}

impl AsyncWrite for Placed {
    fn poll_write(self: Pin<&mut Self>, cx: &mut Context<'_>, bytes: &[u8]) -> Poll<io::Result<usize>> {
        self.poll_write_vectored(cx, &[io::IoSlice::new(bytes)])
    }

    fn poll_write_vectored(
        mut self: Pin<&mut Self>,
        cx: &mut Context<'_>,
        parts: &[io::IoSlice<'_>],
    ) -> Poll<io::Result<usize>> {
        self.guest.last_event.store(self.room.events.fetch_add(1, Ordering::Relaxed), Ordering::Relaxed);
        self.stream(cx)?.poll_write_vectored(cx, parts)
    }

    fn poll_flush(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        self.stream(cx)?.poll_flush(cx)
    }

    fn poll_shutdown(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<io::Result<()>> {
        self.stream(cx)?.poll_shutdown(cx)
    }
}
