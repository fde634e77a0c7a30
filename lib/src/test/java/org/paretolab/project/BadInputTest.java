package org.paretolab.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.paretolab.project.Specimens.POINT;
import static org.paretolab.project.Specimens.PROBLEM;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretolab.autodiff.Formulas;
import org.paretolab.control.OptimalControl;
import org.paretolab.control.Sir;
import org.paretolab.descent.direction.Iterate;
import org.paretolab.descent.step.Line;
import org.paretolab.evolution.Baseline;
import org.paretolab.experiment.Experiment;
import org.paretolab.front.Multistart;
import org.paretolab.front.Pareto;
import org.paretolab.problem.Problem;

/** Calls every public method with one argument spoilt at a time. */
class BadInputTest {
  private record Call(Method method, @Nullable Object receiver, List<@Nullable Object> arguments) {
    Call with(int index, @Nullable Object argument) {
      List<@Nullable Object> changed = new ArrayList<>(arguments);
      changed.set(index, argument);
      return new Call(method, receiver, changed);
    }

    Optional<Throwable> failure() {
      try {
        use(method.invoke(receiver, arguments.stream().map(BadInputTest::disposable).toArray()));
        return Optional.empty();
      } catch (InvocationTargetException e) {
        return Optional.ofNullable(e.getCause());
      } catch (ReflectiveOperationException | RuntimeException | OutOfMemoryError e) {
        return Optional.of(e);
      }
    }

    @Override
    public String toString() {
      return method.getDeclaringClass().getSimpleName()
          + "."
          + method.getName()
          + Arrays.deepToString(arguments.toArray());
    }
  }

  @Test
  void aSpoiltArgumentIsHandledOrRefusedWithAMessage(@TempDir Path folder) {
    var specimens = new Specimens(folder);
    List<String> faults = new ArrayList<>();
    for (Method method : entries().toList()) {
      Call sound = soundCall(method, specimens);
      for (int i = 0; i < method.getParameterCount(); i++) {
        for (Object spoilt : Specimens.spoilt(method.getParameterTypes()[i]).toList()) {
          Call call = sound.with(i, spoilt);
          call.failure().filter(e -> !isRefusal(e)).ifPresent(e -> faults.add(call + ": " + e));
        }
      }
    }
    assertThat(faults).isEmpty();
  }

  /** The methods that take arguments, but for those that work only inside a running rule. */
  private static Stream<Method> entries() {
    return Api.types()
        .map(JavaClass::reflect)
        .filter(type -> !type.isInterface())
        .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
        .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
        .filter(
            method -> method.getParameterCount() > 0 && !method.getName().matches("equals|valueOf"))
        .filter(
            method -> !List.of(Iterate.class, Line.class).contains(method.getParameterTypes()[0]));
  }

  /** A call that succeeds or, failing that, one of the right types. */
  private static Call soundCall(Method method, Specimens specimens) {
    List<Call> calls = new ArrayList<>();
    List<@Nullable Object> blank = Arrays.asList(new Object[method.getParameterCount()]);
    if (Modifier.isStatic(method.getModifiers())) {
      calls.add(new Call(method, null, blank));
    } else {
      specimens
          .sound(method.getDeclaringClass())
          .forEach(receiver -> calls.add(new Call(method, receiver, blank)));
    }
    List<Call> filled = calls;
    for (int i = 0; i < blank.size(); i++) {
      int index = i;
      List<Object> values = specimens.sound(method.getParameterTypes()[i]);
      filled =
          filled.stream()
              .flatMap(call -> values.stream().map(value -> call.with(index, value)))
              .toList();
    }
    return filled.stream()
        .filter(call -> call.failure().isEmpty())
        .findFirst()
        .or(filled.stream()::findFirst)
        .orElseThrow(() -> new AssertionError("add to Specimens what is needed to call " + method));
  }

  /** A setting that was let through must not break the work that it sets up. */
  private static void use(@Nullable Object made) {
    if (made instanceof Experiment experiment) {
      experiment.run();
    } else if (made instanceof Pareto pareto) {
      pareto.solve();
    } else if (made instanceof Multistart multistart) {
      multistart.solve();
    } else if (made instanceof Baseline baseline) {
      baseline.withBudget(200).solve(PROBLEM);
    } else if (made instanceof org.paretolab.descent.Method method) {
      method
          .withBudget(200)
          .solve(method.handlesConstraints() ? PROBLEM.withinBox() : PROBLEM, POINT);
    } else if (made instanceof Formulas formulas) {
      use(formulas.toProblem());
    } else if (made instanceof Sir sir) {
      use(sir.toProblem());
    } else if (made instanceof OptimalControl control) {
      use(control.toProblem());
    } else if (made instanceof Problem problem) {
      problem.jacobian(new double[problem.n()]);
    }
  }

  /** A copy of an array of numbers, since some methods write into theirs. */
  private static @Nullable Object disposable(@Nullable Object argument) {
    if (argument instanceof double[][] rows) {
      return Arrays.stream(rows).map(BadInputTest::disposable).toArray(double[][]::new);
    }
    return argument instanceof double[] row ? row.clone() : argument;
  }

  private static boolean isRefusal(Throwable e) {
    return (e.getClass() == IllegalArgumentException.class || e instanceof UncheckedIOException)
        && e.getMessage() != null
        && e.getMessage().contains(" ");
  }
}
