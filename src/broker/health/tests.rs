use crate::broker::scratch::Scratch;
use crate::store::KeyKind;

#[tokio::test]
async fn a_missing_key_is_a_warning_and_leaves_the_node_ready() {
    let (scratch, site) = Scratch::with_site(|_| {}).await;
    scratch.base().hsm.destroy(&scratch.site(site).await.newest(KeyKind::Secret).unwrap()).await.unwrap();
    let warns =
        async || scratch.health.check_ready().await.unwrap().contains(&"1 key(s) are damaged or missing".to_owned());
    assert!(!warns().await);
    // A round is bounded in time, so a busy machine may need several for one pass.
    for _ in 0..10 {
        scratch.key_checks.run().await.unwrap();
    }
    assert!(warns().await);
}
