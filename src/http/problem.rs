//! Errors as `application/problem+json` (RFC 9457).

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use poem::Response;
use poem::error::ResponseError;
use poem::http::{StatusCode, header};
use poem_openapi::error::{ParseParamError, ParsePathError};
use poem_openapi::registry::{MetaResponses, Registry};
use poem_openapi::types::ToJSON;
use poem_openapi::{ApiResponse, Object};

use crate::broker::{Check, Code, Error, Extra};
use crate::http::kinds;
use crate::http::text::Text;

pub(super) const MEDIA_TYPE: &str = "application/problem+json";

/// Each code's name, status and meaning.
pub(super) const CODES: [(Code, &str, u16, &str); 26] = [
    (Code::InvalidRequest, "invalid_request", 400, "The request is malformed. The detail names the field."),
    (
        Code::ChallengeInvalid,
        "challenge_invalid",
        400,
        "The challenge or ticket is forged, expired, spent or another site's.",
    ),
    (Code::OriginNotAllowed, "origin_not_allowed", 400, "The login names an origin that this route does not accept."),
    (Code::LoginFailed, "login_failed", 401, "The credential is wrong, or there is no such account."),
    (Code::SessionInvalid, "session_invalid", 401, "The session has ended, or the token is not this site's."),
    (Code::Unauthenticated, "unauthenticated", 401, "The caller's certificate or token is missing or not accepted."),
    (Code::FeatureDisabled, "feature_disabled", 403, "The site's policy has this turned off."),
    (Code::KeyExpired, "key_expired", 403, "The key is right, but too old to be renewed."),
    (Code::AccountDisabled, "account_disabled", 403, "The credential is right, but the account is disabled."),
    (Code::AccountExpired, "account_expired", 403, "The credential is right, but the account has expired."),
    (Code::WorkRequired, "work_required", 403, "Send the same login again with `work_bits` bits of work."),
    (Code::HumanCheckRequired, "human_check_required", 403, "Show `check`, and send its answer with `ticket`."),
    (Code::Forbidden, "forbidden", 403, "The caller may not do this."),
    (
        Code::ReauthenticationRequired,
        "reauthentication_required",
        403,
        "A console session must sign in afresh for this.",
    ),
    (Code::NotFound, "not_found", 404, "There is no such thing, or it is another tenant's or site's."),
    (Code::MethodNotAllowed, "method_not_allowed", 405, "The route does not take this method."),
    (Code::AlreadyEnrolled, "already_enrolled", 409, "The handle or user name has an account."),
    (
        Code::WouldTerminateAccounts,
        "would_terminate_accounts",
        409,
        "Repeat `accounts` in `confirm_terminations` to go ahead.",
    ),
    (Code::HsmFull, "hsm_full", 409, "The HSM has no room for the keys."),
    (Code::QuotaExceeded, "quota_exceeded", 409, "The tenant's quota does not allow this."),
    (Code::Conflict, "conflict", 409, "The present state does not allow this. The detail says why."),
    (
        Code::TooLarge,
        "too_large",
        413,
        "The body, or the address with the headers, is over its limit, which is 64 KiB for most routes.",
    ),
    (Code::Throttled, "throttled", 429, "Too many attempts or requests. Wait for `Retry-After` seconds."),
    (Code::HsmUnavailable, "hsm_unavailable", 503, "The HSM cannot be reached. No guess was counted."),
    (Code::StoreUnavailable, "store_unavailable", 503, "The database cannot be reached. No guess was counted."),
    (Code::Overloaded, "overloaded", 503, "The broker, or a service that it needs, is too busy. No guess was counted."),
];

/// Why a request was refused.
#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
pub(super) struct Problem {
    /// Always `about:blank`: go by `code`.
    #[oai(rename = "type")]
    kind: String,
    /// The status in words.
    title: String,
    /// The HTTP status.
    status: u16,
    /// Stable, for programs.
    code: Text<kinds::ProblemCode>,
    /// The cause and the cure, for people.
    detail: String,
    /// With `work_required`: how many leading zero bits the work needs.
    work_bits: Option<u32>,
    /// With `would_terminate_accounts`: the sum of `will_terminate` and `may_terminate`.
    accounts: Option<u64>,
    /// Accounts that lose the newest key that they were issued.
    will_terminate: Option<u64>,
    /// Accounts that lose only the newest key that they proved.
    may_terminate: Option<u64>,
    /// With `human_check_required`: takes one answer, within five minutes.
    ticket: Option<Text<kinds::Sealed>>,
    check: Option<HumanCheck>,
}

/// What to show the user.
#[derive(Object)]
#[oai(skip_serializing_if_is_none)]
struct HumanCheck {
    /// `image`, `turnstile`, `hcaptcha` or `recaptcha`.
    kind: Text<kinds::CheckKindName>,
    /// For `image`: a `data:` URL of a PNG. The answer is the text in it.
    image: Option<Text<kinds::Picture>>,
    /// For a provider: the key to give its widget. The answer is the widget's token.
    site_key: Option<Text<kinds::ProviderKey>>,
}

fn describe(code: Code) -> (&'static str, StatusCode) {
    let row = CODES.iter().find(|row| row.0 == code);
    let (name, status) = row.map_or(("overloaded", 503), |row| (row.1, row.2));
    (name, StatusCode::from_u16(status).unwrap_or(StatusCode::SERVICE_UNAVAILABLE))
}

pub(super) fn head_too_large() -> Error {
    Code::TooLarge
        .because("The request's address and headers are over 64 KiB. Send less, or clear this site's cookies.")
}

pub(super) fn body(error: &Error) -> serde_json::Value {
    let (code, status) = describe(error.code);
    let mut problem = Problem {
        kind: "about:blank".to_owned(),
        title: status.canonical_reason().unwrap_or_default().to_owned(),
        status: status.as_u16(),
        code: code.into(),
        detail: error.detail.clone(),
        work_bits: None,
        accounts: None,
        will_terminate: None,
        may_terminate: None,
        ticket: None,
        check: None,
    };
    match error.extra.as_deref().cloned() {
        Some(Extra::WorkBits(bits)) => problem.work_bits = Some(bits),
        Some(Extra::Terminations(count)) => {
            problem.accounts = Some(count.sum());
            (problem.will_terminate, problem.may_terminate) = (Some(count.will), Some(count.may));
        }
        Some(Extra::HumanCheck { ticket, check }) => {
            (problem.ticket, problem.check) = (Some(super::text::revealed(ticket)), Some(check.into()))
        }
        Some(Extra::RetryAfter(_)) | None => {}
    }
    problem.to_json().unwrap_or_default()
}

impl From<Check> for HumanCheck {
    fn from(check: Check) -> Self {
        match check {
            Check::Image { png } => {
                let image = format!("data:image/png;base64,{}", STANDARD.encode(png));
                Self { kind: "image".into(), image: Some(image.into()), site_key: None }
            }
            Check::Provider { kind, site_key } => {
                Self { kind: kind.into(), image: None, site_key: Some(site_key.into()) }
            }
        }
    }
}

/// A refusal's `code`, carried on its response for the metrics and the log.
#[derive(Clone, Copy)]
pub(super) struct CodeName(pub(super) &'static str);

/// The response to an error of a route's, which keeps the route's name for the metrics.
pub(super) fn respond(error: poem::Error) -> Response {
    let operation = error.data::<poem_openapi::OperationId>().copied();
    let mut response = from_poem(error);
    operation.into_iter().for_each(|operation| response.set_data(operation));
    response
}

pub(super) fn render(error: &Error) -> Response {
    let (name, status) = describe(error.code);
    let mut response = Response::builder().status(status).content_type(MEDIA_TYPE).extension(CodeName(name));
    if let Some(Extra::RetryAfter(wait)) = error.extra.as_deref() {
        response = response.header(header::RETRY_AFTER, wait.as_millis().div_ceil(1000).max(1).to_string());
    } else if status == StatusCode::SERVICE_UNAVAILABLE {
        response = response.header(header::RETRY_AFTER, "1");
    }
    response.body(body(error).to_string())
}

/// Gives the framework's own refusals the same shape as ours.
fn from_poem(error: poem::Error) -> Response {
    if let Some(parameter) = error.downcast_ref::<ParseParamError>() {
        // The framework wraps the rule in the names of its types.
        let rule = parameter.reason.split_once("\": ").map_or(parameter.reason.as_str(), |(_, rule)| rule);
        return render(&Error::invalid(parameter.name, rule.split(" (occurred while").next().unwrap_or(rule)));
    }
    if error.is::<ParsePathError>() {
        return render(&Code::NotFound.because("An id in the path is not a UUID. Check it."));
    }
    if let Some(refusal) = error.downcast_ref::<Error>() {
        return render(refusal);
    }
    if error.is_from_response() {
        return error.into_response();
    }
    render(&match error.status() {
        StatusCode::NOT_FOUND => {
            Code::NotFound.because("This listener has no such route. Check the path and the port.")
        }
        StatusCode::METHOD_NOT_ALLOWED => Code::MethodNotAllowed.because("This route does not take that method."),
        _ => Code::InvalidRequest.because(error.to_string()),
    })
}

impl ResponseError for Error {
    fn status(&self) -> StatusCode {
        describe(self.code).1
    }

    fn as_response(&self) -> Response {
        render(self)
    }
}

/// The replies themselves are added by `spec`, from each operation's list of refusals.
impl ApiResponse for Error {
    fn meta() -> MetaResponses {
        MetaResponses { responses: Vec::new() }
    }

    fn register(_: &mut Registry) {}
}
