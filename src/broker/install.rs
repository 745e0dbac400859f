//! Reaching the database, and setting up an empty one with its HSM.

use anyhow::{Context, ensure};
use secrecy::SecretString;

use super::base::{Author, Clock, INSTALLATION, Keys, NewKey, keys, labels};
use super::members;
use crate::config::Config;
use crate::hsm::Hsm;
use crate::pki::Authority;
use crate::protocol::Origin;
use crate::protocol::data_keys::Purpose;
use crate::store::{Gate, Installation, KeyKind, Store, VaultTotals};

pub(crate) const NOT_SET_UP: &str =
    "the database holds no Halfkey installation; correct database.url, or run `halfkey init`";

pub(crate) async fn connect(config: &Config) -> anyhow::Result<Store> {
    Ok(connect_with_gate(config).await?.0)
}

pub(super) async fn connect_with_gate(config: &Config) -> anyhow::Result<(Store, Gate)> {
    let (database, cache) = (&config.database, &config.cache);
    let store = Store::connect(&database.url, database.max_connections, cache.accounts, cache.sites).await;
    store.context("cannot open the database")
}

/// The first ways in, which are shown once.
pub(crate) struct Installed {
    pub(crate) operator_token: SecretString,
    pub(crate) invitation_url: SecretString,
}

/// Makes the installation's keys, its CA, and the first operator's token and invitation.
/// `before_commit` is for what must not fail once the database is taken.
pub(crate) async fn install(
    store: &Store,
    hsm: &Hsm,
    console: &Origin,
    clock: &Clock,
    before_commit: impl AsyncFnOnce(&Authority) -> anyhow::Result<()>,
) -> anyhow::Result<Installed> {
    let is_taken = store.migration_state().await?.0 > 0 && store.installation().await?.is_some();
    ensure!(!is_taken, "the database already holds a Halfkey installation; give --database an empty one");
    store.migrate().await?;

    let (now, label_prefix) = (clock.now(), labels::new_prefix());
    let keys = Keys::new(hsm.clone(), label_prefix.clone());
    let made = keys.create_all(&[NewKey::Root, NewKey::Authority], INSTALLATION, now).await?;
    let (row, token) = members::new_token(None, "first operator token".to_owned(), now);
    let mut invitation_url = SecretString::default();
    let staged = async {
        let ca_key = keys::newest_row(&made, KeyKind::Authority)?;
        let name = format!("Halfkey CA {label_prefix}");
        let authority = Authority::create(hsm, keys::label(ca_key)?, &keys::public_key(ca_key)?, &name, now).await?;
        before_commit(&authority).await?;
        let data_keys = keys.new_data_keys(&made, INSTALLATION, &Purpose::ALL, 1, now).await?;
        let tx = store.begin().await?;
        let ca_certificate = authority.certificate;
        tx.insert(&Installation { id: 1, label_prefix, ca_certificate, revision: 0, created_at: now }).await?;
        tx.insert(&VaultTotals::NONE).await?;
        tx.insert_all(&made).await?;
        tx.insert_all(&data_keys).await?;
        tx.insert(&row).await?;
        Author::new("init", clock).did("installation.create").record(&tx).await?;
        invitation_url = members::first_invitation(&tx, console, &Author::new("init", clock), now).await?.url;
        anyhow::Ok(tx)
    };
    keys.commit(staged.await, &made).await?;
    Ok(Installed { operator_token: token, invitation_url })
}
