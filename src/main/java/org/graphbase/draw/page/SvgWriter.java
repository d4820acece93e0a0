package org.graphbase.draw.page;

import java.util.List;
import org.graphbase.draw.geometry.Box;
import org.graphbase.draw.geometry.Point;
import org.graphbase.support.internal.XmlText;

/** Writes a page as SVG, on white. */
public final class SvgWriter {
  /** How far below its middle the baseline of a line of text lies, as a share of its size. */
  private static final double BASELINE = 0.35;

  private final StringBuilder svg = new StringBuilder();

  private SvgWriter() {}

  public static String text(Page page) {
    SvgWriter writer = new SvgWriter();
    writer.document(page);
    return writer.svg.toString();
  }

  private void document(Page page) {
    Box box = page.bounds();
    String size = attribute("width", box.width()) + attribute("height", box.height());
    svg.append(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"")
        .append(size);
    svg.append(
        " viewBox=\""
            + pair(new Point(box.left(), box.top()))
            + " "
            + pair(new Point(box.width(), box.height()))
            + "\">\n");
    svg.append("<title>").append(XmlText.escaped(page.title())).append("</title>\n");
    svg.append(
        "<rect"
            + attribute("x", box.left())
            + attribute("y", box.top())
            + size
            + " fill=\"#ffffff\"/>\n");
    strokes(page.strokes());
    for (Page.Dot dot : page.dots()) {
      svg.append(
          "<circle"
              + attribute("cx", dot.centre().x())
              + attribute("cy", dot.centre().y())
              + attribute("r", dot.radius()));
      svg.append(
          " fill=\""
              + dot.fill()
              + "\" stroke=\""
              + dot.rim()
              + "\""
              + attribute("stroke-width", Math.min(1, dot.radius() / 4)));
      svg.append(
          dot.tooltip().isEmpty()
              ? "/>\n"
              : "><title>" + XmlText.escaped(dot.tooltip()) + "</title></circle>\n");
    }
    svg.append(
        "<g font-family=\"Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\" paint-order=\"stroke\" xml:space=\"preserve\">\n");
    page.captions().forEach(this::caption);
    svg.append("</g>\n</svg>\n");
  }

  private void strokes(List<Page.Stroke> strokes) {
    Page.Pen pen = null;
    for (Page.Stroke stroke : strokes) {
      if (pen == null || !stroke.pen().equals(pen)) {
        svg.append(pen == null ? "" : "</g>\n");
        pen = stroke.pen();
        svg.append(
            "<g fill=\"none\" stroke-linecap=\"round\" stroke=\""
                + pen.colour()
                + "\""
                + attribute("stroke-width", pen.width()));
        svg.append(
                pen.opacity() < 1
                    ? attribute("stroke-opacity", pen.opacity())
                        + attribute("fill-opacity", pen.opacity())
                    : "")
            .append(">\n");
      }
      path(stroke.path(), stroke.path().size() == 2 ? " L" : " C");
      svg.append("\"/>\n");
      if (!stroke.arrow().isEmpty()) {
        path(stroke.arrow(), " L");
        svg.append(" Z\" stroke=\"none\" fill=\"").append(stroke.pen().colour()).append("\"/>\n");
      }
    }
    svg.append(pen == null ? "" : "</g>\n");
  }

  private void path(List<Point> points, String command) {
    svg.append("<path d=\"M").append(pair(points.get(0)));
    for (int at = 1; at < points.size(); at++) {
      svg.append(at == 1 ? command : " ").append(pair(points.get(at)));
    }
  }

  private void caption(Page.Caption caption) {
    svg.append(
        "<text"
            + attribute("x", caption.anchor().x())
            + attribute("y", caption.anchor().y() + BASELINE * caption.size()));
    svg.append(attribute("font-size", caption.size()) + " fill=\"" + caption.colour() + "\"");
    svg.append(
        caption.side() < 0
            ? ""
            : caption.side() == 0 ? " text-anchor=\"middle\"" : " text-anchor=\"end\"");
    svg.append(
        caption.halo()
            ? " stroke=\"#ffffff\"" + attribute("stroke-width", caption.size() / 4)
            : "");
    svg.append('>').append(XmlText.escaped(caption.text())).append("</text>\n");
  }

  private static String attribute(String name, double value) {
    return " " + name + "=\"" + Page.number(value) + "\"";
  }

  private static String pair(Point point) {
    return Page.number(point.x()) + " " + Page.number(point.y());
  }
}
