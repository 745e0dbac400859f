//! A YubiHSM's limits, as Yubico's module reports them.

use super::*;

#[tokio::test]
async fn a_full_device_says_so_and_goes_on_serving() {
    let rig = Rig::on(Double::yubihsm()).await;
    let hsm = rig.open().await;
    let account = Account::enrol(&hsm).await;
    // Its authentication key is the 256th.
    for number in 2..255 {
        hsm.create_aes_key(&label(&format!("filler-{number}")), AesUse::Root).await.unwrap();
    }
    assert_eq!(hsm.create_aes_key(&label("extra"), AesUse::Secret).await, Err(HsmError::Full));
    assert_eq!(hsm.create_signing_key(&label("extra"), SigningAlgorithm::Es256).await, Err(HsmError::Full));
    assert_eq!(account.log_in(&hsm).await, Ok(Some(0)));
    hsm.destroy(&label("filler-2")).await.unwrap();
    hsm.create_aes_key(&label("extra"), AesUse::Secret).await.unwrap();
}

#[tokio::test]
async fn a_key_pair_that_is_listed_but_not_described_crashes_nothing() {
    for backend in [Backend::Yubihsm, Backend::Pkcs11] {
        let rig = Rig::on(Double::yubihsm()).await;
        let (device, doomed, kept) = (rig.double.as_ref().unwrap(), label("doomed"), label("kept"));
        let maker = rig.open().await;
        for name in [&doomed, &kept] {
            maker.create_signing_key(name, SigningAlgorithm::Es256).await.unwrap();
        }
        maker.close().await;

        // A new connection has no description in its cache.
        let module_config_variable = Some("YUBIHSM_PKCS11_CONF".into());
        let hsm = Hsm::open(&HsmConfig { backend, module_config_variable, ..rig.config.clone() }).await.unwrap();
        device.fault("mute");
        let outcomes = [hsm.sign(&kept, SigningAlgorithm::Es256, b"x").await.map(drop), hsm.destroy(&kept).await];
        assert!(outcomes.iter().all(|outcome| matches!(outcome, Err(HsmError::Unavailable(_)))), "{outcomes:?}");
        device.fault("raced");
        hsm.sign(&kept, SigningAlgorithm::Es256, b"x").await.unwrap();
        assert_eq!(hsm.sign(&doomed, SigningAlgorithm::Es256, b"x").await, Err(HsmError::MissingKey(doomed)));
        hsm.close().await;
    }
}

#[tokio::test]
async fn closing_gives_the_devices_session_back() {
    let rig = Rig::on(Double::yubihsm()).await;
    for _ in 0..20 {
        rig.open().await.close().await;
    }
    for pin in ["0002wrong-password", "0003simulated", "0002x"] {
        let text = refusal(&HsmConfig { pin: serde_json::from_value(pin.into()).unwrap(), ..rig.config.clone() }).await;
        assert!(text.contains("rejected the PIN"), "{pin}: {text}");
    }
}
