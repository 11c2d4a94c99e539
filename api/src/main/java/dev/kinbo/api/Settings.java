package dev.kinbo.api;

import java.util.Optional;

/** The values of parameters, already validated. Immutable. */
public interface Settings {
  /** Settings in which every parameter has its default. */
  Settings DEFAULTS =
      new Settings() {
        @Override
        public <T> Optional<T> find(Parameter<T> parameter) {
          return Optional.empty();
        }
      };

  /** The value that the user or the recipe gave, if any. */
  <T> Optional<T> find(Parameter<T> parameter);

  /** The value that was given, or else the default. Read it once, not in a hot loop. */
  default <T> T get(Parameter<T> parameter) {
    return find(parameter).orElse(parameter.defaultValue());
  }
}
