import type { Style } from "./style";
import type { Temporary } from "./printer";
import type { Context } from "./sections";

const NAMES_PER_DECLARATION = 10;

export function assignment(style: Style, target: string, value: string): string {
  return `${target} ${style.assignment} ${value}${style.terminator}`;
}

/** `+=` is for outputs: a new name is always set. */
function definition(style: Style, [before, after]: string[], name: string, value: string): string {
  return `${before}${name}${after} ${style.assignment.replace(/^[-+]=/, "=")} ${value}${style.terminator}`;
}

export function constant(style: Style, name: string, value: number): string {
  return definition(style, style.constant, name, String(value));
}

export function commons({ network, style, names }: Context): string[] {
  return [
    ...names.species.map((name, position) => constant(style, name, position + style.base)),
    constant(style, "nspecs", network.species.length),
    constant(style, "nreactions", network.reactions.length),
  ];
}

/** For a language that declares its variables first. A declaration prefix takes the place of that. */
export function declarations(style: Style, temporaries: Temporary[]): string[] {
  if (!style.declare || style.options.declarationPrefix !== undefined) return [];
  const lines: string[] = [];
  for (let i = 0; i < temporaries.length; i += NAMES_PER_DECLARATION) {
    lines.push(style.declare(temporaries.slice(i, i + NAMES_PER_DECLARATION).map(({ name }) => name)));
  }
  return lines;
}

export function definitions(style: Style, temporaries: Temporary[]): string[] {
  return temporaries.flatMap(({ name, expression, isSpeculative }) => {
    const assign = (value: string) => definition(style, style.declaration, name, value);
    return isSpeculative && style.guard ? style.guard(assign, expression) : assign(expression);
  });
}

/** Only plain characters pass, so that no name can end the comment or continue it onto the next line. */
export function comment(style: Style, text: string): string {
  return `${style.comment} ${text.replace(/[^\w +\-*/=<>()[\].,:;']/g, "_")}`.trimEnd();
}
