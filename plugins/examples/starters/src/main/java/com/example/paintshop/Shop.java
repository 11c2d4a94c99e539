package com.example.paintshop;

import java.util.List;

/** An instance. The model knows each job by its index in the list. */
record Shop(List<Job> jobs) {
  record Job(String name, int time, int due, String color) {}
}
