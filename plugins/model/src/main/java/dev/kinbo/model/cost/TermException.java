package dev.kinbo.model.cost;

/** A mistake in one of a model's terms. The message names the term. */
public final class TermException extends RuntimeException {
  private static final long serialVersionUID = 1;

  TermException(String term, String mistake) {
    super("the term '" + term + "' " + mistake);
  }
}
