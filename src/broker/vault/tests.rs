use std::time::Duration;

use super::{NewAccess, NewPassphrase, NewVersion, ProofOfWork, RecoveryProof, VaultVisit};
use crate::broker::scratch::{ADDRESS, Scratch, TICK, refusal};
use crate::broker::{Code, Result};
use crate::protocol::{Secret, challenge, work};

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
        access: Some(NewAccess {
            locator: secret.clone(),
            phrase: "seven green herons".parse().unwrap(),
            sealed: vec![1],
        }),
        passphrase: Some(NewPassphrase { token: secret.clone(), sealed: vec![2] }),
        recovery: Some(RecoveryProof { is_code: true, proof: secret.clone() }),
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
        let version = NewVersion { keyring: keyring.to_owned(), access: None, passphrase: None, recovery: None };
        refusal(visit.write(&secret, token, first, version).await)
    };
    let wrong = Secret::random();
    assert_eq!(write(&wrong, "a stranger's").await, Some(Code::Unauthenticated));
    assert_eq!([write(&secret, "laptop").await, write(&secret, "phone").await], [None, Some(Code::Conflict)]);
    assert_eq!(visit.read(&secret, &secret, None).await.unwrap().keyring, "laptop");
    assert_eq!(visit.read(&secret, &secret, Some(first)).await.unwrap().keyring, "first");
}
