//! The names of enums' variants. Some are stored, sealed under or sent, so none may change when a variant is renamed.

use crate::hsm::{Backend, Custody};
use crate::http::Api;
use crate::human_check::Provider;
use crate::protocol::data_keys::Purpose;
use crate::protocol::role::Role;
use crate::protocol::vault::{Recovery, RecoveryCode};
use crate::protocol::verdict::Status;

#[test]
fn each_variant_keeps_its_name() {
    assert_eq!(Purpose::ALL.map(Purpose::as_str), ["sealing", "challenge", "session", "device", "ticket", "guard"]);
    assert_eq!(Api::ALL.map(Api::name), ["admin", "sites", "login"]);
    assert_eq!([Custody::InToken, Custody::Transient].map(Custody::as_str), ["in_token", "transient"]);
    let backends = [Backend::Software, Backend::Softhsm, Backend::Yubihsm, Backend::Cloudhsm, Backend::Pkcs11];
    assert_eq!(backends.map(Backend::as_str), ["software", "softhsm", "yubihsm", "cloudhsm", "pkcs11"]);
    let providers = [Provider::Turnstile, Provider::Hcaptcha, Provider::Recaptcha];
    assert_eq!(providers.map(Provider::as_str), ["turnstile", "hcaptcha", "recaptcha"]);
    let answers = Recovery::Answers(["one", "two", "three", "four", "five"].map(|text| text.parse().unwrap()));
    assert_eq!([Recovery::Code(RecoveryCode::random()).method(), answers.method()], ["code", "answers"]);
}

#[test]
fn a_role_or_a_status_is_read_only_as_it_is_written() {
    let roles = [Role::Viewer, Role::Admin, Role::Owner, Role::Operator];
    assert_eq!(roles.map(Role::as_str), ["viewer", "admin", "owner", "operator"]);
    assert_eq!(roles.map(|role| Role::parse(role.as_str())), roles.map(Some));
    assert_eq!(["Admin", "admin ", ""].map(Role::parse), [None; 3]);

    for (status, name) in [(Status::Active, "active"), (Status::Held, "held"), (Status::Disabled, "disabled")] {
        assert_eq!((status.to_string().as_str(), name.parse()), (name, Ok(status)));
    }
    assert_eq!("Active".parse::<Status>().unwrap_err().to_string(), "must be active, held or disabled");
}
