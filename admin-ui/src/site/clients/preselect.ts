// What a new client starts with, so that its application works the first time.
import type { Schema } from "../../api/client";
import type { Recipe } from "../recipes";
import type { Settings } from "./fields";

/** Empty until there is an address. */
export function urisOf({ redirectPath, postLogoutPath, backchannelPath }: Recipe, address: string): Settings {
  const base = address.trim().replace(/\/+$/, "");
  const at = (path: string | undefined) => (base && path !== undefined ? [base + path] : []);
  return {
    redirect_uris: at(redirectPath),
    post_logout_redirect_uris: at(postLogoutPath),
    backchannel_logout_uri: at(backchannelPath)[0],
  };
}

/** `email` is the site's policy. Without a recipe, the application is one that the console does not know. */
export function preselect(recipe: Recipe | undefined, address: string, email: Schema["Policy"]["email"]): Settings {
  const common = { require_pkce: false, refresh_grace_seconds: 30 };
  // RS256 is what an application expects unless it is told otherwise.
  if (!recipe) return { ...common, placeholder_email: email === "off", id_token_signed_response_alg: "RS256" };
  return {
    ...common,
    ...urisOf(recipe, address),
    name: recipe.name,
    placeholder_email: recipe.needsEmail === true && email !== "required",
    id_token_signed_response_alg: recipe.needsRs256 ? "RS256" : null,
    access_token_format: recipe.forApi ? "jwt" : "opaque",
  };
}
