import { download } from "@halfkey/shared-ui/download";
import { useRef, useState } from "preact/hooks";

interface Props {
  label: string;
  text: string;
  /** Offers the text as a file of this name. */
  file?: string;
  wrap?: boolean;
}

/** Text to take away: a snippet, a link or a secret. */
export function Code({ label, text, file, wrap }: Props) {
  const [outcome, setOutcome] = useState<string>();
  const block = useRef<HTMLPreElement>(null);
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied");
    } catch {
      if (block.current) getSelection()?.selectAllChildren(block.current);
      setOutcome("Selected: copy it now");
    }
    setTimeout(() => setOutcome(undefined), 2500);
  }
  return (
    <figure class="code" aria-label={label}>
      <figcaption>
        <span>{label}</span>
        {file && (
          <button type="button" aria-label={`Download ${file}`} onClick={() => download(file, text)}>
            Download
          </button>
        )}
        <button type="button" aria-live="polite" onClick={() => void copy()}>
          {outcome ?? "Copy"}
        </button>
      </figcaption>
      <pre ref={block} class={wrap ? "wrap" : undefined} tabIndex={0}>
        {text}
      </pre>
    </figure>
  );
}
