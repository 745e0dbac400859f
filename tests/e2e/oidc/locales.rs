//! `ui_locales`.

use super::parties::*;
use crate::harness::*;

#[test]
fn the_languages_that_a_client_asks_for_reach_the_pages_and_junk_does_not() {
    let broker = Broker::start(Stack::Software);
    let (client, user, browser) = cast(&broker);
    let discovery = broker.public.get(&client.endpoint(".well-known/openid-configuration")).ok(200);
    assert_eq!(discovery["ui_locales_supported"], json!(["en", "de", "fr", "es", "ja"]));
    let lang =
        |reply: Reply, page| parameters(&location(&reply), &format!("{}/{page}", broker.public.url))["lang"].clone();
    for (asked, handed) in [
        (json!("fr-CA  zh-Hant-TW en"), json!("fr-CA zh-Hant-TW en")),
        (json!(format!("de&site=x <b> x é de- de_DE en{} ja", "-abcdefgh".repeat(4))), json!("ja")),
        (json!("de ".repeat(500)), json!(["de"; 10].join(" "))),
        (json!("#\r\n"), Value::Null),
        (Value::Null, Value::Null),
    ] {
        let log_out = |hint: &Value| {
            browser.visit(&client.endpoint("logout"), &json!({"ui_locales": asked, "id_token_hint": hint}))
        };
        assert_eq!(lang(browser.authorize(&client, json!({"ui_locales": asked})), "authorize#"), handed);
        let hint = &browser.tokens(&client, &user)["id_token"];
        assert_eq!(lang(log_out(&Value::Null), "logout#"), handed);
        assert_eq!(lang(log_out(hint), "logout#done"), handed);
        assert_eq!(lang(log_out(hint), "logout#none"), handed);
    }
}
