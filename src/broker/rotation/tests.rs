use crate::broker::Code;
use crate::broker::scratch::{Scratch, TICK, refusal};
use crate::protocol::time::days;

#[tokio::test]
async fn a_site_rotates_when_it_is_due_and_once_however_late() {
    let (scratch, site) = Scratch::with_site(|_| {}).await;
    let generation_after = async |time| {
        scratch.wait(time);
        scratch.rotation.rotate_due_sites().await.unwrap();
        scratch.site(site).await.generation
    };
    assert_eq!(generation_after(days(30) - TICK).await, 1);
    assert_eq!(generation_after(TICK).await, 2);
    scratch.wait(days(400));
    assert_eq!(scratch.rotation.overdue().await.unwrap(), 1);
    assert_eq!([generation_after(TICK).await, generation_after(TICK).await], [3, 3]);
}

#[tokio::test]
async fn a_rotation_terminates_nobody_without_the_exact_count_that_its_preview_gave() {
    let (scratch, site) = Scratch::with_site(|policy| (policy.max_keys, policy.max_active_keys) = (2, 2)).await;
    let (mut user, _) = scratch.user_in_session(site).await;
    let rotate = async |confirmed| refusal(scratch.rotation.rotate(&scratch.access(site).await, confirmed).await);
    assert_eq!(rotate(None).await, None);
    assert_eq!(scratch.rotation.preview_rotation(&scratch.access(site).await).await.unwrap().terminations.sum(), 1);
    assert_eq!([rotate(None).await, rotate(Some(2)).await], [Some(Code::WouldTerminateAccounts); 2]);
    assert_eq!(rotate(Some(1)).await, None);
    assert_eq!(refusal(scratch.log_in(&mut user).await), Some(Code::LoginFailed));
}

#[tokio::test]
async fn the_lease_of_a_node_that_died_runs_out_after_thirty_seconds() {
    let (scratch, site) = (Scratch::new().await, uuid::Uuid::now_v7());
    let take = async || super::try_lease(&scratch.base().store, site, scratch.base().clock.now()).await.unwrap();
    let dead = take().await.unwrap();
    scratch.wait(std::time::Duration::from_secs(30) - TICK);
    assert!(take().await.is_none());
    scratch.wait(TICK);
    let _successor = take().await.unwrap();
    dead.end().await.unwrap();
    assert!(take().await.is_none());
}
