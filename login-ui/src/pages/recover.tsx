// "Can't get in?" by itself, for the mails that link to it.
import { Notice } from "@halfkey/shared-ui/notice";
import { t } from "@halfkey/shared-ui/words";
import { descriptorOf, linkField } from "../browser/broker";
import { Recover } from "../ui/address/recover";
import { GoToSite, Page } from "../ui/parts";

export async function recover() {
  const descriptor = await descriptorOf(linkField("site"));
  return (
    <Page title={t("Get back in to {site}", { site: descriptor.name })} site={descriptor}>
      {descriptor.recovery === "email" ? (
        <Recover descriptor={descriptor} />
      ) : (
        <>
          <Notice tone="warn">
            {t(
              "This site does not recover accounts by mail. Ask it for an invitation, which gives your account a new key.",
            )}
          </Notice>
          <GoToSite descriptor={descriptor} />
        </>
      )}
    </Page>
  );
}
