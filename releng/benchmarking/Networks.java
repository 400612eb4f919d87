import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;

/** Reads the benchmark's own DIMACS and CALVIN files into the networks that the importers make. */
final class Networks {
  private Networks() {}

  static Network read(String file) throws IOException {
    NetworkBuilder builder = new NetworkBuilder();
    try (InputStream in = Files.newInputStream(Path.of(file))) {
      InputStream plain = file.endsWith(".gz") ? new GZIPInputStream(in) : in;
      var lines = new BufferedReader(new InputStreamReader(plain, StandardCharsets.UTF_8)).lines();
      if (file.contains(".csv")) {
        lines.skip(1).forEach(line -> calvin(builder, line.split(",")));
        builder.free(builder.node("SOURCE"));
        builder.free(builder.node("SINK"));
      } else {
        lines.forEach(line -> dimacs(builder, line.split(" +")));
      }
    }
    return builder.build();
  }

  private static void calvin(NetworkBuilder builder, String[] field) {
    builder
        .arc(builder.node(field[0]), builder.node(field[1]))
        .cost(number(field[3]))
        .draw(1 / number(field[4]))
        .min(number(field[5]))
        .max(number(field[6]))
        .add();
  }

  private static void dimacs(NetworkBuilder builder, String[] field) {
    if (field[0].equals("p")) {
      for (int node = 1; node <= Integer.parseInt(field[2]); node++) {
        builder.node(Integer.toString(node));
      }
    } else if (field[0].equals("n")) {
      builder.supply(builder.node(field[1]), number(field[2]));
    } else if (field[0].equals("a")) {
      builder
          .arc(builder.node(field[1]), builder.node(field[2]))
          .min(number(field[3]))
          .max(number(field[4]))
          .cost(number(field[5]))
          .gain(field.length > 6 ? number(field[6]) : 1)
          .add();
    }
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace("inf", "Infinity"));
  }
}
