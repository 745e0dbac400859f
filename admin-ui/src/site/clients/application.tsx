import { Select } from "../../ui/form";
import { RECIPES, type Recipe } from "../recipes";

export const recipeOf = (id: string): Recipe | undefined => RECIPES.find((recipe) => recipe.id === id);

interface Props {
  recipes: Recipe[];
  value: Recipe | undefined;
  onChange: (recipe: Recipe | undefined) => void;
  hint: string;
}

/** The choice among the applications that the console has settings for. */
export function ApplicationChoice({ recipes, value, onChange, hint }: Props) {
  const known = recipes.toSorted((one, other) => one.name.localeCompare(other.name, "en"));
  return (
    <Select<string>
      label="Application"
      name="application"
      options={{ "": "Another application", ...Object.fromEntries(known.map(({ id, name }) => [id, name])) }}
      value={value?.id ?? ""}
      onChange={(id) => onChange(recipeOf(id))}
      hint={hint}
    />
  );
}
