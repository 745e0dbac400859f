//! Reading a request's cookies, and what all the cookies that Halfkey sets have in common.

use std::time::Duration;

use cookie::{Cookie, SameSite, time};
use poem::Request;
use poem::http::header;

/// The name and value of each cookie, in the order sent. The header is split as bytes, because another program's
/// cookie on the same host need not be text.
pub(crate) fn all(request: &Request) -> impl Iterator<Item = (&str, &str)> {
    let lines = request.headers().get_all(header::COOKIE).into_iter();
    lines.flat_map(|line| line.as_bytes().split(|byte| *byte == b';')).filter_map(|pair| {
        let pair = str::from_utf8(pair.trim_ascii()).ok()?;
        let cookie = Cookie::parse(pair).ok()?;
        // The parser trims Unicode spaces from a name. A browser does not, so to it such a name is another cookie's.
        cookie.name_raw().filter(|name| pair.split('=').next() == Some(name)).zip(cookie.value_raw())
    })
}

/// The value of the first cookie with this name.
pub(crate) fn get<'a>(request: &'a Request, name: &str) -> Option<&'a str> {
    all(request).find_map(|(sent, value)| (sent == name).then_some(value))
}

/// The `Set-Cookie` value of a cookie for the whole host, which scripts cannot read. Without a `lifetime` it lasts
/// until the browser closes. A name with the prefix `__Host-` makes it `Secure`, as browsers demand.
pub(crate) fn set(name: &str, value: &str, same_site: SameSite, lifetime: Option<Duration>) -> String {
    let mut cookie = Cookie::build((name, value)).path("/").http_only(true).same_site(same_site).build();
    cookie.set_secure(name.starts_with("__Host-"));
    cookie.set_max_age(lifetime.map(|lifetime| lifetime.try_into().unwrap_or(time::Duration::MAX)));
    cookie.to_string()
}

#[cfg(test)]
mod tests {
    use poem::http::HeaderValue;

    use super::*;

    fn request(lines: &[&[u8]]) -> Request {
        let lines = lines.iter().map(|line| HeaderValue::from_bytes(line).unwrap());
        lines.fold(Request::builder(), |request, line| request.header(header::COOKIE, line)).finish()
    }

    #[test]
    fn a_cookie_is_read_as_it_was_sent_whatever_is_beside_it() {
        let request = request(&[b"other=\xff; flag;; =x;a=k=1&e=%32", b"a=second;\tquoted=\"q\" ; empty="]);
        let values = ["a", "quoted", "empty", "other", "A"].map(|name| get(&request, name));
        assert_eq!(values, [Some("k=1&e=%32"), Some("\"q\""), Some(""), None, None]);
    }

    /// To a browser these are other cookies, and a sibling domain could set the first in spite of its prefix.
    #[test]
    fn a_name_beside_a_unicode_space_is_another_name() {
        let request =
            request(&["\u{2000}__Host-a=planted; __Host-a=own; \u{a0}b=planted; b\u{a0}=planted; b=own".as_bytes()]);
        assert_eq!([get(&request, "__Host-a"), get(&request, "b")], [Some("own"); 2]);
    }

    #[test]
    fn a_cookie_is_set_with_its_value_unchanged() {
        assert_eq!(set("a", "k=1&e=2", SameSite::Strict, None), "a=k=1&e=2; HttpOnly; SameSite=Strict; Path=/");
        assert_eq!(
            set("__Host-a", "", SameSite::Lax, Some(Duration::ZERO)),
            "__Host-a=; HttpOnly; SameSite=Lax; Secure; Path=/; Max-Age=0"
        );
    }
}
