use std::collections::BTreeSet;
use std::path::Path;

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use super::{files, read, root};

fn links(page: &str) -> Vec<String> {
    let target = |event| match event {
        Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => Some(dest_url.into_string()),
        _ => None,
    };
    let targets = Parser::new_ext(page, Options::ENABLE_TABLES).filter_map(target);
    targets.filter(|target| !target.starts_with("http://") && !target.starts_with("https://")).collect()
}

/// The anchors that GitHub gives to a page's headings.
fn anchors(page: &str) -> BTreeSet<String> {
    let (mut found, mut heading) = (BTreeSet::new(), String::new());
    for event in Parser::new(page) {
        match event {
            Event::Start(Tag::Heading { .. }) => heading.clear(),
            Event::Text(text) | Event::Code(text) => heading.push_str(&text),
            Event::End(TagEnd::Heading(_)) => {
                let mut name = heading.to_lowercase().replace(' ', "-");
                name.retain(|letter| letter.is_alphanumeric() || "-_".contains(letter));
                let mut names = [name.clone()].into_iter().chain((1..).map(|repeat| format!("{name}-{repeat}")));
                let unused = names.find(|name| !found.contains(name));
                found.extend(unused);
            }
            _ => {}
        }
    }
    found
}

fn leads_somewhere(from: &Path, link: &str) -> bool {
    let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
    let file = if file.is_empty() { from.to_owned() } else { from.parent().unwrap().join(file) };
    file.exists() && (anchor.is_empty() || file.is_file() && anchors(&read(file)).contains(anchor))
}

#[test]
fn every_link_and_anchor_leads_somewhere() {
    let (mut broken, mut count) = (Vec::new(), 0);
    for page in files(root(), &["md"]) {
        for link in links(&read(&page)) {
            count += 1;
            if !leads_somewhere(&page, &link) {
                broken.push(format!("{}: {link}", page.strip_prefix(root()).unwrap().display()));
            }
        }
    }
    assert!(count > 0 && broken.is_empty(), "these links are broken:\n{}", broken.join("\n"));
}

#[test]
fn links_are_read_and_followed_as_a_reader_would() {
    let page = "# A `b_c`, d's\n## Twice\n## Twice\n```sh\n# comment\n[no](code)\n```\n\n|a|\n|-|\n|[x](y.md#z)|\n\n![p](q.png)";
    assert_eq!(Vec::from_iter(anchors(page)), ["a-b_c-ds", "twice", "twice-1"]);
    assert_eq!(links(page), ["y.md#z", "q.png"]);
    let readme = root().join("README.md");
    let led = ["#halfkey", "docs/glossary.md#glossary", "#absent", "docs/glossary.md#halfkey", "docs/absent"];
    assert_eq!(led.map(|link| leads_somewhere(&readme, link)), [true, true, false, false, false]);
}

#[test]
fn the_contents_list_every_page() {
    let docs = root().join("docs");
    let listed: BTreeSet<_> = links(&read("docs/README.md")).iter().map(|link| docs.join(link)).collect();
    let mut unlisted = files(&docs, &["md"]);
    unlisted.retain(|page| !listed.contains(page));
    assert_eq!(unlisted, [docs.join("README.md")], "add the others to docs/README.md");
}

#[test]
fn every_page_that_a_message_or_a_comment_names_exists() {
    let mut broken = Vec::new();
    for file in files(root(), &["rs", "ts", "tsx", "py", "toml", "json", "yaml", "html", "Dockerfile"]) {
        for rest in read(&file).split("docs/").skip(1) {
            let name = rest.split(|letter: char| !letter.is_alphanumeric() && !"/-.".contains(letter)).next().unwrap();
            let name = name.trim_end_matches('.');
            if name.ends_with(".md") && !root().join("docs").join(name).exists() {
                broken.push(format!("{}: {name}", file.display()));
            }
        }
    }
    assert!(broken.is_empty(), "these name a page that is not there:\n{}", broken.join("\n"));
}
