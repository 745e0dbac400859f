// Sends a file to the broker, which reads it, and follows the answer as it streams in.
import { type Schema, api, ok } from "../../api/client";
import type { Options } from "./import-options";

type Progress = Schema["ImportProgress"];

/** The lines of the answer so far, taken together. */
export interface Report extends Progress {
  dryRun: boolean;
  /** `remarks` has only the first of them. */
  remarkCount: number;
}

export interface Upload extends Options {
  bytes: ArrayBuffer;
}

const KEPT_ROWS = 100;
const CUT_OFF = "The connection to the broker was cut off.";

export const usersRead = ({ counts }: Report): number => counts.created + counts.exists + counts.invalid;

export async function bytesOf(file: File | undefined): Promise<ArrayBuffer> {
  if (!file) throw new Error("Choose a file.");
  if (file.size > 20 * 1024 * 1024) throw new Error("The file is over 20 MiB. Split it, or use `halfkey import`.");
  return file.arrayBuffer().catch(() => {
    throw new Error("The file has changed or moved. Choose it again.");
  });
}

/** The whole lines, until the stream ends or breaks. */
async function* lines(stream: ReadableStream<BufferSource>): AsyncGenerator<string> {
  const reader = stream.pipeThrough(new TextDecoderStream()).getReader();
  for (let rest = ""; ; ) {
    const chunk = await reader.read().catch(() => undefined);
    if (!chunk || chunk.done) return;
    const whole = (rest + chunk.value).split("\n");
    rest = whole.pop() ?? "";
    yield* whole;
  }
}

/** Fails if the broker refuses the file. A run that stops part of the way gives a report with an `error`. */
export async function send(site: string, upload: Upload, dryRun: boolean, onProgress: (report: Report) => void) {
  const stream = await ok(
    api.POST("/v1/sites/{site}/imports", {
      params: { path: { site }, query: { ...upload.query, dry_run: dryRun }, header: upload.header },
      headers: { "Content-Type": "application/octet-stream" },
      body: "",
      bodySerializer: () => upload.bytes,
      parseAs: "stream",
    }),
  );
  let report: Report | undefined;
  for await (const line of stream ? lines(stream) : []) {
    const next = JSON.parse(line) as Progress;
    report = {
      ...next,
      dryRun,
      reading: report?.reading ?? next.reading,
      problems: [...(report?.problems ?? []), ...next.problems].slice(0, KEPT_ROWS),
      remarks: [...(report?.remarks ?? []), ...next.remarks].slice(0, KEPT_ROWS),
      remarkCount: (report?.remarkCount ?? 0) + next.remarks.length,
    };
    onProgress(report);
  }
  if (!report) throw new Error(`${CUT_OFF} It is safe to run the file again.`);
  return report.done ? report : { ...report, error: CUT_OFF };
}
