// The small pieces that every page is made of.
import { type Loaded, keepLoaded } from "@halfkey/shared-ui/load";
import logo from "@halfkey/shared-ui/logos/login.svg";
import { explainToUser } from "@halfkey/shared-ui/messages";
import { Notice } from "@halfkey/shared-ui/notice";
import { useTitle } from "@halfkey/shared-ui/page";
import type { ComponentChildren, InputHTMLAttributes } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Descriptor } from "../agent/api";

export interface Parent {
  children?: ComponentChildren;
}

/** `origin` is the address that asks. Anyone can give a site any name, so it is shown beside the name. */
export function Page({
  title,
  origin,
  client,
  children,
}: Parent & { title: string; origin?: string; client?: string }) {
  useTitle(title);
  return (
    <>
      <header>
        <img src={logo} alt="" width={28} height={28} />
        <strong>Halfkey</strong>
        <a class="quiet" href="/" target="_blank" title="Your keyring, in a new tab">
          {location.host}
        </a>
      </header>
      <main>
        <div>
          <h1>{title}</h1>
          {origin && (
            <p class="asker">
              For{" "}
              {client && (
                <>
                  <bdi>{client}</bdi> at{" "}
                </>
              )}
              <strong>{origin}</strong>
            </p>
          )}
        </div>
        {children}
      </main>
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

type FieldProps = {
  label: string;
  name: string;
  hint?: string;
  first?: boolean;
} & InputHTMLAttributes;

export function Field({ label, hint, first, ...input }: FieldProps) {
  const id = useId();
  const element = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (first) element.current?.focus();
  }, [first]);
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
        aria-describedby={hint && `${id}-hint`}
        {...input}
      />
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

export function Link({ onClick, children }: Parent & { onClick: () => void }) {
  return (
    <button type="button" class="link" onClick={onClick}>
      {children}
    </button>
  );
}

export function Back({ onClick }: { onClick: () => void }) {
  return (
    <div class="links">
      <Link onClick={onClick}>Back</Link>
    </div>
  );
}

export function GoToSite({ descriptor: { origins, name } }: { descriptor: Descriptor }) {
  return origins[0] ? (
    <a class="button primary" href={origins[0]}>
      Go to <bdi>{name}</bdi>
    </a>
  ) : null;
}

export function Stopped({ title = "This cannot go on", error }: { title?: string; error: unknown }) {
  return (
    <Page title={title}>
      <Notice tone="bad">{explainToUser(error)}</Notice>
    </Page>
  );
}

/** Loads once, and again whenever `watchers` are called. */
export function useLoaded<T>(load: () => Promise<T>, watchers?: Set<() => void>) {
  const [state, setState] = useState<Loaded<T>>({});
  useLayoutEffect(() => keepLoaded(load, setState, watchers), []);
  return state;
}
