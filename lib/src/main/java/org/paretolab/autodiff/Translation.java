package org.paretolab.autodiff;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretolab.autodiff.ProgramBuilder.Constant;
import org.paretolab.autodiff.ProgramBuilder.Term;
import org.paretolab.autodiff.Scope.Table;
import org.paretolab.autodiff.Syntax.Listing;
import org.paretolab.autodiff.Syntax.Role;
import org.paretolab.autodiff.Syntax.Statement;
import org.paretolab.internal.Check;
import org.paretolab.problem.Problem;

/** The way from the text of formulas to a problem, one statement after another. */
final class Translation {
  private final List<List<Token>> lines = new ArrayList<>();
  private final List<Statement> statements = new ArrayList<>();
  private final ProgramBuilder program = new ProgramBuilder();
  private final List<Term> objectives = new ArrayList<>();
  private final List<String> objectiveNames = new ArrayList<>();
  private final IntStream.Builder maximized = IntStream.builder();

  Translation(List<String> formulas) {
    for (String formula : formulas) {
      List<Token> tokens = Lexer.tokens(formula, lines.size() + 1);
      lines.add(tokens);
      statements.add(Parser.parse(tokens));
    }
  }

  Problem problem(int n, List<String> declared, Map<String, Table> parameters) {
    List<String> variables = declared.isEmpty() ? coordinates(n, parameters) : declared;
    var scope = new Scope(variables.isEmpty() ? n : variables.size(), variables, parameters);
    var expander = new Expander(scope, program);
    for (Statement statement : statements) {
      translate(statement, scope, expander);
    }
    Check.that(!objectives.isEmpty(), "the formulas hold only definitions, and no objective");
    Check.that(scope.n() > 0, "the formulas use no variable; call them x1, x2, ... or give n");
    Problem problem =
        Problem.of(scope.n(), objectives.size(), program.build(scope.n(), objectives))
            .withObjectiveNames(objectiveNames.toArray(String[]::new))
            .maximizing(maximized.build().toArray());
    return variables.isEmpty()
        ? problem
        : problem.withVariableNames(variables.toArray(String[]::new));
  }

  private void translate(Statement statement, Scope scope, Expander expander) {
    Token name = statement.name();
    boolean definition = statement.role() == Role.DEFINITION;
    if (definition && name != null && statement.body() instanceof Listing list) {
      List<Term> entries = list.entries().stream().map(expander::expand).toList();
      scope.define(name, new Table(entries, entries.size()));
      return;
    }
    Term value = expander.expand(statement.body());
    if (name != null) {
      if (!definition && value instanceof Constant && isUsedLater(name)) {
        throw name.mistake("this would be a constant objective; to define it, begin with let");
      }
      scope.define(name, new Table(List.of(value)));
    }
    if (!definition) {
      if (statement.role() == Role.MAXIMIZED) {
        maximized.add(objectives.size());
      }
      objectives.add(value);
      objectiveNames.add(name == null ? "f" + objectives.size() : name.text());
    }
  }

  private boolean isUsedLater(Token name) {
    return lines.stream().skip(name.line()).flatMap(List::stream).anyMatch(t -> t.is(name.text()));
  }

  /** Those of x, y and z that stand for variables: none if x has an index anywhere. */
  private List<String> coordinates(int n, Map<String, Table> parameters) {
    var free = new HashSet<String>();
    for (List<Token> tokens : lines) {
      for (int k = 0; k < tokens.size() - 1; k++) {
        Token token = tokens.get(k);
        if (Scope.isNumbered(token.text()) || (token.is("x") && tokens.get(k + 1).is("["))) {
          return List.of();
        }
        free.add(token.text());
      }
    }
    free.removeAll(parameters.keySet());
    for (Statement statement : statements) {
      if (statement.name() != null) {
        free.remove(statement.name().text());
      }
    }
    List<String> used = Stream.of("x", "y", "z").filter(free::contains).toList();
    return n == Scope.INFERRED || n == used.size() ? used : List.of();
  }
}
