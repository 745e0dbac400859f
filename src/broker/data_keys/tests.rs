use std::time::Duration;

use super::Resealing;
use crate::broker::scratch::{Scratch, TICK, refusal};
use crate::protocol::data_keys::Purpose;

#[tokio::test]
async fn sessions_end_with_the_grace_of_the_key_that_made_them() {
    let (scratch, site) = Scratch::with_site(|_| {}).await;
    let (_, earlier) = scratch.user_in_session(site).await;
    scratch.data_keys.replace(&scratch.access(site).await, Purpose::Session, Some(60)).await.unwrap();
    let (_, later) = scratch.user_in_session(site).await;
    scratch.wait(Duration::from_secs(60) - TICK);
    assert!(scratch.is_live(site, &earlier).await);
    scratch.wait(TICK);
    assert_eq!([scratch.is_live(site, &earlier).await, scratch.is_live(site, &later).await], [false, true]);
}

#[tokio::test]
async fn a_replaced_sealing_key_goes_after_its_grace_and_takes_no_account_with_it() {
    let (scratch, site) = Scratch::with_site(|_| {}).await;
    let (mut user, _) = scratch.user_in_session(site).await;
    scratch.data_keys.replace(&scratch.access(site).await, Purpose::Sealing, None).await.unwrap();
    let sealing_keys_after = async |time| {
        scratch.wait(time);
        Resealing::new(scratch.base()).run().await.unwrap();
        let keys = scratch.data_keys.list(&scratch.access(site).await).await.unwrap();
        Vec::from_iter(keys.into_iter().filter(|(purpose, _)| *purpose == Purpose::Sealing).map(|(_, key)| key.key_id))
    };
    assert_eq!(sealing_keys_after(Duration::from_mins(10) - TICK).await, [2, 1]);
    assert_eq!(sealing_keys_after(TICK).await, [2]);
    assert_eq!(refusal(scratch.log_in(&mut user).await), None);
}
