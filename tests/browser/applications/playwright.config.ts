// For scripts/test-applications. The ordinary browser tests leave out the files named *.more.ts.
import { defineConfig } from "@playwright/test";
import ordinary from "../playwright.config";

export default defineConfig(ordinary, { testMatch: ["*.spec.ts", "*.more.ts"] });
