// Device tokens that have no keyring to live in: a password's, and a grant that awaits its login.
// One skips the guard's waits and the human check, but logs nobody in. So losing one is no failure.
// The note that an account has an address is kept alike, since it only spares a second login.
import { encode } from "@halfkey/shared-ui/bytes";
import { hashFrame } from "../agent/protocol";
import { canonical } from "../agent/text";

const GRANT_MS = 15 * 60_000;
const DEVICE_MS = 180 * 86_400_000;
const ADDRESS_MS = 30 * 86_400_000;

export interface Pass {
  get(): string | undefined;
  /** Undefined forgets it. */
  set(token: string | undefined): void;
}

function pass(key: string, lifetime: number): Pass {
  return {
    get() {
      try {
        const [until, token] = (localStorage.getItem(key) ?? "").split(" ");
        return Number(until) > Date.now() ? token : undefined;
      } catch {
        return undefined;
      }
    },
    set(token) {
      try {
        if (token) localStorage.setItem(key, `${Date.now() + lifetime} ${token}`);
        else localStorage.removeItem(key);
      } catch {
        // The next login is then a stranger's.
      }
    },
  };
}

export const grantFor = (site: string) => pass(`grant ${site}`, GRANT_MS);

export const passwordDevice = async (site: string, user: string) =>
  pass(`device ${encode(await hashFrame("halfkey/1 password device", site, canonical(user)))}`, DEVICE_MS);

export const knownAddress = async (site: string, account: string) =>
  pass(`address ${encode(await hashFrame("halfkey/1 known address", site, account))}`, ADDRESS_MS);
