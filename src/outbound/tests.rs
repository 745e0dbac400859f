use url::Url;

use super::AddressRules;

fn rules(allowed: &[&str]) -> AddressRules {
    AddressRules {
        allowed: allowed.iter().map(|network| network.parse().unwrap()).collect(),
        listeners: ["0.0.0.0:8400", "127.0.0.1:8401", "[::]:8402"].map(|it| it.parse().unwrap()),
        origins: ["https://login.example", "http://localhost:8401", "https://sites.example:8402"]
            .map(|it| it.parse().unwrap()),
    }
}

fn allows(rules: &AddressRules, url: &str, address: &str, is_local: bool) -> bool {
    rules.allows(&Url::parse(url).unwrap(), address.parse().unwrap(), is_local)
}

const SHOP: &str = "https://shop.example/events";
const PUBLIC: &str = "1.1.1.1 100.128.0.0 172.32.0.0 223.255.255.255 2606:4700::1 ::ffff:1.1.1.1 64:ff9b::1.1.1.1";
const PRIVATE: &str = "10.0.0.1 100.64.0.1 127.0.0.1 127.9.9.9 172.31.255.255 192.168.0.1 192.0.0.8 192.0.2.1 \
    192.88.99.1 198.19.0.1 198.51.100.1 203.0.113.1 224.0.0.1 255.255.255.255 ::1 fe80::1 fc00::1 ff02::1 fec0::1 \
    2001::1 2001:db8::1 3fff::1 4000::1 64:ff9b:1::1 ::ffff:10.0.0.1 ::10.0.0.1 64:ff9b::127.0.0.1 2002:a00:1::1";
const INTERNAL: &str = "0.0.0.0 :: 169.254.169.254 169.254.170.2 ::ffff:169.254.169.254 2002:a9fe:a9fe:: \
    fd00:ec2::254 fd20:ce::254 168.63.129.16 64:ff9b::168.63.129.16 100.100.100.200 192.0.0.192 161.26.0.10 166.9.0.1";

#[test]
fn only_public_addresses_are_called_and_no_setting_opens_a_clouds_internal_services() {
    let (closed, open) = (rules(&[]), rules(&["0.0.0.0/0", "::/0"]));
    for (addresses, expected) in [(PUBLIC, (true, true)), (PRIVATE, (false, true)), (INTERNAL, (false, false))] {
        for address in addresses.split(' ') {
            let found = (allows(&closed, SHOP, address, false), allows(&open, SHOP, address, false));
            assert_eq!(found, expected, "{address}");
        }
    }
    let narrow = rules(&["10.1.0.0/16"]);
    let found = ["10.1.2.3", "::ffff:10.1.2.3", "10.2.0.1"].map(|address| allows(&narrow, SHOP, address, false));
    assert_eq!(found, [true, true, false]);
}

#[test]
fn the_brokers_own_listeners_are_refused_and_http_stays_on_loopback() {
    let open = rules(&["0.0.0.0/0", "::/0"]);
    for (url, address, is_local, expected) in [
        ("https://alias.example:8400", "1.1.1.1", true, false),
        ("https://alias.example:8400", "1.1.1.1", false, true),
        ("https://alias.example:8402", "127.0.0.2", false, false),
        ("https://alias.example:8401", "::ffff:127.0.0.1", true, false),
        ("https://alias.example:8401", "10.0.0.1", true, true),
        ("http://localhost:3000", "127.0.0.1", true, true),
        ("http://app.localhost:3000", "1.1.1.1", false, false),
        ("http://app.localhost:3000", "64:ff9b::127.0.0.1", false, false),
    ] {
        assert_eq!(allows(&open, url, address, is_local), expected, "{url} at {address}");
    }
}

#[test]
fn a_url_that_can_never_be_called_is_refused_with_the_rule() {
    let (closed, local) = (rules(&[]), rules(&["127.0.0.0/8"]));
    assert_eq!(closed.parse(" HTTPS://Shop.example:443/events?a=1 ").unwrap().as_str(), format!("{SHOP}?a=1"));
    assert!(local.parse("http://localhost:3000/").is_ok() && local.parse("http://127.0.0.1:3000/").is_ok());
    for (rules, typed, rule) in [
        (&closed, "shop.example/events", "absolute"),
        (&closed, "file:///etc/passwd", "absolute"),
        (&closed, "https://user:secret@shop.example/", "user name"),
        (&closed, "https://shop.example/#x", "fragment"),
        (&closed, &format!("{SHOP}{}", "x".repeat(1000)), "1000 bytes"),
        (&local, "http://shop.example/", "https://"),
        (&closed, "http://localhost:3000/", "outbound.allow"),
        (&closed, "https://2130706433/", "outbound.allow"),
        (&closed, "https://[::ffff:a00:1]/", "outbound.allow"),
        (&closed, "https://login.example/v1", "broker's own"),
        (&local, "http://127.0.0.1:8401/", "broker's own"),
    ] {
        let found = rules.parse(typed).unwrap_err();
        assert!(found.contains(rule), "{typed}: {found}");
    }
}
