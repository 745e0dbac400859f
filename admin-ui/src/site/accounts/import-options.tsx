// The flags of `halfkey import`, as fields. Each field has its flag's name.
import { isRefusal } from "@halfkey/shared-ui/errors";
import { useEffect, useRef } from "preact/hooks";
import { Check, Input, Lines, More, type Values } from "../../ui/form";

export const LABELS = {
  username_column: "User name column",
  hash_column: "Hash column",
  encoding: "Encoding",
  ignore_column: "Columns to leave out",
  active: "Active values",
  firebase_parameters: "Firebase's hash parameters",
  addresses_verified: "The addresses are verified",
  without_passwords: "Import without passwords",
};

type Name = keyof typeof LABELS;

const field = (name: Name) => ({ name, label: LABELS[name] });

export function OptionFields({ isNeeded }: { isNeeded: boolean }) {
  const inside = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isNeeded) inside.current?.closest("details")?.setAttribute("open", "");
  }, [isNeeded]);
  return (
    <More label="Options">
      <div class="columns" ref={inside}>
        <Input {...field("username_column")} hint="The column that users log in by, such as email." />
        <Input {...field("hash_column")} hint="The column that holds the password hashes." />
        <Input {...field("encoding")} hint="Such as windows-1252, for a file that is not Unicode." />
      </div>
      <div class="columns">
        <Lines {...field("ignore_column")} rows={2} hint="One a line. A status that you leave out disables nobody." />
        <Lines
          {...field("active")}
          rows={2}
          hint="One a line, such as state=approved. Any other value in that column disables the account."
        />
      </div>
      <Lines
        {...field("firebase_parameters")}
        autocomplete="off"
        hint="Paste them from Firebase's console: Authentication → Users → ⋮ → Password hash parameters."
      />
      <Check
        {...field("addresses_verified")}
        hint="For a file that does not say. With recovery on, whoever has a verified address can take its account."
      />
      <Check {...field("without_passwords")} hint="For a file in which no column holds hashes." />
    </More>
  );
}

export function optionsIn(values: Values) {
  const text = (name: Name) => values.text(name) || undefined;
  return {
    query: {
      username_column: text("username_column"),
      hash_column: text("hash_column"),
      encoding: text("encoding"),
      ignore_column: values.lines("ignore_column"),
      active: values.lines("active"),
      addresses_verified: values.checked("addresses_verified"),
      without_passwords: values.checked("without_passwords"),
    },
    // A header is one line of ASCII, and pasted text brings other spaces along.
    header: { "Halfkey-Firebase-Parameters": text("firebase_parameters")?.replace(/[^!-~]+/g, " ") },
  };
}

export type Options = ReturnType<typeof optionsIn>;

/** One of these flags in a message, with the example of a value that may follow it. */
const FLAG = new RegExp(`--(${Object.keys(LABELS).join("|").replaceAll("_", "-")})(?: ("[^"]*"|\\w+-\\d+))?`, "g");

/** The broker's message with fields in place of flags, and the first field that it names. */
export function reworded(message: string): { text: string; name?: Name } {
  let name: Name | undefined;
  const text = message.replace(FLAG, (_, flag: string, value?: string) => {
    const own = flag.replaceAll("-", "_") as Name;
    name ??= own;
    return `the option “${LABELS[own]}”${value ? ` (${value})` : ""}`;
  });
  return { text, name };
}

/** Has the form show a refusal at the field that it names. */
export function atItsField(error: unknown): unknown {
  const { text, name } = reworded((isRefusal(error, "invalid_request") && error.problem.detail) || "");
  return name ? new Error(`${name}: ${text}`) : error;
}
