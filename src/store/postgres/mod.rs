//! Reaching PostgreSQL as its URL asks.

mod pooler;
mod server;
mod tls;
mod tunnel;

pub(super) use server::Server;
