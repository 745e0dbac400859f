//! TLS to PostgreSQL under our own rules.
//!
//! sqlx adds every public CA to the roots that it is given, and takes neither a verifier nor a stream. Under `require`
//! and `verify-ca`, which check no name, anybody's certificate would pass. So sqlx talks to a socket within this
//! process, and each connection goes on from there over TLS.

use std::io::{self, ErrorKind};
use std::sync::Arc;
use std::time::Duration;

use rustls::pki_types::ServerName;
use tokio::io::{AsyncReadExt, AsyncWriteExt};
use tokio::net::{TcpStream, UnixListener, UnixStream};
use tokio::time::timeout;
use tokio_rustls::TlsConnector;
use tokio_rustls::client::TlsStream;

/// PostgreSQL's `SSLRequest`: its length, and the code 1234.5679.
const ASK_FOR_TLS: [u8; 8] = [0, 0, 0, 8, 4, 210, 22, 47];

pub(super) struct Tunnel {
    pub(super) address: (String, u16),
    pub(super) name: ServerName<'static>,
    pub(super) connector: TlsConnector,
    /// What a message calls the roots.
    pub(super) roots: &'static str,
    pub(super) patience: Duration,
}

impl Tunnel {
    /// Gives the socket's folder. It is in Linux's abstract namespace, so it needs no disk and leaves nothing behind.
    /// It stays open for as long as the process runs, so that no other can take its name.
    pub(super) fn open(self) -> io::Result<String> {
        let folder = format!("\0halfkey-{}", uuid::Uuid::new_v4());
        let (listener, tunnel) = (UnixListener::bind(format!("{folder}/.s.PGSQL.{}", self.address.1))?, Arc::new(self));
        // Any process can reach such a socket, and would be lent our client certificate.
        let is_ours = |client: &UnixStream| {
            client.peer_cred().is_ok_and(|peer| peer.pid().map(i32::cast_unsigned) == Some(std::process::id()))
        };
        tokio::spawn(async move {
            loop {
                match listener.accept().await {
                    Ok((client, _)) if is_ours(&client) => drop(tokio::spawn(Arc::clone(&tunnel).carry(client))),
                    Ok(_) => {}
                    Err(_) => tokio::time::sleep(Duration::from_millis(100)).await,
                }
            }
        });
        Ok(folder)
    }

    async fn carry(self: Arc<Self>, mut client: UnixStream) -> io::Result<u64> {
        let (mut from_client, mut to_client) = client.split();
        // sqlx has given up by then.
        match timeout(self.patience.saturating_mul(2), self.connect()).await? {
            Ok(server) => {
                let (mut from_server, mut to_server) = tokio::io::split(server);
                // Either end's close ends both, because a silent server would never close its own.
                tokio::select! {
                    sent = tokio::io::copy(&mut from_client, &mut to_server) => sent,
                    received = tokio::io::copy(&mut from_server, &mut to_client) => received,
                }
            }
            Err(cause) => {
                to_client.write_all(&self.refusal(&cause)).await?;
                tokio::io::copy(&mut from_client, &mut tokio::io::sink()).await
            }
        }
    }

    async fn connect(&self) -> io::Result<TlsStream<TcpStream>> {
        let mut stream = TcpStream::connect(&self.address).await?;
        stream.set_nodelay(true)?;
        stream.write_all(&ASK_FOR_TLS).await?;
        if stream.read_u8().await? != b'S' {
            return Err(io::Error::other("the server does not offer TLS"));
        }
        self.connector.connect(self.name.clone(), stream).await
    }

    /// An `ErrorResponse`, by which the cause reaches whoever asked. After `cannot_connect_now`, sqlx tries again.
    fn refusal(&self, cause: &io::Error) -> Vec<u8> {
        let code = if cause.kind() == ErrorKind::ConnectionRefused { "57P03" } else { "08001" };
        let message = format!("cannot make a connection that is checked against {}: {cause}", self.roots);
        let fields = format!("SFATAL\0VFATAL\0C{code}\0M{}\0\0", message.replace('\0', ""));
        let length = u32::try_from(fields.len() + 4).unwrap_or(u32::MAX);
        [b"E", &length.to_be_bytes()[..], fields.as_bytes()].concat()
    }
}
