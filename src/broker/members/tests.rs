use std::time::Duration;

use secrecy::ExposeSecret;
use zeroize::Zeroizing;

use super::SignIn;
use crate::broker::scratch::{ADDRESS, Scratch, TICK, refusal};
use crate::broker::{Actor, BrowserKey, Code, Cookies, Destroy, LoginContext, Read, Result};
use crate::protocol::second_factor::TypedCode;
use crate::protocol::time::days;

const PASSWORD: &str = "seven green herons";

fn browser() -> BrowserKey {
    BrowserKey::new("the key of one browser").unwrap()
}

/// The secret of a link for a new operator.
async fn invite(scratch: &Scratch, name: &str) -> String {
    let link = scratch.member_invitations.recover_operator(name.parse().unwrap()).await.unwrap();
    link.url.expose_secret().rsplit('=').next().unwrap().to_owned()
}

async fn join(scratch: &Scratch, secret: &str) -> Result<(Cookies, Vec<Zeroizing<String>>)> {
    let uri = scratch.console.preview_join(secret, &browser()).await?.totp_uri;
    let code = totp_rs::Totp::from_url(uri.expose_secret())
        .unwrap()
        .generate(scratch.base().clock.now().seconds().unsigned_abs());
    let joined = scratch
        .console
        .join(secret, &browser(), &PASSWORD.parse().unwrap(), &TypedCode::new(&code.to_string()))
        .await?;
    Ok((joined.cookies, joined.recovery_codes))
}

async fn actor(scratch: &Scratch, cookies: &Cookies) -> Result<Actor> {
    scratch.callers.by_session(cookies.session.as_ref().unwrap().expose_secret(), &browser()).await
}

fn given(scratch: &Scratch, password: &str, code: &str) -> SignIn {
    let challenge = scratch.console.issue_challenge().0;
    let context = LoginContext { address: Some(ADDRESS), ..LoginContext::new(challenge) };
    SignIn { password: password.parse().unwrap(), code: TypedCode::new(code), context }
}

#[tokio::test]
async fn an_invitation_is_good_once_and_for_seven_days() {
    let scratch = Scratch::new().await;
    let (prompt, late) = (invite(&scratch, "prompt").await, invite(&scratch, "late").await);
    scratch.wait(days(7) - TICK);
    assert_eq!(
        [refusal(join(&scratch, &prompt).await), refusal(join(&scratch, &prompt).await)],
        [None, Some(Code::Forbidden)]
    );
    scratch.wait(TICK);
    assert_eq!(refusal(join(&scratch, &late).await), Some(Code::Forbidden));
}

#[tokio::test]
async fn a_session_ends_when_it_is_idle_and_at_the_latest_after_its_hours() {
    let scratch = Scratch::configured(|config| config.console.session_hours = 1).await;
    let (busy, _) = join(&scratch, &invite(&scratch, "busy").await).await.unwrap();
    let (idle, _) = join(&scratch, &invite(&scratch, "idle").await).await.unwrap();
    scratch.wait(Duration::from_mins(30) - TICK);
    assert_eq!(refusal(actor(&scratch, &busy).await), None);
    scratch.wait(TICK);
    assert_eq!(refusal(actor(&scratch, &idle).await), Some(Code::Unauthenticated));
    for (wait, expected) in
        [(Duration::from_mins(15), None), (Duration::from_mins(15) - TICK, None), (TICK, Some(Code::Unauthenticated))]
    {
        scratch.wait(wait);
        assert_eq!(refusal(actor(&scratch, &busy).await), expected);
    }
}

#[tokio::test]
async fn destroying_needs_a_password_and_an_unused_code_from_the_last_five_minutes() {
    let scratch = Scratch::new().await;
    let (cookies, codes) = join(&scratch, &invite(&scratch, "ada").await).await.unwrap();
    let destroy = async || refusal(actor(&scratch, &cookies).await.unwrap().as_operator::<Destroy>());
    scratch.wait(Duration::from_mins(5) - TICK);
    assert_eq!(destroy().await, None);
    scratch.wait(TICK);
    assert_eq!(destroy().await, Some(Code::ReauthenticationRequired));

    let ada = actor(&scratch, &cookies).await.unwrap();
    assert_eq!(refusal(ada.as_operator::<Read>()), None);
    let afresh =
        async |password, code| refusal(scratch.console.sign_in_afresh(&ada, &given(&scratch, password, code)).await);
    assert_eq!(
        [afresh("a wrong password", &codes[0]).await, afresh(PASSWORD, "no code").await],
        [Some(Code::LoginFailed); 2]
    );
    assert_eq!(destroy().await, Some(Code::ReauthenticationRequired));
    assert_eq!([afresh(PASSWORD, &codes[0]).await, afresh(PASSWORD, &codes[0]).await], [None, Some(Code::LoginFailed)]);
    assert_eq!(destroy().await, None);
}

#[tokio::test]
async fn a_sign_in_takes_the_password_and_a_code_and_a_new_password_ends_the_other_sessions() {
    let scratch = Scratch::new().await;
    let (first, codes) = join(&scratch, &invite(&scratch, "ada").await).await.unwrap();
    let sign_in = async |password, code| {
        let signed_in =
            scratch.console.sign_in(&"ada".parse().unwrap(), &browser(), &given(&scratch, password, code)).await;
        signed_in.map(|(_, cookies)| cookies)
    };
    assert_eq!(refusal(sign_in(PASSWORD, "no code").await), Some(Code::LoginFailed));
    let second = sign_in(PASSWORD, &codes[0]).await.unwrap();
    assert_eq!(refusal(sign_in(PASSWORD, &codes[0]).await), Some(Code::LoginFailed));

    let (ada, new) = (actor(&scratch, &second).await.unwrap(), "nine grey wagtails");
    scratch.console.change_own_password(&ada, &new.parse().unwrap()).await.unwrap();
    assert_eq!(refusal(actor(&scratch, &first).await), Some(Code::Unauthenticated));
    assert_eq!(refusal(actor(&scratch, &second).await), None);
    assert_eq!(refusal(sign_in(PASSWORD, &codes[1]).await), Some(Code::LoginFailed));
    assert_eq!(refusal(sign_in(new, &codes[1]).await), None);
}

#[tokio::test]
async fn the_last_operator_cannot_be_removed() {
    let scratch = Scratch::new().await;
    let team = scratch.callers.team(&scratch.operator, None).await.unwrap();
    let mut ids = Vec::new();
    for name in ["ada", "bea"] {
        let (cookies, _) = join(&scratch, &invite(&scratch, name).await).await.unwrap();
        ids.push(actor(&scratch, &cookies).await.unwrap().id());
    }
    assert_eq!(refusal(scratch.members.remove(&team, ids[0]).await), None);
    assert_eq!(refusal(scratch.members.remove(&team, ids[1]).await), Some(Code::Conflict));
}
