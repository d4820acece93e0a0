package org.graphbase.ambit.syntax;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.ambit.syntax.LineParser.Mistake;
import org.graphbase.ambit.syntax.Tree.Block;
import org.graphbase.ambit.syntax.Tree.Kind;
import org.graphbase.ambit.syntax.Tree.Name;
import org.graphbase.format.Format;
import org.graphbase.grammar.AmbitParser;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Position;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** Groups lines into blocks by their indentation, and leaves out those that do not parse. */
public final class TreeReader {
  /** The block that is being read. */
  private static final class Draft {
    final Kind kind;
    final Name name;
    final @Nullable Name shape;
    final List<Tree.Line> lines = new ArrayList<>();
    Span span;
    boolean damaged;

    Draft(Kind kind, Name name, @Nullable Name shape, Span span) {
      this.kind = kind;
      this.name = name;
      this.shape = shape;
      this.span = span;
    }
  }

  private final Problems problems;
  private final List<Block> blocks = new ArrayList<>();
  private @Nullable Draft draft;
  private boolean damaged;

  /** The line {@code use graph}, if there is one. */
  private @Nullable Span use;

  /** The number in the line {@code ambit 1}, if there is one. */
  private @Nullable Name firstVersion;

  /** Whether the last heading did not parse, so that the lines below it cannot be understood. */
  private boolean skipping;

  private TreeReader(Problems problems) {
    this.problems = problems;
  }

  public static Tree read(String text, Problems problems) {
    TreeReader reader = new TreeReader(problems);
    try {
      refuseOtherFiles(text);
      String[] lines = text.replace("\r\n", "\n").replace('\r', '\n').split("\n", -1);
      for (int number = 0; number < lines.length; number++) {
        reader.readLine(lines[number], number);
      }
    } catch (Mistake mistake) {
      reader.report(mistake);
      return new Tree(List.of(), false, true);
    }
    reader.endBlock();
    reader.checkUse();
    return new Tree(List.copyOf(reader.blocks), reader.use != null, reader.damaged);
  }

  private static void refuseOtherFiles(String text) {
    Span start = Span.at(new Position(0, 0));
    if (text.startsWith(Format.HEADER_START)) {
      throw new Mistake(
          ProgramCode.PROGRAM_SYNTAX, start, "This is a .gb file, not an AMBIT/G program.");
    } else if (text.indexOf(0) >= 0) {
      throw new Mistake(
          ProgramCode.PROGRAM_SYNTAX, start, "This is binary data, not an AMBIT/G program.");
    } else if (text.length() > ProgramLimits.MAX_CHARACTERS) {
      throw new Mistake(
          ProgramCode.PROGRAM_SIZE,
          start,
          "The program is longer than the limit of "
              + Words.count(ProgramLimits.MAX_CHARACTERS, "character")
              + ". Large data belongs in a .gb file.");
    }
  }

  private void readLine(String text, int number) {
    LineParser line = new LineParser(text, number);
    if (line.isBlank()) {
      return;
    }
    boolean indented = text.charAt(0) == '\t' || Character.isSpaceChar(text.charAt(0));
    try {
      if (indented) {
        readBody(line);
      } else {
        readHeading(line);
      }
    } catch (Mistake mistake) {
      if (mistake.problem.kind() == ProgramCode.PROGRAM_VERSION) {
        throw mistake;
      }
      report(mistake);
      if (line.startsLikeHeading() || draft == null) {
        endBlock();
        skipping = true;
      } else {
        draft.damaged = true;
      }
      damaged |= !indented || draft == null || draft.kind != Kind.RULE;
    }
  }

  private void readBody(LineParser line) {
    if (draft != null) {
      draft.span = new Span(draft.span.start(), line.span().end());
      draft.lines.addAll(line.body(draft.kind));
    } else if (!skipping) {
      throw new Mistake(
          ProgramCode.PROGRAM_SYNTAX,
          line.span(),
          use != null && !line.startsLikeHeading()
              ? "No indented line follows \"use graph\". Further links go under a heading such as: type vertex"
              : "This indented line has no heading above it. A heading (type NAME, tokens, rule NAME or use graph)"
                  + " starts in the first column.");
    }
  }

  private void readHeading(LineParser line) {
    AmbitParser.HeadingContext heading = line.heading();
    endBlock();
    if (heading instanceof AmbitParser.TypeHeadingContext type) {
      draft =
          new Draft(
              Kind.TYPE, line.name(type.title.start), line.optionalName(type.shape), line.span());
    } else if (heading instanceof AmbitParser.RuleHeadingContext rule) {
      draft = new Draft(Kind.RULE, line.name(rule.title.start), null, line.span());
    } else if (heading instanceof AmbitParser.VersionHeadingContext version) {
      checkVersion(line.name(version.version));
    } else if (heading instanceof AmbitParser.UseHeadingContext) {
      use = line.span();
    } else {
      draft = new Draft(Kind.TOKENS, line.name(heading.start), null, line.span());
    }
  }

  private void checkVersion(Name version) {
    if (!blocks.isEmpty()) {
      throw new Mistake(
          ProgramCode.PROGRAM_SYNTAX, version.span(), "The version comes before all blocks.");
    } else if (version.text().equals("1")) {
      firstVersion = version;
    } else if (!version.text().equals(Integer.toString(ProgramLimits.VERSION))) {
      throw new Mistake(
          ProgramCode.PROGRAM_VERSION,
          version.span(),
          "This release reads the language up to version "
              + ProgramLimits.VERSION
              + ". Version "
              + Names.shown(version.text())
              + " needs a later release of GraphBase Tools.");
    }
  }

  private void checkUse() {
    if (use != null && firstVersion != null) {
      problems.add(
          new Problem(
                  ProgramCode.PROGRAM_VERSION,
                  firstVersion.span(),
                  "\"use graph\" is not part of version 1. Write: ambit 2")
              .withSafeFix("Change to version 2", "2"));
    }
  }

  private void endBlock() {
    if (draft != null) {
      blocks.add(
          new Block(
              draft.kind,
              draft.name,
              draft.shape,
              List.copyOf(draft.lines),
              draft.span,
              draft.damaged));
    }
    draft = null;
    skipping = false;
  }

  private void report(Mistake mistake) {
    problems.add(mistake.problem);
  }
}
