package org.hubcover.instances.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import org.hubcover.instances.InputException;

/** Decodes text, and names the line of the first byte that is not text. */
final class StrictReader extends Reader {
  /** Unicode reserves this value, so it can stand for bytes that failed to decode. */
  private static final char UNDECODABLE = (char) 0xFFFF;

  private final Reader text;
  private final Charset charset;
  private final String name;
  private final long maxLength;
  private final String advice;
  private long charactersRead;
  private long line = 1;

  StrictReader(InputStream bytes, Charset charset, String name, long maxLength, String advice) {
    this.text =
        new InputStreamReader(
            bytes,
            charset
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(UNDECODABLE)));
    this.charset = charset;
    this.name = name;
    this.maxLength = maxLength;
    this.advice = advice;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = text.read(buffer, offset, length);
    for (int i = offset; i < offset + count; i++) {
      if (buffer[i] == '\n') {
        line++;
      } else if (buffer[i] == 0) {
        throw new InputException(
            name
                + ", line "
                + line
                + ": a zero byte, so this is not a text file. Check that it is the right file, and is whole.");
      } else if (buffer[i] == UNDECODABLE) {
        throw new InputException(
            name + ", line " + line + ": the text is not valid " + charset + ". " + advice);
      }
    }
    // A pipe has no size to check beforehand.
    charactersRead += Math.max(count, 0);
    if (charactersRead > maxLength) {
      throw FileErrors.tooLarge(name, maxLength);
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
