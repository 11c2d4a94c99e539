package com.example.deliveries;

import java.util.List;

/** An instance. The model knows each stop by its index in the list. */
record Deliveries(List<Stop> stops) {
  record Stop(String name, int east, int north, int load) {}
}
