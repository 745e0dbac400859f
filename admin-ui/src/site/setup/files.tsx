// Handing over a new certificate: as the site file, or as PEM files.
import { download } from "@halfkey/shared-ui/download";
import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Code } from "../../ui/code";
import { More } from "../../ui/form";
import { Notice, Task } from "../../ui/parts";
import { type Credentials, SITE_FILE, siteFile } from "./site-file";

interface Props {
  issued: Credentials;
  /** What to do with the files. */
  advice?: ComponentChildren;
  next: string;
  onDone: () => void;
}

/** With a key, the site file's download has already begun. */
export function Files({ issued, advice, next, onDone }: Props) {
  const { key, certificate, ca, urls } = issued;
  const [taken, setTaken] = useState(key ? [SITE_FILE] : []);
  const isSafe = taken.includes(key ? SITE_FILE : "site.pem");
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.querySelector("button")?.focus(), []);
  useEffect(() => {
    if (isSafe) return;
    const warn = (event: Event) => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [isSafe]);

  function offer(name: string, text: string, lead: string) {
    function take() {
      download(name, text);
      setTaken([...taken, name]);
    }
    const words = taken.includes(name) ? "Download again" : "Download";
    return (
      <Task title={name} lead={lead}>
        <button type="button" aria-label={`${words} ${name}`} onClick={take}>
          {words}
        </button>
      </Task>
    );
  }
  const trust = ca ? "--cacert ca.pem " : "";
  const check = `curl ${trust}--cert site.pem --key site.key -X POST '${urls.sites}/v1/challenges'`;
  const separate = (
    <>
      {key && offer("site.key", key, "Your private key. Keep it secret.")}
      {offer("site.pem", certificate, "The site's certificate.")}
      {ca && offer("ca.pem", ca, "What your server knows the broker by.")}
      <p class="muted">In the folder with the files, this prints a challenge if the broker knows the certificate.</p>
      <Code label="Check the certificate" text={check} wrap />
    </>
  );
  return (
    <div class="stack" ref={box}>
      <Notice tone="good" alert>
        {key
          ? "Your browser is saving the site file. Check that you have it: it cannot be downloaded later."
          : "The certificate is ready. Save it beside your key now: it is not shown again."}
      </Notice>
      {key
        ? offer(SITE_FILE, siteFile(issued), "It holds a private key. Keep it out of Git and of public folders.")
        : separate}
      {advice}
      {key && <More label="Separate PEM files, for nginx, curl or your own relay">{separate}</More>}
      <div class="row">
        <button type="button" class="primary" disabled={!isSafe} onClick={onDone}>
          {next}
        </button>
      </div>
    </div>
  );
}
