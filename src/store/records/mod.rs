//! One record type for each table.

pub(super) mod account;
pub(super) mod audit;
pub(super) mod certificate;
pub(super) mod guard;
pub(super) mod hsm_key;
pub(super) mod installation;
pub(super) mod member;
pub(super) mod oidc;
pub(super) mod outbox;
pub(super) mod person;
pub(super) mod site;
pub(super) mod tenant;
pub(super) mod usage;
pub(super) mod values;
pub(super) mod vault;
pub(super) mod webhook;

use sea_orm::{ActiveModelBehavior, ActiveModelTrait, EntityTrait, FromQueryResult, IntoActiveModel, ModelTrait};

/// A row of any table.
pub(crate) trait Record:
    ModelTrait<Entity: EntityTrait<Model = Self>> + FromQueryResult + IntoActiveModel<Self::Active> + Send + Sync
{
    type Active: ActiveModelTrait<Entity = Self::Entity> + ActiveModelBehavior + Send;
}

/// Declares a table's record in a module of its own, as SeaORM requires, and names it outside.
macro_rules! record {
    ($(#[$doc:meta])* $name:ident in $module:ident = $table:literal { $($fields:tt)* }) => {
        pub(in crate::store) mod $module {
            use sea_orm::entity::prelude::{
                ActiveModelBehavior, DeriveEntityModel, DerivePrimaryKey, DeriveRelation, EntityTrait, EnumIter,
                PrimaryKeyTrait,
            };

            #[allow(unused_imports, reason = "some records have only plain columns")]
            use super::*;

            $(#[$doc])*
            #[derive(Clone, Debug, PartialEq, DeriveEntityModel)]
            #[sea_orm(table_name = $table)]
            pub struct Model { $($fields)* }

            #[derive(Clone, Copy, Debug, EnumIter, DeriveRelation)]
            pub enum Relation {}

            impl ActiveModelBehavior for ActiveModel {}

            impl $crate::store::records::Record for Model {
                type Active = ActiveModel;
            }
        }

        pub(crate) use $module::Model as $name;
    };
}

pub(super) use record;
