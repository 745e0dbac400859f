use std::time::Duration;

use secrecy::ExposeSecret;

use super::{Code, Destroy, Own, Read, Write};
use crate::broker::scratch::{ADDRESS, Scratch, TICK, refusal};
use crate::protocol::role::Role;

#[tokio::test]
async fn each_role_has_its_levels_and_no_more() {
    let scratch = Scratch::new().await;
    for (role, expected) in [
        (Role::Viewer, [true, false, false, false]),
        (Role::Admin, [true, true, true, false]),
        (Role::Owner, [true; 4]),
        (Role::Operator, [true; 4]),
    ] {
        let actor = super::Actor { role, ..scratch.operator.clone() };
        let (read, write) = (actor.as_operator::<Read>().is_ok(), actor.as_operator::<Write>().is_ok());
        let (destroy, own) = (actor.as_operator::<Destroy>().is_ok(), actor.as_operator::<Own>().is_ok());
        assert_eq!([read, write, destroy, own], expected, "{role:?}");
    }
}

#[tokio::test]
async fn a_tenants_token_reaches_nothing_of_another_tenant_and_nothing_once_it_is_revoked() {
    let scratch = Scratch::new().await;
    let (own, other) = (scratch.add_tenant().await, scratch.add_tenant().await);
    let (own_site, other_site) = (scratch.add_site(own, |_| {}).await, scratch.add_site(other, |_| {}).await);
    let team = scratch.callers.team(&scratch.operator, Some(own)).await.unwrap();
    let (token, secret) = scratch.tokens.create(&team, "CI".parse().unwrap()).await.unwrap();
    let actor = scratch.callers.by_token(secret.expose_secret()).await.unwrap();

    assert_eq!(refusal(scratch.callers.site::<Read>(&actor, other_site).await), Some(Code::NotFound));
    assert_eq!(refusal(scratch.callers.tenant::<Read>(&actor, other).await), Some(Code::NotFound));
    assert_eq!(refusal(scratch.callers.team::<Read>(&actor, Some(other)).await), Some(Code::NotFound));
    assert_eq!(refusal(scratch.callers.team::<Read>(&actor, None).await), Some(Code::Forbidden));

    // The access was given before the revocation, and is checked again as the change is recorded.
    let access = scratch.callers.site(&actor, own_site).await.unwrap();
    scratch.tokens.revoke(&team, token.id).await.unwrap();
    assert_eq!(refusal(scratch.sites.delete(&access).await), Some(Code::Unauthenticated));
}

#[tokio::test]
async fn a_strangers_limit_lasts_a_minute_and_spares_other_addresses() {
    let scratch = Scratch::configured(|config| config.server.stranger_requests_per_minute = 2).await;
    let visit = |address| refusal(scratch.rates.count_stranger(super::RequestQuota::default(), address));
    assert_eq!([visit(ADDRESS), visit(ADDRESS), visit(ADDRESS)], [None, None, Some(Code::Throttled)]);
    assert_eq!(visit([198, 51, 100, 1].into()), None);
    scratch.wait(Duration::from_mins(1) - TICK);
    assert_eq!(visit(ADDRESS), Some(Code::Throttled));
    scratch.wait(TICK);
    assert_eq!(visit(ADDRESS), None);
}
