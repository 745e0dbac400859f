//! Finds out at the start whether a pooler loses prepared statements.
//!
//! Such a pooler may seem to work for a while, and then hand one connection's statement to another. So two connections
//! prepare different statements, which sqlx gives the same name, and take turns. If they ever share a server's process,
//! or one of them moves to another, a name is taken already, or is missing, or gives the other's answer.

use std::collections::BTreeSet;

use anyhow::{bail, ensure};
use sea_orm::sqlx::postgres::PgConnection;
use sea_orm::sqlx::{self, Connection};

const LOSES_STATEMENTS: &str = "it loses prepared statements, as PgBouncer does in transaction mode; put PgBouncer in \
    session mode (pool_mode = session), or, from its version 1.21 on, set max_prepared_statements = 200";
/// `duplicate_prepared_statement` and `invalid_sql_statement_name`.
const SIGNS: [&str; 2] = ["42P05", "26000"];

pub(super) async fn check(pair: &mut [PgConnection; 2], has_cache: bool) -> anyhow::Result<()> {
    let outcome = take_turns(pair).await;
    // A statement that is left behind would be in the way of the pooler's next client.
    for connection in pair {
        drop(connection.clear_cached_statements().await);
    }
    let answers = match outcome {
        Ok(answers) => answers,
        Err(sqlx::Error::Database(cause)) if cause.code().is_some_and(|code| SIGNS.contains(&&*code)) => {
            bail!(LOSES_STATEMENTS)
        }
        Err(cause) if cause.to_string().contains("statement pooling") => bail!(LOSES_STATEMENTS),
        Err(cause) => bail!("{cause}"),
    };
    ensure!(answers.iter().all(|(asker, answerer, _)| asker == answerer), LOSES_STATEMENTS);
    // Without a cache, statements have no names, and no pooler carries those from one process to the next.
    let processes: BTreeSet<_> = answers.iter().map(|(.., process)| process).collect();
    ensure!(
        has_cache || (answers.len() == 2 && processes.len() == 2),
        "statement-cache-capacity=0 is unsafe behind PgBouncer in transaction mode; remove it from database.url"
    );
    Ok(())
}

/// Who asked, whose statement answered, and in which process.
async fn take_turns([first, second]: &mut [PgConnection; 2]) -> sqlx::Result<BTreeSet<(i32, i32, i32)>> {
    let mut answers = BTreeSet::new();
    for asker in [1, 1, 2, 2, 1, 2, 2, 1] {
        let (connection, sql) = match asker {
            1 => (&mut *first, "SELECT 1, pg_backend_pid()"),
            _ => (&mut *second, "SELECT 2, pg_backend_pid()"),
        };
        // Outside a transaction, sqlx would quietly prepare a missing statement again.
        let mut tx = connection.begin().await?;
        let answer = sqlx::query_as(sql).fetch_one(&mut *tx).await;
        // Even after an error, or the pooler's only process would stay taken.
        tx.rollback().await?;
        let (answerer, process) = answer?;
        answers.insert((asker, answerer, process));
    }
    Ok(answers)
}
