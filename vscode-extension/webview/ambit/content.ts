/** What the pictures of a rule and of a data graph hold. */
import type { NodeType, Rule, RunState } from "../../src/views/ambitProtocol";
import type { Diagram } from "./diagram";

export function ruleDiagram(types: NodeType[], rule: Rule | undefined): Diagram {
  return {
    gap: 34,
    nodes: (rule?.nodes ?? []).map(({ id, type, name, label, notNames }) => ({
      id,
      type: types.find((one) => one.name === type),
      lines: [name ?? label, ...(notNames.length > 0 ? [`≠ ${notNames.join(", ")}`] : [])],
      classes: name === undefined ? ["dummy"] : [],
    })),
    links: (rule?.links ?? []).map(({ from, to, link, set }) => ({
      from,
      to,
      name: link,
      weight: set ? 0.7 : 2,
      classes: ["named", set ? "set" : "find"],
    })),
  };
}

export function dataDiagram({ types, nodes, links, last }: RunState): Diagram {
  // Constant links weigh most in the layout, unless they are too tangled to lay out well.
  const constants = links.filter(({ constant }) => constant);
  const isFrame = constants.length < new Set(constants.flatMap(({ from, to }) => [from, to])).size;
  // A node with no incoming link is a pointer. Its links weigh little, so it moves no other node.
  const targets = new Set(links.map(({ to }) => to));
  return {
    gap: 22,
    nodes: nodes.map(({ id, type, name }) => ({
      id,
      type: types.find((one) => one.name === type),
      lines: [name],
      classes: last?.success && last.changed.some(({ from }) => from === id) ? ["matched"] : [],
    })),
    links: links.map(({ from, to, link, constant }) => ({
      from,
      to,
      name: link,
      weight: constant ? (isFrame ? 10 : 0) : targets.has(from) ? 1 : 0.45,
      classes: [
        constant
          ? isFrame
            ? "constant"
            : "constant faint"
          : last?.changed.some((one) => one.from === from && one.link === link)
            ? "changed"
            : "variable",
      ],
    })),
  };
}
