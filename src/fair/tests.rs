use futures_util::FutureExt;
use uuid::Uuid;

use super::*;

const A: Party = Party::Tenant(Uuid::from_u128(1));
const B: Party = Party::Tenant(Uuid::from_u128(2));

#[test]
fn a_full_queue_refuses_only_those_over_their_share_and_serves_in_turn() {
    let mut queue = Queue::default();
    let mut fill = |party, names: &str| {
        for name in names.chars() {
            if queue.has_room(party, 4) {
                queue.push(party, name);
            }
        }
    };
    fill(A, "abcdef");
    fill(B, "123");
    fill(Party::Logins, "!");
    assert_eq!(std::iter::from_fn(|| queue.pop()).collect::<String>(), "!a1b2cd");
    assert!(queue.is_empty() && !queue.has_room(A, 0));
}

#[tokio::test]
async fn a_request_changes_party_only_where_there_is_room() {
    let seats = Seats::new(2);
    let held = [seats.take(A).unwrap(), seats.take(A).unwrap()];
    assert!(seats.take(A).is_none());
    let work = async {
        assert_eq!((A.take_over(), Party::current()), (false, Party::Vault));
        assert_eq!((B.take_over(), Party::current()), (true, B));
        assert!(seats.take(B).is_none());
    };
    seats.take(Party::Vault).unwrap().scope(work).await;
    drop(held);
    assert!([seats.take(B), seats.take(B)].iter().all(Option::is_some));
}

#[tokio::test]
async fn a_turnstile_takes_parties_in_turn_and_loses_no_pass_to_one_who_left() {
    let turnstile = Turnstile::new(1);
    let first = turnstile.enter().await;
    let mut waiting = [A, A, A, B].map(|party| Box::pin(party.scope(turnstile.enter())));
    assert!(waiting.iter_mut().all(|place| place.now_or_never().is_none()));
    let [gone, mut second, _third, other] = waiting;
    drop((gone, first));
    assert!((&mut second).now_or_never().is_none());
    drop(other.now_or_never().unwrap());
    assert!(second.now_or_never().is_some());
}
