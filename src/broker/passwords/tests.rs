//! The built-in image's answer never leaves the broker, so only a test in here can give it.

use secrecy::{ExposeSecret, SecretString};
use uuid::Uuid;

use super::{ImportRun, NewPassword, OnOutage, PasswordLogin};
use crate::broker::scratch::{Scratch, refusal};
use crate::broker::{Check, Code, Extra, LiveSite, OpenedSession, Result, SiteCaller};
use crate::import::{Outcome, User};
use crate::protocol::challenge;
use crate::protocol::ticket::Ticket;

const PASSWORD: &str = "seven green herons";

/// A site that always asks for a check, and the id of its one account.
async fn shop() -> (Scratch, LiveSite, Uuid) {
    let (scratch, site) = Scratch::with_site(|it| (it.password_login, it.human_check_probability) = (true, 1.0)).await;
    let (server, password) = (scratch.server(site).await, NewPassword::Plain(PASSWORD.parse().unwrap()));
    let account = scratch.passwords.create(&server, &"ada".parse().unwrap(), password).await.unwrap();
    (scratch, server.site().clone(), account)
}

async fn log_in(
    scratch: &Scratch,
    site: &LiveSite,
    password: &str,
    device: Option<SecretString>,
) -> Result<OpenedSession> {
    let (name, password) = ("ada".parse().unwrap(), password.parse().unwrap());
    let login = PasswordLogin { name, password, new_password: None, context: scratch.context(site, device) };
    scratch.passwords.log_in(site, &login).await
}

/// The ticket of a stranger's login, and the text in its image.
async fn draw(scratch: &Scratch, site: &LiveSite, password: &str) -> (String, String) {
    let refusal = log_in(scratch, site, password, None).await.err().unwrap();
    let Some(Extra::HumanCheck { ticket, check: Check::Image { .. } }) = refusal.extra.as_deref() else {
        panic!("no image was drawn: {refusal}");
    };
    let ticket = ticket.expose_secret();
    (
        ticket.to_owned(),
        Ticket::open(ticket, &site.keys.ticket, site.id, scratch.base().clock.now()).unwrap().answer.unwrap(),
    )
}

#[tokio::test]
async fn the_images_text_admits_a_right_pair_once_and_a_wrong_pair_never() {
    let (scratch, site, account) = shop().await;
    let answer = async |ticket: &str, typed: &str| {
        let session = scratch.passwords.answer_check(&site, ticket, typed, None, OnOutage::KeepTicket).await;
        session.map(|session| session.account_id).map_err(|refusal| refusal.code)
    };

    let (ticket, shown) = draw(&scratch, &site, "a wrong password").await;
    assert_eq!(answer(&ticket, &shown).await, Err(Code::LoginFailed));

    let (ticket, shown) = draw(&scratch, &site, PASSWORD).await;
    assert_eq!(answer(&ticket, "000000").await, Err(Code::LoginFailed));
    assert_eq!(answer(&ticket, &shown).await, Err(Code::ChallengeInvalid));

    let (ticket, shown) = draw(&scratch, &site, PASSWORD).await;
    assert_eq!(answer(&ticket, &format!(" {} ", shown.to_lowercase())).await, Ok(account));
    assert_eq!(answer(&ticket, &shown).await, Err(Code::ChallengeInvalid));
}

#[tokio::test]
async fn a_ticket_ends_after_five_minutes_and_with_the_password_as_does_a_devices_trust() {
    let (scratch, site, account) = shop().await;
    let answer = async |(ticket, shown): (String, String)| {
        scratch.passwords.answer_check(&site, &ticket, &shown, None, OnOutage::KeepTicket).await
    };
    let late = draw(&scratch, &site, PASSWORD).await;
    scratch.wait(challenge::LIFETIME);
    assert_eq!(refusal(answer(late).await), Some(Code::ChallengeInvalid));

    let device = answer(draw(&scratch, &site, PASSWORD).await).await.unwrap().device;
    assert_eq!(refusal(log_in(&scratch, &site, PASSWORD, Some(device.clone())).await), None);
    let before_reset = draw(&scratch, &site, PASSWORD).await;
    scratch.passwords.reset(&scratch.server(site.id).await, account, &PASSWORD.parse().unwrap()).await.unwrap();
    assert_eq!(refusal(answer(before_reset).await), Some(Code::LoginFailed));
    assert_eq!(refusal(log_in(&scratch, &site, PASSWORD, Some(device)).await), Some(Code::HumanCheckRequired));
}

#[tokio::test]
async fn an_import_takes_over_no_account_and_its_hash_is_replaced_once_the_user_is_in() {
    let (scratch, id) = Scratch::with_site(|it| (it.password_login, it.human_check_probability) = (true, 1.0)).await;
    let server = scratch.server(id).await;
    let import = async |password| {
        let user = User { username: "ada".into(), password_hash: bcrypt::hash(password, 4).ok(), ..User::default() };
        let row =
            scratch.passwords.import(SiteCaller::Server(&server), &[&user], ImportRun::Real).await.unwrap().remove(0);
        (row.outcome, row.account)
    };
    let (Outcome::Created, Some(account)) = import(PASSWORD).await else { panic!("the name was free") };
    assert_eq!(import("an intruder's password").await, (Outcome::Exists, Some(account)));

    let recipe =
        async || scratch.base().store.accounts(id).get(account).await.unwrap().unwrap().password_recipe.unwrap();
    let (ticket, shown) = draw(&scratch, server.site(), PASSWORD).await;
    assert!(recipe().await.contains("bcrypt"), "{}", recipe().await);
    scratch.passwords.answer_check(server.site(), &ticket, &shown, None, OnOutage::KeepTicket).await.unwrap();
    assert!(recipe().await.contains("argon2id"), "{}", recipe().await);
}
