//! What must not compile. Each function does the right thing, and with `--cfg misuse` also a wrong one.
//! `tests/misuse.rs` compiles that, and expects exactly the errors that the `Refused:` comments quote.

#![expect(dead_code, reason = "these functions are only ever compiled")]

use std::sync::Arc;

use super::admission::{ConsoleGrounds, GenuineTicket, NoGuess, Proved, ShownInvitation, SignedIn, SpentCode, Turn};
use super::{Access, Broker, Destroy, LiveSite, Read, SiteCaller, SiteServer};
use crate::hsm::AesKey;
use crate::protocol::data_keys::DataKeys;
use crate::protocol::password::Password;
use crate::protocol::second_factor::TypedCode;
use crate::protocol::time::Timestamp;
use crate::store::{Account, ConsoleSession, Member, Session, Site, Store, Tx};

type Owner = Proved<Arc<Account>>;

async fn a_session_needs_a_verdict(broker: &Broker, site: &LiveSite, turn: Turn, proved: Owner, now: Timestamp) {
    #[cfg(misuse)]
    // Refused: E0308 expected `Verdict<_>`, found `Proved<Arc<Model>>`
    drop(broker.admission.settle(site, turn, proved, None, &Default::default(), |_| {}).await);
    drop(broker.admission.settle(site, turn, proved.verdict(now), None, &Default::default(), |_| {}).await);
}

fn a_verdict_cannot_be_edited(verdict: &mut super::admission::Verdict<()>) {
    #[cfg(misuse)]
    // Refused: E0616 field `ruling` of struct
    let () = verdict.ruling = Ok(());
    let _ = verdict.allowed();
}

async fn no_feature_inserts_a_session(tx: &Tx, site: &Site, users: &Session, members: &ConsoleSession) {
    #[cfg(misuse)]
    // Refused: E0277 sessions::Model: Writable
    drop(tx.insert(users).await);
    #[cfg(misuse)]
    // Refused: E0277 console_sessions::Model: Writable
    drop(tx.insert(members).await);
    drop((tx.insert(site).await, users, members));
}

async fn checking_a_guess_takes_a_turn(broker: &Broker, turn: &Turn, root: &AesKey, guess: &Password) {
    #[cfg(misuse)]
    // Refused: E0061 argument #1 of type `&Turn` is missing
    drop(broker.hasher.check(root, None::<Arc<Account>>, guess).await);
    drop(broker.hasher.check(turn, root, None::<Arc<Account>>, guess).await);
}

async fn a_turn_that_the_guard_does_not_count_checks_no_guess(
    broker: &Broker,
    turn: &Turn<NoGuess>,
    root: &AesKey,
    guess: &Password,
) {
    #[cfg(misuse)]
    // Refused: E0308 found `&Turn<NoGuess>`
    drop(broker.hasher.check(turn, root, None::<Arc<Account>>, guess).await);
    drop((broker.hasher.hash_new(root, uuid::Uuid::nil(), guess).await, turn.address()));
}

async fn a_made_up_ticket_proves_nothing(store: &Store, site: &LiveSite, turn: &Turn<NoGuess>, ticket: &GenuineTicket) {
    #[cfg(misuse)]
    // Refused: E0308 expected `&GenuineTicket`, found `&Ticket`
    drop(turn.check_ticket(store, site, ticket.contents(), true).await);
    drop(turn.check_ticket(store, site, ticket, true).await);
}

async fn an_invitation_opens_a_session_only_by_being_spent(tx: &Tx, shown: &ShownInvitation) {
    #[cfg(misuse)]
    // Refused: E0308 expected `SpentInvitation`, found `Model`
    let _ = ConsoleGrounds::Invitation(shown.row().clone());
    let _ = shown.spend(tx).await.map(|spent| spent.map(ConsoleGrounds::Invitation));
}

async fn a_password_alone_signs_no_member_in(
    broker: &Broker,
    (turn, password): (Turn, Proved<Member>),
    (keys, member, code): (&DataKeys, &Member, &TypedCode),
) {
    #[cfg(misuse)]
    // Refused: E0308 expected `ProvedMember`, found `Proved<Model>`
    drop(broker.admission.settle_member(turn, password).await);
    if let Some(both) = turn.check_code(keys, Some(member), Some(password), code) {
        drop(broker.admission.settle_member(turn, both).await);
    }
}

fn a_sign_in_opens_a_session_only_by_spending_its_code(_signed_in: SignedIn, spent: SpentCode) {
    #[cfg(misuse)]
    // Refused: E0308 expected `SpentCode`, found `SignedIn`
    let _ = ConsoleGrounds::SignIn(_signed_in);
    let _ = ConsoleGrounds::SignIn(spent);
}

async fn destroying_takes_more_than_read_access(broker: &Broker, read: &Access<Read>, destroy: &Access<Destroy>) {
    #[cfg(misuse)]
    // Refused: E0308 expected `&Access<Destroy>`, found `&Access<Read>`
    drop(broker.sites.delete(read).await);
    drop((broker.sites.delete(destroy).await, read));
}

async fn a_certificate_deletes_an_account_and_never_a_site(broker: &Broker, server: &SiteServer, account: &Account) {
    #[cfg(misuse)]
    // Refused: E0308 expected `&Access<Destroy>`, found `&SiteServer`
    drop(broker.sites.delete(server).await);
    drop(broker.accounts.delete(SiteCaller::Server(server), account.id).await);
}

async fn no_row_is_fetched_by_its_id_alone(store: &Store, account: &Account) {
    #[cfg(misuse)]
    // Refused: E0599 no method named `get` found for struct `Unscoped
    drop(store.unscoped::<Account>().get(account.id).await);
    drop(store.accounts(account.site_id).get(account.id).await);
}
