import { defineConfig } from "@playwright/test";
import { WITHOUT_PASSKEYS } from "./harness/browsers";

export default defineConfig({
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  reporter: "list",
  // These limits only end a hung test.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    actionTimeout: 30_000,
    locale: "en-GB",
    timezoneId: "UTC",
    screenshot: "only-on-failure",
    launchOptions: WITHOUT_PASSKEYS,
  },
});
