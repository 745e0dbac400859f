import { halfkey } from "halfkey/next";

export default async function Home() {
  const user = await halfkey.user();
  return <p>{user ? `Logged in as ${user.accountId}` : "Not logged in"}</p>;
}
