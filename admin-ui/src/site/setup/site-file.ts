// The one file that an SDK needs, and the command that writes the same.
import type { Schema } from "../../api/client";

export const SITE_FILE = "halfkey-site.json";

/** The last three are PEM. */
export interface Credentials {
  site: string;
  urls: Schema["Urls"];
  /** Absent where the site API's certificate comes from another CA, so that the system's roots must vouch for it. */
  ca: string | undefined;
  certificate: string;
  /** Absent if the request was pasted. */
  key: string | undefined;
}

export function siteFile({ site, urls, ca, certificate, key }: Credentials): string {
  const fields = { site_id: site, login_url: urls.login, sites_url: urls.sites, ca, certificate, key };
  return `${JSON.stringify(fields, null, 2)}\n`;
}

export const DEFAULT_DAYS = 365;

export function siteFileCommand(site: string, days: number, mayReenrol: boolean): string {
  const words = ["halfkey site-file --site", site, `--admin-url '${location.origin}'`];
  if (days && days !== DEFAULT_DAYS) words.push(`--lifetime-days ${days}`);
  if (mayReenrol) words.push("--may-reenrol");
  return words.join(" ");
}
