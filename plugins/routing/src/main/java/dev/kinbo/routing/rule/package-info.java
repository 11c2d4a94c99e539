/** The rules that come with routing. */
package dev.kinbo.routing.rule;
