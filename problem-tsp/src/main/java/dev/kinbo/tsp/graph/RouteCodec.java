package dev.kinbo.tsp.graph;

import dev.kinbo.tsp.Route;
import java.util.Arrays;

/** Translates between the tours of a {@link Graph} and the routes of the instance behind it. */
interface RouteCodec {
  RouteCodec IDENTITY =
      new RouteCodec() {
        @Override
        public Route toRoute(int[] order) {
          return Route.of(order);
        }

        @Override
        public int[] toOrder(Route route) {
          int[] order = new int[route.size()];
          Arrays.setAll(order, route::city);
          return order;
        }
      };

  Route toRoute(int[] order);

  int[] toOrder(Route route);
}
