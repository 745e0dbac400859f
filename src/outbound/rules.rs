//! Which addresses a tenant may have the broker call. Nothing here touches the network.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};

use ipnet::IpNet;
use url::{Host, Url};

use crate::protocol::Origin;
use crate::protocol::origin::is_loopback;

const MAX_URL_BYTES: usize = 1000;

/// What IANA's registries of special-purpose addresses keep off the internet, and multicast. Of IPv6, only
/// `2000::/3` is public in the first place.
const NOT_PUBLIC: &str = "0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 \
    192.0.2.0/24 192.88.99.0/24 192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 224.0.0.0/3 \
    ::/3 4000::/2 8000::/1 2001::/23 2001:db8::/32 3fff::/20";

/// `outbound.allow` opens none of these. First come the addresses that mean this machine, and then the internal
/// services of most clouds, and those of AWS, Google, Azure, Alibaba, Oracle and IBM.
const NEVER: &str = "0.0.0.0/8 ::/128 169.254.0.0/16 fd00:ec2::/32 fd20:ce::254/128 168.63.129.16/32 \
    100.100.100.200/32 192.0.0.192/32 161.26.0.0/16 166.8.0.0/14";

/// All of a URL that may go on record, since some receivers put a secret in their path.
pub(crate) fn host_of(url: &str) -> Option<String> {
    Url::parse(url).ok()?.host_str().map(str::to_owned)
}

fn is_in(networks: &str, address: IpAddr) -> bool {
    networks.split(' ').any(|network| network.parse::<IpNet>().is_ok_and(|network| network.contains(&address)))
}

/// The IPv4 address that an IPv6 one stands for, if it is mapped, compatible, translated by NAT64, or 6to4.
fn unwrapped(address: IpAddr) -> IpAddr {
    let IpAddr::V6(six) = address else { return address };
    match six.segments() {
        _ if six.is_loopback() => address,
        [0, 0, 0, 0, 0, 0 | 0xffff, high, low] | [0x64, 0xff9b, 0, 0, 0, 0, high, low] | [0x2002, high, low, ..] => {
            Ipv4Addr::from(u32::from(high) << 16 | u32::from(low)).into()
        }
        _ => address,
    }
}

#[derive(Clone, Debug)]
pub(crate) struct AddressRules {
    /// `outbound.allow`
    pub(crate) allowed: Vec<IpNet>,
    /// The broker's own, as it binds them and as others know them.
    pub(crate) listeners: [SocketAddr; 3],
    pub(crate) origins: [Origin; 3],
}

impl AddressRules {
    /// Reads a URL as a tenant typed it. The error is the rule that it breaks. A host name is judged only when it is
    /// called, since what it resolves to can change.
    pub(crate) fn parse(&self, typed: &str) -> Result<Url, String> {
        let url = Url::parse(typed.trim()).ok().filter(|url| matches!(url.scheme(), "http" | "https"));
        let url = url.ok_or("must be an absolute URL, as in https://shop.example/events")?;
        if url.as_str().len() > MAX_URL_BYTES {
            return Err(format!("must be at most {MAX_URL_BYTES} bytes"));
        }
        if url.fragment().is_some() || !url.username().is_empty() || url.password().is_some() {
            return Err("must have no fragment, user name or password".to_owned());
        }
        let is_on_loopback = url.host_str().is_some_and(is_loopback);
        if url.scheme() == "http" && !is_on_loopback {
            return Err("must start with https://".to_owned());
        }
        let known: Vec<IpAddr> = match url.host() {
            Some(Host::Ipv4(address)) => vec![address.into()],
            Some(Host::Ipv6(address)) => vec![address.into()],
            _ if is_on_loopback => vec![Ipv4Addr::LOCALHOST.into(), Ipv6Addr::LOCALHOST.into()],
            _ => Vec::new(),
        };
        let is_own = url.origin().ascii_serialization().parse().is_ok_and(|origin| self.origins.contains(&origin));
        if is_own || !(known.is_empty() || known.iter().any(|address| self.allows(&url, *address, false))) {
            return Err("must be a public address, or in a network that the operator lists in outbound.allow, and \
                        not the broker's own"
                .to_owned());
        }
        Ok(url)
    }

    /// Whether `url` may be called at `address`. `is_local` says that this machine has that address.
    pub(crate) fn allows(&self, url: &Url, address: IpAddr, is_local: bool) -> bool {
        let judged = unwrapped(address);
        let is_own = |listener: &SocketAddr| {
            let bound = listener.ip().to_canonical();
            let takes_it = bound == judged || (bound.is_unspecified() && (is_local || judged.is_loopback()));
            takes_it && Some(listener.port()) == url.port_or_known_default()
        };
        (url.scheme() == "https" || address.to_canonical().is_loopback())
            && !is_in(NEVER, judged)
            && !self.listeners.iter().any(is_own)
            && (!is_in(NOT_PUBLIC, judged) || self.allowed.iter().any(|network| network.contains(&judged)))
    }
}
