//! What the account page calls.

mod logins;
mod own;
mod shapes;

pub(super) use logins::AccountLoginApi;
pub(super) use own::OwnAccountApi;
pub(super) use shapes::{PageAdmitted, PageLogin};
