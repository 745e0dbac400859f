//! Values that are strings in JSON, and checked types here.

use std::borrow::Cow;
use std::net::IpAddr;
use std::ops::Deref;

use poem_openapi::registry::{MetaSchema, MetaSchemaRef};
use poem_openapi::types::{ParseError, ParseFromJSON, ParseFromParameter, ParseResult, ToJSON, Type};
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
    Challenge, Delivery, Handle, Invalid, Nonce, Origin, Proof, SiteProof, UserName, WrappedKey, base64url, hash_frame,
};

/// The text of a secret, for the reply that hands it to its owner.
pub(super) fn revealed<T: Plain>(secret: SecretString) -> Text<T> {
    secret.expose_secret().into()
}

pub(super) struct Text<T>(pub(super) T);

/// A new password, which the broker also holds to its rules for one.
pub(super) struct Chosen(pub(super) Password);

/// A solution of the guard's work, in decimal: JSON's numbers cannot hold every u64.
pub(super) struct Work(pub(super) u64);

/// What the specifications say of a kind of text.
pub(super) struct Shape(MetaSchema);

impl Shape {
    pub(super) fn like(example: impl Into<Value>) -> Self {
        Self(MetaSchema { example: Some(example.into()), ..MetaSchema::new("string") })
    }

    /// `least` to `most` bytes in base64url.
    pub(super) fn bytes(name: &str, least: usize, most: usize) -> Self {
        let [shortest, longest] = [least, most].map(|bytes| (4 * bytes).div_ceil(3));
        Self::like(sample(name, least)).format("base64url").length(shortest, longest).pattern("^[A-Za-z0-9_-]*$")
    }

    pub(super) fn format(self, format: &'static str) -> Self {
        Self(MetaSchema { format: Some(format), ..self.0 })
    }

    /// In characters. Where the limit is in bytes, text that is not ASCII meets it sooner.
    pub(super) fn length(self, least: usize, most: usize) -> Self {
        Self(MetaSchema { min_length: Some(least), max_length: Some(most), ..self.0 })
    }

    pub(super) fn pattern(self, pattern: &str) -> Self {
        Self(MetaSchema { pattern: Some(pattern.to_owned()), ..self.0 })
    }

    pub(super) fn one_of(self, words: &[&str]) -> Self {
        Self(MetaSchema { enum_items: words.iter().map(|word| (*word).into()).collect(), ..self.0 })
    }
}

pub(super) trait Wire: Sized + Send + Sync {
    fn shape() -> Shape;
    /// The error is the rule that the text breaks.
    fn read(text: &str) -> Result<Self, String>;
    /// `None` for what only ever comes in.
    fn write(&self) -> Option<String>;
}

/// Text that is any string to the code.
pub(super) trait Plain {
    fn new(text: String) -> Self;
    fn text(&self) -> &str;
}

impl<T: Plain> From<String> for Text<T> {
    fn from(text: String) -> Self {
        Self(T::new(text))
    }
}

impl<T: Plain> From<&str> for Text<T> {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl<T: Plain> From<Text<T>> for String {
    fn from(text: Text<T>) -> Self {
        text.0.text().to_owned()
    }
}

impl<T: Plain> Deref for Text<T> {
    type Target = str;

    fn deref(&self) -> &str {
        self.0.text()
    }
}

/// Converts a list between plain strings and a kind of text.
pub(super) fn each<A: Into<B>, B>(list: Vec<A>) -> Vec<B> {
    list.into_iter().map(Into::into).collect()
}

macro_rules! wire {
    ($type:ty, $shape:expr, $write:expr) => {
        wire!($type, $shape, $write, str::parse::<$type>);
    };
    ($type:ty, $shape:expr, $write:expr, $read:expr) => {
        impl $crate::http::text::Wire for $type {
            fn shape() -> Shape {
                $shape
            }

            fn read(text: &str) -> Result<Self, String> {
                let read: fn(&str) -> Result<Self, Invalid> = $read;
                read(text).map_err(|rule| rule.to_string())
            }

            fn write(&self) -> Option<String> {
                let write: fn(&Self) -> Option<String> = $write;
                write(self)
            }
        }
    };
}
pub(super) use wire;

macro_rules! bytes {
    ($($type:ty = $length:literal),*) => {
        $(wire!($type, Shape::bytes(stringify!($type), $length, $length), |it| Some(it.to_string()));)*
    };
}

bytes!(Handle = 32, Nonce = 16, Delivery = 256, Proof = 16, SiteProof = 16, WrappedKey = 24);
// A challenge is opaque, so a client must not count on its present length.
wire!(Challenge, Shape::bytes("Challenge", 60, 60).length(2, 340), |it| Some(it.to_string()));
wire!(Timestamp, Shape::like("2030-01-31T12:00:00Z").format("date-time"), |it| Some(it.to_string()));
wire!(Origin, Shape::like("https://shop.example").length(1, 300), |it| Some(it.to_string()));
wire!(SessionData, Shape::like("basket=4711").length(0, SessionData::MAX_BYTES), |it| Some(it.as_str().to_owned()));
wire!(Name, Shape::like("Example").length(1, 200), |_| None);
wire!(EmailAddress, Shape::like("user@example.com").format("idn-email").length(3, 254), |_| None);
wire!(Language, Shape::like("de"), |_| None, |tag| Ok(Language::nearest(tag)));
wire!(UserName, Shape::like("user@shop.example").length(1, 1024), |_| None);
wire!(Password, Shape::like("four random words here").format("password").length(1, 1024), |_| None);
wire!(Chosen, Shape::like("four random words here").format("password").length(8, 1024), |_| None, |text| {
    text.parse().map(Chosen)
});
wire!(IpAddr, Shape::like("203.0.113.7"), |_| None, |text| {
    text.trim().parse().map_err(|_| Invalid::new("must be an IPv4 or IPv6 address, without a port"))
});
wire!(Work, Shape::like("48213").pattern("^[0-9]{1,20}$"), |_| None, |text| {
    text.parse().map(Work).map_err(|_| Invalid::new("must be a whole number below 2^64, as decimal text"))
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
        MetaSchemaRef::Inline(Box::new(T::shape().0))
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

impl<T: Wire> ParseFromParameter for Text<T> {
    fn parse_from_parameter(text: &str) -> ParseResult<Self> {
        T::read(text).map(Self).map_err(ParseError::custom)
    }
}

impl<T: Wire> ToJSON for Text<T> {
    fn to_json(&self) -> Option<Value> {
        self.0.write().map(Value::String)
    }
}
