import { halfkey } from "halfkey/next";

export default async function Account() {
  const user = await halfkey.user();
  return <p>{`Your account is ${user?.accountId}`}</p>;
}
