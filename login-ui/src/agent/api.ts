// The broker's messages, from openapi/login.json. `npm run types` generates the types.
import type { components } from "@halfkey/shared-ui/generated/login";

export type Schemas = components["schemas"];
export type Descriptor = Schemas["Descriptor"];
