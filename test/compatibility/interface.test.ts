import { currentInterface } from "./interface";
import released from "./interface.json";

let current;
beforeAll(async () => void (current = await currentInterface()));

function expectArguments(now: string[], then: string[]) {
  expect(now.slice(0, then.length)).toEqual(then);
  expect(now.slice(then.length).filter((name) => !name.startsWith("["))).toEqual([]);
}

test("the namespace is the released one", () => expect(current.namespace).toBe(released.namespace));

test.each(Object.entries(released.functions))("%s keeps its id, arguments and columns", (name, then) => {
  const now = current.functions[name];
  expect(now?.id).toBe(then.id);
  expectArguments(now.arguments, then.arguments);
  expect(now.columns.slice(0, then.columns.length)).toEqual(then.columns);
});

test.each(Object.entries(released.commands))("chemsheet %s keeps its arguments and flags", (name, then) => {
  expect(current.commands[name]?.flags).toEqual(expect.arrayContaining(then.flags));
  expectArguments(current.commands[name].arguments, then.arguments);
});

test.each(Object.entries(released.exports))("%s keeps its exports", (name, then) => {
  expect(current.exports[name]).toEqual(expect.arrayContaining(then));
});
