package com.example.relocate;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.tsp.TourState;
import dev.kinbo.tsp.graph.Candidates;

/** Takes a city out of the tour, and puts it back right after one of its near neighbors. */
public final class Relocate extends Neighborhood {
  public Relocate() {
    super("relocate", "Moves a city to follow a near neighbor", TourState.class);
  }

  @Override
  public Moves bind(Search<?> search) {
    TourState tour = search.state(TourState.class);
    return new Relocations(tour, tour.graph().nearest());
  }

  /** An anchor is the city that moves, and a move is the city that it will follow. */
  private record Relocations(TourState tour, Candidates nearest) implements Moves {
    @Override
    public int anchors() {
      return tour.size();
    }

    @Override
    public void scan(int city, MoveSink sink) {
      int before = tour.previous(city);
      long saved = detour(before, city, tour.next(city));
      for (int rank = 0; rank < nearest.count(city); rank++) {
        int host = nearest.neighbor(city, rank);
        if (host != before && sink.offer(host, detour(host, city, tour.next(host)) - saved)) {
          return;
        }
      }
    }

    @Override
    public void apply(int city, long host) {
      int from = tour.positionOf(city);
      int to = tour.positionOf((int) host);
      tour.insert(from, from < to ? to : to + 1);
    }

    private long detour(int from, int via, int to) {
      return tour.distance(from, via) + tour.distance(via, to) - tour.distance(from, to);
    }
  }
}
