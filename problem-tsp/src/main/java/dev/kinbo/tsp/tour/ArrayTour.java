package dev.kinbo.tsp.tour;

/** A tour as one array. Reversing costs the length of the stretch. */
final class ArrayTour extends Tour {
  private final int[] cities;
  private final int[] positions;

  ArrayTour(int size) {
    super(size);
    cities = new int[size];
    positions = new int[size];
  }

  @Override
  public void load(int[] order) {
    for (int position = 0; position < size; position++) {
      place(order[position], position);
    }
  }

  @Override
  public int[] toArray() {
    return cities.clone();
  }

  @Override
  public int position(int city) {
    return positions[city];
  }

  @Override
  public int cityAt(int position) {
    return cities[position];
  }

  @Override
  public int next(int city) {
    return cities[wrap(positions[city] + 1)];
  }

  @Override
  public int previous(int city) {
    return cities[wrap(positions[city] - 1)];
  }

  @Override
  public void reverse(int from, int to) {
    int swapsLeft = (wrap(to - from) + 1) / 2;
    while (swapsLeft > 0) {
      // As many swaps as neither end needs to wrap for.
      int swaps = Math.min(swapsLeft, Math.min(size - from, to + 1));
      for (int i = 0; i < swaps; i++) {
        int city = cities[from + i];
        place(cities[to - i], from + i);
        place(city, to - i);
      }
      from = wrap(from + swaps);
      to = wrap(to - swaps);
      swapsLeft -= swaps;
    }
  }

  @Override
  public boolean prefersRest(int from, int to) {
    return 2 * wrap(to - from) >= size;
  }

  private void place(int city, int position) {
    cities[position] = city;
    positions[city] = position;
  }
}
