export { guard as proxy } from "halfkey/next";

export const config = { matcher: "/account/:path*" }; // The pages that Halfkey guards.
