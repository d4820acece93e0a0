package org.graphbase.draw.page;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.graphbase.draw.geometry.Box;
import org.graphbase.draw.geometry.Point;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Ascii;

/** Writes a page as a TikZ picture, which LaTeX compiles by itself or takes as input. */
public final class TikzWriter {
  /** The room on a page of an article, in points. A larger figure is scaled down to it. */
  private static final double MAX_WIDTH = 345;

  private static final double MAX_HEIGHT = 520;

  /**
   * The most lines in one TikZ path. TeX's memory grows with the number of paths, and its time with
   * the square of a path's length.
   */
  private static final int PIECES_PER_PATH = 25;

  /** The most characters in a label. A longer one could exceed TeX's largest dimension. */
  private static final int LONGEST_TEXT = 1000;

  /** The accented letters that LaTeX sets in its default encoding. */
  private static final String ACCENTED = "ÀÁÂÃÄÅÆÇÈÉÊËÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ…";

  private final StringBuilder tex = new StringBuilder();
  private final Box box;
  private final double scale;
  private String style = "";
  private int pieces;

  private TikzWriter(Box box) {
    this.box = box;
    scale = Math.min(0.8, Math.min(MAX_WIDTH / box.width(), MAX_HEIGHT / box.height()));
  }

  public static String text(Page page) {
    TikzWriter writer = new TikzWriter(page.bounds());
    writer.document(page);
    return writer.tex.toString();
  }

  private void document(Page page) {
    tex.append("% " + escaped(page.title()) + "\n");
    tex.append(
        """
        %% Compile this file by itself, or \\input it in a document that uses the package tikz.
        \\ifx\\tikzpicture\\undefined
          \\documentclass{article}
          \\usepackage{tikz}
          \\usepackage[paperwidth=%spt,paperheight=%spt,margin=2pt]{geometry}
          \\def\\graphbaseend{\\end{document}}
          \\begin{document}\\noindent
        \\else
          \\def\\graphbaseend{}%%
        \\fi
        \\begin{tikzpicture}[x=1pt,y=1pt,line cap=round,inner sep=0.5pt,font=\\sffamily]
        """
            .formatted(
                Page.number(scale * box.width() + 6),
                Page.number(Math.max(20, scale * box.height()) + 6)));
    tex.append(
        "\\useasboundingbox "
            + point(new Point(box.left(), box.top()))
            + " rectangle "
            + point(new Point(box.right(), box.bottom()))
            + ";\n");
    page.strokes().forEach(this::line);
    for (Page.Stroke stroke : page.strokes()) {
      if (!stroke.arrow().isEmpty()) {
        piece(
            "\\fill[" + ink(stroke.pen()) + "]",
            stroke.arrow().stream().map(this::point).collect(joining("--")) + "--cycle");
      }
    }
    for (Page.Dot dot : page.dots()) {
      piece(
          "\\path[fill="
              + colour(dot.fill())
              + ",draw="
              + colour(dot.rim())
              + ",line width="
              + length(Math.min(1, dot.radius() / 4))
              + "]",
          point(dot.centre()) + " circle(" + length(dot.radius()) + ")");
    }
    tex.append(pieces > 0 ? ";\n" : "");
    page.captions().forEach(this::caption);
    tex.append("\\end{tikzpicture}%\n\\graphbaseend\n");
  }

  private void line(Page.Stroke stroke) {
    List<Point> path = stroke.path();
    StringBuilder line = new StringBuilder(point(path.get(0)));
    line.append(path.size() == 2 ? "--" + point(path.get(1)) : "");
    for (int at = 3; at < path.size(); at += 3) {
      line.append(
          "..controls "
              + point(path.get(at - 2))
              + " and "
              + point(path.get(at - 1))
              + ".."
              + point(path.get(at)));
    }
    piece(
        "\\draw[" + ink(stroke.pen()) + ",line width=" + length(stroke.pen().width()) + "]",
        line.toString());
  }

  /** Adds to the last path, if that has the same style. */
  private void piece(String command, String piece) {
    if (!command.equals(style) || pieces == PIECES_PER_PATH) {
      tex.append(pieces > 0 ? ";\n" : "").append(command);
      style = command;
      pieces = 0;
    }
    tex.append("\n  ").append(piece);
    pieces++;
  }

  private void caption(Page.Caption caption) {
    tex.append(
        "\\node[scale="
            + Math.max(10, Math.round(100 * scale * caption.size())) / 1000.0
            + ",text="
            + colour(caption.colour()));
    tex.append(caption.side() == 0 ? "" : caption.side() < 0 ? ",anchor=west" : ",anchor=east");
    tex.append(caption.halo() ? ",fill=white,fill opacity=0.7,text opacity=1" : "");
    tex.append("] at " + point(caption.anchor()) + " {" + escaped(cut(caption.text())) + "};\n");
  }

  private static String cut(String text) {
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
  }

  private static String escaped(String text) {
    StringBuilder result = new StringBuilder();
    for (int character : text.codePoints().toArray()) {
      switch (character) {
        case '#', '$', '%', '&', '_', '{', '}' -> result.append('\\').appendCodePoint(character);
        case '\\' -> result.append("\\textbackslash{}");
        case '^' -> result.append("\\textasciicircum{}");
        case '~' -> result.append("\\textasciitilde{}");
        case '<' -> result.append("\\textless{}");
        case '>' -> result.append("\\textgreater{}");
        case '|' -> result.append("\\textbar{}");
        case '"' -> result.append("''");
        case '-', '!', '?', '`', '\'' -> result.appendCodePoint(character).append("{}");
        default -> {
          if ((character >= ' ' && character <= '~') || ACCENTED.indexOf(character) >= 0) {
            result.appendCodePoint(character);
          } else {
            String likeness = Ascii.likeness(Character.toString(character));
            result.append(
                escaped(
                    likeness.contains("?") ? "<" + Words.codePoint(character) + ">" : likeness));
          }
        }
      }
    }
    return result.toString();
  }

  private static String ink(Page.Pen pen) {
    return "color="
        + colour(pen.colour())
        + (pen.opacity() < 1 ? ",opacity=" + Page.number(pen.opacity()) : "");
  }

  private static String colour(String hex) {
    int value = Integer.parseInt(hex.substring(1), 16);
    return "{rgb,255:red,"
        + (value >> 16)
        + ";green,"
        + (value >> 8 & 255)
        + ";blue,"
        + (value & 255)
        + "}";
  }

  private String length(double points) {
    return Page.number(Math.max(0.02, scale * points)) + "pt";
  }

  private String point(Point point) {
    return "("
        + Page.number(scale * (point.x() - box.left()))
        + ","
        + Page.number(scale * (box.bottom() - point.y()))
        + ")";
  }
}
