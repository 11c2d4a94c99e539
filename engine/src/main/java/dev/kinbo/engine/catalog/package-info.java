/** What is installed, and what the user chose from it: extensions by kind, and settings. */
package dev.kinbo.engine.catalog;
