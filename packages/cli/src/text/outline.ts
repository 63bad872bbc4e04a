// Where the keys of a JSON or YAML document stand in its text. Edits splice that text and print
// nothing anew, which is what lets `unswap` give back the very same bytes.
import { parseTree, type Node as JsonNode } from 'jsonc-parser';
import { isMap, isNode, isScalar, parseDocument } from 'yaml';

export interface Mapping {
  /** 'flow' is JSON's style, with braces and commas. */
  style: 'flow' | 'block';
  start: number;
  end: number;
  entries: Entry[];
}

export interface Entry {
  key: string;
  start: number;
  keyEnd: number;
  valueStart: number;
  end: number;
  /** Set when the value is a string. */
  string?: string;
  /** Set when the value is a mapping. */
  mapping?: Mapping;
}

export function outline(file: string, text: string): Mapping {
  if (!file.endsWith('.yaml')) return jsonMapping(parseTree(text) as JsonNode);
  const { contents } = parseDocument(text);
  return (
    yamlMapping(contents) ?? { style: 'block', start: text.length, end: text.length, entries: [] }
  );
}

/** As in JSON.parse, the last of two equal keys counts. */
function entryOf(mapping: Mapping | undefined, key: string | undefined): Entry | undefined {
  return mapping?.entries.findLast((entry) => entry.key === key);
}

export function mappingAt(root: Mapping, path: string[]): Mapping | undefined {
  return path.reduce<Mapping | undefined>((mapping, key) => entryOf(mapping, key)?.mapping, root);
}

export function entryAt(root: Mapping, path: string[]): Entry | undefined {
  return entryOf(mappingAt(root, path.slice(0, -1)), path.at(-1));
}

function jsonMapping({ offset, length, children = [] }: JsonNode): Mapping {
  const entries = children.map((property): Entry => {
    const [key, value] = property.children as [JsonNode, JsonNode];
    return {
      key: key.value,
      start: key.offset,
      keyEnd: key.offset + key.length,
      valueStart: value.offset,
      end: value.offset + value.length,
      string: value.type === 'string' ? value.value : undefined,
      mapping: value.type === 'object' ? jsonMapping(value) : undefined,
    };
  });
  return { style: 'flow', start: offset, end: offset + length, entries };
}

function yamlMapping(node: unknown): Mapping | undefined {
  if (!isMap(node) || !node.range) return undefined;
  const entries = node.items.flatMap(({ key, value }): Entry[] => {
    if (!isScalar(key) || !key.range) return [];
    const [start, keyEnd] = key.range;
    const [valueStart, end] = (isNode(value) && value.range) || [keyEnd, keyEnd];
    // `overrides:` with nothing under it is a mapping that has no entries yet.
    const empty: Mapping | undefined =
      valueStart === end ? { style: 'block', start: end, end, entries: [] } : undefined;
    const string = isScalar(value) && typeof value.value === 'string' ? value.value : undefined;
    return [
      {
        key: String(key.value),
        start,
        keyEnd,
        valueStart,
        end,
        string,
        mapping: empty ?? yamlMapping(value),
      },
    ];
  });
  return { style: node.flow ? 'flow' : 'block', start: node.range[0], end: node.range[1], entries };
}
