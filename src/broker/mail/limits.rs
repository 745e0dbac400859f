//! How much mail a mailbox, an account and a tenant may have in 24 hours.

use std::time::Duration;

use crate::broker::base::{Code, Extra, Result};
use crate::mail::Topic;
use crate::store::{Outgoing, Reach, Recent, Resource, Share, Tx};

/// A tenant's mails of one share that may wait at once, as they do while the server is away.
const MOST_WAITING: u64 = 10_000;

#[derive(Clone, Copy, PartialEq)]
enum Per {
    Mailbox,
    Account,
    MailboxAndAccount,
}

/// A stranger needs six accounts to use up a mailbox's codes, which also bound the guesses at them.
/// A thief cannot use up the notices before the first has reached the owner.
fn limits(topic: Topic<'_>, share: Share) -> &'static [(Per, u64)] {
    match topic {
        Topic::Code { .. } | Topic::AddressTaken { .. } => {
            &[(Per::MailboxAndAccount, 5), (Per::Mailbox, 30), (Per::Account, 10)]
        }
        Topic::Invitation { .. } | Topic::MemberInvitation { .. } | Topic::Test => &[(Per::Mailbox, 10)],
        Topic::Recovery { .. } if share == Share::Visitor => &[(Per::Account, 3)],
        Topic::KeyReplaced { .. } => &[(Per::MailboxAndAccount, 5)],
        Topic::AddressChanged { .. } | Topic::Recovered => &[(Per::Account, 10)],
        Topic::Recovery { .. } | Topic::KeyWarning { .. } | Topic::AccountDeleted | Topic::MemberRecovered => &[],
    }
}

/// What a mail of this share counts against. Visitors may use half of a quota, so the site always has the rest.
pub(super) fn parts_of(quota: u32, share: Share) -> impl Iterator<Item = (Resource, u64)> {
    let half = (Resource::Mails(&[Share::Visitor]), u64::from(quota).div_ceil(2));
    [(Resource::QUOTA_MAILS, u64::from(quota))].into_iter().chain((share == Share::Visitor).then_some(half))
}

pub(super) async fn require_room(tx: &Tx, topic: Topic<'_>, mail: &Outgoing) -> Result<()> {
    let (outbox, now) = (tx.outbox(Reach::Tenant(mail.tenant_id)), mail.created_at);
    let throttled = |detail: String| Code::Throttled.because(detail).with(Extra::RetryAfter(Duration::from_hours(1)));
    // These two are counted as one, or the limit would tell which was sent.
    let kinds = match topic {
        Topic::Code { .. } | Topic::AddressTaken { .. } => vec!["code", "address_taken"],
        _ => vec![topic.name()],
    };
    for (per, most) in limits(topic, mail.share) {
        let recipient = (*per != Per::Account).then_some(mail.recipient.as_slice());
        let account = mail.account_id.filter(|_| *per != Per::Mailbox);
        if outbox.recent(Recent { kinds: &kinds, recipient, account }, now).await? >= *most {
            let whose = if *per == Per::Account { "account" } else { "address" };
            return Err(throttled(format!("This {whose} has had {most} such mails in 24 hours. Try again later.")));
        }
    }
    if mail.share == Share::Owed {
        return Ok(());
    }
    let quota = tx.quota(mail.tenant_id);
    let limit = quota.lock(mail.tenant_id).await?.and_then(|quota| quota.limits.mails_per_day);
    for (resource, most) in limit.into_iter().flat_map(|limit| parts_of(limit, mail.share)) {
        if quota.used(resource, now).await? >= most {
            let detail =
                "The tenant's quota of mails in 24 hours is spent. Try again later, or ask an operator for more.";
            return Err(Code::QuotaExceeded.because(detail));
        }
    }
    if outbox.waiting(mail.share).await? >= MOST_WAITING {
        return Err(throttled("Too many mails are waiting for the mail server. Try again later.".to_owned()));
    }
    Ok(())
}
