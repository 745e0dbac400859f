//! Telling an owner what has changed their account's safety, with a link that undoes it.

use secrecy::ExposeSecret;

use super::People;
use crate::broker::base::{Addressee, Author, Event, LiveSite, Profile, Result, bearer};
use crate::broker::mail::Mail;
use crate::mail::Topic;
use crate::protocol::policy::Recovery;
use crate::protocol::time::days;
use crate::store::{Account, Invitation, LinkKind, Share, Tx};

/// Whether a notice has an undo link, where the site has recovery on.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Undo {
    /// A thief with the key or a session could have made the change.
    Offered,
    /// An admin made it, or a mailed link did. The account may be coming back from a thief, whose address it had.
    Withheld,
}

impl People {
    /// Follows a new key or password that no link gave. `account` is locked, and has been revised.
    pub(in crate::broker) async fn tell_of_new_credential(
        &self,
        tx: &Tx,
        site: &LiveSite,
        account: &Account,
    ) -> Result<()> {
        let profile = site.read_profile(tx, account.id, self.clock.now()).await?;
        self.tell(tx, site, account, &profile, Undo::Offered, |undo| Topic::KeyReplaced { undo }).await
    }

    /// Follows the use of a link: the account gets the link's address, and its owner is told.
    pub(in crate::broker) async fn follow_link(
        &self,
        tx: &Tx,
        site: &LiveSite,
        account: &Account,
        link: &Invitation,
        by: &Author,
    ) -> Result<()> {
        let is_by_the_site = link.kind == LinkKind::Invitation && link.invited_by.is_none();
        let undo = if is_by_the_site && link.addressee.is_none() { Undo::Offered } else { Undo::Withheld };
        let before = site.read_profile(tx, account.id, self.clock.now()).await?;
        let mut after = before.clone();
        if let Some(Addressee { email, language }) = self.outbox.addressee_of(link) {
            // If another account has it by now, the account's present address must go all the same.
            after.email_verified = self.is_free(tx, site, &email, Some(account.id)).await?;
            (after.email, after.language) = (Some(email), language.or(before.language));
        }
        let is_moved = (&after.email, after.email_verified) != (&before.email, before.email_verified);
        if is_moved {
            self.leave_address(tx, site, account, (&before, &mut after), undo).await?;
            by.did("account.set_email").to(account.id).record(tx).await?;
        }
        if after != before {
            site.save_profile(tx, account.id, &after).await?;
            self.calls.tell_of_change(tx, site, account.id, &after.changes_since(&before)).await?;
        }
        match link.kind {
            LinkKind::Invitation if is_moved => Ok(()),
            LinkKind::Invitation => {
                self.tell(tx, site, account, &after, undo, |undo| Topic::KeyReplaced { undo }).await
            }
            LinkKind::Recovery | LinkKind::Undo => {
                self.calls.tell_of(tx, site, Event::Recovered, &[account.id]).await?;
                self.tell(tx, site, account, &after, undo, |_| Topic::Recovered).await
            }
        }
    }

    /// Ends what belonged to the address that the account had `before`, and tells that address.
    ///
    /// Going back to an address that holds an undo link undoes the changes since, as the link would. Otherwise an
    /// owner who repaired a theft by hand would give the thief a link that outlasts their own.
    pub(super) async fn leave_address(
        &self,
        tx: &Tx,
        site: &LiveSite,
        account: &Account,
        (before, after): (&Profile, &mut Profile),
        mut undo: Undo,
    ) -> Result<()> {
        (after.pending, after.warned) = (None, None);
        let links = tx.invitations(site.id).undo_links(account.id, self.clock.now()).await?;
        let new = after.addressee().map(|to| to.email);
        let is_to_new = |link: &Invitation| new.is_some() && self.outbox.addressee_of(link).map(|to| to.email) == new;
        for link in links.iter().skip_while(|link| !is_to_new(link)) {
            undo = Undo::Withheld;
            if !is_to_new(link) {
                tx.delete(link).await?;
            }
        }
        self.tell(tx, site, account, before, undo, |undo| Topic::AddressChanged { undo }).await
    }

    /// Mails the profile's verified address, if it has one.
    async fn tell(
        &self,
        tx: &Tx,
        site: &LiveSite,
        account: &Account,
        profile: &Profile,
        undo: Undo,
        topic: fn(Option<&str>) -> Topic<'_>,
    ) -> Result<()> {
        let Some(to) = profile.addressee() else { return Ok(()) };
        let (secret, digest) = bearer::mint("hki");
        let url = bearer::enrol_link(&self.login_origin, site.id, to.language, &secret);
        let has_link = undo == Undo::Offered && self.recovery(site) == Recovery::Email;
        let topic = topic(has_link.then(|| url.expose_secret()));
        let mail = Mail { topic, to: &to, account: Some(account.id), share: Share::Owed };
        if self.outbox.try_post(tx, site, mail).await? && has_link {
            let link = Invitation::new(LinkKind::Undo, site.id, Some(account.id), digest, self.clock.now() + days(7));
            let addressee = Some(self.outbox.seal(link.id.as_bytes(), &to));
            tx.insert(&Invitation { addressee, account_revision: Some(account.revision), ..link }).await?;
        }
        Ok(())
    }
}
