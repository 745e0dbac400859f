import { defineConfig } from "vite";
import { bundling } from "../shared-ui/bundling.ts";

export default defineConfig({
  ...bundling,
  build: { ...bundling.build, license: { fileName: "licences.txt" } },
});
