package dev.kinbo.tsp.places;

/** The crystallography distance of Bland and Shallcross. The first angle wraps at 360 degrees. */
record XrayMetric(Points angles, double phiSpeed, double chiSpeed, double thetaSpeed)
    implements Metric {
  @Override
  public int size() {
    return angles.size();
  }

  @Override
  public long between(int from, int to) {
    double phi = turn(from, to, 0);
    double phiTime = Math.min(phi, Math.abs(phi - 360)) / phiSpeed;
    double otherTime = Math.max(turn(from, to, 1) / chiSpeed, turn(from, to, 2) / thetaSpeed);
    return (long) (100 * Math.max(phiTime, otherTime) + 0.5);
  }

  private double turn(int from, int to, int axis) {
    return Math.abs(angles.coordinate(from, axis) - angles.coordinate(to, axis));
  }

  @Override
  public double longest() {
    return 100 * angles.span() + 1;
  }

  @Override
  public Metric select(int[] cities) {
    return new XrayMetric(angles.select(cities), phiSpeed, chiSpeed, thetaSpeed);
  }
}
