// What every entry point exports beside its own `Halfkey`.
export type { Api } from "./broker.js";
export { SiteFileError, UnavailableError } from "./errors.js";
export type { components, paths } from "./generated/sites.js";
export type { Options, SessionSettings, User } from "./options.js";
