// Connecting a site by the REST API: a site file, and then a server that uses it.
import { useState } from "preact/hooks";
import type { Schema } from "../../api/client";
import { WarningOffer } from "../../session/address";
import { useRights } from "../../session/rights";
import { Card, Notice } from "../../ui/parts";
import { IssueCertificate } from "./issue";
import { type Choice, Snippets } from "./snippets";

export function Relay({ site, hasCertificate }: { site: Schema["Site"]; hasCertificate: boolean }) {
  // Decided once: the new certificate must not take the screen away before its key is saved.
  const [first, setFirst] = useState<Choice | undefined>(hasCertificate ? "express" : undefined);
  const { write } = useRights();
  if (first) {
    return (
      <Card
        title="Add it to your server"
        actions={
          write && (
            <button class="link" onClick={() => setFirst(undefined)}>
              Get another site file
            </button>
          )
        }
      >
        <Snippets site={site} initial={first} />
        <WarningOffer />
      </Card>
    );
  }
  return (
    <Card title="Get the site file">
      {write ? (
        <IssueCertificate
          site={site.id}
          next="Continue"
          onDone={({ key }) => setFirst(key ? "express" : "other")}
          cancel="I have the file"
          onCancel={() => setFirst("express")}
        />
      ) : (
        <Notice tone="info">An admin or owner must download it.</Notice>
      )}
    </Card>
  );
}
