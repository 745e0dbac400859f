//! The fuzz target for other systems' hashes.

#![allow(clippy::expect_used, reason = "a panic is how a target reports")]

use serde_json::Value;

use super::imported::parse_imported;
use super::recipe::Recipe;

pub(crate) fn seeds() -> Vec<Vec<u8>> {
    let files = [
        include_str!("../../../tests/vectors/password-hashes.json"),
        include_str!("../../../tests/vectors/password-hashes-2.json"),
    ];
    let vectors = files.into_iter().flat_map(|file| serde_json::from_str::<Vec<Value>>(file).expect("the vectors"));
    vectors.filter_map(|vector| Some(vector.get("hash")?.as_str()?.into())).collect()
}

/// Whatever is accepted can be stored and read again.
pub(crate) fn hash(input: &[u8]) -> bool {
    let Ok((recipe, digest)) = parse_imported(&String::from_utf8_lossy(input)) else { return false };
    assert!(digest.expose().len() >= 16, "a short digest was accepted");
    assert_eq!(recipe.to_string().parse::<Recipe>().expect("a stored recipe can be read"), recipe);
    true
}
