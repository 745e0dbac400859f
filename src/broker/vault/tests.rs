use std::time::Duration;

use super::{NewAccess, NewPassphrase, NewVersion, ProofOfWork, RecoveryProof, VaultVisit};
use crate::broker::scratch::{ADDRESS, Scratch, TICK, refusal};
use crate::broker::{Code, Result};
use crate::protocol::vault::Characters;
use crate::protocol::{Secret, challenge, work};

const PHRASE: &str = "seven green herons";

async fn scratch() -> Scratch {
    Scratch::configured(|config| (config.vault.work_bits, config.vault.creations_per_address) = (1, 1)).await
}

fn work(visit: &VaultVisit<'_>) -> ProofOfWork {
    let (challenge, bits) = visit.challenge();
    ProofOfWork { solution: work::solve(&challenge, bits).unwrap(), challenge }
}

/// The one secret stands for the tag, the locator and the token.
async fn create(visit: &VaultVisit<'_>, work: &ProofOfWork, secret: &Secret) -> Result<i64> {
    let version = NewVersion {
        keyring: "first".to_owned(),
        access: Some(NewAccess { locator: secret.clone(), phrase: PHRASE.parse().unwrap(), sealed: Some(vec![1]) }),
        passphrase: Some(NewPassphrase { token: secret.clone(), sealed: vec![2] }),
        recovery: Some(RecoveryProof { is_code: true, proof: secret.clone() }),
        unlockers: None,
    };
    visit.create(work, secret, version).await
}

#[tokio::test]
async fn work_is_good_for_five_minutes_and_an_addresss_allowance_returns_after_ten() {
    let scratch = scratch().await;
    let visit = scratch.vaults.visit(ADDRESS).unwrap();
    let stale = work(&visit);
    scratch.wait(challenge::LIFETIME);
    assert_eq!(refusal(create(&visit, &stale, &Secret::random()).await), Some(Code::ChallengeInvalid));
    for (wait, expected) in [(TICK, None), (Duration::from_mins(10) - TICK, Some(Code::Throttled)), (TICK, None)] {
        scratch.wait(wait);
        assert_eq!(refusal(create(&visit, &work(&visit), &Secret::random()).await), expected);
    }
}

#[tokio::test]
async fn of_two_devices_that_write_over_one_version_the_second_must_merge() {
    let (scratch, secret) = (scratch().await, Secret::random());
    let visit = scratch.vaults.visit(ADDRESS).unwrap();
    let first = create(&visit, &work(&visit), &secret).await.unwrap();
    let write = async |token, keyring: &str| {
        let version = NewVersion { keyring: keyring.to_owned(), ..NewVersion::default() };
        refusal(visit.write(&secret, token, first, version, None).await)
    };
    let wrong = Secret::random();
    assert_eq!(write(&wrong, "a stranger's").await, Some(Code::Unauthenticated));
    assert_eq!([write(&secret, "laptop").await, write(&secret, "phone").await], [None, Some(Code::Conflict)]);
    assert_eq!(visit.read(&secret, &secret, None).await.unwrap().keyring, "laptop");
    assert_eq!(visit.read(&secret, &secret, Some(first)).await.unwrap().keyring, "first");
}

/// The characters that the vault asks for now.
async fn characters(visit: &VaultVisit<'_>, tag: &Secret) -> Characters {
    visit.look_up(&work(visit), tag).await.unwrap().pick(&PHRASE.parse().unwrap()).unwrap()
}

#[tokio::test]
async fn a_fetch_needs_the_pin_and_moves_the_positions() {
    let (scratch, secret) = (scratch().await, Secret::random());
    let visit = scratch.vaults.visit(ADDRESS).unwrap();
    create(&visit, &work(&visit), &secret).await.unwrap();
    let positions = async || visit.look_up(&work(&visit), &secret).await.unwrap();
    let (asked, given) = (positions().await, characters(&visit, &secret).await);
    assert_eq!(refusal(visit.fetch(&work(&visit), &secret, &Secret::random(), &given).await), Some(Code::LoginFailed));
    assert_eq!(positions().await, asked);
    assert_eq!(visit.fetch(&work(&visit), &secret, &secret, &given).await.unwrap(), "first");
    assert_ne!(positions().await, asked);
}

#[tokio::test]
async fn wrong_guesses_are_counted_and_do_not_hold_up_the_recovery_code() {
    let (scratch, secret) = (scratch().await, Secret::random());
    let visit = scratch.vaults.visit(ADDRESS).unwrap();
    create(&visit, &work(&visit), &secret).await.unwrap();
    // More work than the vault asks of everybody could satisfy the guard by chance.
    let least_work = || {
        let challenge = visit.challenge().0;
        ProofOfWork { solution: (0..).find(|it| work::worth(&challenge, *it) == 1).unwrap(), challenge }
    };
    let given = characters(&visit, &secret).await;
    let recover = async |is_code, proof| visit.recover(&least_work(), &secret, &RecoveryProof { is_code, proof }).await;
    for expected in [Code::LoginFailed, Code::LoginFailed, Code::LoginFailed, Code::WorkRequired] {
        assert_eq!(refusal(visit.fetch(&least_work(), &secret, &Secret::random(), &given).await), Some(expected));
        assert_eq!(refusal(recover(false, Secret::random()).await), Some(expected));
    }
    assert_eq!(refusal(recover(true, Secret::random()).await), Some(Code::LoginFailed));
    assert_eq!(recover(true, secret.clone()).await.unwrap().keyring, "first");
}
