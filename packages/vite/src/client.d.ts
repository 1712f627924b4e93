declare module "virtual:nero" {
  /**
   * The `<script type="application/json">` block that carries the server's public variables to the browser.
   * Put it in the head of each page that the server renders.
   */
  export function publicEnvScript(): string;
  /**
   * The escaped text of that block, for a head that is written in JSX or Vue. In a browser it is the text that
   * the page holds, so hydration agrees.
   */
  export function publicEnvJson(): string;
}

// TypeScript cannot see a file's own declaration through a query, so these imports are untyped.
// A pattern has one wildcard at most: for any other root, end the query with `&nero`.
declare module "*?root=false";
declare module "*?root=shared";
declare module "*?root=development";
declare module "*?root=test";
declare module "*?root=staging";
declare module "*?root=production";
declare module "*&nero";
