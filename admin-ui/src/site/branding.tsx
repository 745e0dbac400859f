// A site's colour and logo, with a preview of its login page.
import { useState } from "preact/hooks";
import { type Schema, api, ok } from "../api/client";
import { useRights } from "../session/rights";
import { Form, Input } from "../ui/form";
import { Await, useLoad } from "../ui/load";
import { saved } from "../ui/overlays";
import { Card, Notice } from "../ui/parts";

/** These rules are the broker's, which checks them again. */
const MIN_CONTRAST = 4.5;
const MAX_FILE_MIB = 10;
const FILE_TYPES = ["image/png", "image/jpeg"];
/** The login pages' own. */
const DEFAULT_COLOUR = "#0f6b5c";

const isColour = (text: string) => /^#[0-9a-f]{6}$/i.test(text);

/** Against white, by WCAG 2. */
function contrast(colour: string): number {
  const weighted = [0.2126, 0.7152, 0.0722].map((weight, index) => {
    const share = parseInt(colour.slice(1 + 2 * index, 3 + 2 * index), 16) / 255;
    return weight * (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4);
  });
  return 1.05 / weighted.reduce((sum, part) => sum + part, 0.05);
}

function judge(colour: string): { isGood: boolean; words: string } {
  if (!colour) return { isGood: true, words: "Without a colour, the pages use Halfkey's." };
  if (!isColour(colour)) return { isGood: false, words: "Write # and six hexadecimal digits, such as #0f6b5c." };
  const ratio = contrast(colour);
  const measured = `The contrast against white is ${(Math.floor(ratio * 100) / 100).toFixed(2)}:1`;
  return ratio < MIN_CONTRAST
    ? { isGood: false, words: `${measured}, and must be at least ${MIN_CONTRAST}:1. Choose a darker colour.` }
    : { isGood: true, words: `${measured}, which is enough.` };
}

async function previewOf(file: File): Promise<string> {
  if (!FILE_TYPES.includes(file.type)) throw new Error("Choose a PNG or JPEG file. Export an SVG as PNG first.");
  if (file.size > MAX_FILE_MIB << 20) throw new Error(`The file is over ${MAX_FILE_MIB} MiB. Export it smaller.`);
  const [reader, picture] = [new FileReader(), new Image()];
  reader.readAsDataURL(file);
  await new Promise((read) => (reader.onloadend = read));
  picture.src = typeof reader.result === "string" ? reader.result : "";
  await picture.decode().catch(() => {
    throw new Error("The file cannot be read as a picture. Export it again.");
  });
  return picture.src;
}

function Preview({ site, colour, logo }: { site: Schema["Site"]; colour: string; logo?: string }) {
  return (
    <div class="login-preview" role="img" aria-label="Preview of the login page">
      {logo && <img src={logo} alt="" />}
      <strong>Log in to {site.name}</strong>
      <small>{site.origins[0]}</small>
      <span style={{ background: colour }}>Log in</span>
    </div>
  );
}

function Editor({ site, stored }: { site: Schema["Site"]; stored: Schema["Branding"] }) {
  const { write } = useRights();
  const params = { path: { site: site.id } };
  const [colour, setColour] = useState(stored.colour ?? "");
  // Null removes the logo, and undefined leaves it.
  const [picked, setPicked] = useState<{ file: File; preview: string } | null>();
  const [fault, setFault] = useState<string>();
  const logo = picked === undefined ? stored.logo : picked?.preview;
  const [verdict, shown] = [judge(colour), isColour(colour) ? colour : DEFAULT_COLOUR];

  async function pick(input: HTMLInputElement) {
    const file = input.files?.[0];
    setFault(undefined);
    try {
      setPicked(file && { file, preview: await previewOf(file) });
    } catch (error) {
      input.value = "";
      setPicked(undefined);
      setFault((error as Error).message);
    }
  }

  async function save() {
    // The logo goes first: it is what the broker may still refuse, and then nothing has changed.
    if (picked) {
      const upload = { body: "", bodySerializer: () => picked.file };
      const headers = { "Content-Type": "application/octet-stream" };
      await ok(api.PUT("/v1/sites/{site}/branding/logo", { params, headers, ...upload }));
    } else if (picked === null && stored.logo) await ok(api.DELETE("/v1/sites/{site}/branding/logo", { params }));
    if (colour.toLowerCase() !== (stored.colour ?? "")) {
      const path = "/v1/sites/{site}/branding/colour";
      await ok(colour ? api.PUT(path, { params, body: { colour } }) : api.DELETE(path, { params }));
    }
    saved();
  }

  return (
    <Form action={write && "Save look"} run={save} disabled={!verdict.isGood}>
      <div class="columns">
        <div class="stack">
          <div class="colour">
            <Input
              label="Colour"
              value={colour}
              placeholder={DEFAULT_COLOUR}
              spellcheck={false}
              aria-invalid={!verdict.isGood}
              onInput={(event) => setColour(event.currentTarget.value.trim())}
              hint={<span aria-live="polite">{verdict.words}</span>}
            />
            <input
              type="color"
              aria-label="Pick a colour"
              value={shown}
              onInput={(event) => setColour(event.currentTarget.value)}
            />
          </div>
          {write && (
            <Input
              key={picked === null}
              label="Logo"
              type="file"
              accept={FILE_TYPES.join()}
              onChange={(event) => void pick(event.currentTarget)}
              hint={`PNG or JPEG, up to ${MAX_FILE_MIB} MiB. It is shown 40 pixels high and up to 160 wide.`}
            />
          )}
          {fault && (
            <Notice tone="bad" alert>
              {fault}
            </Notice>
          )}
          {logo && write && (
            <div class="row">
              <button type="button" onClick={() => setPicked(null)}>
                Remove logo
              </button>
            </div>
          )}
        </div>
        <Preview site={site} colour={shown} logo={logo} />
      </div>
    </Form>
  );
}

export function Branding({ site }: { site: Schema["Site"] }) {
  const params = { path: { site: site.id } };
  const branding = useLoad(() => ok(api.GET("/v1/sites/{site}/branding", { params })), [site.id]);
  return (
    <Card title="Look" lead="The colour and logo of this site's login pages.">
      <Await loaded={branding}>{(stored) => <Editor key={JSON.stringify(stored)} site={site} stored={stored} />}</Await>
    </Card>
  );
}
