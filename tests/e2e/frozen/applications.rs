//! A frozen installation's clients of APIs, the key that they asked for, a watched session, and a webhook with a
//! delivery that has yet to go.

use aws_lc_rs::hmac;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use crate::harness::*;
use crate::oidc::parties::{Client, Visitor, algorithm, parameters};
use crate::webhooks::Hook;

/// The frozen addresses are here, where a later run has no server, and its broker is not allowed to go.
pub const FROZEN_HOST: &str = "127.0.0.2";
const API: &str = "https://api.shop.example";

fn settings() -> Value {
    json!({
        "placeholder_email": true, "refresh_grace_seconds": 30, "access_token_format": "jwt", "audiences": [API],
        "id_token_signed_response_alg": "ES256",
    })
}

pub fn make(broker: &Broker, site: &Site) -> Value {
    let receiver = Receiver::at(FROZEN_HOST);
    receiver.answer_with(&[503; 100]);
    let client = Client::with(site, with(settings(), json!({"backchannel_logout_uri": receiver.url})));
    let (user, visitor) = (site.user(), Visitor::new(broker));
    let tokens = client.redeem(&visitor.code(&client, &user, json!({"resource": API}))).ok(200);
    visitor.authorize(&client, json!({"redirect_uri": API})).ok(400);
    let hook = Hook::new(site, &receiver, json!({"events": ["account.disabled"]}));
    let disabled = site.user().id;
    site.set_account(&disabled, json!({"status": "disabled"}));
    json!({
        "client": client.id, "secret": client.secret, "account": user.id, "tokens": tokens,
        "webhook": hook.path, "webhook_secret": hook.secret, "disabled": disabled,
    })
}

pub fn use_all(site: &Site, known: &Value) {
    let (api, hooks, logouts) = (site.tenant.public.clone(), Receiver::start(), Receiver::start());
    let issuer = format!("{}/t/{}", api.url, site.tenant.id);
    let client =
        Client { id: text(&known["client"]), secret: Some(text(&known["secret"])), site: site.clone(), issuer, api };
    let shown = client.change(json!({"backchannel_logout_uri": logouts.url})).ok(200);
    assert_eq!(with(shown.clone(), settings()), shown);
    assert_eq!(client.failures()[0]["sent"], API);
    let answer = client.call("introspect", json!({"token": known["tokens"]["access_token"]})).ok(200);
    assert_eq!(json!([answer["aud"], answer["scope"]]), json!([API, "openid email"]));
    assert_eq!(algorithm(&client.refresh(&known["tokens"]).ok(200)["access_token"]), "ES256");
    site.admin.delete(&site.path(&format!("/accounts/{}/sessions", text(&known["account"])))).ok(204);
    assert_eq!(algorithm(&parameters(&logouts.calls(1)[0].body, "")["logout_token"]), "ES256");

    let hook = Hook { site: site.clone(), path: text(&known["webhook"]), secret: text(&known["webhook_secret"]) };
    let delivery = hook.newest(|it| it["state"] == "waiting");
    site.admin.patch(&hook.path, json!({"url": hooks.url})).ok(200);
    // Its next try may be minutes away.
    let mut calls = Vec::new();
    eventually("the delivery is sent", || {
        hook.resend(&delivery).ok(202);
        calls = hooks.calls(0);
        !calls.is_empty()
    });
    let call = calls.remove(0);
    assert_eq!(call.json()["data"]["account_id"], known["disabled"]);
    let key = STANDARD.decode(hook.secret.strip_prefix("whsec_").unwrap()).unwrap();
    let signed = format!("{}.{}.{}", call.headers["webhook-id"], call.headers["webhook-timestamp"], call.body);
    let mac = hmac::sign(&hmac::Key::new(hmac::HMAC_SHA256, &key), signed.as_bytes());
    assert_eq!(call.headers["webhook-signature"], format!("v1,{}", STANDARD.encode(mac)));
}
