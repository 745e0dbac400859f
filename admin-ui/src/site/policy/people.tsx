// What the settings for people depend on, and where they lead.
import { type Schema, api, ok } from "../../api/client";
import { Code } from "../../ui/code";
import { useLoad } from "../../ui/load";
import { Notice } from "../../ui/parts";
import type { Policy } from "./fields";

interface Props {
  site: string;
  policy: Policy;
  server: Schema["MailServer"] | undefined;
}

export function PeopleNotes({ site, policy, server }: Props) {
  const login = useLoad(() => ok(api.GET("/v1/urls")), []).value?.login;
  return (
    <>
      {server && !server.working && (
        <Notice tone="warn">
          {server.configured
            ? "The broker's mail server is not working just now, so codes and recovery links do not arrive."
            : "This broker has no mail server, so asking for an address and recovery by e-mail do nothing."}
        </Notice>
      )}
      {policy.account_page && login && (
        <Code label="The account page, for your site to link to" text={`${login}/account#site=${site}`} wrap />
      )}
    </>
  );
}
