// The page that a device link leads to.
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import type { Schemas } from "../agent/api";
import { call, descriptorOf, linkField } from "../browser/broker";
import { grantFor } from "../browser/passes";
import { GoToSite, Page } from "../ui/parts";

/** The grant waits in this browser for the next login to the site, so it serves every way of logging in. */
export async function device() {
  const grant = linkField("grant");
  const descriptor = await descriptorOf(linkField("site"));
  const path = `/v1/sites/${descriptor.site_id}/device-grant-checks`;
  const { usable } = await call<Schemas["GrantCheck"]>("POST", path, { grant });
  const kept = grantFor(descriptor.site_id);
  // A link that is no good must not take the place of one that is.
  if (usable) kept.set(grant);
  return (
    <Page title={t("Let this device in to {site}", { site: descriptor.name })} site={descriptor}>
      {!usable ? (
        <Notice tone="bad">
          {t("This link has been used, has expired or is not valid. Ask the site for a new one.")}
        </Notice>
      ) : kept.get() !== grant ? (
        <Notice tone="bad">
          {t("This browser could not store the link. Allow this page to store data, then open the link again.")}
        </Notice>
      ) : (
        <>
          <Notice tone="good">
            {t("Your next login to this site, in this browser, can use the link to skip the wait and the check.")}
          </Notice>
          <p>{t("The link is good for one try at one account, within 15 minutes of being made, so log in now.")}</p>
        </>
      )}
      <GoToSite descriptor={descriptor} />
    </Page>
  );
}
