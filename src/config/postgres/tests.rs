use std::time::Duration;

use super::{Postgres, SslMode};

fn read_under(rest: &str, variables: &[(&str, &str)]) -> Result<Postgres, String> {
    let variable = |name: &str| variables.iter().find(|(known, _)| *known == name).map(|(_, value)| (*value).into());
    Postgres::read_under(&format!("postgres://{rest}"), variable)
}

#[track_caller]
fn read(rest: &str) -> Postgres {
    read_under(rest, &[]).unwrap()
}

#[track_caller]
fn refusal(rest: &str) -> String {
    read_under(rest, &[]).err().expect(rest)
}

#[test]
fn the_parts_are_found_where_libpq_finds_them() {
    for (rest, user, password, place) in [
        ("", "", "", "/"),
        ("/d?host=/run/pg", "", "", "/d?host=/run/pg"),
        ("u@/d?host=/run/pg", "u", "", "/d?host=/run/pg"),
        ("u@?host=/run/a@b", "u", "", "/?host=/run/a@b"),
        ("u:p@:5/d?host=%2Frun", "u", "p", ":5/d?host=/run"),
        ("%2FRun%2Fpg:5/d", "", "", ":5/d?host=/Run/pg"),
        ("u:@[::1]:5/d", "u", "", "[::1]:5/d"),
        ("[fe80::1%25eth0]", "", "", "[fe80::1%eth0]/"),
        ("h:/d%2Fe#f?", "", "", "h/d/e#f"),
        ("u%40x:p%2F+:?#@h/d", "u@x", "p/+:?#", "h/d"),
        ("u:p@h:1/d?user=v@w&password=a+b&host=g&port=2&dbname=e&", "v@w", "a+b", "g:2/e"),
        ("u:p@h?user=v@w", "v@w", "p", "h/"),
        ("/d?host=/run&hostaddr=192.0.2.1", "", "", "192.0.2.1/d"),
        ("h/d?hostaddr=192.0.2.1", "", "", "h/d"),
        // libpq makes nothing of these, and sqlx does.
        ("u:a@b%zz@h/d", "u", "a@b%zz", "h/d"),
        ("h:5?password=a@b==", "", "a@b==", "h:5/"),
    ] {
        let settings = read(rest);
        assert_eq!(settings.to_string(), format!("postgres://{place}"), "{rest}");
        assert_eq!([settings.user, settings.password].map(|it| it.unwrap_or_default().to_string()), [user, password]);
    }
}

#[test]
fn several_hosts_are_refused_however_they_are_written() {
    for rest in ["u@a:1,b:2/d", "[::1],[::2]/d", "a%2Cb/d", "/d?host=a,b", "/d?hostaddr=::1,::2", "a/d?port=1,2"] {
        assert!(refusal(rest).contains("takes one host"), "{rest}");
    }
    assert!(read_under("/d", &[("PGHOST", "/a,/b")]).err().unwrap().contains("takes one host"));
}

#[test]
fn a_ca_that_is_named_is_used() {
    for (query, mode) in [
        ("", SslMode::Prefer),
        ("ssl=true", SslMode::Require),
        ("sslmode=disable&requiressl=1", SslMode::Require),
        ("ssl=true&ssl-mode=VERIFY-FULL", SslMode::VerifyFull),
        ("sslmode=verify-full&ssl=true&requiressl=0", SslMode::VerifyFull),
        ("sslrootcert=ca.pem", SslMode::VerifyCa),
        ("sslmode=allow&ssl-ca=ca.pem", SslMode::VerifyCa),
        ("sslmode=require&ssl-root-cert=ca.pem", SslMode::VerifyCa),
        ("sslmode=verify-full&sslrootcert=ca.pem", SslMode::VerifyFull),
        ("sslmode=disable&sslrootcert=ca.pem", SslMode::Disable),
        ("sslrootcert=system", SslMode::VerifyFull),
    ] {
        assert_eq!(read(&format!("h/d?{query}")).sslmode, mode, "{query}");
    }
}

#[test]
fn what_cannot_be_honoured_is_named() {
    let queries = "sslmdoe=verify-full pgbouncer=true SSLMODE=require sslmode sslmode= sslmode=verify sslrootcert= \
        ssl=false sslrootcert=system&sslmode=require sslcert=c.pem channel_binding=require gssencmode=require \
        sslcrl=f sslcrldir=f sslsni=0 sslnegotiation=direct ssl_min_protocol_version=TLSv1.3 sslcertmode=require \
        service=s requirepeer=u require_auth=md5 load_balance_hosts=random target_session_attrs=standby port=0 \
        port=65536 hostaddr=h connect_timeout=soon statement-cache-capacity=-1 options[a=b \
        application_name=a?sslmode=verify-full keepalives_idle=3;sslmode=require";
    for query in queries.split(' ') {
        let message = refusal(&format!("u:p@h/d?{query}"));
        assert!(message.contains(query.split('=').next().unwrap()), "{query}: {message}");
    }
}

#[test]
fn a_minor_parameter_is_noted_and_one_that_changes_nothing_passes() {
    let noted = read("h/d?keepalives_idle=30&passfile=f&client_encoding=LATIN1").unsupported;
    assert_eq!(noted.len(), 3);
    for (sentence, name) in noted.iter().zip(["client_encoding", "keepalives_idle", "passfile"]) {
        assert!(sentence.contains(name), "{sentence}");
    }
    let query = "channel_binding=prefer&gssencmode=disable&client_encoding=utf8&sslsni=1&target_session_attrs=any";
    assert!(read(&format!("h/d?{query}")).unsupported.is_empty());
}

#[test]
fn no_message_shows_a_part_of_a_password() {
    for rest in [
        "u:heron/heron@h/d",
        "u:1/heron@h/d",
        "u:1/x?heron=heron@h/d",
        "u:1?heron=heron@h/d",
        "u:x@heron?heron&heron=1@h/d",
        "u:heron",
        "u:heron%00@h/d",
        "u:heron%ff@h/d",
        "u:heron@a,b/d",
        "u:heron@[::1/d",
        "h/d?password=x&heron=heron",
        "h/d?password=x&heron",
        "h/d?password=x&port=heron",
        "h/d?password%3Dheron=",
        "h/d?password:heron",
        "h/d?pasword=heron",
        "h/d?user=u;password=heron",
        "h/d?sslpassword=heron",
    ] {
        assert!(!refusal(rest).contains("heron"), "{rest}: {}", refusal(rest));
    }
    assert!(refusal("h/d?password=x&sslmdoe=require").contains("sslmdoe"));
    assert!(refusal("h/d?password=x&pgbouncer=true&user=a@b").contains("pgbouncer"));
    assert!(!read("h/d?oauth_client_secret=heron").unsupported[0].contains("heron"));
}

#[test]
fn variables_stand_in_under_the_same_rules() {
    let variables = [("PGHOST", "g"), ("PGPORT", "6"), ("PGSSLROOTCERT", "ca.pem"), ("PGCONNECT_TIMEOUT", "7")];
    let settings = read_under("h/d", &variables).unwrap();
    assert_eq!((settings.to_string().as_str(), settings.sslmode), ("postgres://h:6/d", SslMode::VerifyCa));
    assert_eq!(settings.connect_timeout, Some(Duration::from_secs(7)));
    assert_eq!(read_under("h/d", &[("PGREQUIRESSL", "1")]).unwrap().sslmode, SslMode::Require);
    for variable in [("PGSSLMODE", "verify_full"), ("PGSSLCRL", "f"), ("PGSERVICE", "s"), ("PGPORT", "x")] {
        assert!(read_under("h/d", &[variable]).err().unwrap().contains(variable.0));
    }
    assert!(read_under("h/d?channel_binding=prefer", &[("PGCHANNELBINDING", "require"), ("PGSERVICE", "")]).is_ok());
}

#[test]
fn a_plus_is_a_space_only_in_what_libpq_cannot_take() {
    let options = read("h/d?options=-c%20a=b+c&options=-c+d%3De&options[f]=g+h&options=-ci%3Dj+-ck%3Dl").options;
    assert_eq!(
        options.iter().map(|(_, value)| value.as_str()).collect::<Vec<_>>(),
        ["-c a=b+c", "-c d=e", "g h", "-ci=j -ck=l"]
    );
}
