export type JsonObject = Record<string, unknown>;

/** Undefined unless the text is a JSON object. The parser's own error is dropped, because it quotes the text. */
export function parseObject(text: string): JsonObject | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === "object" && value !== null && !Array.isArray(value) ? (value as JsonObject) : undefined;
  } catch {
    return undefined;
  }
}
