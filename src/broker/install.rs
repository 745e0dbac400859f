//! Setting up an empty database and HSM.

use anyhow::ensure;
use zeroize::Zeroizing;

use super::audit::Author;
use super::keys::{self, Keys, NewKey};
use super::{INSTALLATION, admin, labels, members};
use crate::clock;
use crate::hsm::Hsm;
use crate::pki::Authority;
use crate::protocol::Origin;
use crate::protocol::data_keys::Purpose;
use crate::store::{Installation, KeyKind, Store};

/// The first ways in, which are shown once.
pub(crate) struct Installed {
    pub(crate) operator_token: Zeroizing<String>,
    pub(crate) invitation_url: Zeroizing<String>,
}

/// Makes the installation's keys, its CA, and the first operator's token and invitation.
/// `before_commit` is for what must not fail once the database is taken.
pub(crate) async fn install(
    store: &Store,
    hsm: &Hsm,
    console: &Origin,
    before_commit: impl AsyncFnOnce(&Authority) -> anyhow::Result<()>,
) -> anyhow::Result<Installed> {
    let is_taken = store.migration_state().await?.0 > 0 && store.get::<Installation>(1).await?.is_some();
    ensure!(!is_taken, "the database already holds a Halfkey installation; give --database an empty one");
    store.migrate().await?;

    let (now, label_prefix) = (clock::now(), labels::new_prefix());
    let keys = Keys::new(hsm.clone(), label_prefix.clone());
    let made = keys.create_all(&[NewKey::Root, NewKey::Authority], INSTALLATION, now).await?;
    let (row, token) = admin::new_token(None, "first operator token".to_owned(), now);
    let mut invitation_url = Zeroizing::default();
    let staged = async {
        let ca_key = keys::newest_row(&made, KeyKind::Authority)?;
        let name = format!("Halfkey CA {label_prefix}");
        let authority = Authority::create(hsm, keys::label(ca_key)?, &keys::public_key(ca_key)?, &name, now).await?;
        before_commit(&authority).await?;
        let data_keys = keys.new_data_keys(&made, INSTALLATION, &Purpose::ALL, 1, now).await?;
        let tx = store.begin().await?;
        let ca_certificate = authority.certificate;
        tx.insert(&Installation { id: 1, label_prefix, ca_certificate, revision: 0, created_at: now }).await?;
        tx.insert_all(&made).await?;
        tx.insert_all(&data_keys).await?;
        tx.insert(&row).await?;
        tx.record(Author::system("init").did("installation.create")).await?;
        invitation_url = members::first_invitation(&tx, console, &Author::system("init")).await?.url;
        anyhow::Ok(tx)
    };
    keys.commit(staged.await, &made).await?;
    Ok(Installed { operator_token: token, invitation_url })
}
