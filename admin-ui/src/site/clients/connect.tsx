// What to give a client's application.
import { useState } from "preact/hooks";
import type { Schema } from "../../api/client";
import { Code } from "../../ui/code";
import { openDialog } from "../../ui/overlays";
import { Notice } from "../../ui/parts";
import { RECIPES, type Recipe, fill } from "../recipes";
import { ApplicationChoice } from "./application";

/** The broker keeps neither `recipe` nor `address`, so they are known only as the client is made. */
export interface Connection {
  client: Schema["Client"];
  recipe?: Recipe;
  address?: string;
}

function addressIn({ redirect_uris }: Schema["Client"], { redirectPath }: Recipe): string | undefined {
  const uri = redirect_uris.find((candidate) => candidate.endsWith(redirectPath));
  return uri?.slice(0, uri.length - redirectPath.length);
}

/** What the client lacks for the recipe, each as a sentence about the application. */
function gaps(client: Schema["Client"], recipe: Recipe, address: string | undefined): string[] {
  return [
    address === undefined && `needs a redirect URI that ends in ${recipe.redirectPath}. Edit the client to add one.`,
    recipe.forApi &&
      (client.access_token_format !== "jwt" || !client.audiences.length) &&
      "needs JWT access tokens and an API address. Edit the client to set them.",
    recipe.needsRs256 &&
      client.id_token_signed_response_alg !== "RS256" &&
      "needs RS256. Unless the tenant signs with it, edit the client's ID token algorithm.",
    recipe.needsEmail &&
      !client.placeholder_email &&
      "demands an e-mail address. This client gives no placeholders, so each user needs a verified one.",
    recipe.backchannelPath !== undefined &&
      !client.backchannel_logout_uri &&
      "is not told when a session ends, since this client has no back-channel logout URI. The broker takes only a public https address for that, unless the operator allows others.",
  ].filter((gap) => typeof gap === "string");
}

function ReadySettings({ client, recipe, address = addressIn(client, recipe) }: Connection & { recipe: Recipe }) {
  const { issuer, id: clientId, secret, audiences } = client;
  const known = { issuer, clientId, address: address ?? recipe.exampleAddress, audience: audiences[0] };
  return (
    <>
      <p>
        {recipe.where}
        {!secret && recipe.settings.includes("{{secret}}") && " Put the client's secret in place of CLIENT_SECRET."}
      </p>
      <Code label={`Settings for ${recipe.name}`} text={fill(recipe, { ...known, secret })} />
      {gaps(client, recipe, address).map((gap) => (
        <Notice key={gap} tone="warn">
          {recipe.name} {gap}
        </Notice>
      ))}
    </>
  );
}

export function Connect({ client, recipe: made, address }: Connection) {
  const [recipe, setRecipe] = useState(made);
  return (
    <>
      <Code label="Issuer" text={client.issuer} wrap />
      <Code label="Client ID" text={client.id} wrap />
      {client.secret && (
        <>
          <Code label="Client secret" text={client.secret} wrap />
          <Notice tone="warn">Copy the secret now. It is not shown again.</Notice>
        </>
      )}
      {!made && (
        <ApplicationChoice
          recipes={RECIPES.filter(({ kind }) => kind === client.kind)}
          value={recipe}
          onChange={setRecipe}
          hint="Choose one to see its settings. That does not change the client."
        />
      )}
      {recipe && <ReadySettings {...{ client, recipe }} address={made && address} />}
    </>
  );
}

/** For a client that has just been made, or given a new secret. */
export function showConnection(connection: Connection): void {
  void openDialog(`Connect ${connection.client.name}`, (close) => (
    <>
      <Connect {...connection} />
      <div class="row">
        <button class="primary" onClick={close}>
          Done
        </button>
      </div>
    </>
  ));
}
