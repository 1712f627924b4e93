import { array, bool, type Coercer, float, hash, integer, json, symbol, uriText } from "./coercers.ts";
import { date, time } from "./dates.ts";
import { bytes, duration, port } from "./units.ts";

/** The value of each type that a variable can be declared as. */
export interface NamedTypes {
  string: string;
  integer: number;
  float: number;
  bool: boolean;
  array: string[];
  hash: Record<string, string | null>;
  json: unknown;
  uri: URL;
  symbol: symbol;
  date: Date;
  time: Date;
  port: number;
  duration: number;
  bytes: number;
}

export type NamedType = keyof NamedTypes;

/** The coercers of the env tags by their type's name. Plain text needs none. */
export const namedCoercers: { [Type in NamedType]: Coercer<NamedTypes[Type]> | undefined } = {
  string: undefined,
  integer,
  float,
  bool,
  array,
  hash,
  json,
  uri: { parse: (text: string): URL => new URL(uriText.parse(text)) },
  symbol,
  date,
  time,
  port,
  duration,
  bytes,
};
