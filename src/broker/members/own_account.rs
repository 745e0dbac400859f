//! What a member does for themselves in a console session.

use zeroize::Zeroizing;

use super::{Console, Cookies};
use crate::broker::base::{Actor, Addressee, Author, Error, Result, Rights, session_ended};
use crate::protocol::password::Password;
use crate::protocol::second_factor;
use crate::store::{Json, Member, MemberInvitation, Tx};

async fn lock_self(tx: &Tx, actor: &Actor) -> Result<Member> {
    let member = tx.members(actor.tenant()).lock(actor.id()).await?.ok_or_else(session_ended)?;
    Rights::Session { member: member.id, id: actor.in_person()?.session }.hold(tx).await?;
    Ok(member)
}

impl Console {
    pub(crate) async fn sign_out(&self, actor: &Actor) -> Result<()> {
        let session = actor.in_person()?.session;
        let tx = self.store.begin().await?;
        let member = lock_self(&tx, actor).await?;
        tx.console_sessions(member.id).end(session).await?;
        Author::member(&member, &self.clock).did("member.sign_out").to(member.id).record(&tx).await?;
        Ok(tx.commit().await?)
    }

    /// Ends the member's other sessions, the trust of their other devices, any link to recover them, and
    /// the invitations that they have issued: whoever had the old password may have been a thief.
    pub(crate) async fn change_own_password(&self, actor: &Actor, password: &Password) -> Result<Cookies> {
        let person = actor.in_person()?;
        person.require_fresh()?;
        password.check_new(actor.name().parse().ok().as_ref()).map_err(|rule| Error::invalid("new_password", rule))?;
        let stored = self.hasher.hash_new(&self.own_keys.root, actor.id(), password).await?;
        let tx = self.store.begin().await?;
        let mut member = lock_self(&tx, actor).await?;
        (member.password_recipe, member.password_digest) = stored;
        member.credential += 1;
        tx.save(&member).await?;
        tx.console_sessions(member.id).end_all(Some(person.session)).await?;
        tx.member_invitations(member.tenant_id).end_for(&member.username).await?;
        tx.unscoped::<MemberInvitation>().end_all_by(member.id).await?;
        Author::member(&member, &self.clock).did("member.change_password").to(member.id).record(&tx).await?;
        tx.commit().await?;
        Ok(Cookies { session: None, device: self.device_token(&member, None) })
    }

    pub(crate) async fn own_address(&self, actor: &Actor) -> Result<Option<Addressee>> {
        actor.in_person()?;
        let member = self.store.members(actor.tenant()).get(actor.id()).await?.ok_or_else(session_ended)?;
        Ok(self.outbox.open(member.username.as_bytes(), member.addressee.as_deref()))
    }

    /// The address gets notices and nothing that lets anybody in, so it is not verified.
    pub(crate) async fn change_own_address(&self, actor: &Actor, to: Option<Addressee>) -> Result<()> {
        actor.in_person()?.require_fresh()?;
        let tx = self.store.begin().await?;
        let mut member = lock_self(&tx, actor).await?;
        member.addressee = to.map(|to| self.outbox.seal(member.username.as_bytes(), &to));
        tx.save(&member).await?;
        Author::member(&member, &self.clock).did("member.change_email").to(member.id).record(&tx).await?;
        Ok(tx.commit().await?)
    }

    pub(crate) async fn replace_recovery_codes(&self, actor: &Actor) -> Result<Vec<Zeroizing<String>>> {
        actor.in_person()?.require_fresh()?;
        let (codes, digests) = second_factor::new_recovery_codes(actor.id());
        let tx = self.store.begin().await?;
        let member = Member { recovery_codes: Json(digests), ..lock_self(&tx, actor).await? };
        tx.save(&member).await?;
        Author::member(&member, &self.clock).did("member.replace_recovery_codes").to(member.id).record(&tx).await?;
        tx.commit().await?;
        Ok(codes)
    }
}
