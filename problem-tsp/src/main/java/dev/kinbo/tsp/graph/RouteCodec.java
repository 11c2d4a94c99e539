package dev.kinbo.tsp.graph;

/** Translates between the tours of a {@link Graph} and the routes of the instance behind it. */
interface RouteCodec {
  RouteCodec IDENTITY =
      new RouteCodec() {
        @Override
        public int[] toRoute(int[] order) {
          return order;
        }

        @Override
        public int[] toOrder(int[] route) {
          return route;
        }
      };

  int[] toRoute(int[] order);

  int[] toOrder(int[] route);
}
