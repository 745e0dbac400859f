// The small pieces that every page is made of.
import { type Loaded, keepLoaded } from "@halfkey/shared-ui/load";
import logo from "@halfkey/shared-ui/logos/login.svg";
import { explainToUser } from "@halfkey/shared-ui/messages";
import { Notice } from "@halfkey/shared-ui/notice";
import { useTitle } from "@halfkey/shared-ui/page";
import { language, t } from "@halfkey/shared-ui/words";
import type { ComponentChildren, InputHTMLAttributes } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Descriptor } from "../agent/api";

export interface Parent {
  children?: ComponentChildren;
}

interface PageProps extends Parent {
  title: string;
  /** Whose logo and colour the page takes. */
  site?: Descriptor;
  /** The address that asks, by default the site's first. Anyone can copy a name and a logo, so it stands beside them. */
  origin?: string;
  client?: string;
}

export const siteTitle = ({ name: site }: Descriptor, isSignUp: boolean) =>
  isSignUp ? t("Sign up for {site}", { site }) : t("Log in to {site}", { site });

export function Page({ title, site, origin = site?.origins[0], client, children }: PageProps) {
  useTitle(title);
  const brand = origin ? site : undefined;
  return (
    <>
      <header>
        <img src={logo} alt="" width={20} height={20} />
        <strong translate={false}>Halfkey</strong>
        <a class="quiet" href="/" target="_blank" title={t("Manage your passkeys and accounts, in a new tab")}>
          {location.host}
        </a>
      </header>
      <main class={brand?.colour && "branded"} style={{ "--brand": brand?.colour }}>
        <div>
          {brand?.logo_url && <img class="logo" src={brand.logo_url} alt="" />}
          <h1>{title}</h1>
          {origin && (
            <p class="asker">
              {client && <bdi>{client}</bdi>} <strong>{origin}</strong>
            </p>
          )}
        </div>
        {children}
      </main>
      {!language()?.startsWith("en") && <footer class="quiet">{t("This translation was made by a machine.")}</footer>}
    </>
  );
}

/** Heads a new step, and takes the focus so that a screen reader starts there. */
export function Step({ children }: Parent) {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus(), []);
  return (
    <h2 ref={heading} tabIndex={-1}>
      {children}
    </h2>
  );
}

export type FieldProps = {
  label: string;
  name: string;
  hint?: string;
  first?: boolean;
  /** What is wrong with the answer. */
  problem?: string;
} & InputHTMLAttributes;

export function Field({ label, hint, first, problem, ...input }: FieldProps) {
  const id = useId();
  const element = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (first || problem) element.current?.focus();
  }, [first, problem]);
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        ref={element}
        required
        autocapitalize="none"
        autocomplete="off"
        spellcheck={false}
        aria-invalid={!!problem || undefined}
        aria-describedby={problem ? `${id}-problem` : hint && `${id}-hint`}
        {...input}
      />
      {problem && (
        <p id={`${id}-problem`} class="problem" role="alert">
          {problem}
        </p>
      )}
      {hint && (
        <p id={`${id}-hint`} class="quiet">
          {hint}
        </p>
      )}
    </div>
  );
}

export function Tick({ children, ...input }: Parent & InputHTMLAttributes) {
  return (
    <label class="tick">
      <input type="checkbox" {...input} />
      <span>{children}</span>
    </label>
  );
}

/** `label` is for a screen reader, where the text alone is unclear. */
export function Link({ onClick, label, children }: Parent & { onClick: () => void; label?: string }) {
  return (
    <button type="button" class="link" aria-label={label} onClick={onClick}>
      {children}
    </button>
  );
}

export function Back({ onClick }: { onClick: () => void }) {
  return (
    <div class="links">
      <Link onClick={onClick}>{t("Back")}</Link>
    </div>
  );
}

/** Follows the advice to ask for an invitation, on a page that shows `CantGetIn`. */
export const orRecover = (site?: Descriptor) =>
  site?.recovery === "email" ? t("If your account has an e-mail address, “Can't get in?” below gets you a link.") : "";

export function GoToSite({
  descriptor: { origins, name },
  origin = origins[0],
}: {
  descriptor: Descriptor;
  origin?: string;
}) {
  return origin ? (
    <a class="button primary" href={origin}>
      {t("Go to {site}", { site: name })}
    </a>
  ) : null;
}

export function Stopped({ error }: { error: unknown }) {
  return (
    <Page title={t("This cannot go on")}>
      <Notice tone="bad">{explainToUser(error)}</Notice>
      <button onClick={() => location.reload()}>{t("Try again")}</button>
    </Page>
  );
}

/** Loads once, and again whenever `watchers` are called. */
export function useLoaded<T>(load: () => Promise<T>, watchers?: Set<() => void>) {
  const [state, setState] = useState<Loaded<T>>({});
  useLayoutEffect(() => keepLoaded(load, setState, watchers), []);
  return state;
}
