// The rules for all TypeScript and JavaScript in the repository.
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

const markupSinks = "/^(innerHTML|outerHTML|insertAdjacentHTML|dangerouslySetInnerHTML)$/";
const noMarkup = {
  selector: `:matches(Identifier, JSXIdentifier)[name=${markupSinks}]`,
  message: "Users' text must stay text: build elements instead.",
};
const untranslated = [
  "JSXText[value=/[A-Za-z]{2}/]:not([value='Halfkey'])",
  "JSXAttribute[name.name=/^(label|hint|action|title|alt|aria-label)$/] > Literal[value=/./]",
  "NewExpression[callee.name='Fault'] > Literal",
  "CallExpression[callee.name='t'] > :first-child:not(Literal)",
].map((selector) => ({ selector, message: 'What users read goes through t("a literal sentence").' }));

export default defineConfig(
  globalIgnores(["target/", "**/dist/", "**/generated/", "**/test-results/"]),
  js.configs.recommended,
  {
    rules: {
      // Playwright reads a fixture's needs from its first parameter's pattern, even when it has none.
      "no-empty-pattern": ["error", { allowObjectPatternsAsParameters: true }],
      "no-restricted-syntax": ["error", noMarkup],
    },
  },
  { files: ["login-ui/src/**/*.{ts,tsx}"], rules: { "no-restricted-syntax": ["error", noMarkup, ...untranslated] } },
  // The example's names are checked by tsc, which knows the globals of Node.js.
  { files: ["examples/**/*.js"], rules: { "no-undef": "off" } },
  {
    files: ["tests/browser/applications/programs/*.js"],
    languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } },
  },
  {
    files: ["src/cli/demo/**/*.js"],
    languageOptions: { globals: { document: "readonly", fetch: "readonly", Halfkey: "readonly" } },
  },
  {
    files: ["**/*.ts", "**/*.tsx"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
);
