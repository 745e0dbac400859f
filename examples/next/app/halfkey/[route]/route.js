export { GET, POST } from "halfkey/next"; // Reads halfkey-site.json.
