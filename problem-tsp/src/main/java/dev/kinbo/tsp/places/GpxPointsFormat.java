package dev.kinbo.tsp.places;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;

/** A GPX file's waypoints, or else the points of its routes, or else those of its tracks. */
final class GpxPointsFormat extends Format<Places> {
  GpxPointsFormat() {
    super("gpx", "The waypoints of a GPX file", Places.class);
  }

  @Override
  public Match detect(Source source) {
    String head = source.head();
    return head.stripLeading().startsWith("<") && (head.contains("<gpx") || head.contains(":gpx "))
        ? Match.CERTAIN
        : Match.NO;
  }

  @Override
  public Places read(Source source, Context context) {
    GpxReader reader = new GpxReader(source);
    int inRoutes = reader.routePoints.withoutReturn().size();
    PlaceList listed = reader.waypoints;
    String kind = "waypoints";
    if (listed.size() == 0) {
      listed = inRoutes > 0 ? reader.routePoints : reader.trackPoints.withoutReturn();
      kind = inRoutes > 0 ? "route points" : "track points";
      if (inRoutes == 0) {
        context.warn(
            source.name()
                + " has only a track, so each of its points is visited. Save stops as waypoints.");
      }
    } else if (inRoutes > listed.size()) {
      context.warn(
          "%s: only its %s waypoints are visited, and not the %s points of its routes. To visit those, remove the waypoints."
              .formatted(source.name(), listed.size(), inRoutes));
    }
    int ignored = reader.waypoints.size() + inRoutes + reader.trackPoints.size() - listed.size();
    context.note(
        "The cities are the %s, and distances are great-circle km.%s"
            .formatted(
                kind,
                ignored == 0 ? "" : " Ignored points of routes and tracks: " + ignored + "."));
    return listed.greatCircle(context);
  }
}
