//! Tokens of the admin API.

use secrecy::SecretString;
use serde_json::json;
use uuid::Uuid;

use crate::broker::base::{
    Access, Author, Base, Cap, Clock, Code, Error, Own, Read, Result, Team, bearer, lock_tenant,
};
use crate::protocol::name::Name;
use crate::protocol::time::Timestamp;
use crate::store::{MemberInvitation, Page, Paging, Store, Token};

const CAP: Cap = Cap { most: 1000, refusal: "A tenant can have 1,000 tokens. Revoke one first." };

pub(crate) fn new_token(tenant_id: Option<Uuid>, name: String, now: Timestamp) -> (Token, SecretString) {
    let (secret, digest) = bearer::mint(if tenant_id.is_some() { "hkt" } else { "hko" });
    (Token { id: Uuid::now_v7(), tenant_id, name, digest, created_at: now }, secret)
}

pub(crate) struct Tokens {
    store: Store,
    clock: Clock,
}

impl Tokens {
    pub(in crate::broker) fn new(base: &Base) -> Self {
        Self { store: base.store.clone(), clock: base.clock.clone() }
    }

    async fn add(&self, by: &Author, tenant: Option<Uuid>, name: Name) -> Result<(Token, SecretString)> {
        let (token, secret) = new_token(tenant, name.into(), self.clock.now());
        let tx = self.store.begin().await?;
        if let Some(id) = tenant {
            lock_tenant(&tx, id).await?;
            CAP.require_room(tx.tokens(tenant).count().await?)?;
        }
        tx.insert(&token).await?;
        by.did("token.create").to(token.id).with(json!({ "name": token.name })).record(&tx).await?;
        tx.commit().await?;
        Ok((token, secret))
    }

    /// This takes no access, because whoever can run `halfkey recover` has the config, and so everything already.
    pub(crate) async fn recover_operator_token(&self, name: Name) -> Result<SecretString> {
        Ok(self.add(&Author::new("recover", &self.clock), None, name).await?.1)
    }

    pub(crate) async fn create(&self, access: &Access<Own, Team>, name: Name) -> Result<(Token, SecretString)> {
        let (tenant, by) = (access.tenant(), access.by());
        self.add(by, tenant, name).await
    }

    pub(crate) async fn list(&self, access: &Access<Read, Team>, paging: Paging) -> Result<Page<Token>> {
        let tenant = access.tenant();
        Ok(self.store.tokens(tenant).page(paging).await?)
    }

    pub(crate) async fn revoke(&self, access: &Access<Own, Team>, id: Uuid) -> Result<()> {
        let (tenant, by) = (access.tenant(), access.by());
        let tx = self.store.begin().await?;
        let tokens = tx.tokens(tenant).lock_all().await?;
        let token = tokens.iter().find(|token| token.id == id).ok_or_else(|| Error::not_found("token"))?;
        if tenant.is_none() && tokens.len() == 1 {
            return Err(Code::Conflict.because("This is the last operator token. Create another before revoking it."));
        }
        by.did("token.revoke").to(id).with(json!({ "name": token.name })).record(&tx).await?;
        tx.delete(token).await?;
        tx.unscoped::<MemberInvitation>().end_all_by(id).await?;
        Ok(tx.commit().await?)
    }
}
