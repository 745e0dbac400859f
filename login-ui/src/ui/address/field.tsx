import { t } from "@halfkey/shared-ui/words";
import { hasFault } from "../question";

/** What `Question` needs to ask for an address. The type `email` would refuse some that the broker takes. */
export const addressField = () =>
  ({
    label: t("E-mail address"),
    inputMode: "email",
    autocomplete: "email",
    explain: (error: unknown) =>
      hasFault(error, "email") ? t("That is not an e-mail address. It should look like name@example.com.") : undefined,
  }) as const;
