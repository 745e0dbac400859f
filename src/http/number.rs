//! Numbers whose range is in their type, which both checks a request and describes it.

use std::borrow::Cow;

use poem_openapi::registry::{MetaSchema, MetaSchemaRef};
use poem_openapi::types::{ParseError, ParseFromJSON, ParseFromParameter, ParseResult, ToJSON, Type};
use serde::{Deserialize, Deserializer, de};
use serde_json::Value;

/// `USUAL` is the example.
#[derive(Clone, Copy)]
pub(super) struct Within<const MIN: u32, const MAX: u32, const USUAL: u32 = MIN>(pub(super) u32);

impl<const MIN: u32, const MAX: u32, const USUAL: u32> Within<MIN, MAX, USUAL> {
    fn checked(number: u32) -> Result<Self, String> {
        (MIN..=MAX).contains(&number).then_some(Self(number)).ok_or(format!("must be {MIN} to {MAX}, not {number}"))
    }
}

impl<const MIN: u32, const MAX: u32, const USUAL: u32> From<Within<MIN, MAX, USUAL>> for u32 {
    fn from(number: Within<MIN, MAX, USUAL>) -> Self {
        number.0
    }
}

/// For a reply, whose number was checked when it came in.
impl<const MIN: u32, const MAX: u32, const USUAL: u32> From<u32> for Within<MIN, MAX, USUAL> {
    fn from(number: u32) -> Self {
        Self(number)
    }
}

impl<'de, const MIN: u32, const MAX: u32, const USUAL: u32> Deserialize<'de> for Within<MIN, MAX, USUAL> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::checked(u32::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}

impl<const MIN: u32, const MAX: u32, const USUAL: u32> Type for Within<MIN, MAX, USUAL> {
    const IS_REQUIRED: bool = true;
    type RawValueType = Self;
    type RawElementValueType = Self;

    fn name() -> Cow<'static, str> {
        "integer".into()
    }

    fn schema_ref() -> MetaSchemaRef {
        let (minimum, maximum, example) = (Some(MIN.into()), Some(MAX.into()), Some(USUAL.into()));
        let format = if i32::try_from(MAX).is_ok() { "int32" } else { "int64" };
        MetaSchemaRef::Inline(Box::new(MetaSchema {
            minimum,
            maximum,
            example,
            ..MetaSchema::new_with_format("integer", format)
        }))
    }

    fn as_raw_value(&self) -> Option<&Self> {
        Some(self)
    }

    fn raw_element_iter<'a>(&'a self) -> Box<dyn Iterator<Item = &'a Self> + 'a> {
        Box::new(std::iter::once(self))
    }
}

impl<const MIN: u32, const MAX: u32, const USUAL: u32> ParseFromJSON for Within<MIN, MAX, USUAL> {
    fn parse_from_json(value: Option<Value>) -> ParseResult<Self> {
        serde_json::from_value(value.unwrap_or_default()).map_err(ParseError::custom)
    }
}

impl<const MIN: u32, const MAX: u32, const USUAL: u32> ParseFromParameter for Within<MIN, MAX, USUAL> {
    fn parse_from_parameter(text: &str) -> ParseResult<Self> {
        Self::checked(text.parse().map_err(ParseError::custom)?).map_err(ParseError::custom)
    }
}

impl<const MIN: u32, const MAX: u32, const USUAL: u32> ToJSON for Within<MIN, MAX, USUAL> {
    fn to_json(&self) -> Option<Value> {
        Some(self.0.into())
    }
}
