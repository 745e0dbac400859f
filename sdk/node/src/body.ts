export const BODY_LIMIT = 64 * 1024;

/** The request's body as text, or undefined if it is too large. */
export async function readBody({ headers, body }: Request): Promise<string | undefined> {
  if (Number(headers.get("Content-Length")) > BODY_LIMIT) return undefined;
  if (!body) return "";
  const reader = body.getReader();
  const chunks: Uint8Array[] = [];
  for (let size = 0; size <= BODY_LIMIT; ) {
    const { done, value } = await reader.read();
    if (done) return Buffer.concat(chunks).toString();
    chunks.push(value);
    size += value.length;
  }
  // Cancelling would close the connection before the refusal is sent, so the rest is thrown away as it comes.
  reader.releaseLock();
  body.pipeTo(new WritableStream()).catch(() => undefined);
  return undefined;
}
