// The settings that both front ends give Vite. They import this file by its path, so that Vite compiles it for Node.js.
export const bundling = {
  build: {
    // The content security policies allow no script, style or font as a data: URL, so nothing may be inlined as one.
    assetsInlineLimit: 0,
    emptyOutDir: true,
    modulePreload: { polyfill: false },
  },
  worker: { format: "es" },
} as const;
