//! A site's data keys: replacing them, and moving what they sealed.

mod replace;
mod reseal;
mod schedule;

#[cfg(test)]
mod tests;

pub(crate) use replace::DataKeyRotation;
pub(crate) use reseal::Resealing;
