/** The generic strategies. They use only the SPI, as a plugin would. */
package dev.kinbo.engine.strategy;
