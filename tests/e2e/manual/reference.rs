//! A reference page lists each thing in the first column of a table, in backticks.

use std::collections::BTreeSet;

use syn::visit::{self, Visit};
use syn::{Expr, ExprCall, ExprLit, ExprMethodCall, Lit};
use tempfile::TempDir;

use super::{files, read, root};
use crate::harness::*;

type Names = BTreeSet<String>;

/// The code spans in the first cell of a table's row.
fn first_cell(line: &str) -> impl Iterator<Item = &str> {
    let cell = line.strip_prefix("| ").and_then(|row| row.split(" |").next());
    cell.unwrap_or_default().split('`').skip(1).step_by(2)
}

fn listed(page: &str) -> Names {
    read(page).lines().flat_map(first_cell).map(str::to_owned).collect()
}

#[track_caller]
fn agree(page: &str, listed: &Names, real: &Names) {
    let (lacking, extra) = (Vec::from_iter(real - listed), Vec::from_iter(listed - real));
    assert!(!real.is_empty() && real == listed, "{page} lacks {lacking:?}, and lists {extra:?}, which do not exist");
}

/// The settings under `path`. The binary names a section's keys when it refuses an unknown one.
fn settings(folder: &TempDir, path: &[&str]) -> Names {
    let file = folder.path().join("halfkey.toml");
    std::fs::write(&file, [path, &["unknown = 1"]].concat().join(".")).unwrap();
    let refusal = run(halfkey().arg("serve").arg("--config").arg(&file)).stderr;
    match refusal.split_once("the keys here are ") {
        Some((_, keys)) => keys.trim().split(", ").flat_map(|key| settings(folder, &[path, &[key]].concat())).collect(),
        None => Names::from([path.join(".")]),
    }
}

#[test]
fn the_reference_has_every_setting() {
    let page = "docs/configuration.md";
    agree(page, &listed(page), &settings(&TempDir::new().unwrap(), &[]));
}

#[test]
fn the_reference_has_every_field_of_a_policy() {
    let spec: Value = serde_json::from_str(&read("openapi/admin.json")).unwrap();
    let fields = spec["components"]["schemas"]["Policy"]["properties"].as_object().unwrap();
    agree("docs/policy.md", &listed("docs/policy.md"), &fields.keys().cloned().collect());
}

fn flags(text: &str) -> impl Iterator<Item = &str> {
    text.split([' ', '[', ']', ',']).filter(|word| word.starts_with("--"))
}

/// `command`, those under it, and the flags of each as `command --flag`. An inherited flag is left to its owner.
fn commands(command: &str, inherited: &[&str]) -> Names {
    let help = run(halfkey().args(command.split(' ').skip(1)).arg("-h")).succeeds();
    // A line that is indented further goes on with a description.
    let entries = |title: &str, indent: usize| {
        let lines = help.lines().skip_while(move |line| *line != title).skip(1).take_while(|line| !line.is_empty());
        let entries = lines.filter(|line| line.len() - line.trim_start().len() <= indent);
        entries.map(|line| line.trim().split("  ").next().unwrap()).collect::<Vec<_>>()
    };
    let all: Vec<_> = entries("Options:", 6).into_iter().flat_map(flags).collect();
    let own = all.iter().filter(|flag| !inherited.contains(flag));
    let mut names: Names = own.map(|flag| format!("{command} {flag}")).chain([command.to_owned()]).collect();
    for name in entries("Commands:", 2).into_iter().filter(|name| *name != "help") {
        names.extend(commands(&format!("{command} {name}"), &all));
    }
    names
}

/// A command has a heading, with a row for each flag, or else one row that spells it out with its flags.
#[test]
fn the_reference_has_every_command_and_flag() {
    let (page, mut heading, mut listed) = (read("docs/commands.md"), "halfkey", Names::from(["halfkey".to_owned()]));
    for line in page.lines() {
        if let Some(command) = line.strip_prefix("## `") {
            heading = command.trim_end_matches('`');
            listed.insert(heading.to_owned());
        }
        for code in first_cell(line) {
            let words = code.split(' ').take_while(|word| word.starts_with(char::is_lowercase));
            let command = [heading].into_iter().chain(words).collect::<Vec<_>>().join(" ");
            listed.extend(flags(code).map(|flag| format!("{command} {flag}")));
            listed.insert(command);
        }
    }
    agree("docs/commands.md", &listed, &commands("halfkey", &[]));
}

/// The names that the source registers. A scrape would leave out each gauge whose value is not known.
#[derive(Default)]
struct Metrics(Names);

impl Metrics {
    fn add(&mut self, argument: Option<&Expr>) {
        if let Some(Expr::Lit(ExprLit { lit: Lit::Str(name), .. })) = argument {
            self.0.insert(without_suffix(&format!("halfkey_{}", name.value())));
        }
    }
}

impl Visit<'_> for Metrics {
    fn visit_expr_call(&mut self, call: &ExprCall) {
        if matches!(&*call.func, Expr::Path(function) if function.path.is_ident("gauge")) {
            self.add(call.args.get(1));
        }
        visit::visit_expr_call(self, call);
    }

    fn visit_expr_method_call(&mut self, call: &ExprMethodCall) {
        if call.method == "register" || call.method == "register_with_unit" {
            self.add(call.args.first());
        }
        visit::visit_expr_method_call(self, call);
    }
}

/// The library adds these by a metric's type and unit.
fn without_suffix(name: &str) -> String {
    name.trim_end_matches("_total").trim_end_matches("_seconds").to_owned()
}

#[test]
fn the_reference_has_every_metric() {
    let (page, mut registered) = ("docs/metrics.md", Metrics::default());
    for file in files(&root().join("src"), &["rs"]) {
        registered.visit_file(&syn::parse_file(&read(file)).unwrap());
    }
    let listed = listed(page);
    agree(page, &listed.iter().map(|name| without_suffix(name)).collect(), &registered.0);

    let scrape = Broker::builder(Stack::Software).start().admin.get("/metrics").text;
    let types: Vec<_> = scrape.lines().filter_map(|line| line.strip_prefix("# TYPE ")?.split_once(' ')).collect();
    assert!(!types.is_empty(), "{scrape}");
    for (name, kind) in types {
        let name = if kind == "counter" { format!("{name}_total") } else { name.to_owned() };
        assert!(listed.contains(&name), "{page} lacks {name}");
    }
}
