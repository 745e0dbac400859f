// Ready settings for other people's applications. The console shows them, the manual repeats them, and
// tests/browser/applications/ runs each application from them.
import { JAVASCRIPT } from "./javascript";
import { PYTHON } from "./python";
import { SERVERS } from "./servers";

export interface Recipe {
  id: string;
  name: string;
  kind: "confidential" | "public";
  /** An address that it might have. A program on the user's own computer has a loopback address with no port. */
  exampleAddress: string;
  /**
   * Joined to the application's address, as the next two are. An API logs nobody in, so with `forApi` the client, the
   * address and the paths are those of the program that calls it, and the audience is the API's own address.
   */
  redirectPath: string;
  postLogoutPath?: string;
  backchannelPath?: string;
  /** It demands an address, so its client needs `placeholder_email` unless the site requires real ones. */
  needsEmail?: boolean;
  /** It takes only RS256 unless it is told otherwise. */
  needsRs256?: boolean;
  /** It needs JWT access tokens and an audience. */
  forApi?: boolean;
  /** One sentence that says where the settings go. */
  where: string;
  /** Has `{{issuer}}` and the like for the `Values`. */
  settings: string;
}

export interface Values {
  issuer: string;
  clientId: string;
  secret?: string;
  address: string;
  audience?: string;
}

/** The recipe's settings. A value that is not given is left as a word in capitals, to be replaced by hand. */
export function fill(recipe: Recipe, values: Values): string {
  const known: Record<string, string> = {
    issuer: values.issuer,
    clientId: values.clientId,
    secret: values.secret ?? "CLIENT_SECRET",
    address: values.address.replace(/\/+$/, ""),
    audience: values.audience ?? "AUDIENCE",
  };
  return recipe.settings.replace(/\{\{(\w+)\}\}/g, (whole, name: string) => known[name] ?? whole);
}

export const RECIPES: Recipe[] = [...SERVERS, ...PYTHON, ...JAVASCRIPT];
