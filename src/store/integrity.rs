//! Whether the database's own files are sound.

use sea_orm::{ConnectionTrait, DbBackend, Statement};

use super::Store;
use super::error::Result;
use super::snapshot::{postgres_tables, quoted};

impl Store {
    /// What the database finds wrong with itself. It reads every row, so it has no deadline.
    pub(crate) async fn damage(&self) -> Result<Vec<String>> {
        let database = self.reports().unwatched();
        if database.get_database_backend() == DbBackend::Postgres {
            // PostgreSQL has no such check built in. Reading a row makes it check its page, and decode each value.
            let mut damage = Vec::new();
            for table in postgres_tables(&database).await? {
                let read = format!("SELECT COUNT(every_column::text) FROM {} every_column", quoted(&table));
                damage.extend(database.execute_unprepared(&read).await.err().map(|cause| format!("{table}: {cause}")));
            }
            return Ok(damage);
        }
        let sql = "SELECT integrity_check FROM pragma_integrity_check WHERE integrity_check != 'ok' UNION \
            SELECT 'a row of ' || \"table\" || ' names a row of ' || parent || ' that is gone' FROM pragma_foreign_key_check";
        match database.query_all_raw(Statement::from_string(DbBackend::Sqlite, sql)).await {
            Ok(rows) => rows.iter().map(|row| Ok(row.try_get_by_index(0)?)).collect(),
            Err(cause) => Ok(vec![cause.to_string()]),
        }
    }
}
