//! The schema's history. It is append-only: a released migration never changes.

mod columns;
mod m0001_core;
mod m0002_console;
mod m0003_oidc;
mod m0004_vault;
mod m0005_safekeeping;
mod m0006_unlockers;
mod m0007_branding;
mod m0008_people;
mod m0009_applications;
mod m0010_certificate_warnings;
mod m0011_typed_names;

use sea_orm_migration::{MigrationTrait, MigratorTrait};

pub(crate) struct Migrator;

impl MigratorTrait for Migrator {
    fn migrations() -> Vec<Box<dyn MigrationTrait>> {
        vec![
            Box::new(m0001_core::Migration),
            Box::new(m0002_console::Migration),
            Box::new(m0003_oidc::Migration),
            Box::new(m0004_vault::Migration),
            Box::new(m0005_safekeeping::Migration),
            Box::new(m0006_unlockers::Migration),
            Box::new(m0007_branding::Migration),
            Box::new(m0008_people::Migration),
            Box::new(m0009_applications::Migration),
            Box::new(m0010_certificate_warnings::Migration),
            Box::new(m0011_typed_names::Migration),
        ]
    }
}
