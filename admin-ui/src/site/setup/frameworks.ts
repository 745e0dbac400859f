// The frameworks that have an SDK. examples/ beside this file is a copy of the repository's, with ".txt" added to each
// name, because the console is also built where that folder is absent. A browser test compares the two.
const COPIES = import.meta.glob<string>("./examples/**/*.txt", { query: "?raw", import: "default", eager: true });

const NODE = {
  file: "halfkey-0.2.0.tgz",
  build: "sdk/node/build",
  install: (file: string) => `npm install ./${file}`,
  start: (port: number) => `PORT=${port} npm start`,
};

const PYTHON = {
  file: "halfkey-0.2.0-py3-none-any.whl",
  build: "sdk/python/build",
  install: (file: string) => `python3 -m venv .venv\n.venv/bin/pip install -r requirements.txt ./${file}`,
  start: (port: number) => `PORT=${port} .venv/bin/python app.py`,
};

export const FRAMEWORKS = {
  express: { name: "Express", ...NODE },
  next: { name: "Next.js", ...NODE, start: (port: number) => `npm run build\n${NODE.start(port)}` },
  hono: { name: "Hono", ...NODE },
  flask: { name: "Flask", ...PYTHON },
  django: { name: "Django", ...PYTHON },
  fastapi: { name: "FastAPI", ...PYTHON },
};

export type Framework = keyof typeof FRAMEWORKS;

/** Next.js's lint rules refuse a script without `async`. */
export const tagOf = (framework: Framework) =>
  `<script ${framework === "next" ? "async " : ""}src="/halfkey/login.js"></script>`;

/** The example's paths and texts, with the list of its packages last. */
export function filesOf(framework: Framework): [string, string][] {
  const folder = `./examples/${framework}/`;
  const isList = (path: string) => Number(/^(package\.json|requirements\.txt)$/.test(path));
  return Object.entries(COPIES)
    .filter(([path]) => path.startsWith(folder))
    .map(([path, text]): [string, string] => [path.slice(folder.length, -".txt".length), text])
    .sort(([one], [other]) => isList(one) - isList(other));
}
