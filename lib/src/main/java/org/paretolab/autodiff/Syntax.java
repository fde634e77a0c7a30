package org.paretolab.autodiff;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed expression. Its token is the place that an error about it points at. */
sealed interface Syntax {
  Token token();

  record Literal(Token token, double value) implements Syntax {}

  record Name(Token token) implements Syntax {}

  /** x[i] or Q[i, j]. */
  record Entry(Token token, List<Syntax> indices) implements Syntax {}

  record Unary(Token token, Operation operation, Syntax operand) implements Syntax {}

  /** Operations from left to right, as a list: a long sum must not make a deep tree. */
  record Chain(Token token, Syntax first, List<Link> links) implements Syntax {}

  /** A sum or product over an index. */
  record Series(Token token, Operation operation, Token index, Syntax from, Syntax to, Syntax term)
      implements Syntax {}

  /** [a, b, c]. */
  record Listing(Token token, List<Syntax> entries) implements Syntax {}

  record Link(Token token, Operation operation, Syntax operand) {}

  enum Role {
    /** An objective with no word before it, which is minimised. */
    UNSTATED,
    MINIMIZED,
    MAXIMIZED,
    DEFINITION
  }

  /** One formula. A definition always has a name. */
  record Statement(Role role, @Nullable Token name, Syntax body) {}
}
