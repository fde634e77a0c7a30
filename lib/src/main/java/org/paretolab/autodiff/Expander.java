package org.paretolab.autodiff;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.paretolab.autodiff.ProgramBuilder.Constant;
import org.paretolab.autodiff.ProgramBuilder.Term;
import org.paretolab.autodiff.Syntax.Chain;
import org.paretolab.autodiff.Syntax.Entry;
import org.paretolab.autodiff.Syntax.Link;
import org.paretolab.autodiff.Syntax.Literal;
import org.paretolab.autodiff.Syntax.Name;
import org.paretolab.autodiff.Syntax.Series;
import org.paretolab.autodiff.Syntax.Unary;

/** Writes expressions out as straight-line code, with every sum and product unrolled. */
final class Expander {
  /** A symbol is a node of the syntax tree. There are fewer operations, so they fit on a tape. */
  static final int MOST_SYMBOLS = Tape.MOST_OPERATIONS;

  private static final double LARGEST_INDEX = 1e15;

  /** The index of a sum or product that is being unrolled. */
  private static final class Index {
    final Token name;
    long value;

    Index(Token name) {
      this.name = name;
    }
  }

  private final Scope scope;
  private final ProgramBuilder program;
  private final List<Index> indices = new ArrayList<>();

  /** Inner series that read no outer index, such as a mean inside a variance, are written once. */
  private final IdentityHashMap<Series, Term> invariants = new IdentityHashMap<>();

  private int outermostIndexRead;
  private long symbols;

  Expander(Scope scope, ProgramBuilder program) {
    this.scope = scope;
    this.program = program;
  }

  Term expand(Syntax syntax) {
    requireRoom(syntax.token(), 1);
    symbols++;
    if (syntax instanceof Literal literal) {
      return new Constant(literal.value());
    } else if (syntax instanceof Name name) {
      return named(name.token());
    } else if (syntax instanceof Entry entry) {
      long[] at = new long[entry.indices().size()];
      for (int k = 0; k < at.length; k++) {
        at[k] = whole(entry.indices().get(k));
      }
      return scope.lookUp(entry.token(), at);
    } else if (syntax instanceof Unary unary) {
      return finite(unary.token(), program.apply(unary.operation(), expand(unary.operand())));
    } else if (syntax instanceof Chain chain) {
      Term result = expand(chain.first());
      for (Link link : chain.links()) {
        result =
            finite(link.token(), program.apply(link.operation(), result, expand(link.operand())));
      }
      return result;
    } else if (syntax instanceof Series series) {
      return once(series);
    }
    throw syntax
        .token()
        .mistake("a list may only be defined, as in let a = [1, 2]; group with round brackets");
  }

  private Term named(Token name) {
    for (int level = 0; level < indices.size(); level++) {
      if (indices.get(level).name.is(name.text())) {
        outermostIndexRead = Math.min(outermostIndexRead, level);
        return new Constant((double) indices.get(level).value);
      }
    }
    return scope.lookUp(name);
  }

  private Term once(Series series) {
    Term result = invariants.get(series);
    if (result == null) {
      int readBefore = outermostIndexRead;
      outermostIndexRead = indices.size();
      result = unroll(series);
      if (outermostIndexRead == indices.size()) {
        invariants.put(series, result);
      }
      outermostIndexRead = Math.min(outermostIndexRead, readBefore);
    }
    return result;
  }

  private Term unroll(Series series) {
    var index = new Index(series.index());
    scope.requireFree(index.name);
    if (indices.stream().anyMatch(outer -> outer.name.is(index.name.text()))) {
      throw index.name.mistake(index.name.quoted() + " is already the index of an outer series");
    }
    long from = whole(series.from());
    long to = whole(series.to());
    requireRoom(series.token(), to - from + 1);
    Term result = new Constant(series.operation() == Operation.ADD ? 0 : 1);
    indices.add(index);
    for (index.value = from; index.value <= to; index.value++) {
      Term term = expand(series.term());
      result = index.value == from ? term : program.apply(series.operation(), result, term);
    }
    indices.remove(indices.size() - 1);
    return finite(series.token(), result);
  }

  private long whole(Syntax syntax) {
    if (!(expand(syntax) instanceof Constant constant)) {
      throw syntax.token().mistake("an index or a bound must not depend on the variables");
    }
    double value = constant.value();
    if (value != Math.rint(value)) {
      throw mistake(syntax.token(), "an index or a bound must be whole, but this is " + value);
    }
    if (Math.abs(value) > LARGEST_INDEX) {
      throw mistake(syntax.token(), value + " is too large for an index or a bound");
    }
    return (long) value;
  }

  private Term finite(Token place, Term term) {
    if (term instanceof Constant constant && !Double.isFinite(constant.value())) {
      throw mistake(place, "this gives " + constant.value() + " whatever the variables");
    }
    return term;
  }

  private void requireRoom(Token place, long more) {
    if (symbols + more > MOST_SYMBOLS) {
      throw place.mistake("written out, the formulas exceed " + MOST_SYMBOLS + " symbols");
    }
  }

  private IllegalArgumentException mistake(Token place, String what) {
    String when =
        indices.stream()
            .map(index -> index.name.text() + " = " + index.value)
            .collect(Collectors.joining(", "));
    return place.mistake(when.isEmpty() ? what : what + " (at " + when + ")");
  }
}
