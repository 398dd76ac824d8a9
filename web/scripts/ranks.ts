/** Names a module's functions by their rank in an order that compresses well, for wasm-opt to sort them by. */

import { byLikeness } from "./likeness.ts";

/** The magic number and the version. */
const HEADER_BYTES = 8;

const [CUSTOM_SECTION, CODE_SECTION, FUNCTION_NAMES] = [0, 10, 1];

/** A number in LEB128, and what follows it. */
function readNumber(bytes: Buffer): [number, Buffer] {
  const length = bytes.findIndex((byte) => byte < 128) + 1;
  return [bytes.subarray(0, length).reduceRight((sum, byte) => 128 * sum + (byte % 128), 0), bytes.subarray(length)];
}

const writeNumber = (n: number): number[] => (n < 128 ? [n] : [128 + (n % 128), ...writeNumber(n >> 7)]);

/** Bytes that begin with their length, and what follows them. */
function readSized(bytes: Buffer): [Buffer, Buffer] {
  const [size, rest] = readNumber(bytes);
  return [rest.subarray(0, size), rest.subarray(size)];
}

const writeSized = (bytes: number[]) => [...writeNumber(bytes.length), ...bytes];

const writeText = (text: string) => writeSized([...Buffer.from(text)]);

function functionBodies(module: Buffer): Buffer[] {
  let sections = module.subarray(HEADER_BYTES);
  while (sections.readUInt8() !== CODE_SECTION) [, sections] = readSized(sections.subarray(1));
  let [, code] = readNumber(readSized(sections.subarray(1))[0]);
  const bodies = [];
  while (code.length > 0) {
    const [body, rest] = readSized(code);
    bodies.push(body);
    code = rest;
  }
  return bodies;
}

/** For a module that has no names. */
export function withRanksAsNames(module: Buffer<ArrayBuffer>): Buffer {
  const imported = WebAssembly.Module.imports(new WebAssembly.Module(module)).filter(({ kind }) => kind === "function");
  const names = byLikeness(functionBodies(module))
    .map((position, rank) => ({ index: imported.length + position, name: `f${String(rank).padStart(6, "0")}` }))
    .sort((a, b) => a.index - b.index);
  const map = [
    ...writeNumber(names.length),
    ...names.flatMap(({ index, name }) => [...writeNumber(index), ...writeText(name)]),
  ];
  const section = [CUSTOM_SECTION, ...writeSized([...writeText("name"), FUNCTION_NAMES, ...writeSized(map)])];
  return Buffer.concat([module, Buffer.from(section)]);
}
