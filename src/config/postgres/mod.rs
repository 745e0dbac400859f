//! What a `postgres://` URL and the `PG…` variables ask for. A message names a parameter, and never quotes its value.

#[cfg(any(test, feature = "fuzzing"))]
pub(crate) mod fuzz;
mod parameters;
mod settings;
mod url;

#[cfg(test)]
mod tests;

pub(crate) use settings::{Postgres, SslMode, Target};
