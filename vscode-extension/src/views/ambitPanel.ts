import * as vscode from "vscode";
import { cursorIn, documentAt, editorOf, nameOf, rangeOf, sibling } from "../documents";
import { inform, messageOf } from "../messages";
import type { Server } from "../server/server";
import { pickData } from "./ambitData";
import type { FromAmbitPage, Program, RunState, ToAmbitPage } from "./ambitProtocol";
import type { GraphPanel } from "./graphPanel";
import { Panel } from "./panel";

/** How far one press of Run goes, so that a program that never ends still comes back. */
const RUN_STEPS = 100_000_000;

const CURRENT_RULE = vscode.window.createTextEditorDecorationType({
  isWholeLine: true,
  backgroundColor: new vscode.ThemeColor("editor.stackFrameHighlightBackground"),
});

/** A run is stored as a number of steps, from which the server computes the state. */
interface Run {
  file: string;
  version: number | undefined;
  data: vscode.Uri | undefined;
  steps: number;
  /** What the page shows, and for how many steps that was asked. */
  shown?: { asked: number; state: RunState | undefined };
}

/** The rule at the cursor, and the data graph of a run. */
export class AmbitPanel extends Panel<ToAmbitPage, FromAmbitPage> {
  private run: Run | undefined;
  private program: Program = { types: [], usesGraph: false, rules: [] };
  /** The rule that the cursor or the run came to most recently. */
  private rule: string | undefined;
  private cursor = "";

  constructor(
    extension: vscode.Uri,
    private readonly server: Server,
    private readonly drawing: GraphPanel,
  ) {
    super(extension, "ambit", "Run of");
  }

  runToEnd(file: vscode.Uri): void {
    this.runOf(file).steps = RUN_STEPS;
    this.show(file);
  }

  protected override closed(): void {
    this.run = undefined;
    for (const editor of vscode.window.visibleTextEditors) editor.setDecorations(CURRENT_RULE, []);
  }

  protected async update(file: vscode.Uri): Promise<void> {
    const run = this.runOf(file);
    if (!documentAt(file)) return;
    this.program = await this.server.ask<Program>("graphbase.ambit.describe", [run.file]);
    const { types, rules } = this.program;
    const cursor = cursorIn(file);
    if (cursor && JSON.stringify([run.file, run.version, cursor]) !== this.cursor) {
      this.cursor = JSON.stringify([run.file, run.version, cursor]);
      this.rule = rules.findLast(({ range }) => range.start.line <= cursor.line)?.name ?? this.rule;
    }
    const moved = run.shown?.asked !== run.steps && (await this.advance(run));
    const state = run.shown?.state;
    if (moved) this.rule = state?.error ? state.next : (state?.last?.rule ?? state?.next);

    const current = rules.find(
      ({ name }) => name === (state?.error ? state.next : state?.last?.rule),
    );
    const editor = editorOf(file);
    editor?.setDecorations(CURRENT_RULE, current ? [rangeOf(current.range)] : []);
    if (moved && current)
      editor?.revealRange(
        rangeOf(current.range),
        vscode.TextEditorRevealType.InCenterIfOutsideViewport,
      );
    this.post({
      kind: "rule",
      types,
      rule: rules.find(({ name }) => name === this.rule) ?? rules[0],
    });
  }

  protected async receive(message: FromAmbitPage, file: vscode.Uri): Promise<void> {
    const run = this.runOf(file);
    switch (message.kind) {
      case "reset":
        run.steps = 0;
        break;
      case "back":
        run.steps = Math.max(0, run.steps - 1);
        break;
      case "step":
        run.steps++;
        break;
      case "run":
        run.steps += RUN_STEPS;
        break;
      case "chooseData":
        await this.chooseData(run);
        break;
      case "saveData":
        return this.saveData(run, file);
      case "goTo": {
        const rule = this.program.rules.find(({ name }) => name === message.rule);
        if (rule)
          await this.select(file, rangeOf({ start: rule.range.start, end: rule.range.start }));
        this.rule = message.rule;
      }
    }
    await this.refresh();
  }

  /** An edit starts the run afresh, with the same data. */
  private runOf(uri: vscode.Uri): Run {
    const [file, version] = [uri.toString(), documentAt(uri)?.version];
    if (this.run?.file !== file || this.run.version !== version) {
      this.run = {
        file,
        version,
        data: this.run?.file === file ? this.run.data : undefined,
        steps: 0,
      };
    }
    return this.run;
  }

  /** Shows the state after the run's steps, and tells whether it has moved from an earlier one. */
  private async advance(run: Run): Promise<boolean> {
    const { steps, data, shown } = run;
    const { usesGraph } = this.program;
    if (usesGraph && !data) {
      this.refuse(run, "This program works on a graph. Press Data… to choose one.");
      return false;
    }
    try {
      const args = [run.file, { steps, data: data?.toString() }];
      const state = await this.server.run<RunState>(
        "Running the program",
        "graphbase.ambit.state",
        args,
      );
      if (state.steps < steps && run.steps >= state.steps) run.steps = state.steps;
      run.shown = { asked: state.steps, state };
      this.post({ kind: "state", state, data: data && nameOf(data), usesGraph });
      const matched = state.nodes.filter(({ id }) => state.last?.matched.includes(id));
      if (usesGraph && data)
        this.drawing.mark(
          data,
          matched.flatMap(({ record }) => record ?? []),
        );
      return shown !== undefined || steps > 0;
    } catch (error) {
      if (error instanceof vscode.CancellationError) {
        run.steps = shown?.asked ?? 0;
        if (!shown) void this.refresh();
      } else {
        this.refuse(run, messageOf(error));
      }
      return false;
    }
  }

  private refuse(run: Run, message: string): void {
    run.steps = 0;
    run.shown = { asked: 0, state: undefined };
    this.post({ kind: "problem", message });
  }

  private async chooseData(run: Run): Promise<void> {
    const { usesGraph } = this.program;
    const choice = await pickData(!usesGraph && run.data !== undefined);
    if (!choice) return;
    this.rule = undefined;
    this.run = { file: run.file, version: run.version, data: choice.data, steps: 0 };
    if (usesGraph && choice.data) this.drawing.show(choice.data, (this.column ?? 1) + 1);
  }

  private async saveData({ steps, data }: Run, file: vscode.Uri): Promise<void> {
    const target = await vscode.window.showSaveDialog({
      title: "Save the data graph",
      defaultUri: sibling(file, "gb"),
      filters: { GraphBase: ["gb"] },
    });
    if (!target) return;
    const args = [file.toString(), { steps, data: data?.toString() }, target.toString()];
    inform(
      (
        await this.server.run<{ message: string }>(
          "Saving the data graph",
          "graphbase.ambit.save",
          args,
        )
      ).message,
    );
  }
}
