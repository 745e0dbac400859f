//! The kinds of text that pass as they are, because the broker made them or judges them itself. A field's kind gives
//! the specifications its format, its limits and its example. Many are secrets, so all are wiped.

use strum::VariantNames;
use zeroize::Zeroizing;

use super::text::{Plain, Shape, Wire};
use crate::broker::Event;

macro_rules! kinds {
    ($($name:ident = $example:literal $(.$rule:ident($($value:expr),*))*;)*) => {$(
        pub(super) struct $name(Zeroizing<String>);

        impl Plain for $name {
            fn new(text: String) -> Self {
                Self(text.into())
            }

            fn text(&self) -> &str {
                &self.0
            }
        }

        impl Wire for $name {
            fn shape() -> Shape {
                Shape::like($example)$(.$rule($($value),*))*
            }

            fn read(text: &str) -> Result<Self, String> {
                Ok(Self::new(text.to_owned()))
            }

            fn write(&self) -> Option<String> {
                Some(self.text().to_owned())
            }
        }
    )*};
}

kinds! {
    // Names, and things to read.
    Title = "Example shop";
    FullName = "A. User";
    Login = "user@shop.example";
    MemberLogin = "admin/5d2f8e6b7c";
    Mailbox = "user@example.com".format("idn-email");
    MailSender = "Example login <login@example.com>";
    LanguageTag = "de";
    ExternalId = "customer-1042".length(1, 255);
    Group = "staff";
    BrowserName = "Firefox";
    SystemName = "Windows";
    Cause = "What went wrong, and the cure.";
    ColumnName = "email";
    ActiveValue = "status=ok";
    EncodingName = "windows-1252";
    FileFormat = "JSON from Keycloak";
    ColumnMeaning = "user name";
    OldId = "customer-1042";
    OldAddress = "user@example.com";
    Colour = "#0f6b5c".pattern("^#[0-9A-Fa-f]{6}$");
    Day = "2030-01-31".format("date");
    Moment = "2030-01-31T12:00:00Z".format("date-time");

    // Words from a list. It is open where a later version may add to it.
    AccountFilter = "held".one_of(&["active", "held", "disabled", "terminated"]);
    EventChoice = "account.deleted".one_of(Event::VARIANTS);
    EventName = "account.deleted";
    AuditAction = "site.rotate";
    Search = "site".length(0, 1024);
    AuditActor = "scheduler";
    MailKind = "recovery";
    ProblemCode = "login_failed";
    CheckKindName = "image";
    OauthEndpoint = "authorize";
    OauthError = "invalid_request";
    HsmBackend = "softhsm";
    HsmCustody = "in_token";
    AwsId = "cluster-abcdefghijk";
    AwsState = "ACTIVE";
    AwsMode = "FIPS";
    AwsZone = "eu-west-1a";

    // Places.
    OwnOrigin = "https://login.example".format("uri");
    SitesUrl = "https://login.example:8402".format("uri");
    JoinUrl = "http://localhost:8401/join#invitation=hkm_Jx3v".format("uri");
    Host = "login.example".format("hostname");
    Issuer = "https://login.example/t/01b8dac5-b400-7a3e-9c41-5d2f8e6b7c10".format("uri");
    JwksUrl = "https://login.example/t/01b8dac5-b400-7a3e-9c41-5d2f8e6b7c10/jwks.json".format("uri");
    Link = "https://login.example/enrol#site=01b8dac5-b400-7a3e-9c41-5d2f8e6b7c10&invitation=hki_5Zr0".format("uri");
    LogoPath = "/v1/sites/01b8dac5-b400-7a3e-9c41-5d2f8e6b7c10/logos/9f2c".format("uri-reference");
    Picture = "data:image/png;base64,iVBORw0KGgo".format("uri");
    SiteOrigin = "https://shop.example";
    SiteUrl = "https://shop.example/halfkey";
    NewSiteUrl = "https://shop.example/halfkey".length(1, 1000);
    PageCursor = "01b8dac5-b400-7a3e-9c41-5d2f8e6b7c10";
    FeedCursor = "q3Jm0c9xTQe7Kd1Vb2x0aw";

    // Tokens and codes.
    SessionText = "kid=1&exp=1896091200&data=AbjaxbQAej6cQV0v…&digest=Qm9vJ3k1…";
    DeviceText = "AAAAAAEAAAG5…";
    Sealed = "AAAAAWx0…";
    Jwt = "eyJ0eXAiOiJoYWxma2V5K2p3dCJ9…";
    InvitationToken = "hki_5Zr0…";
    JoinToken = "hkm_Jx3v…";
    AdminToken = "hkt_Jx3v…";
    ClientSecret = "hks_Jx3v…";
    WebhookSecret = "whsec_Jx3v…";
    ProviderKey = "0x4AAAAAAAexample".length(1, 512);
    CheckText = "K7RM4W";
    MailedCode = "40718265";
    SecondFactor = "081804";
    RecoveryCode = "k5xg-2zlo-mrqw-c4tt";
    TotpSecret = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";
    TotpUri = "otpauth://totp/Halfkey:admin?secret=GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ".format("uri");
    PasswordHash = "$2b$12$…";
    OnePasswordHash = "$2b$12$…".length(1, 512);
    FirebaseText = "base64_signer_key: c2lnbmVyIGtleSBzaWduZXIga2V5IHNpZ25lciBrZXk=, base64_salt_separator: Bw==, rounds: 8, mem_cost: 14";
    KeyringText = "{…}".length(1, 256 << 10);

    // Keys and certificates.
    CertificatePem = "-----BEGIN CERTIFICATE-----…";
    RequestPem = "-----BEGIN CERTIFICATE REQUEST-----…";
    Sha256Hex = "9f2c4e0b7a1d3f5e9f2c4e0b7a1d3f5e9f2c4e0b7a1d3f5e9f2c4e0b7a1d3f5e".pattern("^[0-9a-f]{64}$");
    KeyId = "q3Jm0c9xTQe7Kd1V";
    KeyType = "RSA".one_of(&["RSA", "EC"]);
    KeyUse = "enc".one_of(&["enc", "sig"]);
    KeyAlgorithm = "RSA-OAEP";
    SignatureAlgorithm = "RS256";
    Curve = "P-256";
    KeyPart = "AQAB".format("base64url");
}
