//! Compiles `src/broker/misuse.rs` with its wrong lines switched on. Each must fail with the error that its comment
//! quotes, and nothing else may fail, so each has a twin that compiles.

#![cfg(test)]

use std::process::Command;

use serde_json::Value;

const SOURCE: &str = "src/broker/misuse.rs";

#[test]
fn each_misuse_fails_with_its_own_error_and_nothing_else_does() {
    // The test profile reuses the dependencies that this test was built with, and errors come before any code is made.
    let output = Command::new(env!("CARGO"))
        .args(["rustc", "--lib", "--profile", "test", "--offline", "--message-format", "json", "--", "--cfg", "misuse"])
        .output()
        .unwrap();
    let mut errors = Vec::new();
    for line in String::from_utf8(output.stdout).unwrap().lines() {
        let message = &serde_json::from_str::<Value>(line).unwrap()["message"];
        if message["level"] == "error" {
            let span = message["spans"].as_array().unwrap().iter().find(|span| span["is_primary"] == true);
            let place = span.map(|span| format!("{}:{}", span["file_name"].as_str().unwrap(), span["line_start"]));
            errors.push((place.unwrap_or_default(), message["rendered"].as_str().unwrap().to_owned()));
        }
    }

    let source = std::fs::read_to_string(SOURCE).unwrap();
    let comments = source.lines().enumerate();
    let expected =
        Vec::from_iter(comments.filter_map(|(at, line)| Some((at + 2, line.trim().strip_prefix("// Refused: ")?))));
    assert_eq!(expected.len(), source.matches("#[cfg(misuse)]").count());
    for (line, quote) in expected {
        let (place, (code, words)) = (format!("{SOURCE}:{line}"), quote.split_once(' ').unwrap());
        let found = Vec::from_iter(errors.extract_if(.., |error| error.0 == place));
        assert!(!found.is_empty(), "{place} compiles\n{errors:#?}\n{}", String::from_utf8_lossy(&output.stderr));
        for (_, text) in found {
            assert!(
                text.starts_with(&format!("error[{code}]")) && text.contains(words),
                "expected {quote}, but got\n{text}"
            );
        }
    }
    assert!(errors.is_empty(), "a twin does not compile: {errors:#?}");
}
