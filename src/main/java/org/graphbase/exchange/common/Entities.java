package org.graphbase.exchange.common;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code &...;} notation that XML, GML and Graphviz's labels share. */
public final class Entities {
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|(\\w{2,8}));");
  private static final Pattern SUBSET =
      Pattern.compile("<!DOCTYPE(?:[^\"'>\\[]++|\"[^\"]*+\"|'[^']*+'){0,20}+\\[");
  private static final Pattern CUSTOM =
      Pattern.compile("&(?!(?:amp|lt|gt|quot|apos);)[\\p{L}_:][^\\s&;<]*+;");
  private static final Map<String, String> MARKUP =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");

  /** The names of U+00A0 to U+00FF, which GML's specification prescribes. */
  private static final List<String> LATIN1 =
      List.of(
          """
          nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr
          deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34
          iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave
          Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute
          Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave
          eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml
          divide oslash ugrave uacute ucirc uuml yacute thorn yuml
          """
              .split("\\s"));

  private Entities() {}

  /** Replaces each entity by its character, and leaves any other ampersand as it is. */
  public static String decode(String text) {
    return text.indexOf('&') < 0
        ? text
        : ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
  }

  /** Writes the chosen characters by their numbers. */
  public static String encode(String text, IntPredicate chosen) {
    StringBuilder result = new StringBuilder();
    for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
      int character = text.codePointAt(at);
      if (chosen.test(character)) {
        result.append("&#").append(character).append(';');
      } else {
        result.appendCodePoint(character);
      }
    }
    return result.toString();
  }

  /**
   * Refuses XML that depends on its DOCTYPE. The parser never loads that, and would silently drop
   * the entities.
   */
  public static void refuseCustom(String xml) {
    int doctype = doctype(xml);
    Matcher subset = SUBSET.matcher(xml).region(Math.max(0, doctype), xml.length());
    if (subset.lookingAt()) {
      throw Faults.at(
          xml,
          doctype,
          "the DOCTYPE has declarations of its own, and no entity is ever loaded or expanded.");
    }
    Matcher custom = CUSTOM.matcher(xml);
    if (doctype >= 0 && custom.find(doctype)) {
      throw Faults.at(
          xml,
          custom.start(),
          "no entity is ever loaded or expanded: write the text in its place.");
    }
  }

  /**
   * Where the DOCTYPE begins, or -1. Only comments and processing instructions can come before it.
   */
  private static int doctype(String xml) {
    int at = xml.indexOf('<');
    while (at >= 0 && (xml.startsWith("<?", at) || xml.startsWith("<!--", at))) {
      int end = xml.indexOf(xml.startsWith("<?", at) ? "?>" : "-->", at + 2);
      at = end < 0 ? -1 : xml.indexOf('<', end);
    }
    return xml.startsWith("<!DOCTYPE", at) ? at : -1;
  }

  private static String character(MatchResult entity) {
    String name = entity.group(3);
    if (name != null) {
      return LATIN1.contains(name)
          ? Character.toString(0xA0 + LATIN1.indexOf(name))
          : MARKUP.getOrDefault(name, entity.group());
    }
    int code =
        entity.group(1) != null
            ? Integer.parseInt(entity.group(1))
            : Integer.parseInt(entity.group(2), 16);
    boolean valid =
        Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE;
    return valid ? Character.toString(code) : entity.group();
  }
}
