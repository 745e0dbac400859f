//! Mail. It is written to the outbox in the transaction that causes it, and a courier takes it to the server later,
//! so a server that is down delays mail and nothing else.

mod carrier;
mod limits;
mod outbox;
mod reports;

pub(crate) use carrier::MailCarrier;
pub(crate) use limits::Mail;
pub(crate) use outbox::Outbox;
pub(crate) use reports::{MailReports, MailView, ServerState};
