// Passkeys are bound to the login host, so nothing else should be served on or under it.
import { api, ok } from "../api/client";
import { useLoad } from "./load";
import { Notice } from "./parts";

/** Warns of those of `origins` that could ask for users' passkeys. */
export function LoginHostNotice({ origins, cure }: { origins: string[]; cure: string }) {
  const host = useLoad(() => ok(api.GET("/v1/urls")), []).value?.passkey_host;
  if (host === undefined) return null;
  const near = origins.filter((origin) => `.${new URL(origin).hostname.replace(/\.+$/, "")}`.endsWith(`.${host}`));
  if (near.length === 0) return null;
  return (
    <Notice tone="warn">
      <strong>
        {near.join(", ")} {near.length === 1 ? "is" : "are"} on or under the login host, {host}.
      </strong>{" "}
      A page there can ask users for their passkeys, and so open their keys for every site. {cure}
    </Notice>
  );
}
