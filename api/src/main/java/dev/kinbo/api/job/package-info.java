/** Where runs execute. Unlike the rest of the SPI, everything here is used from many threads. */
package dev.kinbo.api.job;
