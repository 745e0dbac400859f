//! Reads a crate's source, and finds which file uses an item of which.
//!
//! `mod x;` and a pure re-export are no arrow, and code under `#[cfg(test)]` is skipped. Only paths are seen, so a
//! call of a method is no arrow to the file of its `impl`.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::path::{Path, PathBuf};

use proc_macro2::{TokenStream, TokenTree};
use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{Attribute, Expr, Item, Lit, Meta, Token, UseTree, Visibility};

pub type Names = Vec<String>;

/// A source file, or another crate, whose `module` is then just its name.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub module: Names,
    pub file: Option<PathBuf>,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Arrow {
    pub from: Place,
    pub to: Place,
    pub item: String,
}

impl fmt::Display for Arrow {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = |place: &Place| place.file.as_ref().map_or(place.module.concat(), |it| it.display().to_string());
        write!(f, "{} -> {} ({})", name(&self.from), name(&self.to), self.item)
    }
}

pub fn find(read: &dyn Fn(&Path) -> Option<String>) -> BTreeSet<Arrow> {
    let mut modules = Modules::default();
    modules.load(read, Vec::new(), &["src/lib.rs".into()]);
    let mut arrows = BTreeSet::new();
    for (name, module) in &modules.0 {
        for path in &module.mentions {
            if let Some(Found::Item(to, item)) = modules.resolve(name, path, 0)
                && to != module.place
            {
                arrows.insert(Arrow { from: module.place.clone(), to, item });
            }
        }
    }
    arrows
}

#[derive(Default)]
struct Module {
    place: Place,
    defined: BTreeSet<String>,
    imports: BTreeMap<String, Names>,
    globs: Vec<Names>,
    mentions: BTreeSet<Names>,
}

#[derive(Default)]
struct Modules(BTreeMap<Names, Module>);

enum Found {
    Module(Names),
    Item(Place, String),
}

impl Modules {
    fn load(&mut self, read: &dyn Fn(&Path) -> Option<String>, name: Names, candidates: &[PathBuf]) {
        let found = candidates.iter().find_map(|file| Some((file, read(file)?)));
        let (file, text) = found.unwrap_or_else(|| panic!("cannot read any of {candidates:?}"));
        let source = syn::parse_file(&text).unwrap_or_else(|cause| panic!("{}: {cause}", file.display()));
        let is_index = file.ends_with("mod.rs") || name.is_empty();
        let folder = if is_index { file.parent().unwrap().to_owned() } else { file.with_extension("") };
        self.add(read, name.clone(), &Place { module: name, file: Some(file.clone()) }, &folder, &source.items);
    }

    fn add(&mut self, read: &dyn Fn(&Path) -> Option<String>, name: Names, place: &Place, at: &Path, items: &[Item]) {
        let mut module = Module { place: place.clone(), ..Module::default() };
        for item in items {
            match item {
                Item::Mod(child) if !is_for_tests(&child.attrs) => {
                    let (folder, name) = (at.join(child.ident.to_string()), joined(&name, &child.ident));
                    match (&child.content, path_attribute(&child.attrs)) {
                        (Some((_, items)), _) => self.add(read, name, place, &folder, items),
                        (None, Some(path)) => {
                            self.load(read, name, &[place.file.as_ref().unwrap().with_file_name(path)])
                        }
                        (None, None) => self.load(read, name, &[folder.with_extension("rs"), folder.join("mod.rs")]),
                    }
                }
                _ => module.visit_item(item),
            }
        }
        self.0.insert(name, module);
    }

    /// Where `path` leads when it is written in the module `start`. `depth` ends a search through circular globs.
    fn resolve(&self, start: &Names, path: &[String], depth: u8) -> Option<Found> {
        let mut at = start.clone();
        for (index, name) in path.iter().enumerate() {
            match name.as_str() {
                "crate" => at.clear(),
                "super" => drop(at.pop()),
                "self" => {}
                _ => match self.look_up(&at, name, index + 1 == path.len(), depth) {
                    Some(Found::Module(module)) => at = module,
                    Some(item) => return Some(item),
                    None if index == 0 => {
                        let other_crate = Place { module: vec![name.clone()], file: None };
                        return Some(Found::Item(other_crate, path.get(1)?.clone()));
                    }
                    // A macro defines the item, or the path is a glob.
                    None => return Some(Found::Item(self.0[&at].place.clone(), name.clone())),
                },
            }
        }
        Some(Found::Module(at))
    }

    /// A module or a crate can share its name with a function that is taken from it, as in `use anyhow::anyhow`.
    fn look_up(&self, at: &Names, name: &String, is_last: bool, depth: u8) -> Option<Found> {
        let (module, child) = (self.0.get(at).filter(|_| depth < 8)?, joined(at, name));
        let import = module.imports.get(name).filter(|path| is_last || path[0] != *name);
        let is_defined = module.defined.contains(name);
        if self.0.contains_key(&child) && !(is_last && (is_defined || import.is_some())) {
            Some(Found::Module(child))
        } else if let Some(path) = import {
            self.resolve(at, path, depth + 1)
        } else if is_defined {
            Some(Found::Item(module.place.clone(), name.clone()))
        } else {
            let is_own = |first: &String| {
                ["crate", "super", "self"].contains(&first.as_str()) || self.0.contains_key(&joined(at, first))
            };
            module.globs.iter().filter(|glob| is_own(&glob[0])).find_map(|glob| {
                let Found::Module(source) = self.resolve(at, glob, depth + 1)? else { return None };
                self.look_up(&source, name, is_last, depth + 1)
            })
        }
    }
}

impl Module {
    fn import(&mut self, prefix: &Names, tree: &UseTree, is_reexport: bool) {
        let (path, alias) = match tree {
            UseTree::Path(step) => return self.import(&joined(prefix, &step.ident), &step.tree, is_reexport),
            UseTree::Group(group) => return group.items.iter().for_each(|it| self.import(prefix, it, is_reexport)),
            UseTree::Name(leaf) if leaf.ident == "self" => (joined(prefix, &"self"), prefix.last().cloned()),
            UseTree::Name(leaf) => (joined(prefix, &leaf.ident), Some(leaf.ident.to_string())),
            UseTree::Rename(leaf) => (joined(prefix, &leaf.ident), Some(leaf.rename.to_string())),
            UseTree::Glob(_) => {
                self.globs.push(joined(prefix, &"self"));
                (joined(prefix, &"*"), None)
            }
        };
        if !is_reexport {
            self.mentions.insert(path.clone());
        }
        self.imports.extend(alias.filter(|alias| path != [alias.as_str()]).map(|alias| (alias, path)));
    }
}

impl Visit<'_> for Module {
    fn visit_item(&mut self, item: &Item) {
        let (attributes, name) = match item {
            Item::Const(it) => (&it.attrs, Some(&it.ident)),
            Item::Enum(it) => (&it.attrs, Some(&it.ident)),
            Item::Fn(it) => (&it.attrs, Some(&it.sig.ident)),
            Item::Static(it) => (&it.attrs, Some(&it.ident)),
            Item::Struct(it) => (&it.attrs, Some(&it.ident)),
            Item::Trait(it) => (&it.attrs, Some(&it.ident)),
            Item::Type(it) => (&it.attrs, Some(&it.ident)),
            Item::Impl(it) => (&it.attrs, None),
            Item::Macro(it) => (&it.attrs, None),
            Item::Mod(it) => (&it.attrs, None),
            Item::Use(it) => (&it.attrs, None),
            _ => (&Vec::new(), None),
        };
        if !is_for_tests(attributes) {
            self.defined.extend(name.map(ToString::to_string));
            visit::visit_item(self, item);
        }
    }

    fn visit_impl_item_fn(&mut self, method: &syn::ImplItemFn) {
        if !is_for_tests(&method.attrs) {
            visit::visit_impl_item_fn(self, method);
        }
    }

    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.import(&Vec::new(), &item.tree, !matches!(item.vis, Visibility::Inherited));
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.mentions.insert(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    /// Finds the paths in the arguments of a macro or an attribute, which syn leaves unparsed.
    fn visit_token_stream(&mut self, tokens: &TokenStream) {
        let (mut path, mut colons) = (Names::new(), 0);
        for token in tokens.clone() {
            match &token {
                TokenTree::Ident(name) if colons == 2 => path.push(name.to_string()),
                TokenTree::Ident(name) => {
                    self.mentions.insert(std::mem::replace(&mut path, vec![name.to_string()]));
                }
                TokenTree::Group(group) => self.visit_token_stream(&group.stream()),
                _ => {}
            }
            colons = if matches!(token, TokenTree::Punct(mark) if mark.as_char() == ':') { colons + 1 } else { 0 };
        }
        self.mentions.insert(path);
    }
}

fn joined(path: &Names, name: &impl ToString) -> Names {
    [path.clone(), vec![name.to_string()]].concat()
}

/// Whether there is a `cfg(test)` or a `cfg(all(test, …))`.
fn is_for_tests(attributes: &[Attribute]) -> bool {
    fn needs_test(condition: &Meta) -> bool {
        match condition {
            Meta::List(list) if list.path.is_ident("cfg") || list.path.is_ident("all") => {
                list.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated).unwrap().iter().any(needs_test)
            }
            other => other.path().is_ident("test"),
        }
    }
    attributes.iter().any(|attribute| needs_test(&attribute.meta))
}

fn path_attribute(attributes: &[Attribute]) -> Option<String> {
    match &attributes.iter().find(|it| it.path().is_ident("path"))?.meta.require_name_value().ok()?.value {
        Expr::Lit(syn::ExprLit { lit: Lit::Str(path), .. }) => Some(path.value()),
        _ => None,
    }
}
