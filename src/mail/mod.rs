//! Mail: what each one says, and the server that takes it.

mod compose;
mod server;
mod words;

#[cfg(test)]
mod tests;

pub(crate) use compose::{Letter, Sender, Topic, escaped};
pub(crate) use server::{Failure, Fault, Inbox, MailConfig, MailServer, Route, SmtpUrl};
pub(crate) use words::Language;
