package org.quasitree.workspace.content;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Accepts a file if a line near its start matches the pattern given in the registration. */
@NonNullByDefault({})
public final class LineDescriber implements ITextContentDescriber, IExecutableExtension {
  private static final int SAMPLE = 16_384;

  private Pattern line;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    line = Pattern.compile(String.valueOf(((Map<?, ?>) data).get("line")), Pattern.MULTILINE);
  }

  @Override
  public int describe(InputStream contents, IContentDescription description) throws IOException {
    return describe(new InputStreamReader(contents, StandardCharsets.UTF_8), description);
  }

  @Override
  public int describe(Reader contents, IContentDescription description) throws IOException {
    CharBuffer start = CharBuffer.allocate(SAMPLE);
    int read = 0;
    while (read >= 0 && start.hasRemaining()) {
      read = contents.read(start);
    }
    return line.matcher(start.flip()).find() ? VALID : INVALID;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[0];
  }
}
