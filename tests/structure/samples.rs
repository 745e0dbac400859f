//! The checker, tried on tiny made-up crates.

use std::path::Path;

use crate::{arrows, rules};

/// Each file is given by its path under `src/`.
fn faults(files: &[(&str, &str)]) -> Vec<String> {
    let read = |path: &Path| Some(files.iter().find(|(name, _)| Path::new("src").join(name) == path)?.1.to_owned());
    Vec::from_iter(rules::faults(&arrows::find(&read)))
}

/// The faults when `hsm/b.rs` holds `code`. `hsm/a.rs` uses it, so any arrow back makes a circle.
fn with_b(code: &str) -> Vec<String> {
    let index = "mod a; mod b; pub use a::{A, A as Renamed, a}; pub mod all { pub use super::a::*; }";
    let a = "pub struct A(super::b::B); pub fn a() {}";
    faults(&[("lib.rs", "mod hsm;"), ("hsm/mod.rs", index), ("hsm/a.rs", a), ("hsm/b.rs", code)])
}

#[test]
fn an_arrow_is_seen_however_it_is_written() {
    for code in [
        "use super::a::A;",
        "use crate::{hsm::{a::{self, A as Other}}};",
        "use super::Renamed;",
        "use super::all::A;",
        "use super::*; fn f(_: A) {}",
        "use crate::hsm; fn f(_: Vec<hsm::A>) {}",
        "pub use super::A; fn f(_: self::A) {}",
        "fn f() { super::a() }",
        "fn f() { use super::A; }",
        "fn f() { assert!(matches!(x, crate::hsm::A { .. })) }",
        "mod inner { impl super::super::A {} }",
        "#[cfg(not(test))] use super::A;",
    ] {
        let faults = with_b(code);
        let is_named = |fault: &String| {
            fault.starts_with(
                "a circle of files:\n    src/hsm/a.rs -> src/hsm/b.rs (B)\n    src/hsm/b.rs -> src/hsm/a.rs",
            )
        };
        assert!(faults.iter().any(is_named), "{code}: {faults:?}");
    }
}

#[test]
fn tests_reexports_and_lookalikes_are_no_arrows() {
    for code in [
        "pub(crate) use super::A;",
        "#[cfg(test)] mod tests { use crate::hsm::A; }",
        "#[cfg(all(test, unix))] mod tests;",
        "impl B { #[cfg(test)] fn f(_: super::A) {} }",
        "/// [`super::A`]\npub(in crate::hsm) struct A; fn f(_: A) {}",
        "use anyhow::anyhow; fn f() -> anyhow::Error { anyhow!(\"super::A\") }",
    ] {
        assert_eq!(with_b(code), [""; 0], "{code}");
    }
}

#[test]
fn a_parent_and_its_child_make_a_circle() {
    let files = [("lib.rs", "mod hsm;"), ("hsm.rs", "mod a; struct H(a::A);"), ("hsm/a.rs", "struct A(super::H);")];
    assert_eq!(
        faults(&files),
        ["a circle of files:\n    src/hsm.rs -> src/hsm/a.rs (A)\n    src/hsm/a.rs -> src/hsm.rs (H)"]
    );
}

#[test]
fn a_folder_makes_a_circle_that_none_of_its_files_does() {
    let faults = faults(&[
        ("lib.rs", "mod hsm;"),
        ("hsm/mod.rs", "mod a; mod b;"),
        ("hsm/a/mod.rs", "mod low; use super::b::B;"),
        ("hsm/a/low.rs", ""),
        ("hsm/b.rs", "use super::a::low::Low;"),
    ]);
    let arrows = "src/hsm/a/mod.rs -> src/hsm/b.rs (B)\n    src/hsm/b.rs -> src/hsm/a/low.rs (Low)";
    assert_eq!(faults, [format!("a circle of sibling modules:\n    {arrows}")]);
}

#[test]
fn each_rule_refuses_its_arrow_and_allows_the_right_one() {
    for (file, path, fault) in [
        ("http", "crate::store", None),
        ("store", "crate::http", Some("a module may use only the layers below its own")),
        ("http", "crate::agent", Some("a module may use only the layers below its own")),
        ("agent", "crate::protocol", None),
        ("agent", "crate::store", Some("the library may use nothing of the server")),
        ("novel", "crate::protocol", Some("every top-level module needs a place in LAYERS")),
        ("broker", "self::upkeep", None),
        ("broker/vault", "super", Some("nothing in the broker may use an item of broker/mod.rs")),
        ("broker/base", "super::vault", Some("`base` may use no sibling")),
        ("broker/admission", "super::base", None),
        ("broker/admission", "super::vault", Some("`admission` may use only `base`")),
        ("broker/upkeep", "super::vault", None),
        ("broker/vault", "super::upkeep", Some("no sibling may use `upkeep`")),
        ("http", "crate::clock", None),
        ("broker/vault", "crate::clock", Some("the broker and the store go by the clock that they are given")),
        ("store", "sea_orm", None),
        ("broker", "sea_orm", Some("only store may name this crate")),
        ("agent", "poem_openapi", Some("only http and cli::demo may name this crate")),
    ] {
        let read = |wanted: &Path| {
            let declarations = match wanted.to_str()? {
                "src/lib.rs" => "mod agent; mod broker; mod clock; mod http; mod novel; mod protocol; mod store;",
                "src/broker.rs" => "mod admission; mod base; mod upkeep; mod vault;",
                _ => "",
            };
            let import = (wanted == Path::new(&format!("src/{file}.rs"))).then(|| format!("use {path}::X;"));
            Some(declarations.to_owned() + &import.unwrap_or_default())
        };
        let faults = rules::faults(&arrows::find(&read));
        let rules: Vec<_> = faults.iter().map(|it| it.split_once(&format!(": src/{file}.rs -> ")).unwrap().0).collect();
        assert_eq!(rules, Vec::from_iter(fault), "{file} uses {path}");
    }
}
