//! Values that are strings in JSON, and checked types here.

use std::borrow::Cow;
use std::net::IpAddr;

use poem_openapi::registry::{MetaSchema, MetaSchemaRef};
use poem_openapi::types::{ParseError, ParseFromJSON, ParseResult, ToJSON, Type};
use secrecy::{ExposeSecret, SecretString};
use serde::{Deserialize, Deserializer, de};
use serde_json::Value;
use zeroize::Zeroizing;

use crate::mail::Language;
use crate::protocol::email::EmailAddress;
use crate::protocol::name::Name;
use crate::protocol::password::Password;
use crate::protocol::time::Timestamp;
use crate::protocol::token::SessionData;
use crate::protocol::{
    Challenge, Delivery, Handle, Nonce, Origin, Proof, SiteProof, UserName, WrappedKey, base64url, hash_frame,
};

/// The text of a secret, for the reply that hands it to its owner.
pub(super) fn revealed(secret: SecretString) -> String {
    secret.expose_secret().to_owned()
}

pub(super) struct Text<T>(pub(super) T);

/// A solution of the guard's work, in decimal: JSON's numbers cannot hold every u64.
pub(super) struct Work(pub(super) u64);

pub(super) trait Wire: Sized + Send + Sync {
    const FORMAT: Option<&'static str>;
    fn example() -> String;
    /// The error is the rule that the text breaks.
    fn read(text: &str) -> Result<Self, String>;
    /// `None` for what only ever comes in.
    fn write(&self) -> Option<String>;
}

macro_rules! wire {
    ($type:ty, $format:expr, $example:expr, $write:expr) => {
        wire!($type, $format, $example, $write, |text| text.parse::<$type>().map_err(|rule| rule.to_string()));
    };
    ($type:ty, $format:expr, $example:expr, $write:expr, $read:expr) => {
        impl Wire for $type {
            const FORMAT: Option<&'static str> = $format;

            fn example() -> String {
                $example.into()
            }

            fn read(text: &str) -> Result<Self, String> {
                let read: fn(&str) -> Result<Self, String> = $read;
                read(text)
            }

            fn write(&self) -> Option<String> {
                let write: fn(&Self) -> Option<String> = $write;
                write(self)
            }
        }
    };
}

macro_rules! bytes {
    ($($type:ty = $length:literal),*) => {
        $(wire!($type, Some("base64url"), sample(stringify!($type), $length), |it| Some(it.to_string()));)*
    };
}

bytes!(Handle = 32, Nonce = 16, Delivery = 256, Proof = 16, SiteProof = 16, WrappedKey = 24, Challenge = 60);
wire!(Timestamp, Some("date-time"), "2030-01-31T12:00:00Z", |it| Some(it.to_string()));
wire!(Origin, None, "https://shop.example", |it| Some(it.to_string()));
wire!(SessionData, None, "basket=4711", |it| Some(it.as_str().to_owned()));
wire!(Name, None, "Example shop", |_| None);
wire!(EmailAddress, None, "user@example.com", |_| None);
wire!(Language, None, "de", |_| None, |tag| Ok(Language::nearest(tag)));
wire!(UserName, None, "user@shop.example", |_| None);
wire!(Password, Some("password"), "four random words here", |_| None);
wire!(IpAddr, None, "203.0.113.7", |_| None, |text| {
    text.trim().parse().map_err(|_| "must be an IPv4 or IPv6 address, without a port".to_owned())
});
wire!(Work, None, "48213", |_| None, |text| {
    text.parse().map(Work).map_err(|_| "must be a whole number below 2^64, as decimal text".to_owned())
});

/// Bytes of the right length for an example, the same on every run.
fn sample(name: &str, length: usize) -> String {
    let bytes = (0..=u8::MAX).flat_map(|block| hash_frame(&[name.as_bytes(), &[block]]));
    base64url::encode(bytes.take(length).collect::<Vec<_>>())
}

impl<'de, T: Wire> Deserialize<'de> for Text<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::read(&Zeroizing::new(String::deserialize(deserializer)?)).map(Self).map_err(de::Error::custom)
    }
}

impl<T: Wire> Type for Text<T> {
    const IS_REQUIRED: bool = true;
    type RawValueType = Self;
    type RawElementValueType = Self;

    fn name() -> Cow<'static, str> {
        "string".into()
    }

    fn schema_ref() -> MetaSchemaRef {
        let example = Some(T::example().into());
        MetaSchemaRef::Inline(Box::new(MetaSchema { format: T::FORMAT, example, ..MetaSchema::new("string") }))
    }

    fn as_raw_value(&self) -> Option<&Self> {
        Some(self)
    }

    fn raw_element_iter<'a>(&'a self) -> Box<dyn Iterator<Item = &'a Self> + 'a> {
        Box::new(std::iter::once(self))
    }
}

impl<T: Wire> ParseFromJSON for Text<T> {
    fn parse_from_json(value: Option<Value>) -> ParseResult<Self> {
        serde_json::from_value(value.unwrap_or_default()).map_err(ParseError::custom)
    }
}

impl<T: Wire> ToJSON for Text<T> {
    fn to_json(&self) -> Option<Value> {
        self.0.write().map(Value::String)
    }
}
