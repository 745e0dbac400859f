export function Steps({ done }: { done: number }) {
  return (
    <ol class="steps" aria-label="Steps">
      {["Name the site", "Connect it", "Log in"].map((name, index) => (
        <li key={name} class={index < done ? "done" : undefined} aria-current={index === done ? "step" : undefined}>
          {name}
        </li>
      ))}
    </ol>
  );
}
