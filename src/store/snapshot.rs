//! Copying the whole database as it is at one moment, while others write to it, and loading such a copy.
//!
//! A copy is a folder. Of SQLite it holds one database file. Of PostgreSQL it holds a file for each table, in
//! the text format of `COPY`, so that no `pg_dump` of the right version is needed.

use std::fs::File;
use std::io::Write;
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, ensure};
use futures_util::TryStreamExt;
use sea_orm::sqlx::postgres::PgConnection;
use sea_orm::sqlx::{self, AssertSqlSafe, Connection, Executor};
use sea_orm::{ConnectionTrait, DatabaseConnection, DbBackend, Statement};
use sea_orm_migration::MigratorTrait;

use super::Store;
use super::error::Result;
use super::migrations::Migrator;

const SQLITE_FILE: &str = "halfkey.db";
const MIGRATIONS: &str = "seaql_migrations";

/// The tables that Halfkey's user owns, in the order in which they were made.
pub(super) async fn postgres_tables(database: &DatabaseConnection) -> Result<Vec<String>> {
    let sql = "SELECT own.relname::text FROM pg_class own JOIN pg_class known USING (relnamespace, relowner) \
        WHERE known.oid = 'installation'::regclass AND own.relkind = 'r' ORDER BY own.oid";
    let rows = database.query_all_raw(Statement::from_string(DbBackend::Postgres, sql)).await?;
    rows.iter().map(|row| Ok(row.try_get_by_index(0)?)).collect()
}

pub(super) fn quoted(table: &str) -> String {
    format!("\"{}\"", table.replace('"', "\"\""))
}

impl Store {
    /// The SQLite file within a copy, if the copy is of SQLite.
    pub(crate) fn sqlite_copy(folder: &Path) -> Option<std::path::PathBuf> {
        Some(folder.join(SQLITE_FILE)).filter(|file| file.exists())
    }

    /// Writes a copy into `folder`. It calls `fixed` as soon as no later change can be in the copy.
    pub(crate) async fn copy_into(&self, folder: &Path, fixed: impl FnOnce()) -> anyhow::Result<()> {
        let database = self.reports().unwatched();
        if database.get_database_backend() == DbBackend::Postgres {
            let tables = postgres_tables(&database).await?;
            let mut connection = database.get_postgres_connection_pool().acquire().await?.detach();
            connection.execute("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SELECT FROM installation").await?;
            fixed();
            for table in tables.iter().filter(|table| table.bytes().all(|c| c.is_ascii_alphanumeric() || c == b'_')) {
                let mut file = std::io::BufWriter::new(File::create_new(folder.join(table))?);
                // As they lie on the disk, the vaults' rows would be in the order of their owners' enrolments.
                let source = match table.as_str() {
                    "vaults" | "vault_versions" | "vault_locators" => format!("(SELECT * FROM {table} ORDER BY id)"),
                    _ => quoted(table),
                };
                let mut rows = connection.copy_out_raw(&format!("COPY {source} TO STDOUT")).await?;
                while let Some(bytes) = rows.try_next().await? {
                    file.write_all(&bytes)?;
                }
                file.flush()?;
            }
            return Ok(connection.close().await?);
        }
        // Unlike SQLite's backup interface, VACUUM reads in one transaction, and never starts again.
        let file = folder.join(SQLITE_FILE);
        let name = file.to_str().context("the folder's name is not UTF-8")?;
        let vacuum =
            database.execute_raw(Statement::from_sql_and_values(DbBackend::Sqlite, "VACUUM INTO ?", [name.into()]));
        let mut vacuum = std::pin::pin!(vacuum);
        // Once the file has any content, that transaction has begun.
        while !file.metadata().is_ok_and(|file| file.len() > 0) {
            if let Ok(outcome) = tokio::time::timeout(Duration::from_millis(5), &mut vacuum).await {
                fixed();
                return Ok(outcome.map(drop)?);
            }
        }
        fixed();
        Ok(vacuum.await.map(drop)?)
    }

    /// Loads a copy of PostgreSQL into this database, which must hold no installation. The rows go in all
    /// together or not at all, so after a failure the same command can be run again.
    pub(crate) async fn load_from(&self, folder: &Path) -> anyhow::Result<()> {
        let applied = std::fs::read_to_string(folder.join(MIGRATIONS))?.lines().count();
        let (present, waiting) = self.migration_state().await?;
        ensure!(applied <= present + waiting, "the archive is from a newer Halfkey; restore it with that version");
        let database = self.reports().unwatched();
        let taken = "the database is not empty, and restore never overwrites; give --database an empty one";
        ensure!(present == 0 || present == applied, taken);
        if present == 0 {
            Migrator::up(&database, Some(applied.try_into()?)).await?;
        }
        let mut connection = database.get_postgres_connection_pool().acquire().await?.detach();
        let mut tx = connection.begin().await?;
        tx.execute("LOCK TABLE installation").await?;
        ensure!(tx.fetch_optional("SELECT FROM installation").await?.is_none(), taken);
        // The migrations make a parent before its children, so this order suits the foreign keys.
        for table in postgres_tables(&database).await?.iter().filter(|table| *table != MIGRATIONS) {
            let loaded = load_table(&mut tx, table, &folder.join(table)).await;
            loaded.with_context(|| format!("cannot load the table {table}"))?;
        }
        tx.commit().await?;
        Ok(connection.close().await?)
    }
}

async fn load_table(connection: &mut PgConnection, table: &str, file: &Path) -> anyhow::Result<()> {
    let rows = tokio::fs::File::open(file).await?;
    let mut copy = connection.copy_in_raw(&format!("COPY {} FROM STDIN", quoted(table))).await?;
    copy.read_from(rows).await?;
    copy.finish().await?;
    sqlx::raw_sql(AssertSqlSafe(format!("ANALYZE {}", quoted(table)))).execute(connection).await?;
    Ok(())
}
