// A form with one field, which says at that field what is wrong with the answer.
import { isRefusal } from "@halfkey/shared-ui/errors";
import { useState } from "preact/hooks";
import { Form, type Typed } from "./form";
import { Field, type FieldProps } from "./parts";

/** Whether the broker refused a field's value. Its text starts with the field's name. */
export const hasFault = (error: unknown, start: string) =>
  isRefusal(error, "invalid_request") && !!error.problem.detail?.startsWith(start);

type Props = Omit<FieldProps, "name"> & {
  action: string;
  task: (answer: string) => Promise<void>;
  /** The words for a failure that is the answer's fault. */
  explain: (error: unknown) => string | undefined;
};

export function Question({ action, task, explain, ...field }: Props) {
  const [problem, setProblem] = useState<string>();
  const run = (typed: Typed) => {
    setProblem(undefined);
    return task(typed("answer")).catch((error: unknown) => {
      const words = explain(error);
      if (!words) throw error;
      setProblem(words);
    });
  };
  return (
    <Form action={action} task={run}>
      <Field name="answer" first problem={problem} {...field} />
    </Form>
  );
}
