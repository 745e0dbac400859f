//! Which way the arrows may point. `docs/architecture.md` gives the reasons.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use crate::arrows::{Arrow, Names, Place};

/// From the top down. A module may use only those of the layers below its own.
const LAYERS: &[&[&str]] = &[
    &["fuzz"],
    &["cli"],
    &["http", "agent"],
    &["broker"],
    &["store"],
    &["config"],
    &["pki"],
    &["hsm", "human_check", "import", "mail", "outbound"],
    &["fair"],
    &["clock", "disk", "files", "memory"],
    &["protocol"],
];

/// All that is built without the feature `server`.
const LIBRARY: &[&str] = &["agent", "clock", "files", "protocol"];

/// The start of a crate's name, and the only modules that may name such a crate.
const CONFINED: &[(&str, &[&str])] = &[
    ("poem", &["http", "cli::demo"]),
    ("sea_orm", &["store"]),
    ("sqlx", &["store"]),
    ("moka", &["store"]),
    ("lettre", &["mail"]),
    ("cryptoki", &["hsm::pkcs11"]),
    ("aws_sdk", &["hsm::cluster"]),
    ("aws_config", &["hsm::cluster"]),
];

/// One message for each arrow that points the wrong way, and for each circle.
pub fn faults(arrows: &BTreeSet<Arrow>) -> BTreeSet<String> {
    let (inner, outer): (Vec<_>, Vec<_>) = arrows.iter().partition(|arrow| arrow.to.file.is_some());
    let against = |rule: fn(&Arrow) -> Option<String>| move |arrow: &&Arrow| Some(format!("{}: {arrow}", rule(arrow)?));
    let files = |arrow: &Arrow| Some((arrow.from.module.clone(), arrow.to.module.clone()));
    let mut faults = circles("a circle of files", &inner, files);
    faults.extend(circles("a circle of sibling modules", &inner, siblings));
    faults.extend(inner.iter().filter_map(against(layers)));
    faults.extend(inner.iter().filter_map(against(inside_the_broker)));
    faults.extend(inner.iter().filter_map(against(the_wall_clock)));
    faults.extend(outer.iter().filter_map(against(confined_crates)));
    faults
}

fn is_in(place: &Place, module: &str) -> bool {
    place.module.starts_with(&module.split("::").map(str::to_owned).collect::<Names>())
}

pub fn is_in_library(place: &Place) -> bool {
    LIBRARY.iter().any(|module| is_in(place, module))
}

fn layers(Arrow { from, to, .. }: &Arrow) -> Option<String> {
    let depth = |place| LAYERS.iter().position(|layer| layer.iter().any(|module| is_in(place, module)));
    let fault = match (depth(from), depth(to)) {
        _ if from.module.first() == to.module.first() => return None,
        (None, _) | (_, None) => "every top-level module needs a place in LAYERS",
        _ if is_in_library(from) && !is_in_library(to) => "the library may use nothing of the server",
        (Some(from), Some(to)) if from >= to => "a module may use only the layers below its own",
        _ => return None,
    };
    Some(fault.into())
}

fn inside_the_broker(Arrow { from, to, .. }: &Arrow) -> Option<String> {
    let part = |place: &Place| is_in(place, "broker").then(|| place.module.get(1).cloned().unwrap_or_default());
    let fault = match (part(from)?.as_str(), part(to)?.as_str()) {
        (from, to) if from == to || from.is_empty() => return None,
        (_, "") => "nothing in the broker may use an item of broker/mod.rs",
        ("base", _) => "`base` may use no sibling",
        ("admission", to) if to != "base" => "`admission` may use only `base`",
        (_, "upkeep") => "no sibling may use `upkeep`",
        _ => return None,
    };
    Some(fault.into())
}

fn the_wall_clock(Arrow { from, to, .. }: &Arrow) -> Option<String> {
    let is_given_one = is_in(from, "store") || (is_in(from, "broker") && !is_in(from, "broker::base::clock"));
    (is_given_one && is_in(to, "clock")).then(|| "the broker and the store go by the clock that they are given".into())
}

fn confined_crates(Arrow { from, to, .. }: &Arrow) -> Option<String> {
    let (_, users) = CONFINED.iter().find(|(name, _)| to.module[0].starts_with(name))?;
    (!users.iter().any(|user| is_in(from, user))).then(|| format!("only {} may name this crate", users.join(" and ")))
}

/// The two children of one module that an arrow runs between, each with all that is below it.
fn siblings(Arrow { from, to, .. }: &Arrow) -> Option<(Names, Names)> {
    let fork = from.module.iter().zip(&to.module).position(|(from, to)| from != to)?;
    Some((from.module[..=fork].to_vec(), to.module[..=fork].to_vec()))
}

/// The shortest circle through each node, where `ends` says which two nodes an arrow joins.
fn circles(what: &str, arrows: &[&Arrow], ends: fn(&Arrow) -> Option<(Names, Names)>) -> BTreeSet<String> {
    let mut graph = BTreeMap::<Names, BTreeMap<Names, &Arrow>>::new();
    for (arrow, (from, to)) in arrows.iter().filter_map(|arrow| Some((arrow, ends(arrow)?))) {
        graph.entry(from).or_default().entry(to).or_insert(arrow);
    }
    let through = |start| {
        let (mut queue, mut seen) = (VecDeque::from([(start, Vec::new())]), BTreeSet::new());
        while let Some((node, way)) = queue.pop_front() {
            for (next, arrow) in graph.get(node).into_iter().flatten().filter(|(next, _)| seen.insert(*next)) {
                let mut way = [way.clone(), vec![arrow.to_string()]].concat();
                if next == start {
                    way.sort();
                    return Some(format!("{what}:\n    {}", way.join("\n    ")));
                }
                queue.push_back((next, way));
            }
        }
        None
    };
    graph.keys().filter_map(through).collect()
}
