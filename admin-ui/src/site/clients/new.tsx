// Making a client, for an application that the console knows or for any other.
import { Refusal } from "@halfkey/shared-ui/errors";
import { useState } from "preact/hooks";
import { type Schema, api, ok } from "../../api/client";
import { Input, Select, type Values } from "../../ui/form";
import { Await, useLoad } from "../../ui/load";
import { RECIPES, type Recipe } from "../recipes";
import { ApplicationChoice, recipeOf } from "./application";
import type { Connection } from "./connect";
import { ClientFields, settingsIn } from "./fields";
import { preselect, urisOf } from "./preselect";

type Kind = Schema["ClientKind"];

const KINDS = { confidential: "Confidential: a server that keeps a secret", public: "Public: a browser or mobile app" };

/** Such a program listens on loopback, so its address is the same for everybody. */
const isLocal = ({ exampleAddress }: Recipe) => exampleAddress.startsWith("http://");

function addressHint(recipe: Recipe): string {
  if (isLocal(recipe)) return "It logs in from the user's own computer, and may use any port there.";
  return recipe.forApi ? "That of the program which logs users in and calls the API." : "Where users open it.";
}

interface Props {
  site: string;
  /** For a site's first client, whose application is probably the site itself. */
  suggestion?: { name: string; address?: string };
}

export function NewClientFields({ site, suggestion }: Props) {
  const policy = useLoad(() => ok(api.GET("/v1/sites/{site}/policy", { params: { path: { site } } })), [site]);
  const [recipe, setRecipe] = useState<Recipe>();
  const [typed, setTyped] = useState<string>();
  const address = typed ?? (recipe && isLocal(recipe) ? recipe.exampleAddress : suggestion?.address) ?? "";
  const [kind, setKind] = useState<Kind>("confidential");
  const suggested = {
    ...(suggestion && { name: suggestion.name }),
    ...(suggestion?.address && !recipe && { redirect_uris: [`${suggestion.address}/callback`] }),
  };
  return (
    <>
      <ApplicationChoice
        recipes={RECIPES}
        value={recipe}
        onChange={setRecipe}
        hint="For one in the list, the console fills in the rest and gives you its settings."
      />
      {recipe ? (
        <Input
          label="Application's address"
          name="address"
          type="url"
          required
          value={address}
          onInput={(event) => setTyped(event.currentTarget.value)}
          placeholder={recipe.exampleAddress}
          hint={addressHint(recipe)}
        />
      ) : (
        <Select<Kind> label="Kind" name="kind" options={KINDS} value={kind} onChange={setKind} />
      )}
      {/* A field follows the address until it is typed in. Another recipe starts them all afresh. */}
      <Await loaded={policy}>
        {({ email }) => (
          <ClientFields
            key={recipe?.id}
            kind={recipe?.kind ?? kind}
            settings={{ ...preselect(recipe, address, email), ...suggested }}
            forApi={recipe?.forApi}
          />
        )}
      </Await>
    </>
  );
}

export async function createClient(site: string, values: Values): Promise<Connection> {
  const [recipe, address] = [recipeOf(values.text("application")), values.text("address")];
  const kind = recipe?.kind ?? (values.text("kind") as Kind);
  const body = { ...settingsIn(values, kind), kind };
  const create = (backchannel_logout_uri: string | null) =>
    ok(api.POST("/v1/sites/{site}/clients", { params: { path: { site } }, body: { ...body, backchannel_logout_uri } }));
  const client = await create(body.backchannel_logout_uri).catch((error: unknown) => {
    // The broker does not call every address, such as localhost. Logins work without what the console suggested.
    const isSuggested = recipe && urisOf(recipe, address).backchannel_logout_uri === body.backchannel_logout_uri;
    if (isSuggested && error instanceof Refusal && error.problem.detail?.startsWith("backchannel_logout_uri:"))
      return create(null);
    throw error;
  });
  return { client, recipe, address };
}
