//! How much mail a recipient, an account and a tenant may have in 24 hours.

use std::time::Duration;

use uuid::Uuid;

use crate::broker::base::{Addressee, Code, Extra, Result};
use crate::mail::Topic;
use crate::store::{Outgoing, Reach, Recent, Resource, Share, StoreError, Tx};

/// A tenant's mails of one share that may wait at once, as they do while the server is away.
const MOST_WAITING: u64 = 10_000;

/// A mail that is to be posted.
#[derive(Clone, Copy)]
pub(crate) struct Mail<'a> {
    pub(crate) topic: Topic<'a>,
    pub(crate) to: &'a Addressee,
    pub(crate) account: Option<Uuid>,
    pub(crate) share: Share,
}

#[derive(Clone, Copy, PartialEq)]
enum Per {
    Recipient,
    Account,
    RecipientAndAccount,
}

/// Whose mails are counted together. Anybody can have a code sent anywhere, so those go by the mailbox. Mail to a
/// verified address goes by that address alone, or the owner of one that looks like it could use it up.
pub(super) fn recipient(mail: &Mail<'_>) -> String {
    if mail.share == Share::Owed || matches!(mail.topic, Topic::Recovery { .. }) {
        mail.to.email.as_str().to_owned()
    } else {
        mail.to.email.mailbox()
    }
}

/// A stranger needs six accounts to use up a mailbox's codes, which also bound the guesses at them. A flood brings
/// about 35 recovery links, and so never reaches their limit. A thief's changes can reach no limit of the owner's
/// address before it has had its links.
fn limits(topic: Topic<'_>, share: Share) -> &'static [(Per, u64)] {
    match topic {
        Topic::Code { .. } | Topic::AddressTaken { .. } => {
            &[(Per::RecipientAndAccount, 5), (Per::Recipient, 30), (Per::Account, 10)]
        }
        Topic::Recovery { .. } if share == Share::Visitor => &[(Per::Recipient, 3)],
        Topic::Recovery { .. } => &[(Per::Recipient, 40)],
        Topic::KeyReplaced { .. } => &[(Per::Recipient, 5)],
        _ => &[(Per::Recipient, 10)],
    }
}

/// Whether `quota` leaves room for a mail of this share. Visitors may use half of it, so the site always has the rest.
pub(super) async fn is_within<F>(quota: Option<u32>, share: Share, used: impl Fn(Resource) -> F) -> Result<bool>
where
    F: Future<Output = Result<u64, StoreError>>,
{
    let Some(quota) = quota.map(u64::from) else { return Ok(true) };
    Ok(used(Resource::QUOTA_MAILS).await? < quota
        && (share != Share::Visitor || used(Resource::Mails(&[Share::Visitor])).await? < quota.div_ceil(2)))
}

pub(super) async fn require_room(tx: &Tx, topic: Topic<'_>, mail: &Outgoing) -> Result<()> {
    let (outbox, now) = (tx.outbox(Reach::Tenant(mail.tenant_id)), mail.created_at);
    let throttled = |detail: String, wait| Code::Throttled.because(detail).with(Extra::RetryAfter(wait));
    // These two are counted as one, or the limit would tell which was sent.
    let kinds = match topic {
        Topic::Code { .. } | Topic::AddressTaken { .. } => vec!["code", "address_taken"],
        _ => vec![topic.name()],
    };
    let mut reached = Vec::new();
    for (per, most) in limits(topic, mail.share) {
        let recipient = (*per != Per::Account).then_some(mail.recipient.as_slice());
        let account = mail.account_id.filter(|_| *per != Per::Recipient);
        let until = outbox.full_until(Recent { kinds: &kinds, recipient, account }, *most, now).await?;
        reached.extend(until.map(|until| (until, if *per == Per::Account { "account" } else { "address" }, most)));
    }
    if let Some((until, whose, most)) = reached.into_iter().max() {
        let detail = format!("This {whose} has had {most} such mails in 24 hours. Try again later.");
        return Err(throttled(detail, until.since(now)));
    }
    if mail.share == Share::Owed {
        return Ok(());
    }
    let quota = tx.quota(mail.tenant_id);
    let limit = quota.lock(mail.tenant_id).await?.and_then(|quota| quota.limits.mails_per_day);
    if !is_within(limit, mail.share, |resource| quota.used(resource, now)).await? {
        let detail = "The tenant's quota of mails in 24 hours is spent. Try again later, or ask an operator for more.";
        return Err(Code::QuotaExceeded.because(detail));
    }
    if outbox.waiting(mail.share).await? >= MOST_WAITING {
        let detail = "Too many mails are waiting for the mail server. Try again later.";
        return Err(throttled(detail.to_owned(), Duration::from_hours(1)));
    }
    Ok(())
}
