//! A site's policy, and its choice of human check.

use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::types::MaybeUndefined;
use poem_openapi::{Enum, Object, OpenApi};
use serde::Deserialize;
use uuid::Uuid;

use super::keys::Key;
use super::{Admin, Topic};
use crate::broker::{Destroy, Error, Read, Result};
use crate::http::kinds;
use crate::http::number::Within;
use crate::http::payload::Body;
use crate::http::shapes::descriptor::{AskEmail, Recovery};
use crate::http::shapes::login::SessionSeconds;
use crate::http::text::Text;
use crate::human_check::Provider;
use crate::protocol::policy;
use crate::protocol::time::Timestamp;
use crate::protocol::work::MAX_BITS;

/// Declares the policy's fields once, for the reply that has them all and the change that has some.
macro_rules! policy_fields {
    (
        always { $($(#[$doc:meta])* $name:ident: $type:ty = $($place:ident).+;)* }
        nullable { $($(#[$null_doc:meta])* $null_name:ident: $null_type:ty = $($null_place:ident).+;)* }
    ) => {
        #[derive(Object)]
        pub(super) struct Policy {
            $($(#[$null_doc])* #[oai(nullable)] $null_name: Option<$null_type>,)*
            $($(#[$doc])* $name: $type,)*
        }

        impl From<&policy::Policy> for Policy {
            fn from(policy: &policy::Policy) -> Self {
                Self { $($name: policy.$($place).+.into(),)* $($null_name: policy.$($null_place).+.map(Into::into),)* }
            }
        }

        /// A field that is left out stays as it is.
        #[derive(Object, Deserialize)]
        #[oai(deny_unknown_fields)]
        #[serde(deny_unknown_fields)]
        pub(super) struct PolicyChange {
            $($(#[$null_doc])* #[oai(nullable)] #[serde(default)] $null_name: MaybeUndefined<$null_type>,)*
            $($(#[$doc])* #[serde(default, deserialize_with = "not_null")] $name: Option<$type>,)*
            /// The `accounts` of `would_terminate_accounts`, to go ahead all the same.
            confirm_terminations: Option<u64>,
        }

        impl PolicyChange {
            pub(super) fn apply(&self, policy: &mut policy::Policy) {
                $(policy.$($place).+ = self.$name.map_or(policy.$($place).+, Into::into);)*
                $(self.$null_name.clone().map_value(u32::from).update_to(&mut policy.$($null_place).+);)*
            }
        }
    };
}

policy_fields! {
    always {
        /// How many Secret keys the array holds.
        max_keys: Within<2, 64, 12> = max_keys;
        /// How many of them renew without reinstatement: at most `max_keys`.
        max_active_keys: Within<1, 64, 3> = max_active_keys;
        /// Whether an inactive key renews by itself too.
        auto_reinstate: bool = auto_reinstate;
        session_lifetime_seconds: SessionSeconds = session_lifetime_seconds;
        /// Whether users may log in on the broker's own origin.
        hosted_login: bool = hosted_login;
        /// Whether they may enrol there without an invitation.
        open_signup: bool = open_signup;
        /// Whether password accounts may log in.
        password_login: bool = password_login;
        /// Whether a new session is good only from the address that logged in.
        bind_sessions: bool = bind_sessions;
        email: AskEmail = email;
        recovery: Recovery = recovery;
        /// Whether users may look after their accounts at `/account` on the login listener.
        account_page: bool = account_page;
        /// Whether they may delete them there.
        self_delete: bool = self_delete;
        /// The share of wrong passwords that draw a human check.
        #[oai(validator(minimum(value = "0", exclusive), maximum(value = "1")))]
        human_check_probability: f64 = human_check_probability;
        /// How many failures in a row a well-known device is allowed.
        max_trust: Within<2, 100, 5> = guard.max_trust;
        /// After how many failures a stranger must do work.
        work_after_failures: Within<0, 1000, 3> = guard.work_after_failures;
        /// The first work, in bits. Each further failure doubles it.
        work_bits: Within<1, MAX_BITS, 16> = guard.work_bits;
        /// The most work: at least `work_bits`.
        max_work_bits: Within<1, MAX_BITS, 22> = guard.max_work_bits;
        /// After how many failures a stranger must also wait, a minute at first.
        wait_after_failures: Within<1, 1000, 10> = guard.wait_after_failures;
        /// The longest wait.
        max_wait_minutes: Within<1, 1440, 60> = guard.max_wait_minutes;
    }
    nullable {
        /// Null rotates only on request.
        rotation_interval_days: Within<1, 3650, 30> = rotation_interval_days;
        /// How often the data keys are replaced, which ends nothing early. Null is never.
        data_key_rotation_days: Within<7, 3650, 90> = data_key_rotation_days;
        /// Failures that one client address may have in ten minutes. Null is no limit.
        address_failure_limit: Within<1, 100_000, 60> = guard.address_failure_limit;
    }
}

/// Null means something in some of the fields, so in the others it must not pass for "unchanged".
fn not_null<'de, D: serde::Deserializer<'de>, T: Deserialize<'de>>(
    value: D,
) -> std::result::Result<Option<T>, D::Error> {
    T::deserialize(value).map(Some)
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct PolicyPreview {
    policy: Policy,
    /// At once.
    keys_destroyed: u64,
    /// At once: those that lose the newest key that they were issued.
    accounts_terminated: u64,
    /// At once: those that lose only the newest key that they proved, and so may be terminated.
    accounts_at_risk: u64,
    /// Not at once, but earlier than under the present policy and within 30 days, unless they log in.
    accounts_terminated_sooner: u64,
    /// Likewise, for those that lose only the newest key that they proved.
    accounts_at_risk_sooner: u64,
    /// At once.
    accounts_made_inactive: u64,
    /// At once.
    accounts_made_active: u64,
    /// Accounts that can log in now, and would then get `key_expired`.
    accounts_shut_out: u64,
    /// Those of `accounts_shut_out` that are held, which no reinstatement lets in.
    held_accounts_shut_out: u64,
    /// The part of `confirm_terminations` that loses the newest key that it was issued.
    will_terminate: u64,
    /// The part that loses only the newest key that it proved.
    may_terminate: u64,
    /// What the change would need in its field of this name; 0 for nothing.
    confirm_terminations: u64,
    /// Absent if rotation would be manual, or would wait for the array to fit `max_keys`.
    /// A time that has passed means at once.
    next_rotation_at: Option<Text<Timestamp>>,
    /// The keys that would remain, with their accounts and their new dates.
    keys: Vec<Key>,
}

#[derive(Enum, Deserialize, Clone, Copy)]
#[oai(rename_all = "lowercase")]
#[serde(rename_all = "lowercase")]
enum CheckKind {
    Turnstile,
    Hcaptcha,
    Recaptcha,
    Image,
}

#[derive(Object, Deserialize)]
#[oai(deny_unknown_fields)]
#[serde(deny_unknown_fields)]
struct CheckChoice {
    kind: CheckKind,
    /// Needed for a provider.
    site_key: Option<Text<kinds::ProviderKey>>,
    /// Needed for a provider. It is stored sealed, and never shown again.
    secret: Option<Text<kinds::ProviderKey>>,
}

#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct CheckSetting {
    kind: CheckKind,
    site_key: Option<Text<kinds::ProviderKey>>,
}

pub(super) struct PolicyApi;

#[OpenApi(prefix_path = "/v1/sites", tag = "Topic::Keys")]
impl PolicyApi {
    /// Get a site's policy
    #[oai(path = "/:site/policy", method = "get", operation_id = "get_policy")]
    async fn get(&self, admin: Admin, site: Path<Uuid>) -> Result<Json<Policy>> {
        Ok(Json(Policy::from(&*admin.site::<Read>(site).await?.site().policy)))
    }

    /// Change a site's policy
    ///
    /// A smaller `max_keys` destroys the keys past it at once. That, and a shorter interval that
    /// brings accounts' termination forward to within 30 days, needs `confirm_terminations`.
    ///
    /// Refusals: `would_terminate_accounts`, `hsm_full`.
    #[oai(path = "/:site/policy", method = "patch", operation_id = "change_policy")]
    async fn change(&self, admin: Admin, site: Path<Uuid>, body: Body<PolicyChange>) -> Result<Json<Policy>> {
        let (access, change) = (admin.site::<Destroy>(site).await?, body.read()?);
        let confirmed = change.confirm_terminations;
        Ok(Json(Policy::from(
            &admin.broker.rotation.change_policy(&access, |policy| change.apply(policy), confirmed).await?,
        )))
    }

    /// Preview a change of policy
    ///
    /// It saves nothing, so a viewer may ask too.
    #[oai(path = "/:site/policy-previews", method = "post", operation_id = "preview_policy")]
    async fn preview(&self, admin: Admin, site: Path<Uuid>, body: Body<PolicyChange>) -> Result<Json<PolicyPreview>> {
        let (access, change) = (admin.site::<Read>(site).await?, body.read()?);
        let preview = admin.broker.rotation.preview_policy(&access, |policy| change.apply(policy)).await?;
        Ok(Json(PolicyPreview {
            policy: Policy::from(&preview.policy),
            keys_destroyed: preview.keys_destroyed as u64,
            accounts_terminated: preview.at_once.will,
            accounts_at_risk: preview.at_once.may,
            accounts_terminated_sooner: preview.sooner.will,
            accounts_at_risk_sooner: preview.sooner.may,
            accounts_made_inactive: preview.shift.made_inactive,
            accounts_made_active: preview.shift.made_active,
            accounts_shut_out: preview.shift.shut_out,
            held_accounts_shut_out: preview.shift.held_shut_out,
            will_terminate: preview.to_confirm.will,
            may_terminate: preview.to_confirm.may,
            confirm_terminations: preview.to_confirm.sum(),
            next_rotation_at: preview.next_rotation_at.map(Text),
            keys: preview.keys.into_iter().map(Key::from).collect(),
        }))
    }

    /// Get a site's human check
    #[oai(path = "/:site/human-check", method = "get", operation_id = "get_human_check")]
    async fn get_check(&self, admin: Admin, site: Path<Uuid>) -> Result<Json<CheckSetting>> {
        let provider = admin.site::<Read>(site).await?.site().check_provider.clone().map(|provider| provider.0);
        let kind = provider.as_ref().and_then(|provider| serde_json::from_value(provider.kind.clone().into()).ok());
        Ok(Json(CheckSetting {
            kind: kind.unwrap_or(CheckKind::Image),
            site_key: provider.map(|provider| provider.site_key.into()),
        }))
    }

    /// Choose a site's human check
    ///
    /// The built-in `image` needs no account anywhere, and software can read it.
    #[oai(path = "/:site/human-check", method = "put", operation_id = "set_human_check")]
    async fn set_check(&self, admin: Admin, site: Path<Uuid>, body: Body<CheckChoice>) -> Result<Json<CheckSetting>> {
        let (access, choice) = (admin.site::<Destroy>(site).await?, body.read()?);
        let provider = match choice.kind {
            CheckKind::Turnstile => Some(Provider::Turnstile),
            CheckKind::Hcaptcha => Some(Provider::Hcaptcha),
            CheckKind::Recaptcha => Some(Provider::Recaptcha),
            CheckKind::Image if choice.site_key.is_none() && choice.secret.is_none() => None,
            CheckKind::Image => return Err(Error::invalid("kind", "image takes no site_key and no secret")),
        };
        let (site_key, secret) =
            (choice.site_key.as_deref().unwrap_or_default(), choice.secret.as_deref().unwrap_or_default());
        admin
            .broker
            .passwords
            .set_check_provider(&access, provider.map(|provider| (provider, site_key, secret)))
            .await?;
        Ok(Json(CheckSetting { kind: choice.kind, site_key: choice.site_key.map(|key| key.trim().into()) }))
    }
}
