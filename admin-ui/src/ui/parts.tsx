// The pieces that pages are laid out with.
import { Notice as PlainNotice, type Tone } from "@halfkey/shared-ui/notice";
import { date, useTitle } from "@halfkey/shared-ui/page";
import type { ComponentChildren } from "preact";
import { moment, number, relative } from "../format";
import { Icon, type IconName } from "./icons";

interface Headed {
  title: string;
  lead?: ComponentChildren;
  actions?: ComponentChildren;
}

export function PageHeading({ title, lead, actions }: Headed) {
  useTitle(title);
  return (
    <header class="heading">
      <div>
        <h1>{title}</h1>
        {lead && <p>{lead}</p>}
      </div>
      {actions && <div class="row">{actions}</div>}
    </header>
  );
}

export function Card({ title, lead, actions, children }: Partial<Headed> & { children?: ComponentChildren }) {
  return (
    <section class="card stack" aria-label={title}>
      {title && (
        <header class="heading">
          <div>
            <h2>{title}</h2>
            {lead && <p>{lead}</p>}
          </div>
          {actions && <div class="row">{actions}</div>}
        </header>
      )}
      {children}
    </section>
  );
}

/** One thing that can be done, with its explanation beside its button. */
export function Task({ title, lead, children }: Omit<Headed, "actions"> & { children: ComponentChildren }) {
  return (
    <div class="heading task">
      <div>
        <h3>{title}</h3>
        <p>{lead}</p>
      </div>
      {children}
    </div>
  );
}

export function Badge({ tone, children }: { tone: Tone; children: ComponentChildren }) {
  return <span class={`badge ${tone}`}>{children}</span>;
}

/** A notice with the icon of its tone. Many stand on a page for good, so only an `alert` is announced. */
export function Notice({ tone, alert, children }: { tone: Tone; alert?: boolean; children: ComponentChildren }) {
  const icon = tone === "good" ? "check" : tone === "warn" || tone === "bad" ? "alert" : "info";
  return (
    <PlainNotice tone={tone} announce={alert ? "alert" : false}>
      <Icon name={icon} />
      <div>{children}</div>
    </PlainNotice>
  );
}

export function Empty({ icon, title, lead, actions }: Headed & { icon: IconName }) {
  return (
    <div class="empty">
      <Icon name={icon} />
      <strong>{title}</strong>
      {lead && <p>{lead}</p>}
      {actions}
    </div>
  );
}

export function Facts({ facts }: { facts: Record<string, ComponentChildren> }) {
  const known = Object.entries(facts).filter(([, value]) => value !== undefined);
  return (
    <dl class="facts">
      {known.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Figure({ name, value, note }: { name: string; value: string; note: string }) {
  return (
    <div class="card">
      <dt>{name}</dt>
      <dd>
        <strong>{value}</strong>
        <small>{note}</small>
      </dd>
    </div>
  );
}

export const Day = ({ time }: { time: string }) => (
  <time dateTime={time} title={moment(time)}>
    {date(time)}
  </time>
);

export const Ago = ({ time }: { time: string }) => (
  <time dateTime={time} title={moment(time)}>
    {relative(time)}
  </time>
);

interface Choices<T> {
  label: string;
  options: [T, string][];
  value: T;
  onChange: (value: T) => void;
}

export function Segments<T>({ label, options, value, onChange }: Choices<T>) {
  return (
    <div class="segments" role="group" aria-label={label}>
      {options.map(([option, name]) => (
        <button key={name} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {name}
        </button>
      ))}
    </div>
  );
}

export function NotFound() {
  return (
    <>
      <PageHeading title="Not found" />
      <Card>
        <Empty
          icon="globe"
          title="There is no such page"
          actions={
            <a class="button" href="#/">
              Go to the start
            </a>
          }
        />
      </Card>
    </>
  );
}

export function Gauge({ label, used, limit, note }: { label: string; used: number; limit?: number; note: string }) {
  const share = limit === undefined ? 0 : Math.min(1, limit ? used / limit : 1);
  return (
    <div class={`gauge ${share >= 1 ? "bad" : share >= 0.8 ? "warn" : "good"}`}>
      <small>{label}</small>
      <p>
        <strong>{number(used)}</strong> <small>{note}</small>
      </p>
      <div>
        <i style={{ "--share": String(share) }} />
      </div>
    </div>
  );
}
