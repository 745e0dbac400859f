//! Taking up an invitation.

use secrecy::SecretString;
use serde_json::json;
use zeroize::Zeroizing;

use super::{Console, Cookies};
use crate::broker::admission::{ConsoleGrounds, ShownInvitation, totp_context};
use crate::broker::base::{Author, BrowserKey, Code, Error, Result};
use crate::broker::mail::{Mail, Outbox};
use crate::mail::Topic;
use crate::protocol::password::Password;
use crate::protocol::second_factor;
use crate::protocol::second_factor::{Authenticator, SECRET_BYTES, TypedCode};
use crate::store::{Json, Member, MemberInvitation, Reach, Share, Tenant};

pub(crate) struct JoinPreview {
    pub(crate) invitation: MemberInvitation,
    pub(crate) tenant: Option<Tenant>,
    pub(crate) totp_secret: SecretString,
    pub(crate) totp_uri: SecretString,
}

pub(crate) struct Joined {
    pub(crate) member: Member,
    pub(crate) recovery_codes: Vec<Zeroizing<String>>,
    pub(crate) cookies: Cookies,
}

fn refusal() -> Error {
    Code::Forbidden.because("The invitation is unknown, has expired or has been used. Ask for a new one.")
}

impl Console {
    /// Finds the invitation, and derives the TOTP secret that it offers this browser. The secret survives a reload, and
    /// whoever sent the link cannot learn it by opening the link first.
    async fn open_invitation(&self, secret: &str, key: &BrowserKey) -> Result<(ShownInvitation, Zeroizing<Vec<u8>>)> {
        let shown = ShownInvitation::check(&self.store, secret, &self.clock).await?.ok_or_else(refusal)?;
        let fields: [&[u8]; 3] = [b"halfkey/1 totp", shown.row().id.as_bytes(), key.as_bytes()];
        let mut totp_secret = Zeroizing::new(self.own_keys.data.ticket.newest.mac(&fields).to_vec());
        totp_secret.truncate(SECRET_BYTES);
        Ok((shown, totp_secret))
    }

    pub(crate) async fn preview_join(&self, secret: &str, key: &BrowserKey) -> Result<JoinPreview> {
        let (shown, totp_secret) = self.open_invitation(secret, key).await?;
        let invitation = shown.row().clone();
        let app = Authenticator::new(&totp_secret, &invitation.username);
        let totp_uri = app.uri().ok_or_else(|| Error::damaged("an invitation's user name is unusable"))?;
        let tenant = match invitation.tenant_id {
            Some(id) => self.store.tenants(Reach::Tenant(id)).get(id).await?,
            None => None,
        };
        Ok(JoinPreview { invitation, tenant, totp_secret: app.base32().into(), totp_uri: totp_uri.into() })
    }

    /// The code shows that the authenticator is set up. Until all is well the link stays good.
    pub(crate) async fn join(
        &self,
        secret: &str,
        key: &BrowserKey,
        password: &Password,
        code: &TypedCode,
    ) -> Result<Joined> {
        let (shown, totp_secret) = self.open_invitation(secret, key).await?;
        let invitation = shown.row().clone();
        password.check_new(invitation.name.parse().ok().as_ref()).map_err(|rule| Error::invalid("password", rule))?;
        let (id, now) = (shown.member(), self.clock.now());
        let totp_step = Authenticator::new(&totp_secret, &invitation.username).step(code, 0, now).ok_or_else(|| {
            Error::invalid("code", "is not the authenticator's present code; check that its device's clock is right")
        })?;
        let (password_recipe, password_digest) = self.hasher.hash_new(&self.own_keys.root, id, password).await?;
        let (recovery_codes, digests) = second_factor::new_recovery_codes(id);

        let tx = self.store.begin().await?;
        if let Some(tenant) = invitation.tenant_id {
            // A mail names the tenant, whose row is always locked before its members'.
            tx.tenants(Reach::Tenant(tenant)).lock(tenant).await?.ok_or_else(refusal)?;
        }
        let before = tx.members(invitation.tenant_id).lock(id).await?;
        let spent = shown.spend(&tx).await?.ok_or_else(refusal)?;
        let member = Member {
            id,
            tenant_id: invitation.tenant_id,
            name: invitation.name,
            username: invitation.username,
            role: before.as_ref().map_or(invitation.role, |member| member.role),
            password_recipe,
            password_digest,
            totp_secret: self.own_keys.data.sealing.seal(&totp_context(&id), &totp_secret),
            totp_step,
            recovery_codes: Json(digests),
            credential: before.as_ref().map_or(1, |member| member.credential + 1),
            created_at: before.as_ref().map_or(now, |member| member.created_at),
            last_sign_in_at: Some(now),
            addressee: before.as_ref().map_or(invitation.addressee, |member| member.addressee.clone()),
        };
        if before.is_some() {
            // Whoever had the old credentials may have been a thief.
            tx.console_sessions(id).end_all(None).await?;
            tx.unscoped::<MemberInvitation>().end_all_by(id).await?;
            tx.save(&member).await?;
            let to = self.outbox.open(member.username.as_bytes(), member.addressee.as_deref());
            if let Some(to) = &to {
                let mail = Mail { topic: Topic::MemberRecovered, to, account: None, share: Share::Owed };
                Outbox::went(self.outbox.post_for_team(&tx, member.tenant_id, mail).await)?;
            }
        } else {
            tx.insert(&member).await?;
        }
        crate::store::forget_failures(&tx, vec![self.name_counter(&member.username)]).await?;
        let grounds = ConsoleGrounds::Invitation(spent);
        let session = self.admission.open_console_session(&tx, grounds, key, self.session_lifetime).await?;
        let entry = Author::member(&member, &self.clock)
            .did(if before.is_some() { "member.recover" } else { "member.join" })
            .to(id);
        entry.with(json!({ "invitation": invitation.id, "role": member.role.as_str() })).record(&tx).await?;
        tx.commit().await?;
        let cookies = Cookies { session: Some(session), device: self.device_token(&member, None) };
        Ok(Joined { member, recovery_codes, cookies })
    }
}
