//! The older crypt schemes, which apply a digest function over and over.
//!
//! No well-kept crate has phpass or Apache's MD5-crypt, so their loops are here. The digest functions are RustCrypto's.

use zeroize::Zeroizing;

use super::algorithm::Hash;

// The order in which each scheme writes the bytes of its last digest.
const MD5_ORDER: [usize; 16] = [12, 6, 0, 13, 7, 1, 14, 8, 2, 15, 9, 3, 5, 10, 4, 11];
const SHA256_ORDER: [usize; 32] = [
    20, 10, 0, 11, 1, 21, 2, 22, 12, 23, 13, 3, 14, 4, 24, 5, 25, 15, 26, 16, 6, 17, 7, 27, 8, 28, 18, 29, 19, 9, 30,
    31,
];
const SHA512_ORDER: [usize; 64] = [
    42, 21, 0, 1, 43, 22, 23, 2, 44, 45, 24, 3, 4, 46, 25, 26, 5, 47, 48, 27, 6, 7, 49, 28, 29, 8, 50, 51, 30, 9, 10,
    52, 31, 32, 11, 53, 54, 33, 12, 13, 55, 34, 35, 14, 56, 57, 36, 15, 16, 58, 37, 38, 17, 59, 60, 39, 18, 19, 61, 40,
    41, 20, 62, 63,
];

type Output = Zeroizing<Vec<u8>>;

pub(super) fn sha_crypt(hash: Hash, rounds: u32, password: &[u8], salt: &[u8]) -> Option<Output> {
    let params = sha_crypt::Params::new(rounds).ok()?;
    match hash {
        Hash::Sha256 => reorder(&*Zeroizing::new(sha_crypt::sha256_crypt(password, salt, params)), &SHA256_ORDER),
        Hash::Sha512 => reorder(&*Zeroizing::new(sha_crypt::sha512_crypt(password, salt, params)), &SHA512_ORDER),
        _ => None,
    }
}

pub(super) fn md5_crypt(is_apache: bool, password: &[u8], salt: &[u8]) -> Option<Output> {
    let prefix: &[u8] = if is_apache { b"$apr1$" } else { b"$1$" };
    let alternate = Hash::Md5.of(&[password, salt, password]);
    let mut parts = vec![password, prefix, salt];
    // As many bytes of that digest as the password has, and then a byte for each bit of the password's length.
    for chunk in password.chunks(alternate.len()) {
        parts.push(alternate.get(..chunk.len())?);
    }
    for bit in 0..usize::BITS - password.len().leading_zeros() {
        parts.push(if (password.len() >> bit) & 1 == 1 { &[0] } else { password.get(..1)? });
    }
    let last = (0..1000).fold(Hash::Md5.of(&parts), |digest, round| {
        let (first, last) = if round % 2 == 1 { (password, digest.as_slice()) } else { (digest.as_slice(), password) };
        let unless_every = |nth: u32, part| if round % nth == 0 { [].as_slice() } else { part };
        Hash::Md5.of(&[first, unless_every(3, salt), unless_every(7, password), last])
    });
    reorder(&last, &MD5_ORDER)
}

pub(super) fn phpass(hash: Hash, log_rounds: u32, password: &[u8], salt: &[u8]) -> Output {
    (0..1_u32 << log_rounds).fold(hash.of(&[salt, password]), |digest, _| hash.of(&[&digest, password]))
}

fn reorder(digest: &[u8], order: &[usize]) -> Option<Output> {
    let mut output = Zeroizing::new(Vec::with_capacity(order.len()));
    for at in order {
        output.push(*digest.get(*at)?);
    }
    Some(output)
}
