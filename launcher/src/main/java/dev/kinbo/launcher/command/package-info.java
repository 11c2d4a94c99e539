/**
 * What all commands share, and the small ones: {@code check}, {@code describe}, {@code generate}
 * and {@code list}.
 */
package dev.kinbo.launcher.command;
