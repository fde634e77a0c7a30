package org.paretolab.autodiff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretolab.autodiff.ProgramBuilder.Term;
import org.paretolab.autodiff.Scope.Table;
import org.paretolab.autodiff.Syntax.Listing;
import org.paretolab.autodiff.Syntax.Role;
import org.paretolab.autodiff.Syntax.Statement;
import org.paretolab.internal.Check;
import org.paretolab.problem.Problem;

/** The way from the text of formulas to a problem, one statement after another. */
final class Translation {
  private final Map<String, Integer> lastLineWith = new HashMap<>();
  private final List<Statement> statements = new ArrayList<>();
  private final ProgramBuilder program = new ProgramBuilder();
  private final Map<String, Term> objectives = new LinkedHashMap<>();
  private final IntStream.Builder maximized = IntStream.builder();
  private boolean xIsIndexed;

  Translation(List<String> formulas) {
    for (String formula : formulas) {
      List<Token> tokens = Lexer.tokens(formula, statements.size() + 1);
      statements.add(Parser.parse(tokens));
      for (int k = 0; k < tokens.size() - 1; k++) {
        Token token = tokens.get(k);
        lastLineWith.put(token.text(), token.line());
        xIsIndexed |=
            Scope.isNumbered(token.text()) || (token.is("x") && tokens.get(k + 1).is("["));
      }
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
        Problem.of(scope.n(), objectives.size(), program.build(scope.n(), objectives.values()))
            .withObjectiveNames(objectives.keySet().toArray(String[]::new))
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
      requireClearRole(name, statement.role());
      scope.define(name, new Table(List.of(value)));
    }
    if (!definition) {
      if (statement.role() == Role.MAXIMIZED) {
        maximized.add(objectives.size());
      }
      String label = name == null ? "f" + (objectives.size() + 1) : name.text();
      if (objectives.put(label, value) != null) {
        Token place = name == null ? statement.body().token() : name;
        throw place.mistake("two objectives would be named " + label + "; name each of them");
      }
    }
  }

  /** A forgotten "let" must not silently add an objective. */
  private void requireClearRole(Token name, Role role) {
    boolean usedLater = lastLineWith.getOrDefault(name.text(), 0) > name.line();
    if (role == Role.UNSTATED && usedLater && !name.text().matches("f_?\\d+")) {
      throw name.mistake(
          name.quoted()
              + " is used below: begin with let to define it, or with minimize if it is an"
              + " objective too");
    }
  }

  /** Those of x, y and z that stand for variables: none if x has an index anywhere. */
  private List<String> coordinates(int n, Map<String, Table> parameters) {
    if (xIsIndexed) {
      return List.of();
    }
    var free = new HashSet<>(lastLineWith.keySet());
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
