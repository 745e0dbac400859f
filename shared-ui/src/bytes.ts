export type Bytes = Uint8Array<ArrayBuffer>;

export const utf8 = (text: string): Bytes => new TextEncoder().encode(text);
export const random = (length: number): Bytes => crypto.getRandomValues(new Uint8Array(length));

export function concat(...parts: Uint8Array[]): Bytes {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** UTF-8, with spaces up to a multiple of `unit` bytes. */
export function padded(text: string, unit: number): Bytes {
  const bytes = utf8(text);
  const whole = new Uint8Array(Math.ceil(bytes.length / unit) * unit).fill(0x20);
  whole.set(bytes);
  bytes.fill(0);
  return whole;
}

/** Joins fields, each behind its length as a big-endian u16. */
export function frame(...fields: (string | Uint8Array)[]): Bytes {
  const parts = fields.flatMap((field) => {
    const bytes = typeof field === "string" ? utf8(field) : field;
    if (bytes.length > 0xffff) throw new RangeError("a framed field is at most 65,535 bytes");
    return [Uint8Array.of(bytes.length >> 8, bytes.length & 0xff), bytes];
  });
  return concat(...parts);
}

/** base64url without padding. */
export function encode(bytes: Uint8Array): string {
  let binary = "";
  for (let start = 0; start < bytes.length; start += 0x2000) {
    binary += String.fromCharCode(...bytes.subarray(start, start + 0x2000));
  }
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Undefined unless `text` is the one base64url spelling of some bytes, and of `length` of them if that is given. */
export function tryDecode(text: unknown, length?: number): Bytes | undefined {
  if (typeof text !== "string" || /[^\w-]/.test(text) || text.length % 4 === 1) return undefined;
  const bytes = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0));
  return encode(bytes) === text && (length ?? bytes.length) === bytes.length ? bytes : undefined;
}

/** For text that has been checked already. */
export function decode(text: string): Bytes {
  const bytes = tryDecode(text);
  if (!bytes) throw new TypeError("not base64url");
  return bytes;
}
