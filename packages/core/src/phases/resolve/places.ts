import { cached } from "../../basics/collections.ts";
import type { Cause } from "../../model/cause.ts";
import type { KeptSecrets } from "../../model/kept-secrets.ts";
import { type Home, isWrapper, type Node } from "../../model/nodes.ts";
import { stronger } from "../../model/secrecy.ts";
import type { Span } from "../../source/source-file.ts";

/** What surrounds a node. An alias can bring one node into several places, and it has a value in each. */
export interface Place {
  /** All that stands here is kept from browsers. */
  hiddenBy: Cause | undefined;
  /** In an included file: its config, and why that is hidden as a whole. */
  home: Home | undefined;
  homeHiddenBy: Cause | undefined;
  /** A branch that a constant condition rules out. Its refs may lead nowhere, or in a circle. */
  isIdle: boolean;
}

/** The places of one resolution. Equal places are one object. */
export class Places {
  readonly top: Place = { hiddenBy: undefined, home: undefined, homeHiddenBy: undefined, isIdle: false };
  readonly #known = new Map<Home | undefined, Place[]>([[undefined, [this.top]]]);
  readonly #kept: KeptSecrets;
  readonly #hasOwnSecretTag: boolean;

  constructor(kept: KeptSecrets, hasOwnSecretTag: boolean) {
    this.#kept = kept;
    this.#hasOwnSecretTag = hasOwnSecretTag;
  }

  /** The node inside any wrappers, and the place that they make. */
  inside(node: Node, outer: Place): [Node, Place] {
    let place = this.at(node, outer);
    if (!isWrapper(node)) return [node, place];
    const { hides, home } = node;
    place = this.#get({ ...place, hiddenBy: stronger(place.hiddenBy, hides) });
    if (home) place = this.#get({ ...place, home, homeHiddenBy: stronger(place.homeHiddenBy, hides) });
    return node.name === "secret" && this.#hasOwnSecretTag
      ? [node, place]
      : this.inside(node.argument, place);
  }

  /** The place of a key's value, or of a node. */
  at(written: Span, place: Place): Place {
    const cause = this.#kept.causeOf(written);
    return cause ? this.#get({ ...place, hiddenBy: stronger(place.hiddenBy, cause) }) : place;
  }

  /** Whether a node means here what it would mean anywhere. */
  isPlain(node: Node, { hiddenBy }: Place): boolean {
    return node.isPlain && !hiddenBy && !this.#kept.holdsAny(node);
  }

  idle(place: Place): Place {
    return this.#get({ ...place, isIdle: true });
  }

  /** The top of the config that a place lies in, where its refs start. */
  topOf(place: Place): Place {
    return this.#get({ ...place, hiddenBy: place.homeHiddenBy, isIdle: false });
  }

  #get(place: Place): Place {
    const { home, hiddenBy, homeHiddenBy, isIdle } = place;
    const known = cached(this.#known, home, () => []);
    const equal = known.find(
      (other) =>
        other.hiddenBy === hiddenBy && other.homeHiddenBy === homeHiddenBy && other.isIdle === isIdle,
    );
    if (!equal) known.push(place);
    return equal ?? place;
  }
}
