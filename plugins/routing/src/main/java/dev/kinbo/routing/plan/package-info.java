/** A solution as routes: its schedule, its check, its JSON and its picture. */
package dev.kinbo.routing.plan;
