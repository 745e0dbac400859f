// From a new site to a first login.
import { useState } from "preact/hooks";
import type { Schema } from "../../api/client";
import { Await, useLoad } from "../../ui/load";
import { Card, Segments } from "../../ui/parts";
import { readCertificates } from "../certificates";
import { readFirstClient } from "../clients/list";
import { FirstLogin, hasHadLogin } from "./first-login";
import { OpenIdConnect } from "./oidc";
import { Relay } from "./relay";
import { Steps } from "./steps";

const WAYS = {
  oidc: "For any application or library that speaks it. The broker hosts the login page, and you write no login code.",
  relay: "Users log in through a pop-up on your own page. Your server needs one file, an SDK and a few lines.",
};

async function readProgress(site: string) {
  const [certificates, client, hadLogin] = await Promise.all([
    readCertificates(site),
    readFirstClient(site),
    hasHadLogin(site),
  ]);
  return { certificates, client, hadLogin };
}

function Progress({
  site,
  certificates,
  client,
  hadLogin,
}: { site: Schema["Site"] } & Awaited<ReturnType<typeof readProgress>>) {
  const [way, setWay] = useState<keyof typeof WAYS>(certificates.length ? "relay" : "oidc");
  const [sawLogin, setSawLogin] = useState(false);
  const hasLogin = hadLogin || sawLogin;
  const hasCertificate = certificates.some(({ state }) => state === "active");
  const isConnected = way === "oidc" ? client !== undefined : hasCertificate;
  return (
    <>
      <Steps done={!isConnected ? 1 : hasLogin ? 3 : 2} />
      <div class="split">
        <div class="stack">
          <Card title="How will the site connect?">
            <Segments
              label="How the site connects"
              value={way}
              onChange={setWay}
              options={[
                ["oidc", "OpenID Connect"],
                ["relay", "REST API"],
              ]}
            />
            <p class="muted">{WAYS[way]}</p>
          </Card>
          {/* Both stay in the page, so that a look at the other way loses no unsaved key. */}
          <div hidden={way !== "oidc"}>
            <OpenIdConnect {...{ site, client }} />
          </div>
          <div hidden={way !== "relay"}>
            <Relay {...{ site, hasCertificate }} />
          </div>
        </div>
        <FirstLogin site={site.id} hasLogin={hasLogin} onLogin={() => setSawLogin(true)} />
      </div>
    </>
  );
}

export function Setup({ site }: { site: Schema["Site"] }) {
  const loaded = useLoad(() => readProgress(site.id), [site.id]);
  return <Await loaded={loaded}>{(progress) => <Progress site={site} {...progress} />}</Await>;
}
