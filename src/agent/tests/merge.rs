//! Merges and restores, against the vectors that the browser's agent reads too.

use serde_json::{Value, json};

use crate::agent::contents::Contents;
use crate::agent::slot::Slot;
use crate::agent::{Kind, Target};

fn copy(case: &Value, mut fields: Value) -> Contents {
    fields["kind"] = case["kind"].clone();
    fields["id"] = json!("AAAAAAAAAAAAAAAAAAAAAA");
    fields["broker"] = json!("https://login.example");
    serde_json::from_value(fields).unwrap()
}

/// These vectors are older than rivals. They still give each slot's own key, which is all that an older agent uses.
#[test]
fn copies_merge_as_the_first_vectors_say_and_then_stay_put() {
    let vectors: Value = serde_json::from_str(include_str!("../../../tests/vectors/vault-v1.json")).unwrap();
    for case in vectors["merges"].as_array().unwrap() {
        let copy = |side: &str| copy(case, json!({ "slots": case[side] }));
        let mut ours = copy("ours");
        assert_eq!(json!(ours.merge(&copy("theirs")).unwrap()), case["moved"], "{}", case["name"]);
        for side in ["ours", "theirs", "merged"] {
            let mut other = copy(side);
            other.merge(&ours).unwrap();
            assert_eq!(other.digest(), ours.digest(), "{} from {side}", case["name"]);
        }
        ours.slots.retain(|slot| !slot.is_rival());
        assert_eq!(json!(ours.slots), case["merged"], "{}", case["name"]);
        assert_eq!(ours.digest(), case["digest"]);
    }
}

#[test]
fn rivals_come_and_go_as_the_vectors_say() {
    let vectors: Value = serde_json::from_str(include_str!("../../../tests/vectors/keyring-merges.json")).unwrap();
    for case in vectors["cases"].as_array().unwrap() {
        let (mut ours, theirs) = (copy(case, case["ours"].clone()), copy(case, case["theirs"].clone()));
        let moved = if case["action"] == "merge" { ours.merge(&theirs) } else { ours.revive(&theirs) };
        let outline = |slot: &Slot| {
            let key = &json!(slot)["key"];
            json!({"number": slot.number, "key": key, "revision": slot.revision, "is_rival": slot.is_rival()})
        };
        let (site, slot) = ("3f2b8c1e-7a54-4d09-9c6e-51b0a2d4e8f7", (ours.kind == Kind::Blank).then_some(1));
        let tried = ours.candidates(&Target { site: site.parse().unwrap(), ..super::target("ada", slot) }).unwrap();
        let found = json!({
            "merged": ours.slots.iter().map(outline).collect::<Vec<_>>(),
            "superseded": ours.superseded[..case["superseded"].as_array().unwrap().len()],
            "moved": moved.unwrap(),
            "tried": tried.iter().map(|slot| slot.number).collect::<Vec<_>>(),
        });
        for (field, value) in found.as_object().unwrap() {
            assert_eq!(value, &case[field], "{field} of {}", case["name"]);
        }
    }
}
