import { type Plugin, defineConfig } from "vite";
import { bundling } from "../shared-ui/bundling.ts";

/** Sites load these by a fixed name, as classic scripts. */
const siteScripts = { halfkey: "src/site/halfkey.ts", check: "src/site/check.ts" };

/** Keeps a site script's names out of the page that loads it. */
const enclose: Plugin = {
  name: "enclose-site-scripts",
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== "chunk" || !(chunk.name in siteScripts)) continue;
      if (chunk.imports.length + chunk.exports.length > 0) this.error(`${chunk.fileName} may import only types.`);
      chunk.code = `(()=>{"use strict";${chunk.code}\n})();\n`;
    }
  },
};

export default defineConfig({
  ...bundling,
  plugins: [enclose],
  build: {
    ...bundling.build,
    rolldownOptions: {
      input: { index: "index.html", ...siteScripts },
      output: { entryFileNames: ({ name }) => (name in siteScripts ? "[name].js" : "assets/[name]-[hash].js") },
    },
  },
});
