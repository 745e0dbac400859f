//! The file that `halfkey init` writes.

/// `port` is the first of three, so at most 65533. `hsm_section` is TOML, with or without its `[hsm]` line.
pub(crate) fn template(port: u16, database_url: &str, hsm_section: &str) -> String {
    let (login, admin, sites) = (port, u32::from(port) + 1, u32::from(port) + 2);
    let database_url = toml::Value::from(database_url);
    let hsm_heading = if hsm_section.lines().any(|line| line.trim() == "[hsm]") { "" } else { "[hsm]\n" };
    let hsm_section = hsm_section.trim();
    format!(
        r#"# Halfkey's settings. docs/configuration.md describes every key.
# Relative paths start at this file's directory. A variable HALFKEY_SECTION__KEY overrides a key.
# Commented keys show a default or an example.

# Off loopback, login and admin need TLS or a trusted proxy: see below.
[listen]
login = "127.0.0.1:{login}"
admin = "127.0.0.1:{admin}"
sites = "127.0.0.1:{sites}"

# The origins that clients use: the same on every node, whatever it listens on.
# Choose the login origin before anyone enrols: browsers keep keyrings under it, and passkeys are bound to its host.
# That host must never change. Off loopback, serve nothing else on or under it, on any port: no site, and no console.
[urls]
login = "http://localhost:{login}"
admin = "http://localhost:{admin}"
sites = "https://localhost:{sites}"

[database]
url = {database_url}
# url_file = "database.url"  # in place of url, to keep a password out of this file
# max_connections = 10

{hsm_heading}{hsm_section}

# Sites always connect with mutual TLS. Replaced files are picked up without a restart.
[tls.sites]
certificate = "server.pem"
key = "server.key"

# With TLS here, change the listener's origin under [urls] to https.
# [tls.login]
# certificate = "login.pem"
# key = "login.key"

# [tls.admin]
# certificate = "admin.pem"
# key = "admin.key"

[proxy]
# trusted = ["10.0.0.0/8"]  # proxies that provide TLS, and whose X-Forwarded-For is believed

[outbound]
# allow = ["10.1.0.0/16"]  # networks, besides public ones, that webhooks and back-channel logouts may go to

[server]
# max_requests = 1024  # in flight on each listener; further ones get 503
# max_connections = 10000  # open on each listener; a further one ends an idle one
# stranger_requests_per_minute = 6000  # from one address to one tenant's public routes
# drain_seconds = 0  # after SIGTERM, how long to go on serving while /readyz fails

[cache]
# accounts = 25000
# sites = 10000

[scheduler]
# interval_seconds = 10

[passwords]
# workers = 4  # hashes at a time; the default is the number of cores
# queue = 64

[console]
# idle_minutes = 30
# session_hours = 12

[audit]
# retention_days = 365  # 0 keeps every entry

[vault]
# enabled = true
# max_vaults = 2000000
# max_bytes = 16000000000  # of all vaults' keyrings together; keep it below what the database's disk can spare

# Without a mail server, no address is verified by code and nobody recovers an account by e-mail.
[mail]
# url = "smtp://user:password@mail.example.com:587"  # or smtps://; url_file keeps the password out of this file
# from = "Example login <login@example.com>"

[log]
# level = "info"
# format = "text"  # or "json"
"#
    )
}
