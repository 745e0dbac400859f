//! What only a look inside the token, or inside a session, can show.

use std::cell::Cell;
use std::fs;
use std::sync::atomic::Ordering;

use cryptoki::context::{Function, Pkcs11};
use cryptoki::error::{Error, RvError};
use cryptoki::mechanism::MechanismType;
use cryptoki::object::{Attribute, AttributeType, ObjectClass};
use cryptoki::session::{Session, UserType};
use cryptoki::types::AuthPin;

use super::profile::Traits;
use super::session::TokenSession;
use super::*;
use crate::hsm::device::Keys;
use crate::hsm::tests::contract::bad_deliveries;
use crate::hsm::tests::{Account, Rig, label, parse, recovery};
use crate::hsm::{AesUse, Backend, Custody, SigningAlgorithm};
use crate::protocol::{SiteKey, UserKey};

/// Another session of this process. It shares the broker's login and sees its session objects.
fn inspector() -> Session {
    let library = Pkcs11::new(find_library(Backend::Softhsm).unwrap()).unwrap();
    library.open_rw_session(library.get_slots_with_initialized_token().unwrap()[0]).unwrap()
}

fn with_session(rig: &Rig, backend: Backend, test: impl FnOnce(&TokenSession<'_>)) {
    let config = HsmConfig { backend, library: find_library(Backend::Softhsm).ok(), ..rig.config.clone() };
    let (token, _) = Token::open(&config, 1).unwrap();
    let state = token.state.read().unwrap();
    test(&TokenSession { link: state.link.as_ref().unwrap(), session: &inspector() });
}

#[tokio::test]
async fn stored_keys_cannot_leave_and_session_keys_do_not_stay() {
    for custody in [Custody::InToken, Custody::Transient] {
        let rig = Rig::new(Backend::Softhsm, Some(custody)).await;
        let hsm = rig.open().await;
        // It would be closed if a bad delivery made the broker reconnect.
        let session = inspector();
        let account = Account::enrol(&hsm).await;
        hsm.create_aes_key(&label("root"), AesUse::Root).await.unwrap();
        hsm.create_signing_key(&label("rsa"), SigningAlgorithm::Rs256).await.unwrap();
        hsm.create_signing_key(&label("ec"), SigningAlgorithm::Es256).await.unwrap();
        assert_eq!(account.log_in(&hsm).await, Ok(Some(0)));
        assert!(account.prove(&hsm, &UserKey::random(), &["secret", "lost"]).await.is_err());
        for delivery in bad_deliveries(&account.public, hsm.profile().delivery_algorithm) {
            assert!(hsm.deliver(&label("secret"), &account.site_key, &label("delivery"), &delivery).await.is_err());
        }
        assert_eq!(session.find_objects(&[Attribute::Token(false)]).unwrap(), []);

        let find = |class| session.find_objects(&[Attribute::Class(class)]).unwrap();
        let keys = [find(ObjectClass::SECRET_KEY), find(ObjectClass::PRIVATE_KEY)].concat();
        assert_eq!(keys.len(), 5);
        let guarded = [
            Attribute::Private(true),
            Attribute::Sensitive(true),
            Attribute::AlwaysSensitive(true),
            Attribute::Extractable(false),
            Attribute::NeverExtractable(true),
        ];
        let types: Vec<AttributeType> = guarded.iter().map(Attribute::attribute_type).collect();
        for key in keys {
            assert_eq!(session.get_attributes(key, &types).unwrap(), guarded);
            assert_eq!(session.get_attributes(key, &[AttributeType::Value, AttributeType::Prime1]).unwrap(), []);
        }
        for key in hsm.list("").await.unwrap() {
            hsm.destroy(&key).await.unwrap();
        }
        assert_eq!(session.find_objects(&[]).unwrap(), []);
    }
}

#[tokio::test]
async fn a_logout_is_mended_within_the_call() {
    let rig = Rig::new(Backend::Softhsm, None).await;
    let hsm = rig.open().await;
    let account = Account::enrol(&hsm).await;
    inspector().logout().unwrap();
    assert_eq!(account.log_in(&hsm).await, Ok(Some(0)));
}

#[tokio::test]
async fn a_worn_connection_is_replaced_unnoticed_even_without_the_pin_file() {
    let rig = Rig::new(Backend::Softhsm, None).await;
    let (token, _) = Token::open(&rig.config, 1).unwrap();
    fs::remove_file(rig.dir.path().join("hsm.pin")).unwrap();
    token.run(Task::Make, &mut |keys| keys.create_aes_key(&label("secret"), AesUse::Secret)).unwrap();
    let wear =
        |more| token.state.read().unwrap().link.as_ref().unwrap().session_keys.fetch_add(more, Ordering::Relaxed);
    wear(link::softhsm_session_keys(1) - 2);

    let (site_key, mut macs) = (SiteKey::random(), Vec::new());
    for _ in 0..3 {
        let mut login =
            |keys: &dyn Keys| keys.user_key(&label("secret"), &site_key)?.mac(b"x").map(|mac| macs.push(mac));
        token.run(Task::Use, &mut login).unwrap();
    }
    assert_eq!(macs, [macs[0]; 3]);
    assert_eq!(wear(0), 2);
}

#[tokio::test]
async fn a_rejected_pin_is_sent_once_and_a_new_one_is_tried() {
    let rig = Rig::new(Backend::Softhsm, None).await;
    let hsm = rig.open().await;
    let session = inspector();
    session.set_pin(&AuthPin::from(rig.config.read_pin().unwrap().expose()), &AuthPin::from("changed")).unwrap();
    session.logout().unwrap();
    drop(session);
    assert!(hsm.check_health().await.unwrap_err().to_string().contains("PinIncorrect"));
    while hsm.check_health().await.unwrap_err().to_string().contains("PinIncorrect") {
        tokio::time::sleep(FIRST_PAUSE).await;
    }
    assert!(hsm.check_health().await.unwrap_err().to_string().contains("not tried again"));

    fs::write(rig.dir.path().join("hsm.pin"), "changed").unwrap();
    recovery(&hsm).await;
    let again = inspector().login(UserType::User, Some(&AuthPin::from("changed"))).unwrap_err();
    assert_eq!(fault::code(&again), Some(RvError::UserAlreadyLoggedIn));
}

#[tokio::test]
async fn a_handle_that_now_names_another_key_is_not_used() {
    with_session(&Rig::new(Backend::Softhsm, None).await, Backend::Softhsm, |keys| {
        keys.create_aes_key(&label("other"), AesUse::Secret).unwrap();
        keys.remember(&label("gone"), keys.key(ObjectClass::SECRET_KEY, &label("other")).unwrap());
        assert_eq!(keys.key(ObjectClass::SECRET_KEY, &label("gone")), Err(HsmError::MissingKey(label("gone"))));
    });
}

#[tokio::test]
async fn only_a_cluster_is_given_time() {
    let rig = Rig::new(Backend::Softhsm, None).await;
    let throttled = |keys: &TokenSession<'_>, times: u32| {
        let calls = Cell::new(0);
        let outcome = keys.call(|_| match calls.replace(calls.get() + 1) {
            made if made < times => Err(Error::Pkcs11(RvError::FunctionFailed, Function::Sign)),
            _ => Ok(()),
        });
        assert!(!keys.link.is_lost());
        (outcome.is_ok(), calls.get())
    };
    let replicated_late = |keys: &TokenSession<'_>| {
        let (name, trials) = (label("new"), Cell::new(0));
        keys.create_aes_key(&name, AesUse::Root).unwrap();
        let trial = || if trials.replace(trials.get() + 1) < 2 { Err(reconnecting()) } else { Ok(()) };
        let published = keys.publish(&name, keys.key(ObjectClass::SECRET_KEY, &name).unwrap(), trial).is_ok();
        (published, keys.labels().unwrap().len())
    };
    with_session(&rig, Backend::Softhsm, |keys| {
        assert_eq!(throttled(keys, 3), (false, 1));
        assert_eq!(replicated_late(keys), (false, 0));
    });
    with_session(&rig, Backend::Cloudhsm, |keys| {
        assert_eq!(throttled(keys, 3), (true, 4));
        assert_eq!(throttled(keys, 100), (false, 6));
        assert_eq!(replicated_late(keys), (true, 1));
    });
}

#[test]
fn mechanisms_decide_the_custody() {
    let basic = [
        MechanismType::AES_KEY_GEN,
        MechanismType::RSA_PKCS_KEY_PAIR_GEN,
        MechanismType::RSA_PKCS_OAEP,
        MechanismType::SHA256_RSA_PKCS,
        MechanismType::AES_ECB,
    ];
    let probe = |settings: &str, mechanisms: &[MechanismType]| {
        let config = parse(&format!("[hsm]\nbackend = 'pkcs11'\n{settings}"), "/".as_ref());
        Traits::probe(&config, "Vendor", mechanisms).map(|traits| traits.profile.custody).map_err(|e| e.to_string())
    };
    assert_eq!(probe("", &basic), Ok(Custody::Transient));
    assert!(probe("custody = 'in_token'", &basic).unwrap_err().contains("hsm.custody"));
    assert!(probe("", &basic[..4]).unwrap_err().contains("lacks CKM_AES_ECB;"));
}

#[test]
fn setting_a_variable_keeps_the_others() {
    let path = std::env::var_os("PATH");
    for value in ["first", "second"] {
        environment::set("MODULE_CONF_UNDER_TEST", value.as_ref()).unwrap();
        assert_eq!(std::env::var("MODULE_CONF_UNDER_TEST").unwrap(), value);
    }
    assert_eq!(std::env::vars_os().filter(|(name, _)| name == "MODULE_CONF_UNDER_TEST").count(), 1);
    assert_eq!(std::env::var_os("PATH"), path);
    assert!(environment::set("A=B", "x".as_ref()).is_err());
}
