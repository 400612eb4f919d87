package org.quasitree.io.read;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.quasitree.model.Sense;

/**
 * How a file was read. Whether it had errors is for the diagnostics to say.
 *
 * @param importer the importer that read it
 * @param options what the user had said about the file
 * @param sense the sense that the file states, if it states one
 * @param encoding the encoding in which its text was read, if it was read as text
 * @param notes the importer's sentences on how it understood the file
 */
public record Imported(
    ImporterEntry importer,
    ReadOptions options,
    Optional<Sense> sense,
    Optional<Charset> encoding,
    List<String> notes) {}
