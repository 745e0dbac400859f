import { halfkey } from "halfkey/next";

export default async function Account() {
  const { accountId } = await halfkey.user();
  return <p>{`Your account is ${accountId}`}</p>;
}
