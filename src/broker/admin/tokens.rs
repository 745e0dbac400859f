//! Tokens of the admin API. In each call, `tenant` is `None` for the operators' tokens.

use serde_json::json;
use uuid::Uuid;
use zeroize::Zeroizing;

use super::lock_tenant;
use crate::broker::audit::Author;
use crate::broker::quotas::require_cap;
use crate::broker::{Actor, Broker, Code, Error, Need, Result, bearer};
use crate::clock;
use crate::protocol::name::Name;
use crate::protocol::time::Timestamp;
use crate::store::{Capped, Page, Paging, Token, Tx};

pub(in crate::broker) fn new_token(
    tenant_id: Option<Uuid>,
    name: String,
    now: Timestamp,
) -> (Token, Zeroizing<String>) {
    let (secret, digest) = bearer::mint(if tenant_id.is_some() { "hkt" } else { "hko" });
    (Token { id: Uuid::now_v7(), tenant_id, name, digest, created_at: now }, secret)
}

async fn add_token(tx: Tx, by: &Author, tenant: Option<Uuid>, name: Name) -> Result<(Token, Zeroizing<String>)> {
    let (token, secret) = new_token(tenant, name.into(), clock::now());
    if let Some(tenant) = tenant {
        lock_tenant(&tx, tenant).await?;
        require_cap(&tx, Capped::Tokens(tenant)).await?;
    }
    tx.insert(&token).await?;
    tx.record(by.did("token.create").to(token.id).with(json!({ "name": token.name }))).await?;
    tx.commit().await?;
    Ok((token, secret))
}

impl Broker {
    /// For whoever has the config, and so everything already.
    pub(crate) async fn recover_operator_token(&self, name: Name) -> Result<Zeroizing<String>> {
        Ok(add_token(self.store.begin().await?, &Author::system("recover"), None, name).await?.1)
    }

    pub(crate) async fn create_token(
        &self,
        actor: &Actor,
        tenant: Option<Uuid>,
        name: Name,
    ) -> Result<(Token, Zeroizing<String>)> {
        let by = self.keeper(actor, tenant, Need::Own).await?;
        add_token(self.store.begin().await?, &by, tenant, name).await
    }

    pub(crate) async fn tokens(&self, actor: &Actor, tenant: Option<Uuid>, paging: Paging) -> Result<Page<Token>> {
        self.keeper(actor, tenant, Need::Read).await?;
        Ok(self.store.tokens(tenant, paging).await?)
    }

    pub(crate) async fn revoke_token(&self, actor: &Actor, tenant: Option<Uuid>, id: Uuid) -> Result<()> {
        let by = self.keeper(actor, tenant, Need::Own).await?;
        let tx = self.store.begin().await?;
        let tokens = tx.lock_tokens(tenant).await?;
        let token = tokens.iter().find(|token| token.id == id).ok_or_else(|| Error::not_found("token"))?;
        if tenant.is_none() && tokens.len() == 1 {
            return Err(Code::Conflict.because("This is the last operator token. Create another before revoking it."));
        }
        tx.record(by.did("token.revoke").to(id).with(json!({ "name": token.name }))).await?;
        tx.delete::<Token>(id).await?;
        tx.end_invitations_by(id).await?;
        Ok(tx.commit().await?)
    }
}
