use super::{Adoption, adopt, compare, give_up};
use crate::broker::scratch::{Scratch, refusal};
use crate::protocol::time::days;
use crate::store::KeyKind;

#[tokio::test]
async fn a_key_that_the_database_has_lost_is_adopted_and_the_schedule_starts_again() {
    let (scratch, site) = Scratch::with_site(|_| {}).await;
    let (mut user, _) = scratch.user_in_session(site).await;
    let crate::broker::base::Base { store, hsm, clock, .. } = scratch.base();
    let key = scratch.site(site).await.array().next().unwrap().clone();
    give_up(store, &key, true, clock).await.unwrap();
    assert!(scratch.site(site).await.newest(KeyKind::Secret).is_err());

    scratch.wait(days(100));
    let found = compare(store, hsm, &store.installation().await.unwrap().unwrap(), clock).await.unwrap().adoptable;
    assert_eq!(Vec::from_iter(found.iter().map(|key| &key.label)), [&key.label]);
    assert!(adopt(store, hsm, &found[0], clock).await.unwrap() == Adoption::Done);
    assert_eq!(scratch.site(site).await.next_rotation_at, Some(clock.now() + days(30)));
    assert_eq!(refusal(scratch.log_in(&mut user).await), None);
}
