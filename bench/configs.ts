export const CONFIG_FILE = "config/app.nero.yml";

/** A config of ten-line blocks. Every seed gives other values, and `tagged` makes one value in ten a tag. */
export function configText(lines: number, seed: number, tagged = false): string {
  const tags = (index: number): string[] => [
    `!env/integer [LIMIT_${index}, ${seed}]`,
    `!ref [service${index}, port]`,
    `!str/format ["%s-%d", !env [REGION, eu], ${seed}]`,
  ];
  const block = (index: number): string => `service${index}:
  name: Service ${index} of run ${seed}
  enabled: ${index % 2 === 0}
  port: ${3000 + index}
  limit: ${tagged ? tags(index)[index % 3] : seed}
  retry:
    factor: 1.5 # per attempt
    hosts:
      - "a${index}.example.com"
      - b${seed}.example.com
`;
  return Array.from({ length: lines / 10 }, (_, index) => block(index)).join("");
}
