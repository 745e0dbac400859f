//! The broker's database, behind its back.

use sea_orm::{ConnectOptions, ConnectionTrait, DatabaseConnection, Statement, TryGetable};

use super::block_on;

pub struct Database(DatabaseConnection);

impl Database {
    pub fn open(url: &str) -> Self {
        let mut options = ConnectOptions::new(url);
        options.max_connections(1);
        Self(block_on(sea_orm::Database::connect(options)).unwrap())
    }

    /// Gives the number of rows changed.
    pub fn execute(&self, sql: &str) -> u64 {
        block_on(self.0.execute_unprepared(sql)).expect(sql).rows_affected()
    }

    /// Why the database refuses a statement.
    pub fn refusal(&self, sql: &str) -> String {
        block_on(self.0.execute_unprepared(sql)).expect_err(sql).to_string()
    }

    /// The first column of each row.
    pub fn column<T: TryGetable>(&self, sql: &str) -> Vec<T> {
        let rows = block_on(self.0.query_all_raw(Statement::from_string(self.0.get_database_backend(), sql)));
        rows.expect(sql).iter().map(|row| row.try_get_by_index(0).expect(sql)).collect()
    }

    pub fn count(&self, table: &str) -> i64 {
        self.column(&format!("SELECT COUNT(*) FROM {table}"))[0]
    }

    /// Every row of every table as text, with binary values in hex. The statistics are left out,
    /// since a broker writes them in its own time.
    pub fn dump(&self) -> Vec<String> {
        self.rows().into_iter().filter(|row| !row.starts_with("statistics ")).collect()
    }

    fn rows(&self) -> Vec<String> {
        if self.0.get_database_backend() == sea_orm::DbBackend::Postgres {
            let tables: Vec<String> = self.column("SELECT tablename::text FROM pg_tables WHERE schemaname = 'public'");
            let rows = |table| self.column(&format!("SELECT '{table} ' || t::text FROM \"{table}\" t ORDER BY 1"));
            return tables.into_iter().flat_map(rows).collect();
        }
        let rows = |table: String| {
            let columns: Vec<String> = self.column(&format!("SELECT name FROM pragma_table_info('{table}')"));
            let values: String = columns.iter().map(|name| format!(" || ' ' || quote(\"{name}\")")).collect();
            self.column(&format!("SELECT '{table}'{values} FROM \"{table}\" ORDER BY 1"))
        };
        self.column("SELECT name FROM sqlite_master WHERE type = 'table'").into_iter().flat_map(rows).collect()
    }

    /// An id as an SQL literal. SQLite keeps ids as blobs.
    pub fn id(&self, id: &str) -> String {
        match self.0.get_database_backend() {
            sea_orm::DbBackend::Sqlite => format!("x'{}'", id.replace('-', "")),
            _ => format!("'{id}'"),
        }
    }
}

impl Drop for Database {
    fn drop(&mut self) {
        let _ = block_on(self.0.close_by_ref());
    }
}
