//! The JSON that more than one listener takes or gives.

pub(super) mod account;
pub(super) mod address;
pub(super) mod audit;
pub(super) mod certificate;
pub(super) mod descriptor;
pub(super) mod import;
pub(super) mod list;
pub(super) mod login;
pub(super) mod mail;
pub(super) mod password;
