#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { CellError } from "../functions/boundary";
import { Refusal } from "../src/problem";
import { callLines, callOnce } from "./call";
import { WrongCall } from "./wrong-call";

const program = new Command("chemsheet")
  .description("Route costing and chemistry functions, as in the Excel add-in.")
  .exitOverride()
  .enablePositionalOptions();

program
  .command("call")
  .description("run a worksheet function")
  .argument("[name]", "the function, such as MOLARMASS")
  .argument("[arguments...]", "text, numbers, TRUE, FALSE, or ranges as JSON rows")
  .option("--jsonl", 'read one {"fn", "args"} a line from standard input, and answer each with one line')
  .passThroughOptions()
  .action(async (name: string | undefined, words: string[], options: { jsonl?: boolean }) => {
    if (Boolean(options.jsonl) === (name !== undefined))
      throw new WrongCall("Give a function name, or --jsonl.");
    process.exitCode = await (name === undefined ? callLines() : callOnce(name, words));
  });

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof WrongCall || error instanceof Refusal || error instanceof CellError) {
    console.error(error.message);
    process.exitCode = error instanceof WrongCall ? 2 : 1;
  } else {
    throw error;
  }
});
