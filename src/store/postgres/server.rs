//! A server that has been tried once, and the pools that lead to it.

use std::io::ErrorKind;
use std::time::{Duration, Instant};

use anyhow::{Context, anyhow};
use sea_orm::sqlx::postgres::{PgConnectOptions, PgConnection, PgPoolOptions, PgSslMode};
use sea_orm::sqlx::{self, ConnectOptions, Connection, Executor, Row};
use sea_orm::{DatabaseConnection, SqlxPostgresConnector};
use tokio::time::timeout;

use super::{pooler, tls};
use crate::config::{Postgres, SslMode, Target};

/// For the first connection, unless `connect_timeout` is set, and the most for any later one.
const PATIENCE: Duration = Duration::from_secs(5);

pub(in crate::store) struct Server {
    options: PgConnectOptions,
    target: Target,
    patience: Duration,
}

impl Server {
    /// A pool that cannot connect says only that it timed out, so the first connections are made here.
    pub(in crate::store) async fn reach(settings: &Postgres) -> anyhow::Result<Self> {
        let patience = settings.connect_timeout.unwrap_or(PATIENCE);
        let options = tls::secure(options(settings)?, settings, patience)?;
        let mut server = Self { options, target: settings.target, patience };
        let mut first = server.connect().await;
        if settings.sslmode == SslMode::Allow && first.is_err() {
            server.options = server.options.ssl_mode(PgSslMode::Prefer);
            first = server.connect().await;
        }
        let mut pair = [first?, server.connect().await?];
        let has_cache = settings.statement_cache_capacity != Some(0);
        let trial = async {
            let [first, _] = &mut pair;
            check_target(first, settings.target).await?;
            pooler::check(&mut pair, has_cache).await
        };
        let silent = "it gives no answer on two connections; if PgBouncer is in front of it, raise default_pool_size";
        let outcome = timeout(2 * PATIENCE, trial).await.ok().context(silent)?;
        for connection in pair {
            drop(connection.close().await);
        }
        outcome.map(|()| server)
    }

    async fn connect(&self) -> anyhow::Result<PgConnection> {
        // With a cache, statements have names, and the trial of a pooler needs those.
        let (options, start) = (self.options.clone().statement_cache_capacity(1), Instant::now());
        loop {
            let late = || anyhow!("it gave no answer within {:?}; connect_timeout sets that time", self.patience);
            match timeout(self.patience, options.connect()).await.map_err(|_| late())? {
                Ok(connection) => return Ok(connection),
                Err(cause) if is_starting(&cause) && start.elapsed() < PATIENCE.min(self.patience) => {
                    tokio::time::sleep(Duration::from_millis(100)).await;
                }
                // sqlx would quote the character.
                Err(sqlx::Error::Configuration(cause)) if cause.to_string().contains("saslprep") => {
                    return Err(anyhow!("the user or the password has a character that SCRAM forbids"));
                }
                Err(cause) if cause.to_string().contains("UnsupportedCertVersion") => {
                    return Err(anyhow!(
                        "the server's certificate, or sslcert, is of X.509 version 1; issue it again with a subjectAltName"
                    ));
                }
                Err(sqlx::Error::Database(cause)) => return Err(anyhow!("{}", cause.message())),
                // sqlx's message holds its cause already.
                Err(cause) => return Err(anyhow!("{cause}")),
            }
        }
    }

    /// It connects when it is first used. [`Pool::renew`](crate::store::pool::Pool::renew) copies all of this.
    pub(in crate::store) fn pool(&self, size: u32) -> DatabaseConnection {
        let target = self.target;
        let pool = PgPoolOptions::new().max_connections(size).acquire_timeout(PATIENCE.min(self.patience));
        let pool = pool.after_connect(move |connection, _| Box::pin(check_target(connection, target)));
        let pool = pool.test_before_acquire(false).before_acquire(|connection, state| {
            Box::pin(async move {
                if state.idle_for >= Duration::from_secs(1) {
                    connection.ping().await?;
                }
                Ok(true)
            })
        });
        SqlxPostgresConnector::from_sqlx_postgres_pool(pool.connect_lazy_with(self.options.clone()))
    }
}

/// Only by way of a URL does sqlx take `options` as they are, and look in `.pgpass`. There a socket is `localhost`.
fn options(settings: &Postgres) -> anyhow::Result<PgConnectOptions> {
    let mut url = url::Url::parse(if settings.host.is_some() { "postgres://localhost" } else { "postgres://" })?;
    let (port, capacity) = (settings.port, settings.statement_cache_capacity);
    let (port, capacity) = (port.map(|it| it.to_string()), capacity.map(|it| it.to_string()));
    let parameters = [
        ("host", settings.host.as_ref()),
        ("port", port.as_ref()),
        ("user", settings.user.as_deref()),
        ("password", settings.password.as_deref()),
        ("dbname", settings.dbname.as_deref()),
        ("statement-cache-capacity", capacity.as_ref()),
    ];
    url.query_pairs_mut()
        .extend_pairs(parameters.into_iter().filter_map(|(name, value)| Some((name, value?))))
        .extend_pairs(settings.options.iter().map(|(name, value)| (name, value.as_str())));
    let name = settings.application_name.as_deref().map_or("halfkey", String::as_str);
    // PgBouncer refuses extra_float_digits, and nothing here reads a float as text.
    let options = PgConnectOptions::from_url(&url)?.application_name(name).extra_float_digits(None);
    Ok(settings.hostaddr.into_iter().fold(options, PgConnectOptions::hostaddr).disable_statement_logging())
}

fn is_starting(cause: &sqlx::Error) -> bool {
    matches!(cause, sqlx::Error::Io(cause) if cause.kind() == ErrorKind::ConnectionRefused)
        || cause.as_database_error().is_some_and(|cause| cause.is_transient_in_connect_phase())
}

async fn check_target(connection: &mut PgConnection, target: Target) -> sqlx::Result<()> {
    let (sql, fault) = match target {
        Target::Any => return Ok(()),
        Target::ReadWrite => ("SELECT current_setting('transaction_read_only')::bool", "takes no writes"),
        Target::Primary => ("SELECT pg_is_in_recovery()", "is a standby"),
    };
    if connection.fetch_one(sql).await?.try_get(0)? {
        let fault = format!("the server {fault}, which target_session_attrs rules out; name the primary");
        return Err(sqlx::Error::InvalidArgument(fault));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sqlx_gets_the_host_as_it_was_read_or_keeps_its_default() {
        let host = |url| options(&Postgres::read(url).unwrap()).unwrap().get_host().to_owned();
        assert_eq!(host("postgres://ada@[::1]:6432/halfkey"), "::1");
        assert_eq!(host("postgres://ada@/halfkey"), PgConnectOptions::new_without_pgpass().get_host());
    }
}
