package org.graphbase.ide;

/**
 * What a user does in some editor to change how it saves a file, since no edit can. Each is a
 * phrase such as "run :set fileformat=unix and save it".
 *
 * @param lineEnds to save with LF
 * @param mark to drop a byte-order mark, and with it UTF-16
 * @param toUtf8 to go from a code page to UTF-8
 * @param reopening to read the file again in a code page that keeps every byte
 */
public record SavingAdvice(String lineEnds, String mark, String toUtf8, String reopening) {}
