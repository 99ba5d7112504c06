package org.hubcover.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFilesTest {
  private static final String SMALL =
      """
      NAME small
      OBJSENSE MAX
      ROWS
       N gain
       L most
       G least
       E exact
       N risk
      COLUMNS
       M 'MARKER' 'INTORG'
       pick gain 3 most 1
       count gain 1D1 risk -2
       M 'MARKER' 'INTEND'
       flow least 1 exact .5 $ a comment
      RHS
       B gain -7 most 4
       B least 1 exact 2
      RANGES
       most 3 exact -1
      BOUNDS
       LO B count 2
       UP B flow -1
      ENDATA
      """;

  @Test
  void readsTheConventionsOfMps() {
    ModelFiles.Contents file = ModelFiles.readMps(SMALL);
    LinearModel model = file.model();

    assertThat(file.goals().stream().map(goal -> goal.sense() + " " + goal.expression()))
        .containsExactly("MAXIMIZE 3.0 pick + 10.0 count + 7.0", "MAXIMIZE -2.0 count + 0.0");
    assertThat(model.rows().stream().map(row -> model.lower(row) + " " + model.upper(row)))
        .containsExactly("1.0 4.0", "1.0 Infinity", "1.0 2.0");
    assertThat(columns(model))
        .containsExactly("true 0.0 1.0", "true 2.0 Infinity", "false -Infinity -1.0");
  }

  @Test
  void readsFixedFormatWithBlanksInNames() {
    String text =
        """
        NAME          TWO WORDS
        ROWS
         N  MY COST
         G  ROW 1
        COLUMNS
            X 1       MY COST            2.5   ROW 1                1
        RHS
                      ROW 1                4
        ENDATA
        """;
    LinearModel model = ModelFiles.readMps(text.replace("\n", "\r\n")).model();

    assertThat(model.objective()).hasToString("2.5 X 1 + 0.0");
    assertThat(model.lower(model.rows().get(0))).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          OBJSENSE MAX | OBJSENSE UP    |  2 | MIN or MAX
          G least      | X least        |  6 | no type of row
          G least      | G most         |  6 | declared twice
          gain 3       | gain 3,5       | 11 | is not a number
          gain 3       | gain NaN       | 11 | is not a number
          gain 3       | gain 1e30      | 11 | too large
          gain 3       | gian 3         | 11 | no row "gian"
          3 most 1     | 3 gain 1       | 11 | two values
          3 most 1     | 3 most         | 11 | COLUMN ROW VALUE
          'INTEND'     | 'INTORG'       | 13 | Write 'INTEND'
          flow least   | pick least     | 14 | came earlier
          B least      | C least        | 17 | second set
          exact 2      | exact 1e30     | 17 | infinite right-hand side
          RANGES       | RANGE          | 18 | no section
          RANGES       | QUADOBJ        | 18 | linear and mixed-integer models only
          LO B count   | SC B count     | 21 | no type of bound
          LO B count   | LO B cuont     | 21 | no column "cuont"
          ENDATA       | * nothing      | 23 | cut off
          """)
  void namesTheLineOfEachFault(String good, String bad, int line, String problem) {
    assertThatThrownBy(() -> ModelFiles.readMps(SMALL.replace(good, bad)))
        .isInstanceOf(ModelFiles.MalformedException.class)
        .hasMessageStartingWith("line " + line + ": ")
        .hasMessageContaining(problem);
  }

  @Test
  void damagedTextIsReadOrRefusedButNeverAFault() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      int from = random.nextInt(SMALL.length());
      int to = Math.min(SMALL.length(), from + random.nextInt(12));
      String filler = List.of("", " ", "\n", " 1e99 ", " -inf ", "\n N ").get(random.nextInt(6));
      String text = SMALL.substring(0, from) + filler + SMALL.substring(to);
      Throwable thrown = catchThrowable(() -> ModelFiles.readMps(text));
      assertThat(thrown == null || thrown instanceof ModelFiles.MalformedException)
          .as(text)
          .isTrue();
    }
  }

  @Test
  void whatIsWrittenReadsBackWhateverTheNames() throws IOException {
    List<String> names =
        List.of("", "x", "x", "x.2", "İzmir ş", "*", "$", "RHS", "objective", "a\nb");
    double[] ends = {NEGATIVE_INFINITY, -2.5, -1, 0, 1, 7, POSITIVE_INFINITY};
    Random random = new Random(2);
    for (int trial = 0; trial < 100; trial++) {
      LinearModel model = new LinearModel();
      Expression terms = new Expression();
      for (String name : names) {
        int low = random.nextInt(6);
        Variable x =
            model.addContinuous(name, ends[low], ends[Math.max(1, low + random.nextInt(7 - low))]);
        model.setInteger(x, random.nextBoolean());
        terms.add(random.nextInt(2) * random.nextGaussian(), x);
        model.addRow(name, terms, ends[low], ends[low == 0 ? 3 : low + random.nextInt(7 - low)]);
      }
      model.setObjective(
          trial % 2 == 0 ? Sense.MINIMIZE : Sense.MAXIMIZE, terms.addConstant(trial));
      StringBuilder text = new StringBuilder();
      ModelFiles.writeMps(model, text);
      LinearModel read = ModelFiles.readMps(text.toString()).model();

      assertThat(columns(read)).isEqualTo(columns(model));
      assertThat(rows(read)).isEqualTo(rows(model));
      assertThat(read.sense() + terms(read.objective())).isEqualTo(model.sense() + terms(terms));
    }
  }

  @Test
  void writesLp() throws IOException {
    LinearModel model = new LinearModel();
    Variable open = model.addBinary("open São Paulo");
    Variable count = model.addInteger("end", -1, POSITIVE_INFINITY);
    model.addContinuous("2nd", NEGATIVE_INFINITY, 0.5);
    model.addRow("both", new Expression().add(open).add(-1.5, count).addConstant(1), 0, 3);
    model.addRow("off", new Expression().add(open), NEGATIVE_INFINITY, POSITIVE_INFINITY);
    model.maximize(new Expression().add(2, open).addConstant(-4));
    StringBuilder text = new StringBuilder();
    ModelFiles.writeLp(model, text);

    assertThat(text.toString())
        .isEqualTo(
            """
            Maximize
             objective: + 2 open_Sao_Paulo + 0 _2nd - 4 Constant
            Subject To
             both: + 1 open_Sao_Paulo - 1.5 _end >= -1
             both.2: + 1 open_Sao_Paulo - 1.5 _end <= 2
            Bounds
             -1 <= _end <= +infinity
             -infinity <= _2nd <= 0.5
             Constant = 1
            Binaries
             open_Sao_Paulo
            Generals
             _end
            End
            """);
  }

  private static List<String> columns(LinearModel model) {
    return model.variables().stream()
        .map(x -> x.isInteger() + " " + model.lower(x) + " " + model.upper(x))
        .toList();
  }

  private static List<String> rows(LinearModel model) {
    return model.rows().stream()
        .map(row -> model.lower(row) + terms(row.expression()) + model.upper(row))
        .toList();
  }

  private static String terms(Expression terms) {
    return IntStream.range(0, terms.size())
        .mapToObj(k -> terms.coefficient(k) + "x" + terms.variable(k).index())
        .collect(Collectors.joining(" ", " ", " " + terms.constant() + " "));
  }
}
