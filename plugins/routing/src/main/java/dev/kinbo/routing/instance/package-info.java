/** An instance, and how it is put together from a file and the settings. */
package dev.kinbo.routing.instance;
