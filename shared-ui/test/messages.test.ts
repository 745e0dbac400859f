import { expect, test } from "vitest";
import { refusalOf } from "../src/api";
import { Fault, VaultRefusal } from "../src/errors";
import { explainToMember, explainToUser } from "../src/messages";

const refusal = (code: string, relayed = false, retryAfter?: string) =>
  refusalOf({ status: 400, body: { code, detail: "The\nreason." }, retryAfter }, relayed);

test("a member reads the broker's own words, unless the catalogue has better", () => {
  expect(explainToMember(refusal("overloaded"))).toBe("The\nreason.");
  expect(explainToMember(refusal("would_terminate_accounts"))).toContain("so nothing was done");
  expect(explainToMember(new Error("The file is empty."))).toBe("The file is empty.");
});

test("a user reads the catalogue's words, and a site's text only as a quotation", () => {
  expect(explainToUser(new Fault("Type a user name."))).toBe("Type a user name.");
  expect(explainToUser(refusal("overloaded", true))).toContain("cannot answer just now");
  expect(explainToUser(new VaultRefusal(403, { code: "feature_disabled", detail: "" }))).toContain("its vault off");
  expect(explainToUser(refusal("unheard_of"))).toBe("The reason.");
  expect(explainToUser(refusal("constructor", true))).toBe("The site says: “The reason.”");
  expect(explainToUser(refusalOf({ status: 502, body: "<html>" }))).toContain("answered with error 502");
});

test("a wait is named only if it is a sensible number of seconds", () => {
  expect(explainToUser(refusal("throttled", false, "90"))).toContain("Try again in 2 minutes.");
  for (const wait of [undefined, "0", "soon", "1e9"]) {
    expect(explainToUser(refusal("throttled", true, wait))).toContain("Try again later.");
  }
});
