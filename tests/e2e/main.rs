//! Halfkey from the outside: the real binary, over real TLS, on every supported stack.

#![allow(clippy::expect_used, clippy::indexing_slicing, clippy::panic, clippy::unwrap_used)]

#[macro_use]
mod harness;
#[path = "../devices/mod.rs"]
mod doubles;

mod admin;
mod assertions;
mod audit;
mod backup;
mod bad_input;
mod bench;
mod branding;
mod capacity;
mod certificate_warnings;
mod certificates;
mod cluster;
mod commands;
mod connections;
mod console_sign_in;
mod crashes;
mod damage;
mod data_keys;
mod dependencies;
mod devices;
mod disk;
mod enrolment;
mod entrypoint;
mod failover;
mod fairness;
mod first_run;
mod forecasts;
mod frozen;
mod guard;
mod guard_races;
mod hsm;
mod human_checks;
mod imports;
mod invitations;
mod isolation;
mod keyring_commands;
mod keyring_disk;
mod keyring_page;
mod keyring_unlockers;
mod leftovers;
mod limits;
mod login;
mod login_host;
mod manual;
mod members;
mod model;
mod nginx;
mod nodes;
mod oidc;
mod operations;
mod outages;
mod passwords;
mod people;
mod postgres;
mod restore;
mod revocations;
mod rotation;
mod session_terms;
mod sessions;
mod site_file;
mod specifications;
mod usage;
mod vault;
mod vault_budget;
mod vault_commands;
mod vault_merges;
mod vault_unlockers;
mod verdicts;
mod webhooks;
