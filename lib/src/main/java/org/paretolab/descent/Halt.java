package org.paretolab.descent;

/** Ends a run from wherever the reason arises, such as the budget in the middle of a search. */
final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Status status;

  Halt(Status status) {
    super(status.name(), null, false, false);
    this.status = status;
  }
}
