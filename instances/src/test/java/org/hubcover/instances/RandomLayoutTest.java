package org.hubcover.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcover.instances.internal.create.Given;
import org.hubcover.instances.internal.create.Sums;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Layout features in random combinations, with no node table to lean on. */
class RandomLayoutTest {
  private static final int ROUNDS = Integer.getInteger("hubcover.fuzz", 800);
  private static final List<List<String>> NAMES =
      List.of(
          List.of("Ava", "New York", "a,\"b\"", "=1+1", "<script>", "Washington, DC", "São Tomé"),
          List.of("H", "I", "J", "O", "D", "T", "X"),
          List.of("ID", "NO", "TO", "NA", "OR", "IN", "ME"),
          List.of("10115", "20095", "80331", "50667", "60311", "70173", "40213"));

  @Test
  void everyCombinationGivesTheSameDistances(@TempDir Path folder) {
    for (int seed = 0; seed < ROUNDS / 2; seed++) {
      Sample sample = new Sample(seed);
      String text = sample.text(sample.cells());
      try {
        MultiPeriodInstance read =
            new Desk(folder).write("d", text).multiPeriod("--distances @d --periods 1");
        assertThat(read.nodes()).as(text).extracting(Node::name).isEqualTo(sample.names);
        assertThat(read.distance()).as(text).isEqualTo(sample.values);
      } catch (InputException e) {
        throw new AssertionError(text, e);
      }
    }
  }

  @Test
  void aLostCellRowOrColumnOrAMisspeltLabelIsNeverMisread(@TempDir Path folder) {
    for (int seed = 0; seed < ROUNDS; seed++) {
      Sample sample = new Sample(seed);
      List<List<String>> cells = sample.cells();
      int n = sample.names.size();
      int row = cells.size() - 1 - (sample.totals ? 1 : 0) - sample.random.nextInt(n);
      int column = (sample.ids ? 2 : 1) + sample.random.nextInt(n);
      switch (seed % 5) {
        case 0 -> cells.get(row).remove(column);
        case 1 -> cells.remove(row);
        case 2 -> cells.forEach(line -> line.remove(column));
        case 3 -> cells.get(row).set(0, cells.get(row).get(0) + "9");
        default -> cells.get(0).set(column, cells.get(0).get(column) + "9");
      }
      String text = sample.text(cells);
      try {
        MultiPeriodInstance read =
            new Desk(folder).write("d", text).multiPeriod("--distances @d --periods 1");
        assertThat(read.distance()).as(text).isEqualTo(sample.values);
      } catch (InputException refusal) {
        assertThat(refusal).hasMessageContaining(folder.resolve("d").toString());
      }
    }
  }

  private static final class Sample {
    final Random random;
    final List<String> names;
    final Matrix values;
    final boolean ids;
    final boolean totals;
    final boolean triangle;
    final DecimalFormat format;

    Sample(int seed) {
      random = new Random(seed * 7919L);
      names = NAMES.get(random.nextInt(NAMES.size())).subList(0, 3 + random.nextInt(5));
      Matrix drawn = Matrix.of(names.size(), (i, j) -> i == j ? 0 : random.nextInt(3000) + 0.25);
      triangle = random.nextInt(3) == 0;
      values =
          triangle || random.nextBoolean()
              ? Matrix.of(names.size(), (i, j) -> drawn.get(Math.min(i, j), Math.max(i, j)))
              : drawn;
      ids = random.nextInt(3) == 0;
      totals = !triangle && random.nextBoolean();
      format =
          new DecimalFormat(
              pick("0.##", "#,##0.00", "0.000000000E00"),
              new DecimalFormatSymbols(pick(Locale.US, Locale.GERMANY, Locale.FRANCE)));
    }

    List<List<String>> cells() {
      List<Integer> order = new ArrayList<>(IntStream.range(0, names.size()).boxed().toList());
      if (!triangle) {
        Collections.shuffle(order, random);
      }
      String diagonal = pick("0", "0", "", "-");
      boolean upper = random.nextBoolean();
      List<List<String>> cells = new ArrayList<>();
      // Numbers as labels around a blank diagonal need a word in the corner.
      String corner = diagonal.isEmpty() && Given.isNumber(names.get(0)) ? "km" : pick("", "km");
      cells.add(line(corner, "", order.stream().map(names::get), "Total"));
      if (ids) {
        cells.add(line("Name", "Code", order.stream().map(j -> Integer.toString(j + 1)), ""));
      }
      for (int row = 0; row < names.size(); row++) {
        int i = row;
        cells.add(
            line(
                names.get(i),
                Integer.toString(i + 1),
                order.stream()
                    .map(
                        j ->
                            i == j
                                ? diagonal
                                : triangle && (j > i) != upper
                                    ? ""
                                    : format.format(values.get(i, j))),
                format.format(Sums.sent(values, i))));
      }
      if (totals) {
        cells.add(
            line(
                "Total",
                "",
                order.stream().map(j -> format.format(Sums.received(values, j))),
                format.format(Sums.total(values))));
      }
      return cells;
    }

    String text(List<List<String>> cells) {
      String delimiter = pick(",", ";", "\t");
      String indent = pick("", delimiter);
      String end = pick("\n", "\r\n", "\n\n");
      String body =
          cells.stream()
              .map(
                  line ->
                      indent
                          + line.stream()
                              .map(
                                  cell ->
                                      cell.contains(delimiter) || cell.contains("\"")
                                          ? '"' + cell.replace("\"", "\"\"") + '"'
                                          : cell)
                              .collect(Collectors.joining(delimiter)))
              .collect(Collectors.joining(end));
      return pick("", "Road distances, 2025; draft" + end + end)
          + body
          + pick("", end, end + "Source: survey" + end);
    }

    private List<String> line(String label, String id, Stream<String> middle, String total) {
      List<String> line = new ArrayList<>(ids ? List.of(label, id) : List.of(label));
      middle.forEach(line::add);
      if (totals) {
        line.add(total);
      }
      return line;
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
      return choices[random.nextInt(choices.length)];
    }
  }
}
