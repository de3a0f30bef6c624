#!/usr/bin/env node
// Runs a program for wasm32-unknown-unknown, and lends it the output and the clock that it lacks.
// A panic has no message there, so its stack is what names a failed test.
import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";

// Otherwise a short run would time the baseline compiler's code.
setFlagsFromString("--no-liftoff");
Error.stackTraceLimit = Infinity;
const output = [];
const host = { put: (byte) => output.push(byte), now: () => performance.now() };
const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]), { host });
process.exitCode = instance.exports.main(0, 0);
process.stdout.write(Buffer.from(output));
