//! The options of `halfkey import`.

use std::path::PathBuf;

use anyhow::Context;
use encoding_rs::Encoding;
use uuid::Uuid;

use crate::cli::admin_api::AdminArgs;
use crate::files;
use crate::import::{self, Options};

#[derive(clap::Args)]
pub(crate) struct ImportArgs {
    /// An export of users: CSV, JSON, JSON Lines, LDIF or htpasswd; `-` reads standard input
    pub(super) file: PathBuf,
    /// The id of the site that gets the accounts
    #[arg(long, value_name = "ID")]
    pub(super) site: Uuid,
    #[command(flatten)]
    pub(super) admin: AdminArgs,
    /// Show how the file is read, check every row, and create nothing
    #[arg(long)]
    pub(super) dry_run: bool,
    /// Print the result as one JSON object
    #[arg(long)]
    pub(super) json: bool,
    /// The encoding of a file that is neither UTF-8 nor UTF-16, such as windows-1252
    #[arg(long, value_name = "NAME", value_parser = import::encoding)]
    encoding: Option<&'static Encoding>,
    /// The column or field with the name that users log in by [default: username, login, user or email]
    #[arg(long, value_name = "NAME")]
    username_column: Option<String>,
    /// The column or field with the hash [default: password_hash, hash, password and the like]
    #[arg(long, value_name = "NAME")]
    hash_column: Option<String>,
    /// A column or field to leave out, even if it looks like a status; may be repeated
    #[arg(long, value_name = "NAME")]
    ignore_column: Vec<String>,
    /// A value of a status column that lets a user in, where every other disables; may be repeated
    #[arg(long, value_name = "NAME=VALUE", value_parser = import::active_value)]
    active: Vec<(String, String)>,
    /// A file with the "Password hash parameters" of a Firebase project
    #[arg(long, value_name = "FILE")]
    firebase_parameters: Option<PathBuf>,
    /// Take every address as verified, if the export does not say which are
    #[arg(long)]
    addresses_verified: bool,
    /// Import a file in which no column holds hashes
    #[arg(long)]
    without_passwords: bool,
}

impl ImportArgs {
    pub(super) fn options(&self) -> anyhow::Result<Options> {
        let firebase = self.firebase_parameters.as_ref().map(|path| {
            let parameters = files::read_text(path).map_err(Into::into).and_then(|text| text.parse());
            parameters.with_context(|| format!("cannot use the --firebase-parameters in {}", path.display()))
        });
        Ok(Options {
            encoding: self.encoding,
            username_column: self.username_column.clone(),
            hash_column: self.hash_column.clone(),
            ignored_columns: self.ignore_column.clone(),
            active: self.active.clone(),
            firebase: firebase.transpose()?,
            addresses_verified: self.addresses_verified,
            without_passwords: self.without_passwords,
        })
    }
}
